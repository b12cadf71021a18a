package dev.boxproof.relax;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.ClaimWriter;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** That an estimator relaxes a function on a box, and the text which says so. */
record Proposal(Expr function, Domain box, Curvature side, Expr estimator) {
  /** The claim file, with a further claim for each plane. */
  String text(List<Plane> cuts) {
    List<Claim> claims = new ArrayList<>();
    claims.add(
        new Claim(
            "relaxation", box, new Assertion.Relaxation(side, estimator, function, Expr.ZERO)));
    for (Plane cut : cuts) {
      Expr plane = cut.toExpr(box.symbols());
      claims.add(
          new Claim(
              "cut", box, new Assertion.Relaxation(side, plane, function, Expr.ZERO).bound()));
    }
    Map<Expr, String> names = new HashMap<>();
    names.put(estimator, side == Curvature.CONVEX ? "under" : "over");
    names.put(function, "f");
    names.keySet().removeIf(Expr::isNumber);
    return ClaimWriter.write(box, claims, names);
  }

  /**
   * Decides the last claim of the text, as read back, so that what is printed is what is proved.
   */
  Result decide(List<Plane> cuts, Options options) {
    return Prover.decide(ClaimParser.parse("relax", text(cuts)).claims().get(cuts.size()), options);
  }

  /** The distance between an estimator on this side and the function. */
  Expr gapOf(Expr other) {
    return other.equals(function)
        ? Expr.ZERO
        : side == Curvature.CONVEX ? function.subtract(other) : other.subtract(function);
  }
}
