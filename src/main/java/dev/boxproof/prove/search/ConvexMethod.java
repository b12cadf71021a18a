package dev.boxproof.prove.search;

import dev.boxproof.claim.Guards;
import dev.boxproof.enclose.Tape;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The search for a convexity goal, and the derivatives that it encloses. */
final class ConvexMethod implements Method {
  /** Dense Hessians take too long and too much memory in more variables. */
  static final int MOST_VARIABLES = 100;

  /** Third derivatives pay only while a box has few vertices. */
  private static final int MOST_VARIABLES_FOR_VERTICES = 5;

  private static final int MOST_NODES_FOR_VERTICES = 5_000;

  /** The variables of the Hessian: those that are not pinned and occur in the expression. */
  final int[] free;

  /** The Hessian's lower triangle, by rows. */
  final List<Expr> hessian;

  /** The outputs are the goal's functions, the gradient, and the Hessian. */
  final Tape tape;

  /** The first output of the Hessian. */
  final int firstEntry;

  /** For each variable, whether splitting it can sharpen the Hessian or an assumption. */
  final boolean[] matters;

  private final Region region;
  private final Derivatives derivatives = new Derivatives();
  private final boolean affordsVertices;
  private @Nullable Tape thirds;

  ConvexMethod(Region region) {
    this.region = region;
    List<Expr> functions = region.goal.functions();
    Set<Expr> occurring = new HashSet<>(functions.get(0).variables());
    List<Expr> symbols = new ArrayList<>();
    int[] indices = new int[region.size];
    for (int i = 0; i < region.size; i++) {
      if (!region.goal.isPinned(i) && occurring.contains(region.symbols.get(i))) {
        indices[symbols.size()] = i;
        symbols.add(region.symbols.get(i));
      }
    }
    free = Arrays.copyOf(indices, symbols.size());
    List<Expr> outputs = new ArrayList<>(functions);
    outputs.addAll(derivatives.gradient(functions.get(0), symbols));
    firstEntry = outputs.size();
    hessian = derivatives.hessian(functions.get(0), symbols);
    outputs.addAll(hessian);
    tape = Tape.compile(region.symbols, outputs);
    List<Expr> sharpened = new ArrayList<>(hessian);
    sharpened.addAll(functions.subList(1, functions.size()));
    for (Expr node : Graph.nodes(functions, Expr::isTotal)) {
      sharpened.addAll(Guards.ofNode(node).isEmpty() ? List.of() : List.of(node));
    }
    Set<Expr> relevant = new HashSet<>(Graph.variables(sharpened));
    matters = new boolean[region.size];
    for (int i = 0; i < region.size; i++) {
      matters[i] = relevant.contains(region.symbols.get(i));
    }
    affordsVertices =
        region.size <= MOST_VARIABLES_FOR_VERTICES && tape.size() <= MOST_NODES_FOR_VERTICES;
  }

  /** The gradient of each Hessian entry in turn, by all the variables; null if too costly. */
  synchronized @Nullable Tape thirdDerivatives() {
    if (thirds == null && affordsVertices) {
      List<Expr> outputs = new ArrayList<>();
      for (Expr entry : hessian) {
        outputs.addAll(derivatives.gradient(entry, region.symbols));
      }
      thirds = Tape.compile(region.symbols, outputs);
    }
    return thirds;
  }

  @Override
  public Examiner newExaminer() {
    return new ConvexExaminer(region, this);
  }

  @Override
  public Hunter newHunter() {
    return new ChordHunter(region, this);
  }
}
