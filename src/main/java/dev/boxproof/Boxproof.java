package dev.boxproof;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Problem;
import dev.boxproof.prove.ClaimQueue;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Result;
import dev.boxproof.report.ResultText;
import java.nio.file.Path;
import java.util.List;

/**
 * What {@code boxproof verify} does, in one call. Results come in the order of the claims. Bad
 * input, or input with no claim, throws {@link InputException}.
 */
public final class Boxproof {
  private Boxproof() {}

  /** Decides the claims in a text such as {@code "var x in [0, 1]; claim sin(x) <= x"}. */
  public static List<Result> verify(String text) {
    return verify(text, Options.defaults());
  }

  public static List<Result> verify(String text, Options options) {
    return verify(ClaimParser.parse("<text>", text), options);
  }

  /** Decides the claims in a file. */
  public static List<Result> verify(Path file) {
    return verify(file, Options.defaults());
  }

  public static List<Result> verify(Path file, Options options) {
    return verify(ClaimParser.read(file), options);
  }

  public static List<Result> verify(Problem problem, Options options) {
    return ClaimQueue.decideAll(problem.requireClaims(), options);
  }

  /** A result in the words of the command line: one line, and under it the evidence. */
  public static String describe(Result result) {
    return ResultText.of(result, false);
  }
}
