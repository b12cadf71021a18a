package dev.boxproof.audit;

import dev.boxproof.audit.Finding.FeasibleEvidence;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Point;
import dev.boxproof.precise.PreciseInterval;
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

  /** The rest of a timeout is kept for local search, which a better point may yet reward. */
  private static final double PROVERS_SHARE = 0.8;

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

  /** Confirming a hint takes exact arithmetic, so none is given against a claim that looks true. */
  Finding decideAtPoint(Question question, Point point, BoxValues atPoint) {
    Question asked = prepared(question);
    Optional<PreciseInterval> margin =
        atPoint.of(((Assertion.Inequality) question.claim().assertion()).margin());
    Witness.Kind kind = margin.isPresent() ? Witness.Kind.VIOLATION : Witness.Kind.UNDEFINED;
    boolean looksTrue = margin.isPresent() && margin.get().isNonnegative();
    List<Witness> hints = looksTrue ? List.of() : List.of(Witness.of(kind, point));
    return asked.answer(decide(asked, hints, System.nanoTime(), 1), Optional.empty());
  }

  Finding decideNearby(Question question, Point point, boolean exactlyFeasible) {
    Question asked = prepared(question);
    long start = System.nanoTime();
    List<Witness> hints =
        exactlyFeasible ? List.of(Witness.of(Witness.Kind.VIOLATION, point)) : scout.near(point);
    Result result = decide(asked, hints, start, 1);
    witnessOf(result).ifPresent(known::add);
    witnessOf(result).ifPresent(scout::remember);
    return asked.answer(result, witnessOf(result).map(this::priced));
  }

  /** Decides a claim on the whole feasible set. A refutation gives the best point that is found. */
  Finding decideEverywhere(Question question) {
    Question asked = prepared(question);
    long start = System.nanoTime();
    Optional<Witness> best = scout.best();
    Result result = decide(asked, best.stream().toList(), start, PROVERS_SHARE);
    Optional<Witness> found = witnessOf(result);
    Optional<Witness> hinted = best;
    if (result.verdict() instanceof Verdict.Unknown) {
      best = scout.persist(point -> isBrokenBy(asked.claim(), point));
    } else if (found.isPresent() && !found.equals(hinted)) {
      best = scout.improve(found.get());
    }
    if (best.isPresent() && !best.equals(hinted) && isBrokenBy(asked.claim(), best.get())) {
      Result again = decide(asked, List.of(best.get()), start, 1);
      result = new Result(again.claim(), again.verdict(), again.seconds(), result.boxes());
    } else {
      result = timed(result, start);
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

  /** Decides a question by the time that a share of the timeout has passed since the start. */
  private Result decide(Question question, List<Witness> hints, long start, double share) {
    long left = (long) (share * options.timeout().toNanos()) - (System.nanoTime() - start);
    // Hints are tried however little time is left.
    Options hurried = options.withTimeout(Duration.ofNanos(Math.max(1, left)));
    return timed(Prover.decide(question.claim(), hurried, hints), start);
  }

  private static Result timed(Result result, long start) {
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
