package dev.boxproof.prove.tactic;

import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.interval.Interval;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.search.Effort;
import dev.boxproof.prove.search.Progress;
import dev.boxproof.prove.search.Search;
import dev.boxproof.prove.search.Searches;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Proves premises by interval arithmetic, and resumes in later rounds where it left off. */
public final class Subdivisions {
  private static final int BITS = 64;
  private static final int MAX_BOXES = 512;

  /** How many premises of one round may use their whole budget. */
  private static final int FULL_BUDGETS = 12;

  private final Effort effort;
  private final Predicate<Goal> drowned;
  // By identity, as hashing a domain takes time in its size and a claim may have many guards.
  private final IdentityHashMap<Domain, Enclosures> boxes = new IdentityHashMap<>();
  private final Map<Goal, Attempt> attempts = Recent.map(48);
  private final Set<Goal> claimed = new HashSet<>();
  private long budget;
  private long left;
  private boolean cutShort;

  private static final class Attempt {
    final Search search;
    long spent;
    boolean hopeless;
    boolean suspect;
    boolean stuck;

    Attempt(Search search) {
      this.search = search;
    }
  }

  /** {@code drowned} tells the goals that go to the precise tier without waiting for a round. */
  Subdivisions(Effort effort, Predicate<Goal> drowned) {
    this.drowned = drowned;
    this.effort = effort;
  }

  /** Starts a search that the caller advances itself, so that no tactic repeats it. */
  public Search claim(Goal goal) {
    claimed.add(goal);
    return Searches.start(goal, effort);
  }

  void renew(long boxesForEach) {
    budget = boxesForEach;
    left = FULL_BUDGETS * budget;
    cutShort = false;
  }

  boolean wereCutShort() {
    return cutShort;
  }

  /** Natural enclosures over a domain's whole box. */
  public Enclosures over(Domain domain) {
    Enclosures known = boxes.get(domain);
    if (known == null) {
      known = Support.enclosures(domain);
      if (boxes.size() >= MAX_BOXES) {
        boxes.clear();
      }
      boxes.put(domain, known);
    }
    return known;
  }

  /** The proof of a sign goal by one natural enclosure, if that suffices. */
  @Nullable Proof byEnclosure(Goal goal) {
    Interval value = over(goal.domain()).of(goal.expr());
    boolean strict = goal.statement() instanceof Statement.Sign sign && sign.strict();
    if (value.isEmpty() || value.lo() < 0 || (strict && value.lo() == 0)) {
      return null;
    }
    effort.count(1);
    return Proof.Subdivision.byEnclosure(goal, BITS);
  }

  /** Whether a search for the goal came upon a likely counterexample. */
  boolean looksFalse(Goal goal) {
    Attempt attempt = attempts.get(goal);
    return attempt != null && attempt.suspect;
  }

  /** Subdivides a sign or convexity goal as far as this round allows. */
  @Nullable Proof attempt(Goal goal) {
    Statement statement = goal.statement();
    if (claimed.contains(goal)
        || !(statement instanceof Statement.Sign || statement instanceof Statement.Convex)) {
      return null;
    }
    Attempt attempt = attempts.computeIfAbsent(goal, g -> new Attempt(Searches.start(g, effort)));
    long more = Math.min(budget - attempt.spent, Math.max(left, budget / 16));
    if (attempt.hopeless || more <= 0) {
      cutShort |= !attempt.hopeless;
      return null;
    }
    long before = effort.boxes();
    Progress progress = attempt.search.advance(more);
    if (!attempt.stuck
        && progress instanceof Progress.Open first
        && first.stuck()
        && drowned.test(goal)) {
      progress = attempt.search.advance(more);
    }
    attempt.spent += more;
    left -= effort.boxes() - before;
    if (progress instanceof Progress.Closed closed) {
      attempts.remove(goal);
      return closed.proof();
    }
    attempt.suspect = progress instanceof Progress.Suspect;
    // A search that is stuck for the first time has yet to try the precise tier.
    attempt.hopeless = attempt.suspect || (attempt.stuck && ((Progress.Open) progress).stuck());
    attempt.stuck = progress instanceof Progress.Open open && open.stuck();
    cutShort |= !attempt.hopeless;
    return null;
  }
}
