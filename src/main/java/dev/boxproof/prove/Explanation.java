package dev.boxproof.prove;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Printer;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import dev.boxproof.proof.Witness;
import dev.boxproof.rules.Affine;
import dev.boxproof.rules.Compose;
import dev.boxproof.rules.Ends;
import dev.boxproof.rules.Given;
import dev.boxproof.rules.MeanOfTerms;
import dev.boxproof.rules.PowerProduct;
import dev.boxproof.rules.Product;
import dev.boxproof.rules.Rewrite;
import dev.boxproof.rules.Scale;
import dev.boxproof.rules.Squares;
import dev.boxproof.rules.Widen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts a proof into a few indented lines, each a statement and the reason for it. */
final class Explanation {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_LINES = 14;

  private final List<String> lines = new ArrayList<>();
  private final int deepest;

  private Explanation(int deepest) {
    this.deepest = deepest;
  }

  /** As many levels of the argument as fit. */
  static List<String> lines(Claim claim, List<Proof> proofs) {
    List<Proof> main = Methods.mainProofs(claim, proofs);
    List<String> lines = List.of();
    for (int depth = 0; depth <= MAX_DEPTH; depth++) {
      Explanation explanation = new Explanation(depth);
      for (Proof proof : main) {
        explanation.describe(proof, claim.domain(), 0);
      }
      lines = depth == 0 || explanation.lines.size() <= MAX_LINES ? explanation.lines : lines;
    }
    List<Proof> guards = proofs.subList(0, proofs.size() - main.size());
    if (!guards.isEmpty()) {
      String shown =
          guards.stream()
              .limit(3)
              .map(g -> g.goal().statement().toString())
              .collect(Collectors.joining("; "));
      lines.add(
          "All is defined: "
              + shown
              + (guards.size() > 3 ? "; and " + (guards.size() - 3) + " more" : ""));
    }
    return lines;
  }

  static String refutation(Witness.Kind kind) {
    return switch (kind) {
      case VIOLATION -> "The point is in the domain, and the inequality fails there.";
      case UNDEFINED ->
          "A claim says that its expressions have values everywhere; at this point one has none.";
      case CHORD ->
          "The value at the midpoint lies on the wrong side of the values at the two ends.";
      case NOT_INCREASING ->
          "G must increase strictly, but it does not keep the two values of f in order.";
      case POLE ->
          "A denominator changes sign between the points, so somewhere between them the claim has no value.";
      case FEASIBLE_BOX ->
          "The box holds a point of the domain, and the inequality fails throughout the box.";
    };
  }

  /** A goal's statement, with whatever its domain has that the outer one has not. */
  static String goal(Goal goal, Domain outer) {
    List<String> news = new ArrayList<>();
    List<Expr> occurring = goal.expr().variables();
    for (Variable v : goal.domain().variables()) {
      if (occurring.contains(v.symbol()) && !outer.variables().contains(v)) {
        news.add(range(v));
      }
    }
    for (Constraint assumption : goal.domain().assumptions()) {
      if (!outer.assumptions().contains(assumption)) {
        news.add(Printer.brief(assumption.expr()) + " >= 0");
      }
    }
    return goal.statement() + (news.isEmpty() ? "" : " for " + String.join(", ", news));
  }

  static String range(Variable v) {
    Bound lower = v.lower();
    Bound upper = v.upper();
    return v.name()
        + " in "
        + (lower.open() ? "(" : "[")
        + (lower.isFinite() ? Printer.brief(lower.finiteValue()) : "-inf")
        + ", "
        + (upper.isFinite() ? Printer.brief(upper.finiteValue()) : "inf")
        + (upper.open() ? ")" : "]");
  }

  private void describe(Proof proof, Domain outer, int depth) {
    Proof core = core(proof);
    // A term of a sum reads best without its coefficient.
    boolean term = depth > 0 && proof.goal().statement() instanceof Statement.Convex;
    Goal shown = term ? proof.goal().about(core.goal().expr()) : proof.goal();
    Optional<Propositions.Citation> citation = Propositions.cited(core);
    String reason =
        citation.map(c -> c.name() + c.detail()).orElse(rewritten(shown, core) + Reasons.of(core));
    lines.add("  ".repeat(depth) + goal(shown, outer) + ": " + reason);
    if (depth == deepest || !(core instanceof Proof.Step step)) {
      return;
    }
    Proof.Step argument = citation.map(Propositions.Citation::argument).orElse(step);
    List<Proof> premises = essentialPremises(argument);
    if (argument.rule() instanceof PowerProduct) {
      Reasons.factors(premises).forEach(line -> lines.add("  ".repeat(depth + 1) + line));
      return;
    }
    for (Proof premise : premises) {
      if (!isTrivial(premise, argument.rule())) {
        describe(premise, proof.goal().domain(), depth + 1);
      }
    }
  }

  /** What a margin was rewritten to, unless its terms were merely collected. */
  private static String rewritten(Goal goal, Proof core) {
    Expr result = core.goal().expr();
    boolean collected = LinearForm.of(goal.expr().subtract(result)).toExpr().isZero();
    return collected || !(goal.statement() instanceof Statement.Sign)
        ? ""
        : "it equals " + Printer.brief(result) + "; ";
  }

  /** The first step of a proof that does more than restate its goal. */
  static Proof core(Proof proof) {
    while (proof instanceof Proof.Step step && isBookkeeping(step.rule())) {
      proof = step.premises().get(step.premises().size() - 1);
    }
    return proof;
  }

  private static boolean isBookkeeping(Rule rule) {
    return rule instanceof Rewrite || rule instanceof Widen || rule instanceof Scale;
  }

  private static boolean isTrivial(Proof premise, Rule parent) {
    Proof core = core(premise);
    boolean sideCondition =
        parent instanceof MeanOfTerms && premise.goal().statement() instanceof Statement.Sign;
    return sideCondition
        || (premise.goal().expr().isConstant()
            && (parent instanceof Product || premise.goal().expr().isNumber()))
        || (core instanceof Proof.Step step
            && (step.rule() instanceof Affine || step.rule() instanceof Given));
  }

  /** A step's premises without those that only say that something is defined. */
  static List<Proof> essentialPremises(Proof.Step step) {
    List<Proof> premises = step.premises();
    Rule rule = step.rule();
    int count =
        switch (rule.keyword()) {
          case "rewrite",
              "monotone",
              "widen",
              "scale",
              "substitute",
              "name",
              "compare",
              "slope",
              "transformed",
              "valley" ->
              1;
          case "exact-face", "either" -> 2;
          case "power-product" -> 2 * ((PowerProduct) rule).bases().size();
          case "squares" -> ((Squares) rule).weights().size();
          case "minors" -> (1 << step.goal().expr().variables().size()) - 1;
          case "compose" -> AffineForm.isAffine(((Compose) rule).inner()) ? 0 : 1;
          default -> premises.size();
        };
    return rule instanceof Ends && premises.size() > 3
        ? List.of(premises.get(0), premises.get(1), premises.get(premises.size() - 1))
        : premises.subList(premises.size() - count, premises.size());
  }
}
