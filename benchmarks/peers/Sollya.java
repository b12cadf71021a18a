import dev.boxproof.algebra.LinearForm;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Sollya, for claims in one variable. The time is the whole process's. */
final class Sollya extends Peer {
  private static final String DECIDED = "decided";

  Sollya() {
    super("Sollya", "sollya_cpu_s", "sollya_method");
  }

  @Override
  boolean isInstalled() {
    return Run.isInstalled("sollya");
  }

  @Override
  double time(Path file, Claim claim, String method) throws IOException {
    Variable variable = claim.domain().variables().get(0);
    Syntax syntax = new Syntax(Map.of(variable.name(), "_x_"));
    Assertion.Inequality inequality = (Assertion.Inequality) claim.assertion();
    String script =
        "verbosity = 0!; diam = %s!; d = [%s; %s]; if %s then print(\"%s\"); quit;%n"
            .formatted(
                method.equals("findzeros") ? "1e-12" : "1e-4",
                syntax.print(variable.lower().finiteValue()),
                syntax.print(variable.upper().finiteValue()),
                condition(inequality, method, syntax),
                DECIDED);
    Run run = runOn("claim.sollya", script, "sollya");
    if (run.seconds() >= LIMIT_SECONDS) {
      return Double.POSITIVE_INFINITY;
    }
    return run.output().contains(DECIDED) ? run.seconds() : FAILED;
  }

  /** The two norms are for claims {@code abs(error) <= bound}. */
  private static String condition(Assertion.Inequality inequality, String method, Syntax syntax) {
    if (method.equals("findzeros")) {
      return "findzeros(%1$s, d) == [||] && inf(evaluate(%1$s, [mid(d)])) > 0"
          .formatted(syntax.print(inequality.margin()));
    }
    Expr error = inequality.left().arg(0);
    String bound = syntax.print(inequality.right());
    if (method.equals("checkinfnorm")) {
      return "checkinfnorm(%s, d, %s)".formatted(syntax.print(error), bound);
    }
    List<Expr> polynomial = new ArrayList<>();
    List<Expr> function = new ArrayList<>();
    for (Expr term : LinearForm.of(error).summands()) {
      (Graph.contains(term, e -> e.op().isUnaryFunction()) ? function : polynomial).add(term);
    }
    return "(proc(n) { return sup(n) <= %1$s || inf(n) > %1$s; })(supnorm(%2$s, %3$s, d, absolute, 2^(-30)))"
        .formatted(
            bound, syntax.print(Expr.sum(polynomial)), syntax.print(Expr.sum(function).negate()));
  }
}
