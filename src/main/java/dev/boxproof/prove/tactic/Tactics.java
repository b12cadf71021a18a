package dev.boxproof.prove.tactic;

import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Statement;
import dev.boxproof.rules.Sum;
import java.util.List;

/** The order in which tactics are tried on each kind of goal. */
final class Tactics {
  private static final Tactic SUBDIVISION = (goal, session) -> session.subdivisions().attempt(goal);

  private static final Tactic SUBDIVISION_WITH_SLACK =
      (goal, session) ->
          session.landscape(goal.domain()).survey(goal.expr()).touchesZero()
              ? null
              : SUBDIVISION.attempt(goal, session);

  private static final List<Tactic> SIGN =
      List.of(
          Narrowing::dropUnused,
          Simplifying::cancelIdentity,
          Narrowing::eliminateUnbounded,
          Structure::byOutermostOperation,
          Estimates::match,
          Structure::withoutCancelledParts,
          SUBDIVISION_WITH_SLACK,
          Narrowing::eliminateFixed,
          Narrowing::dropConditions,
          Narrowing::boundByAssumption,
          Faces::moveKinksToEnds,
          Kinks::resolve,
          Kinks::distinguishCases,
          Naming::nameEnclosingPart,
          withAlgebra(Faces::moveCheaply),
          withAlgebra(Simplifying::factor),
          withAlgebra(Naming::nameCommonBase),
          withAlgebra(Faces::moveToFace),
          withAlgebra(Faces::moveToEnds),
          withAlgebra(Naming::nameSharedPart),
          withAlgebra(Multipliers::subtractAssumptions),
          withAlgebra(Contact::byTangentPlane),
          withAlgebra(Simplifying::completeSquare),
          withAlgebra(Valleys::descend),
          withAlgebra(Sides::compareTransformed),
          withAlgebra(Contact::isolate),
          Tails::cutOff,
          SUBDIVISION);

  private static final List<Tactic> CONVEX =
      List.of(
          Narrowing::dropUnused,
          Narrowing::eliminateFixed,
          Narrowing::dropConditions,
          Narrowing::boundByAssumption,
          Combinations::asBracketed,
          Combinations::termByTerm,
          Composing::byMaximum,
          Logarithms::expand,
          PowerProducts::byFactors,
          Composing::byMeanOfTerms,
          Composing::byOuterFunction,
          Logarithms::byLogConvexity,
          Kinks::resolve,
          SUBDIVISION,
          PowerProducts::byNormalForm,
          Elimination::onHessian,
          Simplifying::shorten);

  private static final List<Tactic> INCREASING =
      List.of(Kinks::resolve, Slopes::byDerivative, Slopes::cutAtLevelPoint);

  private static final List<Tactic> TRANSFORMABLE = List.of(Transforming::byDefinition);

  private Tactics() {}

  static List<Tactic> forGoal(Goal goal) {
    Statement statement = goal.statement();
    if (statement instanceof Statement.Sign) {
      return SIGN;
    }
    if (statement instanceof Statement.Convex) {
      return CONVEX;
    }
    return statement instanceof Statement.Increasing ? INCREASING : TRANSFORMABLE;
  }

  /** The tactics that stay cheap on very large goals. */
  static List<Tactic> forHuge(Goal goal) {
    if (goal.statement() instanceof Statement.Convex) {
      return List.of(
          Narrowing::dropUnused, (g, session) -> session.apply(g, new Sum(0)), SUBDIVISION);
    }
    return goal.statement() instanceof Statement.Sign
        ? List.of(Narrowing::dropUnused, Estimates::matchTerms, SUBDIVISION)
        : forGoal(goal);
  }

  private static Tactic withAlgebra(Tactic tactic) {
    return (goal, session) -> session.deservesAlgebra(goal) ? tactic.attempt(goal, session) : null;
  }
}
