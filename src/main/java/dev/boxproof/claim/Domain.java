package dev.boxproof.claim;

import dev.boxproof.annotation.Internal;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The points of a box at which every assumption holds. A point where an assumption has no value is
 * outside the domain.
 */
public record Domain(List<Variable> variables, List<Constraint> assumptions) {
  public Domain {
    variables = List.copyOf(variables);
    assumptions = List.copyOf(assumptions);
    Set<String> names = new HashSet<>();
    for (Variable variable : variables) {
      if (!names.add(variable.name())) {
        throw new IllegalArgumentException(variable.name() + " is declared twice");
      }
    }
  }

  /** A box with no assumptions. */
  public static Domain of(Variable... variables) {
    return new Domain(List.of(variables), List.of());
  }

  /** The variables as expressions, in order. */
  public List<Expr> symbols() {
    List<Expr> symbols = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      symbols.add(variable.symbol());
    }
    return symbols;
  }

  /** A new list of the expressions that the assumptions compare with zero, in order. */
  @Internal
  public List<Expr> assumedExpressions() {
    List<Expr> assumed = new ArrayList<>(assumptions.size());
    for (Constraint assumption : assumptions) {
      assumed.add(assumption.expr());
    }
    return assumed;
  }

  public Optional<Variable> variable(String name) {
    for (Variable variable : variables) {
      if (variable.name().equals(name)) {
        return Optional.of(variable);
      }
    }
    return Optional.empty();
  }

  /** This domain with a variable added, or put in the place of the one of its name. */
  public Domain with(Variable variable) {
    List<Variable> changed = new ArrayList<>(variables);
    Optional<Variable> old = variable(variable.name());
    if (old.isPresent()) {
      changed.set(variables.indexOf(old.get()), variable);
    } else {
      changed.add(variable);
    }
    return new Domain(changed, assumptions);
  }

  /** This domain with one more assumption. */
  public Domain assuming(Constraint assumption) {
    List<Constraint> more = new ArrayList<>(assumptions);
    more.add(assumption);
    return new Domain(variables, more);
  }
}
