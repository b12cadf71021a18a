package dev.boxproof.prove;

import dev.boxproof.claim.Transform;
import dev.boxproof.proof.Proof;
import java.util.List;
import java.util.Optional;

/** Puts a proof into words. */
final class Explanation {
  private Explanation() {}

  static String method(List<Proof> proofs) {
    return proofs.size() + " goals";
  }

  static List<String> lines(List<Proof> proofs) {
    return List.of(method(proofs));
  }

  static Optional<Transform> foundTransform(List<Proof> proofs) {
    return Optional.empty();
  }

  static boolean foundLeastTransform(List<Proof> proofs) {
    return false;
  }
}
