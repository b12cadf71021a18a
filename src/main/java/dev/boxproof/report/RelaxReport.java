package dev.boxproof.report;

import dev.boxproof.claim.Point;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Printer;
import dev.boxproof.precise.Rational;
import dev.boxproof.relax.Gaps;
import dev.boxproof.relax.Plane;
import dev.boxproof.relax.Relaxation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code relax} prints: a claim file, with the gaps and remarks on a cut as comments. */
public record RelaxReport(
    Relaxation relaxation, Optional<Gaps> gaps, Optional<Point> point, Optional<Plane> cut) {
  private static final int DIGITS = 6;

  /** The longest estimator that is written out without its lets. */
  private static final int MAX_FORMULA = 1 << 22;

  /** Measures the gaps if asked to, and makes the cut at a point. */
  public static RelaxReport of(Relaxation relaxation, boolean withGaps, Optional<Point> point) {
    Optional<Gaps> gaps = withGaps ? Optional.of(relaxation.gaps()) : Optional.empty();
    Optional<Plane> cut = point.flatMap(relaxation::cut);
    return new RelaxReport(cut.flatMap(relaxation::claiming).orElse(relaxation), gaps, point, cut);
  }

  /** What there is to say of the cut and the gaps, a line each. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    point.ifPresent(at -> describeCut(at, remarks));
    gaps.ifPresent(measured -> describeGaps(measured, remarks));
    return remarks;
  }

  public String text() {
    StringBuilder text = new StringBuilder(relaxation.claims());
    remarks().forEach(remark -> text.append("# ").append(remark).append('\n'));
    return text.toString();
  }

  private void describeCut(Point at, List<String> remarks) {
    if (cut.isEmpty()) {
      remarks.add("no cut at " + at + ": no plane there could be enclosed in doubles");
      return;
    }
    Expr distance = plane(cut.get()).subtract(relaxation.estimator()).substitute(at.substitution());
    double most = new Enclosures(Map.of()).of(distance).magnitude();
    String contact =
        most > 0 && Double.isFinite(most)
            ? ", at a distance below " + Decimals.up(Rational.ofDouble(most), 1)
            : "";
    remarks.add("the cut supports the estimator at " + at + contact + "; its numbers are doubles");
    if (relaxation.results().size() == 1) {
      remarks.add("cut: " + formula(plane(cut.get())));
      remarks.add("it is valid as a tangent of the estimator; verify has no quick proof of it");
    }
  }

  private void describeGaps(Gaps measured, List<String> remarks) {
    remarks.add(
        "maximum gap in " + Enclosure.of(measured.maximum()).toString(DIGITS) + " (proved)");
    remarks.add("total gap in " + Enclosure.of(measured.total()).toString(DIGITS) + " (proved)");
    if (Double.isFinite(measured.totalEstimate())) {
      MathContext rounding = new MathContext(DIGITS - 1);
      String estimate = Decimals.format(new BigDecimal(measured.totalEstimate(), rounding));
      remarks.add("total gap about " + estimate + " (a quasi-Monte Carlo estimate)");
    }
    if (Double.isNaN(measured.maximumReduction()) || Double.isNaN(measured.totalReduction())) {
      return;
    }
    remarks.add("estimated reductions of the factorable estimator's gaps:");
    remarks.add(
        "  maximum "
            + percent(measured.maximumReduction())
            + ", total "
            + percent(measured.totalReduction()));
    remarks.add(
        "  total "
            + percent(measured.combinedReduction())
            + " with the better of the two at each point");
    double local = point.map(relaxation::reductionAt).orElse(Double.NaN);
    if (Double.isFinite(local)) {
      remarks.add("  " + percent(local) + " at " + point.orElseThrow());
    }
  }

  private static String percent(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(2, RoundingMode.HALF_EVEN) + "%"
        : "unknown";
  }

  /** Writes the fields of the command's JSON object. */
  public void write(JsonOutput json) {
    json.field("claims", text())
        .field("estimator", formula(relaxation.estimator()))
        .field("method", relaxation.method().label())
        .field("notes", relaxation.notes());
    ResultJson.writeAll(json, "relax", relaxation.results());
    gaps.ifPresent(measured -> writeGaps(json, measured));
    cut.ifPresent(plane -> writeCut(json, plane));
  }

  private void writeGaps(JsonOutput json, Gaps measured) {
    json.field("max_gap", Enclosure.of(measured.maximum()))
        .field("total_gap", Enclosure.of(measured.total()))
        .field("total_gap_estimate", measured.totalEstimate())
        .startObject("reductions")
        .field("max_gap", measured.maximumReduction())
        .field("total_gap", measured.totalReduction())
        .field("combined_total_gap", measured.combinedReduction());
    point.ifPresent(at -> json.field("at_point", relaxation.reductionAt(at)));
    json.endObject();
  }

  private void writeCut(JsonOutput json, Plane plane) {
    json.startObject("cut").field("expression", formula(plane(plane))).startObject("coefficients");
    for (int i = 0; i < plane.coefficients().size(); i++) {
      json.field(variables().get(i).name(), plane.coefficients().get(i).doubleValue());
    }
    json.endObject().field("constant", plane.constant()).endObject();
  }

  private List<Expr> variables() {
    return relaxation.results().get(0).claim().domain().symbols();
  }

  private Expr plane(Plane plane) {
    return plane.toExpr(variables());
  }

  private static String formula(Expr e) {
    return Printer.print(e, Map.of(), MAX_FORMULA);
  }
}
