package dev.boxproof.report.html;

import dev.boxproof.proof.BoxGoal;
import dev.boxproof.proof.BoxRule;
import dev.boxproof.proof.BoxStep;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.Verdict;
import dev.boxproof.report.Decimals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A picture of a proof's largest subdivision. In one variable each box is a bar as high as it is
 * deep; in more, the picture is the section through the centre along the two most split variables.
 */
record Tiling(String caption, Axis across, Axis up, List<Tile> tiles) {
  private static final int MOST_TILES = 5000;

  /** Depths at which to stop drawing, tried in turn. The last cannot give too many tiles. */
  private static final int[] DEPTHS = {200, 24, 18, 15, 12};

  /** A box, and the rule that dealt with it. */
  record Tile(String rule, double left, double right, double bottom, double top) {}

  static Optional<Tiling> of(Verdict verdict) {
    List<Proof> proofs = verdict instanceof Verdict.Proved proved ? proved.proofs() : List.of();
    return subdivisions(proofs).stream()
        .filter(each -> each.leaves() > 1 && each.steps().iterator().hasNext())
        .max(Comparator.comparingLong(Proof.Subdivision::leaves))
        .map(Tiling::of);
  }

  private static List<Proof.Subdivision> subdivisions(List<Proof> proofs) {
    List<Proof.Subdivision> found = new ArrayList<>();
    Set<Proof> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<Proof> pending = new ArrayDeque<>(proofs); !pending.isEmpty(); ) {
      Proof proof = pending.pop();
      if (proof instanceof Proof.Subdivision subdivision) {
        found.add(subdivision);
      } else if (seen.add(proof)) {
        pending.addAll(((Proof.Step) proof).premises());
      }
    }
    return found;
  }

  private static Tiling of(Proof.Subdivision proof) {
    List<Axis> axes =
        BoxGoal.of(proof.goal()).variables().stream().map(v -> Axis.of(v).finite(0)).toList();
    List<Integer> shown = mostSplit(proof, axes.size());
    List<Tile> tiles = List.of();
    for (int depth : DEPTHS) {
      tiles = new Walk(proof.steps().iterator(), axes, shown, depth).tiles();
      if (tiles.size() <= MOST_TILES) {
        break;
      }
    }
    double height = tiles.stream().mapToDouble(Tile::top).max().orElse(0) + 1;
    String caption =
        Decimals.count(proof.leaves(), "box", "boxes")
            + " showed that "
            + proof.goal().statement()
            + (axes.size() > 2 ? ". This is the section through the centre." : ".");
    Axis up = shown.size() > 1 ? axes.get(shown.get(1)) : new Axis("times split", 0, height);
    return new Tiling(caption, axes.get(shown.get(0)), up, tiles);
  }

  private static int variableOf(BoxStep step) {
    return step.hints().get(0).numerator().intValueExact();
  }

  private static List<Integer> mostSplit(Proof.Subdivision proof, int variables) {
    long[] splits = new long[variables];
    for (BoxStep step : proof.steps()) {
      if (step.rule() == BoxRule.SPLIT) {
        splits[variableOf(step)]++;
      }
    }
    return IntStream.range(0, variables)
        .boxed()
        .sorted(Comparator.comparingLong(i -> -splits[i]))
        .limit(2)
        .sorted()
        .toList();
  }

  /** One pass over the steps, which gives up once there are too many tiles. */
  private record Walk(Iterator<BoxStep> steps, List<Axis> axes, List<Integer> shown, int deepest) {
    List<Tile> tiles() {
      List<Tile> tiles = new ArrayList<>();
      visit(axes.get(shown.get(0)), axes.get(shown.get(shown.size() - 1)), 0, tiles);
      return tiles;
    }

    private void visit(Axis x, Axis y, int depth, List<Tile> tiles) {
      if (tiles.size() > MOST_TILES) {
        return;
      }
      BoxStep step = steps.next();
      boolean split = step.rule() == BoxRule.SPLIT;
      boolean cuts = split || step.rule() == BoxRule.FACE;
      int place = cuts ? shown.indexOf(variableOf(step)) : 0;
      if (!cuts && step.rule().parts() == 1) {
        visit(x, y, depth, tiles);
      } else if (place < 0) {
        followCentre(step, () -> visit(x, y, depth, tiles), tiles);
      } else if (split && depth < deepest) {
        double at = step.hints().get(1).estimate();
        visit(place == 0 ? x.below(at) : x, place == 1 ? y.below(at) : y, depth + 1, tiles);
        visit(place == 0 ? x.above(at) : x, place == 1 ? y.above(at) : y, depth + 1, tiles);
      } else {
        skip(step.rule().parts());
        Axis up = shown.size() > 1 ? y : new Axis("", 0, depth);
        tiles.add(new Tile(step.rule().keyword(), x.lower(), x.upper(), up.lower(), up.upper()));
      }
    }

    /** Of a step on a variable that is not shown, visits only the part nearest the centre. */
    private void followCentre(BoxStep step, Runnable visit, List<Tile> tiles) {
      Axis hidden = axes.get(variableOf(step));
      boolean second =
          step.rule() == BoxRule.SPLIT
              && step.hints().get(1).estimate() <= hidden.lower() / 2 + hidden.upper() / 2;
      skip(second ? 1 : 0);
      visit.run();
      skip(second || tiles.size() > MOST_TILES ? 0 : step.rule().parts() - 1);
    }

    private void skip(int subtrees) {
      for (long open = subtrees; open > 0; open--) {
        open += steps.next().rule().parts();
      }
    }
  }
}
