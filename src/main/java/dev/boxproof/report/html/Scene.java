package dev.boxproof.report.html;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Functions to plot over a domain. The browser picks the views that suit the number of variables.
 *
 * @param margin what the claim needs to be nonnegative, or null if no one function shows it
 * @param marks the points of a witness
 * @param doubted whether the claim may be false; if not, a negative sample is a rounding error
 */
record Scene(
    String title,
    Domain domain,
    List<Curve> curves,
    @Nullable Curve margin,
    List<Point> marks,
    List<Domain> openBoxes,
    boolean doubted) {
  record Curve(String label, Expr expr) {}

  /** The curves and the margin. */
  List<Expr> plotted() {
    List<Expr> exprs = new ArrayList<>(curves.stream().map(Curve::expr).toList());
    if (margin != null) {
      exprs.add(margin.expr());
    }
    return exprs;
  }

  /** The assumptions that a sample can meet: no sample is expected to meet an equation. */
  List<Expr> inequalities() {
    return domain.assumptions().stream()
        .filter(c -> !c.isEquation())
        .map(Constraint::expr)
        .toList();
  }

  boolean hasEquations() {
    return domain.assumptions().stream().anyMatch(Constraint::isEquation);
  }
}
