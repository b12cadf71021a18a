package dev.boxproof.paper;

import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Options;
import dev.boxproof.relax.Method;
import dev.boxproof.relax.Relaxation;
import dev.boxproof.relax.gap.GapEstimates;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * An entry of Table 1 or 2.
 *
 * @param exponents separated by spaces
 * @param ranges as {@code lower:upper}, separated by spaces
 */
record Signomial(int table, String exponents, String ranges, String printed) {
  /**
   * The estimated percentage reductions of the entry's columns.
   *
   * @param proved whether both estimators were proved in full, by the methods of the table
   */
  record Reductions(List<Double> percentages, boolean proved) {}

  static List<Signomial> ofTable(int table) {
    try (InputStream in =
        Objects.requireNonNull(Signomial.class.getResourceAsStream("tables.csv"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(table + ","))
          .map(line -> line.split(",", -1))
          .map(cells -> new Signomial(table, cells[1], cells[2], cells[3]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Domain box() {
    List<Variable> variables = new ArrayList<>();
    for (String range : ranges.split(" ", -1)) {
      String[] ends = range.split(":", -1);
      variables.add(
          Variable.between("x" + (variables.size() + 1), number(ends[0]), number(ends[1])));
    }
    return new Domain(variables, List.of());
  }

  Expr function() {
    List<Expr> symbols = box().symbols();
    List<Expr> powers = new ArrayList<>();
    for (String exponent : exponents.split(" ", -1)) {
      powers.add(symbols.get(powers.size()).pow(number(exponent)));
    }
    return Expr.product(powers);
  }

  /** Table 1 has the maximum and total of B; Table 2 those of RT, and then the total of B. */
  Reductions reductions(Options options) {
    Expr f = function();
    Method method = table == 1 ? Method.TRANSFORM : Method.RECURSIVE;
    Relaxation plain = Relaxation.of(f, box(), Curvature.CONCAVE, Method.FACTORABLE, options);
    Relaxation improved = Relaxation.of(f, box(), Curvature.CONCAVE, method, options);
    GapEstimates baseline = GapEstimates.of(plain.estimator().subtract(f), box());
    GapEstimates both =
        GapEstimates.of(plain.estimator().min(improved.estimator()).subtract(f), box());
    GapEstimates first =
        table == 1 ? both : GapEstimates.of(improved.estimator().subtract(f), box());
    List<Double> percentages = new ArrayList<>();
    percentages.add(GapEstimates.reduction(first.maximum(), baseline.maximum()));
    percentages.add(GapEstimates.reduction(first.total(), baseline.total()));
    if (table == 2) {
      percentages.add(GapEstimates.reduction(both.total(), baseline.total()));
    }
    boolean proved = improved.method() == method && !plain.isWeakened() && !improved.isWeakened();
    return new Reductions(percentages, proved);
  }

  Row row(Options options) {
    Reductions reductions = reductions(options);
    String ours =
        reductions.percentages().stream()
            .map(percentage -> String.format(Locale.ROOT, "%.2f", percentage))
            .collect(Collectors.joining(" "));
    String box = "[" + ranges.replace(" ", "]x[").replace(':', ',') + "]";
    return new Row(
        "{" + exponents.replace(" ", ", ") + "} " + box, printed, ours, reductions.proved());
  }

  private static Expr number(String text) {
    return Expr.of(Rational.parse(text));
  }
}
