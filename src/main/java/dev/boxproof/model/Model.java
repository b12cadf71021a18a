package dev.boxproof.model;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An optimisation model in exact numbers. Immutable. */
public final class Model {
  private final String source;
  private final Names names;
  private final List<Variable> variables;
  private final List<Row> rows;
  private final List<Objective> objectives;
  private final Domain domain;

  Model(
      String source,
      Names names,
      List<Variable> variables,
      List<Row> rows,
      List<Objective> objectives) {
    this.source = source;
    this.names = names;
    this.variables = List.copyOf(variables);
    this.rows = List.copyOf(rows);
    this.objectives = List.copyOf(objectives);
    this.domain = feasibleSet(variables, rows);
  }

  /** The model that optimises over a domain, whose assumptions become its rows. */
  public static Model of(String source, Domain domain, Optional<Objective> objective) {
    List<Row> rows = new ArrayList<>();
    for (Constraint assumption : domain.assumptions()) {
      rows.add(new Row("assumption " + (rows.size() + 1), List.of(assumption)));
    }
    Names names = Names.of(domain.variables().stream().map(Variable::name).toList());
    return new Model(source, names, domain.variables(), rows, objective.stream().toList());
  }

  private static Domain feasibleSet(List<Variable> variables, List<Row> rows) {
    List<Variable> declared = new ArrayList<>();
    List<Constraint> assumptions = new ArrayList<>();
    for (Variable variable : variables) {
      Expr lower = variable.lower().value();
      Expr upper = variable.upper().value();
      if (lower != null
          && upper != null
          && lower.isNumber()
          && upper.isNumber()
          && lower.value().compareTo(upper.value()) > 0) {
        // The claim language refuses crossed bounds, so the upper one becomes an assumption.
        declared.add(variable.withBounds(variable.lower(), variable.lower()));
        assumptions.add(Constraint.sign(upper.subtract(variable.symbol()), false));
      } else {
        declared.add(variable);
      }
    }
    for (Row row : rows) {
      assumptions.addAll(row.conditions());
    }
    return new Domain(declared, assumptions);
  }

  /** The name of the file that the model came from. */
  public String source() {
    return source;
  }

  /** The variables in the file's order, with the file's bounds. */
  public List<Variable> variables() {
    return variables;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The feasible set. */
  public Domain domain() {
    return domain;
  }

  /** The first objective, which is the one that solvers use unless told otherwise. */
  public Optional<Objective> objective() {
    return objectives.stream().findFirst();
  }

  public List<Objective> objectives() {
    return objectives;
  }

  Names names() {
    return names;
  }
}
