package dev.boxproof.rules;

import dev.boxproof.proof.HintReader;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Rule;

/** Every symbolic rule, by its keyword in certificates. */
public final class RuleBook {
  private RuleBook() {}

  /**
   * The rule of that keyword, with its hints.
   *
   * @throws InvalidStepException if there is no such rule or its hints are not there
   */
  public static Rule read(String keyword, HintReader in) {
    return switch (keyword) {
      case "affine" -> new Affine();
      case "assume" -> new Assume(in.expr());
      case "branch" -> new Branch(in.expr(), in.flag());
      case "cases" -> new Cases(in.expr());
      case "compare" -> new Compare(in.expr(), in.expr(), in.variable(), in.expr());
      case "compose" -> new Compose(in.expr(), in.variable(), in.flag());
      case "cut" -> new Split(in.expr(), in.expr());
      case "either" -> new EitherPiece(in.expr(), in.expr(), in.expr());
      case "ends" -> new Ends(in.expr(), in.flag());
      case "evaluate" -> new Evaluate();
      case "exact-face" -> new Face(in.expr(), in.flag());
      case "exact-tangent" -> new Tangent(in.exprs());
      case "glue" -> new Glue(in.expr(), in.expr());
      case "given" -> new Given();
      case "horizon" -> new Horizon(in.expr());
      case "maximum" -> new Maximum();
      case "mean" -> new MeanOfTerms();
      case "minors" -> new Minors();
      case "monotone" -> new Monotone(in.expr(), in.expr(), in.variable(), in.expr());
      case "name" -> new Name(in.expr(), in.variable());
      case "outer" -> new Outer(in.flag());
      case "power-product" -> new PowerProduct(in.exprs(), in.exprs());
      case "product" -> new Product(in.exprs());

      case "rewrite" -> Rewrite.read(in);
      case "scale" -> new Scale(in.expr(), in.expr());
      case "slope" -> new Slope();
      case "squares" -> new Squares(in.exprs(), in.exprs(), Facts.read(in));
      case "substitute" -> new Substitute(in.expr(), in.expr());
      case "sum" -> new Sum(in.count());
      case "transformed" -> new Transformed(in.variable(), in.expr());
      case "vacuous" -> new Vacuous();
      case "valley" -> new Valley(in.variable(), in.expr());
      case "widen" -> new Widen(in.exprs(), in.flag());
      default -> throw new InvalidStepException("there is no such rule");
    };
  }
}
