package dev.boxproof.cli;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compares certificates with the claims of {@code --claims}: name, domain and assertion. */
final class Coverage {
  /** A claim, and the file that makes it. */
  record Wanted(String file, Claim claim) {}

  private final List<Wanted> wanted = new ArrayList<>();
  private final Set<Claim> claims = new HashSet<>();
  private final Set<Claim> certified = new HashSet<>();

  Coverage(List<Problem> problems) {
    for (Problem problem : problems) {
      for (Claim claim : problem.claims()) {
        wanted.add(new Wanted(problem.sourceName(), claim));
        claims.add(claim);
      }
    }
  }

  /** Notes that a claim has a valid certificate, and says what is wrong if it is none of ours. */
  Optional<String> mismatchOf(Claim claim) {
    if (claims.contains(claim)) {
      certified.add(claim);
      return Optional.empty();
    }
    String reason = "no claim given is named " + claim.name();
    for (Wanted other : wanted) {
      boolean sameAssertion = other.claim().assertion().equals(claim.assertion());
      if (other.claim().name().equals(claim.name())) {
        String part = sameAssertion ? "has other variables or assumptions" : "says something else";
        reason = "the claim " + claim.name() + " in " + other.file() + " " + part;
      } else if (sameAssertion && other.claim().domain().equals(claim.domain())) {
        return Optional.of("in " + other.file() + " this claim is named " + other.claim().name());
      }
    }
    return Optional.of(reason);
  }

  /** The claims for which no valid certificate has been seen. */
  List<Wanted> missing() {
    return wanted.stream().filter(each -> !certified.contains(each.claim())).toList();
  }
}
