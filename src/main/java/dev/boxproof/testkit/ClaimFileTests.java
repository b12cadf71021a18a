package dev.boxproof.testkit;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.InputPaths;
import dev.boxproof.claim.Problem;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** Turns claim files into JUnit tests: return the result from a {@code @TestFactory} method. */
public final class ClaimFileTests {
  private ClaimFileTests() {}

  /** As {@link #in(Path, Options)}, with a minute for each claim. */
  public static Stream<DynamicNode> in(Path folder) {
    return in(folder, Options.defaults());
  }

  /**
   * A test for each claim in the files that {@code boxproof verify folder} would read, which passes
   * only if the claim is proved. A file that cannot be read, or a folder with no claim file, is one
   * failing test.
   */
  public static Stream<DynamicNode> in(Path folder, Options options) {
    List<InputException> errors = new ArrayList<>();
    List<Path> files = InputPaths.expand(folder.toString(), ".claims", errors);
    return Stream.concat(
        errors.stream().map(error -> failing(folder.toString(), error)),
        files.stream().map(file -> testsOf(file, name(folder, file), options)));
  }

  private static String name(Path folder, Path file) {
    return (file.equals(folder) ? file : folder.relativize(file)).toString();
  }

  private static DynamicNode testsOf(Path file, String name, Options options) {
    try {
      Problem problem = ClaimParser.read(file);
      return dynamicContainer(
          name,
          file.toUri(),
          problem.requireClaims().stream().map(claim -> testOf(problem, claim, options)));
    } catch (InputException e) {
      return failing(name, e);
    }
  }

  private static DynamicTest testOf(Problem problem, Claim claim, Options options) {
    // Surefire reports a dynamic test by number alone, so the file is named in the failure too.
    String claimsFile = "# From " + problem.sourceName() + "\n";
    return dynamicTest(
        claim.name(),
        () ->
            ProofFailure.requireProved(
                Prover.decide(claim, options), claimsFile + problem.excerpt(claim)));
  }

  private static DynamicTest failing(String name, InputException error) {
    return dynamicTest(
        name,
        () -> {
          throw error;
        });
  }
}
