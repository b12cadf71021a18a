import dev.boxproof.expr.Expr;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints expressions for a peer: fully bracketed, with exact fractions. */
record Syntax(Map<String, String> renamed) {
  String print(Expr e) {
    return switch (e.op()) {
      case NUMBER ->
          "(" + e.value().numerator() + (e.isInteger() ? "" : "/" + e.value().denominator()) + ")";
      case PI -> name("pi");
      case VARIABLE -> name(e.name());
      case SUM -> joined(e, " + ");
      case NEGATE -> "(-" + print(e.arg(0)) + ")";
      case MULTIPLY -> joined(e, " * ");
      case DIVIDE -> joined(e, " / ");
      case POWER -> power(e.arg(0), e.arg(1));
      default -> "(" + name(e.op().label()) + joined(e, ", ") + ")";
    };
  }

  private String power(Expr base, Expr exponent) {
    if (!exponent.isInteger()) {
      return "(exp(" + print(exponent) + " * " + name("log") + "(" + print(base) + ")))";
    }
    String power = "(" + print(base) + "^" + exponent.value().abs() + ")";
    return exponent.value().signum() < 0 ? "(1/" + power + ")" : power;
  }

  private String joined(Expr e, String operator) {
    return e.args().stream().map(this::print).collect(Collectors.joining(operator, "(", ")"));
  }

  private String name(String ours) {
    return renamed.getOrDefault(ours, ours);
  }
}
