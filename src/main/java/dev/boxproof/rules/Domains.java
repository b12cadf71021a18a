package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.InvalidStepException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The changes of domain that rules make. */
public final class Domains {
  private Domains() {}

  /** The declaration of a continuous variable. */
  static Variable continuous(Domain domain, Expr symbol) {
    Optional<Variable> variable =
        symbol.op() == Op.VARIABLE ? domain.variable(symbol.name()) : Optional.empty();
    if (variable.isEmpty() || variable.get().integer()) {
      throw new InvalidStepException("the hint is not a continuous variable");
    }
    return variable.get();
  }

  /** The declaration of a variable that can move between its bounds whatever the others are. */
  static Variable free(Domain domain, Expr symbol) {
    require(!constrained(domain).contains(symbol), "an assumption involves the variable");
    return continuous(domain, symbol);
  }

  /** The variables that occur in assumptions. */
  public static Set<Expr> constrained(Domain domain) {
    return new HashSet<>(Graph.variables(domain.assumedExpressions()));
  }

  /** The domain with both ends of every free variable left out, where that leaves it dense. */
  public static Domain interior(Domain domain) {
    Set<Expr> constrained = constrained(domain);
    List<Variable> variables = new ArrayList<>();
    for (Variable v : domain.variables()) {
      boolean opens = !v.integer() && !constrained.contains(v.symbol()) && hasInterior(v);
      variables.add(opens ? open(v) : v);
    }
    return new Domain(variables, domain.assumptions());
  }

  /** Whether a variable's lower bound is certainly below its upper one. */
  public static boolean hasInterior(Variable v) {
    return !v.lower().isFinite()
        || !v.upper().isFinite()
        || Constants.isLess(v.lower().finiteValue(), v.upper().finiteValue());
  }

  static Variable open(Variable v) {
    return v.withBounds(new Bound(v.lower().value(), true), new Bound(v.upper().value(), true));
  }

  static Variable closed(Variable v) {
    return v.withBounds(new Bound(v.lower().value(), false), new Bound(v.upper().value(), false));
  }

  /** The goal with a variable that no assumption involves fixed at a value. */
  static Goal fix(Goal goal, Variable variable, Expr value) {
    List<Variable> rest = new ArrayList<>(goal.domain().variables());
    rest.remove(variable);
    return goal.about(goal.expr().substitute(variable.symbol(), value))
        .on(new Domain(rest, goal.domain().assumptions()));
  }

  /** The constraints with a subexpression replaced. */
  static List<Constraint> substitute(List<Constraint> constraints, Expr part, Expr replacement) {
    List<Constraint> replaced = new ArrayList<>();
    for (Constraint c : constraints) {
      replaced.add(new Constraint(c.expr().substitute(part, replacement), c.relation()));
    }
    return replaced;
  }

  /** The assumptions, and then the bounds of the variables, as constraints. */
  public static List<Constraint> givens(Domain domain) {
    List<Constraint> givens = new ArrayList<>(domain.assumptions());
    for (Variable variable : domain.variables()) {
      givens.addAll(variable.boundsOn(variable.symbol()));
    }
    return givens;
  }

  /** The one variable of a domain that is an interval. */
  static Variable line(Domain domain) {
    require(
        domain.variables().size() == 1 && domain.assumptions().isEmpty(),
        "the domain is not an interval");
    return continuous(domain, domain.symbols().get(0));
  }

  /** The two closed sides of a cut that lies strictly inside a variable's range. */
  static List<Domain> cut(Domain domain, Expr symbol, Expr at) {
    Variable v = continuous(domain, symbol);
    require(at.isConstant() && Constants.isDefined(at), "the cut is not a constant");
    for (Constraint inside : open(v).boundsOn(at)) {
      require(Constants.holds(inside), "the cut is not strictly between the bounds");
    }
    return List.of(
        domain.with(v.withBounds(v.lower(), Bound.closed(at))),
        domain.with(v.withBounds(Bound.closed(at), v.upper())));
  }
}
