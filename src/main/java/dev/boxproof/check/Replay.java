package dev.boxproof.check;

import static dev.boxproof.proof.CertificateSyntax.AGAIN;
import static dev.boxproof.proof.CertificateSyntax.KEEP;
import static dev.boxproof.proof.CertificateSyntax.PROOF;
import static dev.boxproof.proof.CertificateSyntax.REFUTATION;
import static dev.boxproof.proof.CertificateSyntax.RULE;
import static dev.boxproof.proof.CertificateSyntax.SUBDIVIDE;
import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.check.box.BoxReplay;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Problem;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.proof.BoxStep;
import dev.boxproof.proof.CertificateReader;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Goals;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Witness;
import dev.boxproof.rules.RuleBook;
import dev.boxproof.rules.Witnesses;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Replays one certificate. Each step is about the first goal that is still open. */
final class Replay {
  /** A goal to prove or, if it is {@code settled}, one to keep, whose proof has just ended. */
  private record Task(Goal goal, boolean settled) {}

  private final String file;
  private final CertificateReader in;
  private final BoxChecks boxChecks;
  private final Deque<Task> agenda = new ArrayDeque<>();
  private final Set<Goal> kept = new HashSet<>();
  private long steps;
  private long leaves;

  Replay(String file, CertificateReader in, BoxChecks boxChecks) {
    this.file = file;
    this.in = in;
    this.boxChecks = boxChecks;
  }

  /** Replays all that follows the header; throws the {@link Rejection} of the first bad step. */
  Outcome.Valid run() {
    try {
      return replay();
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      boxChecks.finish();
      throw Rejection.of(in.line(), steps, e);
    }
  }

  private Outcome.Valid replay() {
    long start = System.nanoTime();
    Problem problem = problem();
    Claim claim = problem.claims().get(0);
    Witness witness = null;
    String keyword = in.keyword();
    switch (keyword) {
      case PROOF -> prove(Goals.of(claim));
      case REFUTATION -> witness = refute(claim);
      default -> throw CertificateReader.unexpected("'proof' or 'refutation'", keyword);
    }
    in.end();
    boxChecks.finish();
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Outcome.Valid(
        file, claim, problem.excerpt(claim), Optional.ofNullable(witness), steps, leaves, seconds);
  }

  private Problem problem() {
    try {
      Problem problem = ClaimParser.parse(file, in.problemText());
      require(problem.claims().size() == 1, "a certificate embeds exactly one claim");
      return problem;
    } catch (InputException e) {
      throw new Rejection(Math.max(e.line(), 1), 0, "in the embedded problem, " + e.reason());
    }
  }

  private Witness refute(Claim claim) {
    steps++;
    Witness witness = in.witness(claim.domain().variables());
    Witnesses.confirm(claim, witness);
    return witness;
  }

  private void prove(List<Goal> goals) {
    open(goals);
    while (!agenda.isEmpty()) {
      Task task = agenda.pop();
      if (task.settled()) {
        kept.add(task.goal());
      } else {
        step(task.goal());
      }
    }
  }

  private void open(List<Goal> goals) {
    for (int i = goals.size() - 1; i >= 0; i--) {
      agenda.push(new Task(goals.get(i), false));
    }
  }

  private void step(Goal goal) {
    steps++;
    String keyword = in.keyword();
    if (keyword.equals(KEEP)) {
      agenda.push(new Task(goal, true));
      keyword = in.keyword();
    }
    switch (keyword) {
      case RULE -> applyRule(goal);
      case SUBDIVIDE -> subdivide(goal);
      case AGAIN -> require(kept.contains(goal), "this goal has not been proved and kept");
      default -> throw CertificateReader.unexpected("a proof that " + goal.statement(), keyword);
    }
    in.endOfLine();
  }

  private void applyRule(Goal goal) {
    Rule rule = RuleBook.read(in.word(), in);
    try {
      List<Goal> premises = rule.premises(goal);
      premises.forEach(Replay::requireDeclared);
      open(premises);
    } catch (InvalidStepException e) {
      throw new InvalidStepException(
          rule.keyword() + " does not show that " + goal.statement() + ": " + e.getMessage());
    }
  }

  /** Hints can name any variable, but a goal means something only if its domain has them all. */
  private static void requireDeclared(Goal premise) {
    List<Expr> roots = new ArrayList<>(List.of(premise.expr()));
    for (Constraint assumption : premise.domain().assumptions()) {
      roots.add(assumption.expr());
    }
    List<Expr> undeclared = Graph.variables(roots);
    undeclared.removeAll(new HashSet<>(premise.domain().symbols()));
    if (!undeclared.isEmpty()) {
      throw new InvalidStepException(undeclared.get(0) + " is not declared");
    }
  }

  private void subdivide(Goal goal) {
    BoxReplay boxes = new BoxReplay(goal, in.count());
    while (!boxes.isComplete()) {
      steps++;
      BoxStep step = in.boxStep();
      boxes.accept(step, work -> boxChecks.add(in.line(), steps, work));
    }
    leaves += boxes.leaves();
  }
}
