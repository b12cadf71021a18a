package dev.boxproof.relax;

import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.Verdict;
import dev.boxproof.relax.build.Builder;
import dev.boxproof.relax.build.Builder.Scheme;
import dev.boxproof.relax.build.Workbench;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tries the whole estimator, then one of only the pieces that are proved, then a constant. */
final class Attempts {
  static final String WEAKENED = "weakened";

  /** An estimator is a few times as deep as its function, and must still read back. */
  private static final int MAX_DEPTH = 100;

  private static final int MAX_NODES = 10_000;
  private static final int MAX_REMARKS = 8;
  private static final Duration BRIEF = Duration.ofSeconds(3);

  private final Expr f;
  private final Domain box;
  private final Curvature side;
  private final Method method;
  private final Options options;
  private final Workbench bench;
  private final boolean relaxesIntegers;

  Attempts(Expr f, Domain given, Curvature side, Method method, Options options) {
    if (!given.assumptions().isEmpty()) {
      throw new IllegalArgumentException("a relaxation is over a closed box, with no assumptions");
    }
    if (f.depth() > MAX_DEPTH || Graph.size(f) > MAX_NODES) {
      throw new IllegalArgumentException(
          "an expression to relax has at most " + MAX_NODES + " parts, " + MAX_DEPTH + " deep");
    }
    this.f = f;
    this.box = new Domain(given.variables().stream().map(Attempts::continuous).toList(), List.of());
    this.side = side;
    this.method = method;
    this.options = options;
    this.bench = new Workbench(box, options);
    this.relaxesIntegers = !box.equals(given);
  }

  private static Variable continuous(Variable variable) {
    return new Variable(variable.name(), variable.lower(), variable.upper(), false);
  }

  /** The options for a proof that is welcome but not needed. */
  static Options brief(Options options) {
    return options.timeout().compareTo(BRIEF) < 0 ? options : options.withTimeout(BRIEF);
  }

  static boolean isProved(Result result) {
    return result.verdict() instanceof Verdict.Proved;
  }

  Relaxation relax() {
    requireDefined();
    Builder hopeful = new Builder(f, bench, schemes(method), false);
    Optional<Expr> whole = hopeful.estimator(side);
    if (whole.isEmpty()) {
      String bound = side == Curvature.CONVEX ? "lower" : "upper";
      throw new NoEstimatorException(
          "found no "
              + side.label()
              + " estimator: a part has no finite "
              + bound
              + " bound or plane here");
    }
    Builder careful = new Builder(f, bench, schemes(method), true);
    Builder constant = new Builder(f, bench, Set.of(), false);
    // A proof that takes far longer than its size suggests is unlikely to come.
    Duration ample = Duration.ofSeconds(10).plusMillis(20L * Graph.size(whole.get()));
    Duration half = options.timeout().dividedBy(2).plusMillis(1);
    Options limited = options.withTimeout(ample.compareTo(half) < 0 ? ample : half);
    return proved(whole, hopeful, List.of(), limited)
        .or(() -> proved(careful.estimator(side), careful, losses(careful), limited))
        .or(
            () ->
                proved(
                    bench.constant(f, side),
                    constant,
                    List.of(WEAKENED + " to a constant: no other estimator was proved in time"),
                    options))
        .orElseThrow(() -> new NoEstimatorException("no estimator was proved in time"));
  }

  private void requireDefined() {
    Optional<Verdict> doubt = Support.of(box, f, new Budget(options)).doubt();
    if (doubt.isPresent() && doubt.get() instanceof Verdict.Refuted refuted) {
      List<String> points = refuted.witness().points().stream().map(Object::toString).toList();
      String where = points.size() == 1 ? "at " : "somewhere between ";
      throw new IllegalArgumentException(
          "the expression has no value " + where + String.join(" and ", points));
    }
    if (doubt.isPresent()) {
      throw new NoEstimatorException("the expression was not proved to have a value on the box");
    }
  }

  private static List<String> losses(Builder careful) {
    return careful.losses().stream()
        .map(part -> WEAKENED + ": a piece of the estimator of " + part + " was not proved in time")
        .toList();
  }

  private Optional<Relaxation> proved(
      Optional<Expr> estimator, Builder builder, List<String> losses, Options limit) {
    if (estimator.isEmpty()) {
      return Optional.empty();
    }
    Proposal proposal = new Proposal(f, box, side, estimator.get());
    Result result = proposal.decide(List.of(), limit);
    if (!isProved(result)) {
      return Optional.empty();
    }
    Method used = method == Method.BEST || !builder.uses().isEmpty() ? method : Method.FACTORABLE;
    String kind = side == Curvature.CONVEX ? "Convex underestimator" : "Concave overestimator";
    List<String> notes = new ArrayList<>(List.of(kind + ", method " + used.label()));
    addSome(notes, builder.uses(), "");
    if (used != method) {
      List<String> obstacles =
          builder.obstacles().isEmpty() ? List.of("an affine function") : builder.obstacles();
      addSome(
          notes,
          losses.isEmpty() ? obstacles : builder.obstacles(),
          method.label() + " does not apply to ");
    }
    if (estimator.get().equals(f)) {
      notes.add("the function is " + side.label() + ", so it is its own estimator");
    } else if (builder.uses().isEmpty() || method == Method.BEST) {
      notes.add("factorable: McCormick's composition of envelopes (equation 25, Lemma 1)");
    }
    addSome(notes, losses, "");
    if (relaxesIntegers) {
      notes.add("integer variables are relaxed to their whole ranges");
    }
    Optional<Expr> factorable =
        new Builder(f, bench, schemes(Method.FACTORABLE), false).estimator(side);
    return Optional.of(
        new Relaxation(proposal, used, notes, List.of(result), List.of(), factorable, options));
  }

  private static void addSome(List<String> notes, List<String> remarks, String prefix) {
    remarks.stream().limit(MAX_REMARKS).forEach(remark -> notes.add(prefix + remark));
    if (remarks.size() > MAX_REMARKS) {
      notes.add("and likewise for " + (remarks.size() - MAX_REMARKS) + " more parts");
    }
  }

  private static Set<Scheme> schemes(Method method) {
    return switch (method) {
      case FACTORABLE -> EnumSet.of(Scheme.FACTORABLE);
      case TRANSFORM -> EnumSet.of(Scheme.TRANSFORM);
      case RECURSIVE -> EnumSet.of(Scheme.RECURSIVE);
      case BEST -> EnumSet.allOf(Scheme.class);
    };
  }
}
