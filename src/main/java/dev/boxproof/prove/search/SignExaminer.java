package dev.boxproof.prove.search;

import dev.boxproof.enclose.Batch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Examines boxes of a sign goal: cheap tests on all, and dearer ones on those that are left. */
final class SignExaminer implements Examiner {
  /** Easy goals end before so many boxes, and never pay for Hessians. */
  private static final int YOUTH = 12;

  /** In one variable, higher derivatives join in after so many. */
  private static final int SERIES_AGE = 48;

  private final Region region;
  private final Screen screen;
  private final BoxBatch centres;
  private final TaylorForms forms;
  private final Shaver shaver;
  private final SplitChooser chooser;
  private final Gradients gradients;
  private final List<Probe> probes = new ArrayList<>();
  private @Nullable Series series;

  SignExaminer(Region region, Gradients gradients) {
    this.region = region;
    this.gradients = gradients;
    screen = new Screen(region, gradients);
    centres = new BoxBatch(gradients.tape);
    forms = new TaylorForms(region, gradients, screen, centres);
    shaver = new Shaver(region, screen);
    chooser = new SplitChooser(region, gradients, screen, centres);
  }

  @Override
  public void examine(Box[] boxes, int count, Task task) {
    boolean grown = task.age >= YOUTH;
    // The first look at the whole box comes before any shaving, and often ends the search.
    boolean shaves = task.age > 1 && shaver.applies();
    List<Box> kept = new ArrayList<>(Batch.LANES);
    for (int k = 0; k < count; k++) {
      if (!shaves || shaver.survives(boxes[k], task)) {
        kept.add(boxes[k]);
      }
    }
    List<Probe> left = screen(kept, task);
    for (Probe probe : left) {
      probe.rank = centres.add(probe.centre, probe.centre);
    }
    centres.evaluate();
    for (Probe probe : left) {
      observeCentre(probe, task);
    }
    left = forms.apply(left, grown, task);
    if (region.size == 1 && task.age >= SERIES_AGE) {
      series = series == null ? new Series(screen, gradients.series()) : series;
      left = series.apply(left, task);
    }
    for (Probe probe : left) {
      divide(probe, task);
    }
  }

  private List<Probe> screen(List<Box> boxes, Task task) {
    for (Box box : boxes) {
      screen.lanes.add(box.lower, box.upper);
    }
    screen.lanes.evaluate();
    int left = 0;
    for (int lane = 0; lane < boxes.size(); lane++) {
      Box box = boxes.get(lane);
      box.raiseBound(screen.lanes.lower(0, lane));
      Step step = screen.close(box, lane);
      box.sharpenedAbout = screen.lanes.sharpenedAbout(lane);
      if (step != null) {
        task.close(box, step);
        continue;
      }
      if (screen.isNearMiss(lane) && task.closesExactly(box)) {
        continue;
      }
      if (screen.flatten(box, lane, task)) {
        task.open.add(box);
      } else {
        if (left == probes.size()) {
          probes.add(new Probe(region.size, gradients.functions));
        }
        probes.get(left++).start(box, lane);
      }
    }
    return probes.subList(0, left);
  }

  private void observeCentre(Probe probe, Task task) {
    boolean plausible =
        centres.areDefined(0, gradients.functions, probe.rank)
            && Screen.failing(region.goal, centres, probe.rank) == 0;
    double lower = centres.lower(0, probe.rank);
    double upper = centres.upper(0, probe.rank);
    if (plausible && region.isIntegral(probe.centre)) {
      task.observe(probe.centre, lower > 0 ? lower : Math.min(upper, 0));
    }
    boolean noisy = plausible && lower < upper && lower <= 0 && upper >= 0;
    probe.box.noisyGenerations = noisy ? probe.box.noisyGenerations + 1 : 0;
  }

  private void divide(Probe probe, Task task) {
    Box box = probe.box;
    int variable = isBeyondDoubles(probe) ? -1 : chooser.choose(probe);
    if (probe.hasShrunkMuch() || (box.awaitsShaving && shaver.applies())) {
      task.open.add(box);
    } else if (variable < 0) {
      task.giveUp(box);
    } else {
      task.bisect(box, variable);
    }
  }

  /** Whether it is rounding errors, rather than the width of the box, that hide the sign. */
  private boolean isBeyondDoubles(Probe probe) {
    Box box = probe.box;
    if (box.noisyGenerations >= 4 && !box.escalated) {
      return true;
    }
    double lower = centres.lower(0, probe.rank);
    double noise = centres.upper(0, probe.rank) - lower;
    return box.noisyGenerations > 0 && lower - box.bound <= 4 * noise && box.bound > -1e300;
  }
}
