package dev.boxproof.audit;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.ClaimWriter;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.util.List;
import java.util.Optional;

/** A statement, as the claim that the prover is asked about it. See {@link Finding}. */
record Question(Finding.Kind kind, Claim claim, Optional<Rational> limit, Optional<String> text) {
  static Question of(Finding.Kind kind, Claim claim) {
    return new Question(kind, claim, Optional.empty(), Optional.empty());
  }

  static Question of(Finding.Kind kind, Claim claim, Rational limit) {
    return new Question(kind, claim, Optional.of(limit), Optional.empty());
  }

  /** A certificate must be about the very claim that the checker will read from its text. */
  Question written() {
    String written = ClaimWriter.write(claim.domain(), List.of(claim));
    Claim read = ClaimParser.parse(claim.name(), written).claims().get(0);
    return new Question(kind, read, limit, Optional.of(written));
  }

  Finding answer(Result result, Optional<Finding.FeasibleEvidence> point) {
    return new Finding(kind, result, limit, point, text);
  }

  Finding unanswered(String reason) {
    return answer(new Result(claim, Verdict.Unknown.because(reason), 0, 0), Optional.empty());
  }
}
