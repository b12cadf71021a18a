package dev.boxproof.report;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.optimize.range.Range;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Verdict;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The extreme values of an expression, as text and as JSON. */
public final class RangeReport {
  /** Printed beyond those asked for, so that rounding outward does not cost the last of them. */
  private static final int SPARE_DIGITS = 2;

  private static final int POINT_DIGITS = 8;

  private record End(String name, Minimum found, Enclosure value) {}

  private final Domain domain;
  private final Expr f;
  private final Range range;
  private final int digits;
  private final List<End> ends;

  public RangeReport(Domain domain, Expr f, Range range, int digits) {
    this.domain = domain;
    this.f = f;
    this.range = range;
    this.digits = digits;
    Minimum least = range.minimum();
    Minimum most = range.ofNegation();
    ends =
        List.of(
            new End("minimum", least, enclosure(least.lower(), least.upper())),
            new End(
                "maximum",
                most,
                enclosure(most.upper().map(Rational::negate), most.lower().map(Rational::negate))));
  }

  private static Enclosure enclosure(Optional<Rational> lower, Optional<Rational> upper) {
    return new Enclosure(lower.orElse(null), upper.orElse(null));
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (range.undefined().orElse(null) instanceof Verdict.Refuted refuted) {
      lines.addAll(WitnessText.lines(Budget.atLeast(domain, f, f), refuted.witness()));
      lines.set(0, "the expression is " + lines.get(0));
      for (int k = 1; k < lines.size(); k++) {
        lines.set(k, "  " + lines.get(k));
      }
    } else if (range.undefined().isPresent()) {
      lines.add("the expression could not be proved to have a value everywhere");
    }
    if (range.minimum().isEmpty()) {
      lines.add("it has no value anywhere in the box");
      return lines;
    }
    if (range.undefined().isPresent()) {
      lines.add("where it has a value:");
    }
    for (End end : ends) {
      lines.add(
          end.name() + " " + ExtremumText.value(end.value(), digits + SPARE_DIGITS) + place(end));
      shortfall(end).ifPresent(note -> lines.add("  " + note));
    }
    return lines;
  }

  /** Writes the fields into an open object. */
  public void write(JsonOutput json) {
    List<String> notes = new ArrayList<>();
    for (End end : ends) {
      if (range.minimum().isEmpty()) {
        json.nullField(end.name());
      } else {
        json.field(
            end.name(), end.value(), Math.max(digits + SPARE_DIGITS, Enclosure.DOUBLE_DIGITS));
        end.found().best().ifPresent(best -> json.field(end.name() + "_at", best.centre()));
        shortfall(end).ifPresent(note -> notes.add(end.name() + ": " + note));
      }
    }
    json.field("defined", range.undefined().map(Verdict::label).orElse("PROVED"));
    if (range.undefined().orElse(null) instanceof Verdict.Refuted refuted) {
      ResultJson.writeWitness(json, refuted.witness());
    }
    json.field("notes", notes);
  }

  private Optional<String> shortfall(End end) {
    if (end.found().best().isEmpty()) {
      return Optional.of("no point was found at which the expression has a value");
    }
    if (end.found().lower().isEmpty()) {
      return Optional.of("no finite bound was proved; the expression may be unbounded");
    }
    int reached = digits;
    while (reached > 0 && !Range.hasDigits(end.found(), reached)) {
      reached--;
    }
    return reached == digits
        ? Optional.empty()
        : Optional.of("only " + reached + " of " + digits + " digits could be proved");
  }

  /** The best point, which is only near the true one unless the value is exact. */
  private static String place(End end) {
    if (end.found().best().isEmpty()) {
      return "";
    }
    Point point = end.found().best().get().centre();
    StringJoiner text = new StringJoiner(", ");
    boolean exact = end.found().lower().equals(end.found().upper());
    for (String name : point.coordinates().keySet()) {
      Rational x = point.get(name);
      boolean simple = x.bitLength() <= 32;
      exact &= simple;
      text.add(
          name
              + " = "
              + (simple
                  ? x
                  : Decimals.format(
                      x.toDecimal(POINT_DIGITS, RoundingMode.HALF_EVEN).stripTrailingZeros())));
    }
    return text.length() == 0 ? "" : (exact ? "  at " : "  near ") + text;
  }
}
