package dev.boxproof.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes the interval literals of IEEE 1788, rounding outward both ways. */
final class IntervalText {
  private static final int MAX_LENGTH = 10_000;
  private static final String DIGITS = "[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)";
  private static final String EXPONENT = "([+-]?\\d{1,4})";

  private IntervalText() {}

  static String format(Interval x, int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("at least one digit is needed, not " + digits);
    }
    if (x.isEmpty()) {
      return "[empty]";
    }
    String lo = format(x.lo(), new MathContext(digits, RoundingMode.FLOOR));
    return "[" + lo + ", " + format(x.hi(), new MathContext(digits, RoundingMode.CEILING)) + "]";
  }

  private static String format(double end, MathContext rounding) {
    if (Double.isInfinite(end)) {
      return end < 0 ? "-inf" : "inf";
    }
    BigDecimal decimal = new BigDecimal(end, rounding).stripTrailingZeros();
    return Math.abs(end) >= 1e-6 && Math.abs(end) < 1e17
        ? decimal.toPlainString()
        : decimal.toString().replace("E+", "e").replace('E', 'e');
  }

  static Interval parse(String original) {
    if (original.length() > MAX_LENGTH) {
      throw new NumberFormatException("an interval has at most " + MAX_LENGTH + " characters");
    }
    String text = original.strip().toLowerCase(Locale.ROOT);
    if (text.contains("?")) {
      return uncertain(text);
    }
    boolean bracketed = text.startsWith("[") && text.endsWith("]");
    String inside = bracketed ? text.substring(1, text.length() - 1).strip() : text;
    if (bracketed && (inside.isEmpty() || inside.equals("empty"))) {
      return Interval.EMPTY;
    }
    if (bracketed && inside.equals("entire")) {
      return Interval.ENTIRE;
    }
    int comma = inside.indexOf(',');
    if (!bracketed || comma < 0) {
      return number(inside).enclose();
    }
    return between(inside.substring(0, comma).strip(), inside.substring(comma + 1).strip());
  }

  private static Interval between(String lower, String upper) {
    boolean noLower = lower.matches("(-inf(inity)?)?");
    boolean noUpper = upper.matches("(\\+?inf(inity)?)?");
    if (!noLower && !noUpper && number(lower).compare(number(upper)) > 0) {
      throw new NumberFormatException("the lower end " + lower + " is above the upper, " + upper);
    }
    return new Interval(
        noLower ? Double.NEGATIVE_INFINITY : number(lower).enclose().lo(),
        noUpper ? Double.POSITIVE_INFINITY : number(upper).enclose().hi());
  }

  /** {@code 3.56?2e1}: a middle, a radius in its last place, perhaps one side, an exponent. */
  private static Interval uncertain(String text) {
    String form = "(" + DIGITS + ")\\?(\\d*|\\?)([ud]?)(?:e" + EXPONENT + ")?";
    Matcher parts = Pattern.compile(form).matcher(text);
    if (!parts.matches()) {
      throw new NumberFormatException("'" + text + "' is not an interval such as 3.56?1");
    }
    int exponent = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
    BigDecimal middle = new BigDecimal(parts.group(1)).scaleByPowerOfTen(exponent);
    Interval around = Interval.ENTIRE;
    if (!parts.group(2).equals("?")) {
      String units = parts.group(2).isEmpty() ? "0.5" : parts.group(2);
      BigDecimal radius = middle.ulp().multiply(new BigDecimal(units));
      around = Interval.from(middle.subtract(radius)).hull(Interval.from(middle.add(radius)));
    }
    return new Interval(
        parts.group(3).equals("u") ? Interval.from(middle).lo() : around.lo(),
        parts.group(3).equals("d") ? Interval.from(middle).hi() : around.hi());
  }

  private static Quotient number(String text) {
    if (text.matches(DIGITS + "(?:e" + EXPONENT + ")?")) {
      return new Quotient(new BigDecimal(text), BigDecimal.ONE);
    }
    if (text.matches("[+-]?\\d+/0*[1-9]\\d*")) {
      int slash = text.indexOf('/');
      return new Quotient(
          new BigDecimal(text.substring(0, slash)), new BigDecimal(text.substring(slash + 1)));
    }
    String form = "([+-]?)0x(?=\\.?\\p{XDigit})(\\p{XDigit}*+)\\.?(\\p{XDigit}*)p" + EXPONENT;
    Matcher hex = Pattern.compile(form).matcher(text);
    if (!hex.matches()) {
      throw new NumberFormatException(
          "'" + text + "' is not a finite number with an exponent of at most four digits");
    }
    BigInteger digits = new BigInteger(hex.group(1) + hex.group(2) + hex.group(3), 16);
    int shift = Integer.parseInt(hex.group(4)) - 4 * hex.group(3).length();
    return new Quotient(
        new BigDecimal(digits.shiftLeft(Math.max(shift, 0))),
        new BigDecimal(BigInteger.ONE.shiftLeft(Math.max(-shift, 0))));
  }
}
