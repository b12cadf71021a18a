package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.NoNormalFormException;
import dev.boxproof.algebra.NormalForm;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintReader;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.InvalidStepException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Signs that an identity relies on. Each becomes a premise of the rule that uses the identity. */
public record Facts(List<Expr> nonnegative, List<Expr> positive) {
  public static final Facts NONE = new Facts(List.of(), List.of());

  public Facts {
    nonnegative = List.copyOf(nonnegative);
    positive = List.copyOf(positive);
  }

  static Facts read(HintReader in) {
    return new Facts(in.exprs(), in.exprs());
  }

  void write(HintWriter out) {
    out.exprs(nonnegative).exprs(positive);
  }

  public Facts and(Expr fact, boolean strict) {
    List<Expr> more = new ArrayList<>(strict ? positive : nonnegative);
    more.add(fact);
    return strict ? new Facts(nonnegative, more) : new Facts(more, positive);
  }

  private List<Constraint> constraints() {
    List<Constraint> constraints = new ArrayList<>();
    for (Expr fact : nonnegative) {
      constraints.add(Constraint.sign(fact, false));
    }
    for (Expr fact : positive) {
      constraints.add(Constraint.sign(fact, true));
    }
    return constraints;
  }

  void addTo(Premises premises, Domain domain) {
    for (Constraint fact : constraints()) {
      premises.defined(domain, List.of(fact.expr())).add(Goal.holds(domain, fact));
    }
  }

  /**
   * A normal form that knows these facts, the signs of the variables, and the guards of expressions
   * that have a value on the domain.
   *
   * @throws NoNormalFormException past the cap on size
   */
  public NormalForm normalForm(Domain domain, List<Expr> defined, long operations) {
    NormalForm form = new NormalForm(operations);
    Set<Expr> occurring = new HashSet<>(Graph.variables(defined));
    for (Variable v : domain.variables()) {
      if (occurring.contains(v.symbol())) {
        assumeSign(form, v.symbol(), v.lower(), Rational.ONE);
        assumeSign(form, v.symbol(), v.upper(), Rational.MINUS_ONE);
      }
    }
    List<Constraint> known = constraints();
    known.addAll(Guards.of(defined));
    // Inner facts go first, as they change the forms of the outer ones.
    known.sort(Comparator.comparingInt(fact -> fact.expr().depth()));
    for (int pass = 0; pass < 2; pass++) {
      for (Constraint fact : known) {
        form.assume(fact.expr(), fact.isStrict());
      }
    }
    return form;
  }

  private static void assumeSign(NormalForm form, Expr symbol, Bound bound, Rational side) {
    int sign =
        bound.isFinite() ? Constants.sign(bound.finiteValue().multiply(side)).orElse(-1) : -1;
    if (sign >= 0) {
      form.assume(symbol.multiply(side), sign > 0 || bound.open());
    }
  }

  /** Requires two lists of expressions, which have values on the domain, to be equal on it. */
  void requireEqual(Domain domain, List<Expr> left, List<Expr> right) {
    List<Expr> defined = new ArrayList<>(left);
    defined.addAll(right);
    NormalForm form = null;
    try {
      for (int i = 0; i < left.size(); i++) {
        Expr difference = LinearForm.of(left.get(i).subtract(right.get(i))).toExpr();
        if (!difference.isZero() && !isRegrouping(left.get(i), right.get(i))) {
          form = form == null ? normalForm(domain, defined, NormalForm.MAX_OPERATIONS) : form;
          require(form.of(difference).isZero(), "the normal forms differ");
        }
      }
    } catch (NoNormalFormException e) {
      throw new InvalidStepException(String.valueOf(e.getMessage()));
    }
  }

  /** Whether the sides are equal whatever the values of the nonlinear parts that they share. */
  private static boolean isRegrouping(Expr left, Expr right) {
    Set<Expr> shared = new HashSet<>(Graph.nodes(List.of(left)));
    Map<Expr, Expr> unknowns = new HashMap<>();
    shared.retainAll(new HashSet<>(Graph.nodes(List.of(right))));
    for (Expr node : Graph.nodes(List.of(left, right))) {
      boolean opaque = shared.contains(node) && !node.isNumber() && !LinearForm.isLinear(node);
      // Every variable is renamed as well, so no new name can clash with an old one.
      if (opaque || node.op() == Op.VARIABLE) {
        unknowns.put(node, Expr.variable("u" + unknowns.size()));
      }
    }
    try {
      Expr difference = left.subtract(right).substitute(unknowns);
      return new NormalForm(NormalForm.MAX_OPERATIONS / 20).of(difference).isZero();
    } catch (NoNormalFormException tooLarge) {
      return false;
    }
  }
}
