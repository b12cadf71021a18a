package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * A product of powers of atoms, sorted by atom, with no zero exponent.
 *
 * <p>An atom is an expression that the algebra does not look into. Only an atom known to be
 * nonnegative takes a fractional exponent, and only one that is nowhere zero a negative one.
 */
public record Monomial(List<Power> powers) implements Comparable<Monomial> {
  public static final Monomial ONE = new Monomial(List.of());

  /** One base with its exponent. */
  public record Power(Expr base, Rational exponent) {
    public Expr toExpr() {
      return base.pow(exponent);
    }
  }

  static Monomial of(Expr atom, Rational exponent) {
    return exponent.isZero() ? ONE : new Monomial(List.of(new Power(atom, exponent)));
  }

  public boolean isOne() {
    return powers.isEmpty();
  }

  public Rational exponentOf(Expr atom) {
    for (Power power : powers) {
      if (power.base.equals(atom)) {
        return power.exponent;
      }
    }
    return Rational.ZERO;
  }

  Monomial times(Monomial other) {
    return isOne() ? other : other.isOne() ? this : merge(other, false);
  }

  Monomial over(Monomial other) {
    return times(other.pow(Rational.MINUS_ONE));
  }

  /** The monomial with the smaller of each atom's two exponents. */
  Monomial common(Monomial other) {
    return merge(other, true);
  }

  /** Scales the exponents, which is a power only if the factor is an integer or all atoms >= 0. */
  Monomial pow(Rational factor) {
    List<Power> scaled = new ArrayList<>(powers.size());
    for (Power power : factor.isZero() ? ONE.powers : powers) {
      scaled.add(new Power(power.base, power.exponent.multiply(factor)));
    }
    return new Monomial(scaled);
  }

  boolean hasNegativeExponent() {
    for (Power power : powers) {
      if (power.exponent.signum() < 0) {
        return true;
      }
    }
    return false;
  }

  private Monomial merge(Monomial other, boolean minimum) {
    List<Power> merged = new ArrayList<>(powers.size() + other.powers.size());
    for (int i = 0, j = 0; i < powers.size() || j < other.powers.size(); ) {
      int order = orderAt(i, other, j);
      Expr atom = order <= 0 ? powers.get(i).base : other.powers.get(j).base;
      Rational mine = order <= 0 ? powers.get(i++).exponent : Rational.ZERO;
      Rational theirs = order >= 0 ? other.powers.get(j++).exponent : Rational.ZERO;
      Rational exponent = minimum ? mine.min(theirs) : mine.add(theirs);
      if (!exponent.isZero()) {
        merged.add(new Power(atom, exponent));
      }
    }
    return new Monomial(merged);
  }

  /** Compares the i-th atom here with the j-th there; an atom past the end comes last. */
  private int orderAt(int i, Monomial other, int j) {
    if (i == powers.size() || j == other.powers.size()) {
      return i == powers.size() ? 1 : -1;
    }
    return powers.get(i).base.compareTo(other.powers.get(j).base);
  }

  /** The lexicographic order of exponents, which multiplying by a monomial preserves. */
  @Override
  public int compareTo(Monomial other) {
    for (int i = 0; i < powers.size() || i < other.powers.size(); i++) {
      int order = orderAt(i, other, i);
      Rational mine = order <= 0 ? powers.get(i).exponent : Rational.ZERO;
      Rational theirs = order >= 0 ? other.powers.get(i).exponent : Rational.ZERO;
      if (!mine.equals(theirs)) {
        return mine.compareTo(theirs);
      }
    }
    return 0;
  }

  /** The powers with positive exponents over those with negative ones. */
  public Expr toExpr() {
    List<Expr> above = new ArrayList<>();
    List<Expr> below = new ArrayList<>();
    for (Power power : powers) {
      (power.exponent.signum() > 0 ? above : below).add(power.base.pow(power.exponent.abs()));
    }
    return Expr.product(above).divide(Expr.product(below));
  }
}
