package dev.boxproof.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs typical commands. The launcher notes the classes that this loads, and archives them so that
 * real runs start sooner.
 */
public final class Rehearsal {
  private static final String CLAIMS =
      """
      var x, y in [0.5, pi/2]
      assume x + y <= 3
      claim x*(1 - x) + sin(x*y) + atan(y)/sqrt(x) - cos(y) <= 2.3
      claim exp(x) >= 1 + x*y
      claim x*y >= 0.5*x + 0.5*y - 0.25
      claim log(x - 1) <= abs(y)
      claim convex(x^2/y + max(x, y))
      claim concave(x^3*y)
      claim gconcave(x^0.5*y^0.7)
      claim convex_relaxation(x - 1, tanh(x) + y) within 1e-3
      """;

  private static final String ONE_VARIABLE = "var x in [-1, 2]; claim exp(x) >= 1 + x";

  private static final String APPROXIMATION =
      "var x in [-0.01, 0.01]; claim abs(log(1 + x) - (x - x^2/2 + x^3/3)) <= 2.6e-9";

  private Rehearsal() {}

  /** The one argument is a scratch folder. */
  public static void main(String[] args) throws IOException {
    String file = Files.writeString(Path.of(args[0], "typical.claims"), CLAIMS).toString();
    String certificates = Path.of(args[0], "certificates").toString();
    run("verify", "--timeout", "2", file);
    run("verify", "--json", "--explain", "--certificates", certificates, "-e", ONE_VARIABLE);
    run("verify", "-e", APPROXIMATION);
    run("check", certificates);
    run("range", "x*exp(-x)", "x in [0, 2]");
    run("relax", "x*y", "x, y in [1, 2]", "--over");
    Main.main(new String[] {"verify", "-e", ONE_VARIABLE});
  }

  private static void run(String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(List.of(args), InputStream.nullInputStream(), nowhere, nowhere);
  }
}
