package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.algebra.LinearForm;
import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.InvalidStepException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Confirms that a box holds a point of a domain, for domains whose points are all irrational.
 *
 * <p>A variable is fixed if the corners agree on it, and free otherwise. Each assumption either
 * holds on the whole box or is required to hold as an equation. Those equations, less any that
 * follow linearly from the others, must be as many as the free variables and pass {@link Krawczyk}.
 */
@Internal
public final class FeasibleBox {
  /** The most equations, and so the most free variables. */
  public static final int MAX_EQUATIONS = 2500;

  private static final int BITS = 128;

  private record Free(int column, Rational radius) {}

  private final Map<Expr, Expr> fixed = new HashMap<>();
  private final Map<Expr, Free> free = new HashMap<>();
  private final PreciseEvaluator onBox;
  private final PreciseEvaluator atCentre;

  private FeasibleBox(Domain domain, Point lower, Point upper) {
    Map<Expr, PreciseInterval> box = new HashMap<>();
    Map<Expr, PreciseInterval> centre = new HashMap<>();
    for (Variable variable : domain.variables()) {
      Rational from = coordinate(lower, variable);
      Rational radius = coordinate(upper, variable).subtract(from).multiply(Rational.HALF);
      require(radius.signum() >= 0, "the corners are out of order in " + variable.name());
      require(
          !variable.integer() || (radius.isZero() && from.isInteger()),
          variable.name() + " is not fixed at an integer");
      if (radius.isZero()) {
        fixed.put(variable.symbol(), Expr.of(from));
      } else {
        free.put(variable.symbol(), new Free(free.size(), radius));
        box.put(variable.symbol(), PreciseInterval.of(from, coordinate(upper, variable), BITS));
        centre.put(variable.symbol(), PreciseInterval.of(from.add(radius), BITS));
      }
    }
    require(free.size() <= MAX_EQUATIONS, "the box has over " + MAX_EQUATIONS + " free variables");
    onBox = new PreciseEvaluator(box, BITS);
    atCentre = new PreciseEvaluator(centre, BITS);
  }

  /**
   * Returns only if the box between the corners lies within the variables' bounds and holds a point
   * of the domain. With equal corners, this confirms that the point is in the domain.
   *
   * @throws InvalidStepException if that could not be shown
   */
  public static void confirm(Domain domain, Point lower, Point upper) {
    FeasibleBox box = new FeasibleBox(domain, lower, upper);
    List<Expr> equations = box.equations(domain.assumptions());
    if (!equations.isEmpty()) {
      box.confirmSolution(equations);
    }
  }

  /** The corner's value of a variable, which must be within its bounds. */
  private static Rational coordinate(Point corner, Variable variable) {
    Rational value = corner.coordinates().get(variable.name());
    if (value == null) {
      throw new InvalidStepException("a corner gives no value for " + variable.name());
    }
    for (Constraint bound : variable.boundsOn(Expr.of(value))) {
      require(Constants.holds(bound), "the box leaves the range of " + variable.name());
    }
    return value;
  }

  /** The assumptions, in the free variables, that do not hold throughout the box. */
  private List<Expr> equations(List<Constraint> assumptions) {
    // The guards are taken before fixing variables: x^y does not take a base -1 at y = 2.
    for (Constraint guard : reduced(Guards.of(exprs(assumptions)))) {
      require(holdsThroughout(guard), "an assumption may have no value in the box");
    }
    List<Expr> equations = new ArrayList<>();
    int place = 0;
    for (Constraint condition : reduced(assumptions)) {
      place++;
      if (!holdsThroughout(condition)) {
        require(
            !condition.isStrict() && !condition.expr().isConstant(),
            "assumption " + place + " may fail in the box");
        equations.add(condition.expr());
      }
    }
    return equations;
  }

  private List<Constraint> reduced(List<Constraint> conditions) {
    List<Expr> exprs = Graph.substitute(exprs(conditions), fixed);
    List<Constraint> reduced = new ArrayList<>();
    for (int j = 0; j < exprs.size(); j++) {
      reduced.add(new Constraint(exprs.get(j), conditions.get(j).relation()));
    }
    return reduced;
  }

  private static List<Expr> exprs(List<Constraint> conditions) {
    return conditions.stream().map(Constraint::expr).toList();
  }

  /** Presupposes that the condition has a value on the box. */
  private boolean holdsThroughout(Constraint condition) {
    if (condition.expr().isConstant()) {
      return Constants.holds(condition);
    }
    PreciseInterval range = onBox.enclose(condition.expr());
    return switch (condition.relation()) {
      case NONNEGATIVE -> range.isNonnegative();
      case POSITIVE -> range.isPositive();
      case ZERO -> range.isZero();
    };
  }

  private void confirmSolution(List<Expr> equations) {
    List<Expr> needed = equations.size() > free.size() ? independent(equations) : equations;
    if (!needed.isEmpty() && needed.size() != free.size()) {
      throw new InvalidStepException(
          needed.size() + " equations remain for " + free.size() + " free variables");
    }
    Derivatives calculus = new Derivatives();
    List<List<Krawczyk.Term>> functions = new ArrayList<>();
    for (Expr equation : needed) {
      // By the mean value theorem, with each free variable written as centre + radius * u.
      List<Krawczyk.Term> terms = new ArrayList<>();
      terms.add(term(free.size(), atCentre.enclose(equation), Rational.ONE));
      for (Map.Entry<Expr, Expr> slope : calculus.sparseGradient(equation).entrySet()) {
        require(onBox.isDefined(slope.getValue()), "an equation has no derivative in the box");
        Free variable = free.get(slope.getKey());
        if (variable != null) {
          terms.add(term(variable.column(), onBox.enclose(slope.getValue()), variable.radius()));
        }
      }
      functions.add(terms);
    }
    Krawczyk.confirm(functions);
  }

  private static Krawczyk.Term term(int column, PreciseInterval range, Rational factor) {
    Optional<Rational> lower = range.isEmpty() ? Optional.empty() : range.lowerRational();
    Optional<Rational> upper = range.isEmpty() ? Optional.empty() : range.upperRational();
    require(lower.isPresent() && upper.isPresent(), "an equation is unbounded on the box");
    return new Krawczyk.Term(
        column, lower.orElseThrow().multiply(factor), upper.orElseThrow().multiply(factor));
  }

  /** Leaves out each equation that is a rational combination of earlier ones, term by term. */
  private static List<Expr> independent(List<Expr> equations) {
    Echelon echelon = new Echelon();
    List<Expr> needed = new ArrayList<>();
    for (Expr equation : equations) {
      LinearForm form = LinearForm.of(equation);
      Map<Expr, Rational> row = new LinkedHashMap<>(form.parts());
      if (!form.constant().isZero()) {
        row.put(Expr.ONE, form.constant());
      }
      Map<Expr, Rational> rest =
          echelon
              .reduce(row)
              .orElseThrow(() -> new InvalidStepException("the equations are too densely coupled"));
      if (!rest.isEmpty()) {
        echelon.add(rest, rest.keySet().iterator().next());
        needed.add(equation);
      }
    }
    return needed;
  }
}
