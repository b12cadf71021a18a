package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Exact values of variables by name, in the order given. */
public record Point(Map<String, Rational> coordinates) {
  public Point {
    coordinates = Collections.unmodifiableMap(new LinkedHashMap<>(coordinates));
  }

  public Rational get(String name) {
    Rational value = coordinates.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the point gives no value for " + name);
    }
    return value;
  }

  /** The replacements that evaluate an expression here, for {@link Expr#substitute(Map)}. */
  public Map<Expr, Expr> substitution() {
    Map<Expr, Expr> values = new HashMap<>();
    for (Map.Entry<String, Rational> entry : coordinates.entrySet()) {
      values.put(Expr.variable(entry.getKey()), Expr.of(entry.getValue()));
    }
    return values;
  }

  /** The point halfway to another with the same variables. */
  public Point midpoint(Point other) {
    Map<String, Rational> middle = new LinkedHashMap<>();
    coordinates.forEach((name, x) -> middle.put(name, x.add(other.get(name)).divide(Rational.TWO)));
    return new Point(middle);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    coordinates.forEach((name, value) -> text.add(name + " = " + value));
    return text.toString();
  }
}
