package dev.boxproof.prove.search;

import dev.boxproof.claim.Constraint;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.proof.BoxGoal;
import dev.boxproof.proof.BoxRule;
import dev.boxproof.proof.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tests that need only natural enclosures of a sign goal's functions and their gradients. */
final class Screen {
  final BoxBatch lanes;
  private final Region region;
  private final Gradients gradients;
  private final boolean strict;
  private final Constraint.Relation[] relations;

  Screen(Region region, Gradients gradients) {
    this.region = region;
    this.gradients = gradients;
    lanes = gradients.newBoxBatch();
    strict = region.goal.isStrict();
    relations = new Constraint.Relation[gradients.functions];
    for (int j = 1; j < relations.length; j++) {
      relations[j] = region.goal.assumption(j).relation();
    }
  }

  /** Whether a lower bound of the goal's expression shows the goal. */
  boolean suffices(double bound) {
    return strict ? bound > 0 : bound >= 0;
  }

  boolean isEquation(int function) {
    return relations[function] == Constraint.Relation.ZERO;
  }

  /** Whether an assumption certainly fails wherever its expression is in this range. */
  private static boolean fails(Constraint.Relation relation, double lower, double upper) {
    return switch (relation) {
      case NONNEGATIVE -> upper < 0 || lower > upper;
      case POSITIVE -> upper <= 0 || lower > upper;
      case ZERO -> upper < 0 || lower > 0;
    };
  }

  /** The first assumption that certainly fails throughout a lane, or 0. */
  static int failing(BoxGoal goal, BoxBatch values, int lane) {
    for (int j = 1; j < goal.functions().size(); j++) {
      if (fails(goal.assumption(j).relation(), values.lower(j, lane), values.upper(j, lane))
          || values.isEmpty(j, lane)) {
        return j;
      }
    }
    return 0;
  }

  /** Whether an assumption certainly holds throughout a lane. */
  boolean holds(int function, int lane) {
    double lower = lanes.lower(function, lane);
    boolean admitted = lower > 0 || (lower == 0 && relations[function].admits(0));
    return admitted && !isEquation(function) && lanes.isDefined(function, lane);
  }

  /** Whether a function and its gradient are defined throughout a lane. */
  boolean isSmooth(int function, int lane) {
    int[] first = gradients.firstPartial;
    return lanes.isDefined(function, lane)
        && lanes.areDefined(first[function], first[function + 1], lane);
  }

  /** A step that closes the box in a lane, if the natural enclosures give one. */
  @Nullable Step close(Box box, int lane) {
    if (suffices(lanes.lower(0, lane)) || lanes.isEmpty(0, lane)) {
      return Step.ENCLOSE;
    }
    int failing = failing(region.goal, lanes, lane);
    if (failing > 0) {
      return new Step(BoxRule.EXCLUDE, failing);
    }
    for (int k = gradients.firstPartial[0]; k < gradients.firstPartial[1]; k++) {
      int i = gradients.variableOf[k];
      int side = lanes.lower(k, lane) > 0 ? -1 : lanes.upper(k, lane) < 0 ? 1 : 0;
      if (side != 0
          && region.extendsBeyond(i, side, box.lower[i], box.upper[i])
          && allowsDescent(box, lane, i, side)) {
        return new Step(BoxRule.DESCEND, i, side);
      }
    }
    return null;
  }

  /** Whether a lane misses the goal by so little that the tape's own widening may be the cause. */
  boolean isNearMiss(int lane) {
    double lower = lanes.lower(0, lane);
    return lower <= 0 && -lower < 1e-13 * (lanes.upper(0, lane) - lower);
  }

  /** A step that closes a box by the scalar evaluator, which keeps exact results exact. */
  static @Nullable Step closeExactly(Region region, Box box) {
    Enclosures enclosures = region.enclosures(box.lower, box.upper);
    List<Expr> functions = region.goal.functions();
    if (region.goal.goal().statement() instanceof Statement.Sign sign) {
      double lower = enclosures.of(sign.expr()).lo();
      if (sign.strict() ? lower > 0 : lower >= 0) {
        return Step.ENCLOSE;
      }
    }
    for (int j = 1; j < functions.size(); j++) {
      Interval range = enclosures.of(functions.get(j));
      if (fails(region.goal.assumption(j).relation(), range.lo(), range.hi())) {
        return new Step(BoxRule.EXCLUDE, j);
      }
    }
    return null;
  }

  /**
   * Whether every point of the domain in a box can move a little way towards a side of a variable,
   * bounds aside, and stay in the domain with the goal's expression defined.
   */
  boolean allowsDescent(Box box, int lane, int variable, int side) {
    if (region.isInteger(variable) || !allowsMove(lane, variable, side, true)) {
      return false;
    }
    for (int k = gradients.firstPartial[gradients.functions]; k < gradients.outputs.size(); k++) {
      if (!(lanes.lower(k, lane) > 0)) {
        return false;
      }
    }
    return box.isBounded();
  }

  /** Whether the box may be replaced by a face, given that the expression falls towards it. */
  boolean allowsFace(Box box, int lane, int variable, int side) {
    return Double.isFinite(side < 0 ? box.lower[variable] : box.upper[variable])
        && !region.isFlat(box, variable)
        && allowsMove(lane, variable, side, false);
  }

  private boolean allowsMove(int lane, int variable, int side, boolean beyond) {
    for (int k : gradients.partialsBy[variable]) {
      int j = gradients.functionOf[k];
      if (j > 0 && holds(j, lane) && (!beyond || lanes.lower(j, lane) > 0)) {
        continue;
      }
      if (!lanes.isDefined(j, lane) || !lanes.isDefined(k, lane)) {
        return false;
      }
      double gain = side < 0 ? -lanes.upper(k, lane) : lanes.lower(k, lane);
      if (j > 0 && (isEquation(j) || gain < 0 || (beyond && gain == 0))) {
        return false;
      }
    }
    return true;
  }

  /** Moves the box to a face in every variable that allows it; returns whether there was one. */
  boolean flatten(Box box, int lane, Task task) {
    boolean moved = false;
    for (int i = 0; i < region.size; i++) {
      int k = gradients.partialsBy[i][0];
      boolean occurs = gradients.functionOf[k] == 0;
      for (int side = -1; side <= 1; side += 2) {
        boolean falls =
            !occurs || (side < 0 ? lanes.lower(k, lane) >= 0 : lanes.upper(k, lane) <= 0);
        if (falls && allowsFace(box, lane, i, side)) {
          task.flatten(box, i, side, new Step(BoxRule.FACE, i, side));
          moved = true;
        }
      }
    }
    return moved;
  }
}
