package dev.boxproof.prove;

import dev.boxproof.claim.Variable;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Printer;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import dev.boxproof.rules.Branch;
import dev.boxproof.rules.Cases;
import dev.boxproof.rules.Compare;
import dev.boxproof.rules.Compose;
import dev.boxproof.rules.Ends;
import dev.boxproof.rules.Face;
import dev.boxproof.rules.Glue;
import dev.boxproof.rules.Name;
import dev.boxproof.rules.PowerProduct;
import dev.boxproof.rules.Split;
import dev.boxproof.rules.Substitute;
import dev.boxproof.rules.Tangent;
import dev.boxproof.rules.Transformed;
import dev.boxproof.rules.Valley;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The reason for one step of a proof, in a mathematician's words. */
final class Reasons {
  private Reasons() {}

  static String of(Proof proof) {
    if (proof instanceof Proof.Step step) {
      return of(step.rule(), step.goal());
    }
    long leaves = ((Proof.Subdivision) proof).leaves();
    if (proof.goal().expr().isConstant() && leaves == 1) {
      return "by evaluation";
    }
    String boxes = leaves == 1 ? "the whole box" : "each of " + leaves + " subboxes";
    return proof.goal().statement() instanceof Statement.Convex
        ? "the interval Hessian is semidefinite on " + boxes
        : "by interval arithmetic on " + boxes;
  }

  /**
   * What holds of a product's factors, from the proofs of each one's sign and curvature in turn.
   */
  static List<String> factors(List<Proof> premises) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (int i = 0; i < premises.size(); i += 2) {
      Goal sign = premises.get(i).goal();
      Expr base = sign.expr();
      boolean convex = premises.get(i + 1).goal().expr().equals(base);
      boolean positive =
          (sign.statement() instanceof Statement.Sign s && s.strict())
              || Support.enclosures(sign.domain()).of(base).lo() > 0;
      String shape = AffineForm.isAffine(base) ? "affine" : convex ? "convex" : "concave";
      alike
          .computeIfAbsent(
              shape + (positive ? " and positive" : " and nonnegative"), key -> new ArrayList<>())
          .add(Printer.brief(base));
    }
    List<String> lines = new ArrayList<>();
    alike.forEach(
        (kind, bases) ->
            lines.add(String.join(", ", bases) + (bases.size() == 1 ? " is " : " are ") + kind));
    return lines;
  }

  private static String of(Rule rule, Goal goal) {
    if (rule instanceof Name name) {
      return "put "
          + name.range().name()
          + " = "
          + Printer.brief(name.part())
          + ", whose range is proved";
    }
    if (rule instanceof Face face) {
      return "it is least where "
          + face.variable()
          + " is at its "
          + (face.upper() ? "upper" : "lower")
          + " bound, by the sign of the derivative";
    }
    if (rule instanceof Ends ends) {
      return "it is concave in " + ends.variable() + ", so least at one of its bounds";
    }
    if (rule instanceof Tangent tangent) {
      String point =
          tangent.contact().stream().map(Printer::brief).collect(Collectors.joining(", "));
      return "it is convex, so above its tangent at (" + point + ")";
    }
    if (rule instanceof Valley valley) {
      String x = valley.range().name();
      return "it is convex in "
          + x
          + ", so above its tangent at "
          + x
          + " = "
          + Printer.brief(valley.contact());
    }
    if (rule instanceof Glue glue) {
      return "so it is on each side of " + Printer.brief(glue.at()) + ", where a line supports it";
    }
    if (rule instanceof Split split) {
      return "on each side of " + split.variable() + " = " + Printer.brief(split.at());
    }
    if (rule instanceof Cases cases) {
      return "in each case of " + Printer.brief(cases.kink());
    }
    if (rule instanceof Branch branch) {
      return Printer.brief(branch.kink()) + " never switches here";
    }
    if (rule instanceof Substitute substitute) {
      return substitute.variable() + " = " + Printer.brief(substitute.value()) + " on the domain";
    }
    if (rule instanceof Compare compare) {
      return "apply " + compare.range().name() + " -> " + compare.transform() + " to both sides";
    }
    if (rule instanceof Compose compose) {
      String inner = Printer.brief(compose.inner());
      return AffineForm.isAffine(compose.inner())
          ? "so is the outer function, and " + inner + " is affine"
          : "so is the outer function, which is monotone the right way in " + inner;
    }
    if (rule instanceof Transformed transformed) {
      Variable range = transformed.range();
      return "G = "
          + Printer.brief(transformed.body())
          + " increases strictly for "
          + Explanation.range(range)
          + ", which holds every value";
    }
    boolean sign = goal.statement() instanceof Statement.Sign;
    return switch (rule.keyword()) {
      case "affine" -> "it is affine";
      case "either" -> "it holds with either piece";
      case "evaluate" -> "by exact evaluation";
      case "assume" -> "by an inequality that is proved first and then assumed";
      case "given" -> "by a bound or an assumption";
      case "horizon" -> "near the origin, and in each direction with reciprocal coordinates";
      case "maximum" -> "so is each piece";
      case "mean" -> "a norm, power mean or log-sum-exp of terms with that curvature";
      case "minors" ->
          "by the signs of the Hessian's principal minors, and by continuity on the boundary";
      case "monotone" -> "the outer function is monotone, and its arguments are in order";
      case "outer" -> "by the sign of the argument";
      case "power-product" ->
          "a product of powers whose exponents sum to " + exponentSum((PowerProduct) rule);
      case "product" -> "by the signs of the factors";
      case "slope" -> "by the sign of the derivative";
      case "squares" -> "exact elimination on the Hessian leaves these pivots, and zeros";
      case "sum" -> sign ? "by the signs of the terms" : "term by term";
      case "vacuous" -> "the domain is empty";
      default -> "by the rule " + rule.keyword();
    };
  }

  private static Rational exponentSum(PowerProduct product) {
    return product.exponents().stream().map(Expr::value).reduce(Rational.ZERO, Rational::add);
  }
}
