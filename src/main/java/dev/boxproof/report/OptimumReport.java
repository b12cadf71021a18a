package dev.boxproof.report;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Point;
import dev.boxproof.optimize.Optimum;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The result of {@code optimize}, as text and as JSON. */
public final class OptimumReport {
  private static final int SHOWN_COORDINATES = 40;

  /** The prover's verdict on the bound as a claim, and its certificate if there is one. */
  public record Certified(Result result, Optional<Path> file) {
    private Optional<Rational> bound() {
      return file.map(path -> ((Assertion.Inequality) result.claim().assertion()).right().value());
    }
  }

  private final Optimum optimum;
  private final Optional<Certified> certified;
  private final boolean minimizes;
  private final Enclosure value;

  /** A bound that has a certificate is shown in place of the search's own. */
  public OptimumReport(Optimum optimum, Objective.Sense sense, Optional<Certified> certified) {
    this.optimum = optimum;
    this.certified = certified;
    Optional<Rational> bound = certified.flatMap(Certified::bound);
    minimizes = sense == Objective.Sense.MINIMIZE;
    Optional<Rational> lower = minimizes ? bound.or(optimum::lower) : optimum.lower();
    Optional<Rational> upper = minimizes ? optimum.upper() : bound.or(optimum::upper);
    value = new Enclosure(lower.orElse(null), upper.orElse(null));
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (optimum.status() == Optimum.Status.INFEASIBLE) {
      lines.add("INFEASIBLE  no point satisfies the constraints");
    } else {
      String name = minimizes ? "minimum" : "maximum";
      lines.add(
          optimum.status()
              + "  "
              + name
              + " "
              + ExtremumText.value(value, Enclosure.DOUBLE_DIGITS)
              + gap());
      lines.addAll(pointLines());
    }
    optimum.undefined().ifPresent(verdict -> lines.add("  " + undefinedText(verdict)));
    if (optimum.status() == Optimum.Status.UNKNOWN) {
      lines.add("  " + advice());
    }
    lines.add("  " + work());
    certified.ifPresent(proof -> lines.add("  " + certificateText(proof)));
    return lines;
  }

  /** Writes the fields into an open object. */
  public void write(JsonOutput json, String source) {
    json.field("file", source)
        .field("status", optimum.status().name())
        .field("sense", minimizes ? "minimize" : "maximize");
    if (optimum.status() == Optimum.Status.INFEASIBLE) {
      // The least of no numbers is inf, and the greatest is -inf.
      String infinite = minimizes ? "inf" : "-inf";
      json.startObject("optimum").field("lower", infinite).field("upper", infinite).endObject();
    } else {
      json.field("optimum", value);
    }
    optimum.point().ifPresentOrElse(x -> json.field("point", x), () -> json.nullField("point"));
    if (!optimum.feasibleBox().isEmpty()) {
      json.startArray("feasible_box");
      optimum.feasibleBox().forEach(json::element);
      json.endArray();
    }
    optimum.undefined().ifPresent(verdict -> json.field("warning", undefinedText(verdict)));
    json.field("nodes", optimum.nodes())
        .field("root_bound", rootBound(Enclosure.DOUBLE_DIGITS))
        .field("boxes", optimum.boxes())
        .field("linear_programs", optimum.linearPrograms())
        .field("prover_boxes", optimum.proverBoxes())
        .seconds(optimum.seconds());
    if (certified.isPresent()) {
      ResultJson.writeFields(
          json.startArray("results").startObject(), source, certified.get().result(), false);
      certified.get().file().ifPresent(file -> json.field("certificate", file.toString()));
      json.endObject().endArray();
    }
  }

  private static String certificateText(Certified proof) {
    String time = " (" + Decimals.seconds(proof.result().seconds()) + ")";
    return proof.result().verdict() instanceof Verdict.Unknown unknown
        ? "no certificate: " + unknown.reason() + time
        : "certificate " + proof.file().orElseThrow() + time;
  }

  private String gap() {
    Rational lower = value.lower();
    Rational upper = value.upper();
    if (lower == null
        || upper == null
        || lower.signum() * upper.signum() <= 0
        || lower.equals(upper)) {
      return "";
    }
    Rational relative = upper.subtract(lower).divide(lower.abs().min(upper.abs()));
    return ", relative gap " + Decimals.up(relative, 2);
  }

  private List<String> pointLines() {
    if (optimum.point().isEmpty()) {
      return List.of("  no feasible point was found");
    }
    Point point = optimum.point().get();
    List<Point> box = optimum.feasibleBox();
    List<String> coordinates = new ArrayList<>();
    Rational reach = Rational.ZERO;
    for (String name : point.coordinates().keySet()) {
      coordinates.add(name + " = " + point.get(name));
      reach = box.isEmpty() ? reach : reach.max(box.get(1).get(name).subtract(point.get(name)));
    }
    int hidden = Math.max(0, coordinates.size() - SHOWN_COORDINATES);
    List<String> lines = new ArrayList<>();
    if (!coordinates.isEmpty()) {
      lines.add("  at " + String.join(", ", coordinates.subList(0, coordinates.size() - hidden)));
    }
    if (hidden > 0) {
      lines.add("  (--json gives " + hidden + " more coordinates)");
    }
    if (!box.isEmpty()) {
      lines.add(
          "  an exactly feasible point is proved to lie within "
              + Decimals.up(reach, 1)
              + " of it");
    }
    return lines;
  }

  private static String undefinedText(Verdict verdict) {
    String left = "; such points are left out";
    if (verdict instanceof Verdict.Refuted refuted) {
      Witness witness = refuted.witness();
      String place = witness.points().size() == 1 ? "at " : "near ";
      return "the objective has no value " + place + witness.points().get(0) + left;
    }
    return "the objective may have no value at some feasible points" + left;
  }

  private String advice() {
    if ((minimizes ? value.lower() : value.upper()) == null) {
      return "no bound was proved: the objective may be unbounded, or a variable may need bounds";
    }
    return "the gap was not reached; try a longer --timeout, a wider --gap or tighter bounds";
  }

  private String work() {
    StringJoiner work = new StringJoiner(", ");
    work.add(Decimals.count(optimum.nodes(), "node", "nodes"));
    work.add(Decimals.count(optimum.boxes() - optimum.proverBoxes(), "box", "boxes") + " inside");
    if (optimum.linearPrograms() > 0) {
      work.add(Decimals.count(optimum.linearPrograms(), "LP", "LPs"));
    }
    if (optimum.proverBoxes() > 0) {
      work.add(Decimals.count(optimum.proverBoxes(), "box", "boxes") + " in the prover");
    }
    return work.add("root bound " + rootBound(7))
        + " ("
        + Decimals.seconds(optimum.seconds())
        + ")";
  }

  private String rootBound(int digits) {
    double bound = optimum.rootBound();
    if (Double.isInfinite(bound)) {
      return bound > 0 ? "inf" : "-inf";
    }
    Rational exact = Rational.ofDouble(bound);
    return minimizes ? Decimals.down(exact, digits) : Decimals.up(exact, digits);
  }
}
