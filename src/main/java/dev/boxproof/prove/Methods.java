package dev.boxproof.prove;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Names the methods that a proof uses. */
final class Methods {
  private static final int MAX_NAMED = 3;

  private Methods() {}

  /** The main methods of a claim's proof in a few words. Guards are left out. */
  static String summary(Claim claim, List<Proof> proofs) {
    Set<String> names = new LinkedHashSet<>();
    for (Proof proof : mainProofs(claim, proofs)) {
      List<String> own = new ArrayList<>();
      collect(proof, own, Collections.newSetFromMap(new IdentityHashMap<>()));
      if (own.size() > 1) {
        own.removeAll(List.of("enclosure", "exact algebra"));
      }
      names.addAll(
          own.isEmpty()
              ? List.of("exact algebra")
              : own.subList(0, Math.min(own.size(), MAX_NAMED)));
    }
    return String.join(", ", names);
  }

  /** The proofs of the assertion itself, which come after those of the guards. */
  static List<Proof> mainProofs(Claim claim, List<Proof> proofs) {
    int count = claim.assertion() instanceof Assertion.Relaxation ? 2 : 1;
    return proofs.subList(proofs.size() - count, proofs.size());
  }

  private static void collect(Proof proof, List<String> names, Set<Proof> seen) {
    String name = seen.add(proof) ? name(proof) : null;
    if (name != null && !names.contains(name)) {
      names.add(name);
    }
    if (name != null && proof instanceof Proof.Step step && !name.startsWith("Proposition")) {
      for (Proof premise : Explanation.essentialPremises(step)) {
        collect(premise, names, seen);
      }
    }
  }

  private static String name(Proof proof) {
    if (!(proof instanceof Proof.Step step)) {
      boolean shape = proof.goal().statement() instanceof Statement.Convex;
      return shape
          ? "interval Hessian"
          : ((Proof.Subdivision) proof).leaves() == 1 ? "enclosure" : "subdivision";
    }
    return switch (step.rule().keyword()) {
      case "transformed" ->
          Propositions.cited(step).map(Propositions.Citation::name).orElse("exact algebra");
      case "affine", "compose", "glue", "maximum", "mean", "power-product" -> "composition rules";
      case "squares" -> "exact elimination";
      case "minors" -> "symbolic Hessian";
      case "cases", "either" -> "cases";
      case "name" -> "naming";
      case "exact-face", "monotone" -> "monotonicity";
      case "ends" -> "concavity";
      case "exact-tangent" -> "tangent plane";
      case "valley" -> "tangent line";
      case "horizon" -> "change of variables at infinity";
      case "product" -> "signs of factors";
      case "compare" -> "transformed sides";
      case "vacuous" -> "empty domain";
      default -> "exact algebra";
    };
  }
}
