package dev.boxproof.audit;

import dev.boxproof.audit.Finding.FeasibleEvidence;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Point;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.ClaimQueue;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.rules.Witnesses;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts questions about one model to the prover, with the most promising witnesses as hints. */
final class Inquiry {
  /** Cuts are decided side by side in blocks of up to this many. */
  private static final int LARGEST_BLOCK = 512;

  private final Optional<Objective> objective;
  private final Options options;
  private final Scout scout;
  private final KnownPoints known;

  Inquiry(
      Domain feasibleSet, Optional<Objective> objective, Optional<Point> start, Options options) {
    this.objective = objective;
    this.options = options;
    scout = new Scout(feasibleSet, objective, start, options);
    known = new KnownPoints(feasibleSet);
  }

  Finding decideAtPoint(Question question, Point point) {
    Question asked = prepared(question);
    List<Witness> hints =
        List.of(
            Witness.of(Witness.Kind.VIOLATION, point), Witness.of(Witness.Kind.UNDEFINED, point));
    return asked.answer(decide(asked, hints, System.nanoTime()), Optional.empty());
  }

  Finding decideNearby(Question question, Point point, boolean exactlyFeasible) {
    long start = System.nanoTime();
    Question asked = prepared(question);
    List<Witness> hints =
        exactlyFeasible ? List.of(Witness.of(Witness.Kind.VIOLATION, point)) : scout.near(point);
    Result result = decide(asked, hints, start);
    witnessOf(result).ifPresent(known::add);
    witnessOf(result).ifPresent(scout::remember);
    return asked.answer(result, witnessOf(result).map(this::priced));
  }

  /** Decides a claim on the whole feasible set. A refutation gives the best point that is found. */
  Finding decideEverywhere(Question question) {
    long start = System.nanoTime();
    Question asked = prepared(question);
    Optional<Witness> best = scout.best();
    Result result = decide(asked, best.stream().toList(), start);
    Optional<Witness> found = witnessOf(result);
    if (found.isPresent() && !found.equals(best)) {
      best = scout.improve(found.get());
      if (best.isPresent() && isBrokenBy(asked.claim(), best.get())) {
        Result bettered = decide(asked, List.of(best.get()), System.nanoTime());
        double seconds = (System.nanoTime() - start) / 1e9;
        result = new Result(result.claim(), bettered.verdict(), seconds, result.boxes());
      }
    }
    best.ifPresent(known::add);
    Optional<Witness> shown =
        result.verdict() instanceof Verdict.Refuted ? witnessOf(result) : best;
    return asked.answer(result, shown.map(this::priced));
  }

  /** Whether feasible points are known, and not even the best of them breaks the claim. */
  boolean isInDoubt(Question question) {
    return scout.bestSoFar().filter(best -> !isBrokenBy(question.claim(), best)).isPresent();
  }

  /**
   * Each block of cuts has the witnesses of the blocks before it as hints, so what is found does
   * not depend on the threads.
   */
  void decideCuts(List<Claim> cuts, Consumer<String> starting, Consumer<Finding> findings) {
    for (int from = 0, to; from < cuts.size(); from = to) {
      to = Math.min(cuts.size(), from + Math.min(from + 1, LARGEST_BLOCK));
      List<Question> block =
          cuts.subList(from, to).stream()
              .map(cut -> prepared(Question.of(Finding.Kind.CUT, cut)))
              .toList();
      List<Claim> claims = block.stream().map(Question::claim).toList();
      List<Witness> found = new ArrayList<>();
      try (ClaimQueue queue =
          ClaimQueue.start(claims, options, cut -> known.against(cut).stream().toList())) {
        for (Question cut : block) {
          starting.accept(cut.claim().name());
          Result result = queue.next();
          witnessOf(result).ifPresent(found::add);
          findings.accept(cut.answer(result, Optional.empty()));
        }
      }
      found.forEach(known::add);
    }
  }

  private Question prepared(Question question) {
    return options.keepsProofs() ? question.written() : question;
  }

  /** The time that went into the hints counts against the timeout. */
  private Result decide(Question question, List<Witness> hints, long start) {
    Duration left = options.timeout().minusNanos(System.nanoTime() - start);
    Duration least = options.timeout().dividedBy(2);
    Options timed = options.withTimeout(left.compareTo(least) > 0 ? left : least.plusNanos(1));
    Result result = Prover.decide(question.claim(), timed, hints);
    return new Result(
        result.claim(), result.verdict(), (System.nanoTime() - start) / 1e9, result.boxes());
  }

  private static boolean isBrokenBy(Claim claim, Witness witness) {
    try {
      Witnesses.confirm(claim, witness);
      return true;
    } catch (InvalidStepException notShown) {
      return false;
    }
  }

  private static Optional<Witness> witnessOf(Result result) {
    return result.verdict() instanceof Verdict.Refuted refuted
        ? Optional.of(refuted.witness()).filter(KnownPoints::isPointOrBox)
        : Optional.empty();
  }

  private FeasibleEvidence priced(Witness witness) {
    List<Point> corners = witness.points();
    BoxValues values = new BoxValues(corners.get(0), corners.get(corners.size() - 1));
    return new FeasibleEvidence(witness, objective.flatMap(o -> values.of(o.function())));
  }
}
