package dev.boxproof.paper;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import dev.boxproof.relax.Method;
import dev.boxproof.relax.Relaxation;
import dev.boxproof.relax.Repair;
import dev.boxproof.relax.gap.GapEstimates;
import java.util.List;
import java.util.Locale;

/**
 * One of Examples 1 to 6, with its factorable estimator S and its transformed one G as printed.
 *
 * @param reduction the printed percentage by which G reduces the total gap
 */
record Example(
    String formula,
    List<String> ranges,
    Curvature side,
    String printedS,
    String printedG,
    String reduction) {
  static final List<Example> ALL =
      List.of(
          new Example(
              "(x^2 - 1)*log(x + 2)^2",
              List.of("x in [-1, 1]"),
              Curvature.CONVEX,
              "max(log(3)^2*(x^2 - 1), -log(3)*log(x + 2))",
              "-0.746*((1 - x^2)*log(x + 2)^2)^(1/3)",
              "43"),
          new Example(
              "sqrt(1 - x1^2)*(x1 + x2)^4",
              List.of("x1 in [-0.2, 0.9]", "x2 in [0.5, 1.5]"),
              Curvature.CONCAVE,
              "min(0.0081*sqrt(1 - x1^2) + 15.80*(x1 + x2) - 4.74,"
                  + " 33.18*sqrt(1 - x1^2) + 6.89*(x1 + x2) - 16.52)",
              "11.04*(sqrt(1 - x1^2)*(x1 + x2)^4)^(2/9) - 3.76",
              "46"),
          new Example(
              "log(x + 1)/(x^4 + x^2 + 1)",
              List.of("x in [0.1, 4]"),
              Curvature.CONCAVE,
              "0.01*min(0.37*log(x + 1) - 0.58*(x^4 + x^2) + 158.75,"
                  + " 100*log(x + 1) - 0.035*(x^4 + x^2))",
              "0.427 - 0.076*(log(x + 1)/(x^4 + x^2 + 1))^(-1/2)",
              "86"),
          new Example(
              "1/(1 + x1^2 + 3*x2^2)",
              List.of("x1, x2 in [-4, 4]"),
              Curvature.CONCAVE,
              "1 - 0.015*(x1^2 + 3*x2^2)",
              "1.14 - 0.14*sqrt(1 + x1^2 + 3*x2^2)",
              "27"),
          new Example(
              "1/(1 + exp(-x))",
              List.of("x in [-6, 6]"),
              Curvature.CONCAVE,
              "0.9975 - 0.0025*exp(-x)",
              "0.98 - 0.166*log(1 + exp(-x))",
              "50"),
          new Example(
              "x1^2*exp(x2 - x1)",
              List.of("x1 in [0.1, 5]", "x2 in [-1, 1]"),
              Curvature.CONCAVE,
              "min(12.54*x1 + 0.0036*x2 - 1.23, -8.89*x1 + 8.90*x2 + 53.41)",
              "0.62 + 0.13*(2*log(x1) - x1 + x2)",
              "99.72"));

  Domain box() {
    return ClaimParser.parseBounds(ranges);
  }

  Expr function() {
    return ClaimParser.parseExpression(formula, box());
  }

  Relaxation relax(Method method, Options options) {
    return Relaxation.of(function(), box(), side, method, options);
  }

  List<Row> rows(Options options) {
    Relaxation plain = relax(Method.FACTORABLE, options);
    Relaxation transformed = relax(Method.TRANSFORM, options);
    boolean applied = transformed.method() == Method.TRANSFORM && !transformed.isWeakened();
    double ours = GapEstimates.reduction(totalGap(transformed), totalGap(plain));
    return List.of(
        new Row("S", printedS, plain.estimator().toString(), !plain.isWeakened()),
        new Row("S is valid", verdictOn(printedS, options), "PROVED"),
        new Row("G", printedG, transformed.estimator().toString(), applied),
        new Row("G is valid", verdictOn(printedG, options), "PROVED"),
        new Row("total gap reduction, %", reduction, String.format(Locale.ROOT, "%.2f", ours)));
  }

  private double totalGap(Relaxation relaxation) {
    return GapEstimates.of(side.orient(function().subtract(relaxation.estimator())), box()).total();
  }

  private String verdictOn(String printed, Options options) {
    Expr estimator = ClaimParser.parseExpression(printed, box());
    Assertion relaxes = new Assertion.Relaxation(side, estimator, function(), Expr.ZERO);
    Result result = Prover.decide(new Claim("printed", box(), relaxes), options);
    return result.verdict().label()
        + Repair.of(result, options)
            .map(repair -> ", valid if moved by " + repair.shift())
            .orElse("");
  }
}
