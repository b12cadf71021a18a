package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.precise.Rational;
import java.math.BigInteger;

/** The words of a certificate, and the spelling of its numbers and names. */
@Internal
public final class CertificateSyntax {
  /** The usual ending of a certificate's file name. */
  public static final String EXTENSION = ".cert";

  public static final String PROOF = "proof";
  public static final String REFUTATION = "refutation";
  public static final String RULE = "rule";
  public static final String SUBDIVIDE = "subdivide";
  public static final String KEEP = "keep";
  public static final String AGAIN = "again";

  static final String HEADER = "boxproof certificate ";
  static final String VERSION = "1";
  static final String QUOTE = "|";
  static final String NODE = "node";
  static final String POINT = "point";
  static final String END = "end";

  private static final int MAX_BINARY_EXPONENT = 400_000;

  private CertificateSyntax() {}

  /** A number in decimal where that is exact, and otherwise as a fraction. */
  static String readable(Rational x) {
    return x.bitLength() < Rational.MAX_DECIMAL_EXPONENT ? x.toString() : compact(x);
  }

  /** A number as an integer, in hexadecimal if it is binary (as doubles are), or as a fraction. */
  static String compact(Rational x) {
    BigInteger top = x.numerator();
    if (x.isInteger() && top.bitLength() < 32) {
      return top.toString();
    }
    if (x.denominator().bitCount() != 1) {
      return top + "/" + x.denominator();
    }
    int zeros = top.getLowestSetBit();
    int exponent = zeros - x.denominator().getLowestSetBit();
    String digits = top.abs().shiftRight(zeros).toString(16);
    return (x.signum() < 0 ? "-0x" : "0x") + digits + "p" + exponent;
  }

  /** Reads either spelling, or throws {@link NumberFormatException}. */
  static Rational number(String word) {
    if (word.length() > Rational.MAX_TEXT_LENGTH) {
      throw new NumberFormatException();
    }
    boolean negative = word.startsWith("-0x");
    int slash = word.indexOf('/');
    if (slash >= 0) {
      BigInteger bottom = new BigInteger(word.substring(slash + 1));
      if (bottom.signum() <= 0) {
        throw new NumberFormatException();
      }
      return Rational.of(new BigInteger(word.substring(0, slash)), bottom);
    }
    int p = word.indexOf('p');
    if (p < 0 || !(negative || word.startsWith("0x"))) {
      return Rational.parse(word);
    }
    BigInteger size = new BigInteger("0" + word.substring(negative ? 3 : 2, p), 16);
    BigInteger top = negative ? size.negate() : size;
    int exponent = Integer.parseInt(word.substring(p + 1));
    if (Math.abs((long) exponent) > MAX_BINARY_EXPONENT) {
      throw new NumberFormatException();
    }
    return exponent >= 0
        ? Rational.of(top.shiftLeft(exponent))
        : Rational.of(top, BigInteger.ONE.shiftLeft(-exponent));
  }

  /** A name as one word. Names hold no line ends. */
  static String escape(String name) {
    return name.replace("%", "%25").replace(" ", "%20").replace("\t", "%09");
  }

  static String unescape(String word) {
    return word.replace("%09", "\t").replace("%20", " ").replace("%25", "%");
  }
}
