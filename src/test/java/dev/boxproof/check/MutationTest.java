package dev.boxproof.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Problem;
import dev.boxproof.prove.Certificates;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Damaged certificates. A mutant of a true claim's proof could be accepted by any checker without
 * harm, so each proof is also put under a false twin of its claim and mutated where it fails, as a
 * forger would; and each witness under the true twin.
 */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("boxproof.mutants", 60);
  private static final List<Mutation> MUTATIONS = List.of(Mutation.values());
  private static final Options OPTIONS =
      Options.defaults().withProofsKept(true).withTimeout(Duration.ofSeconds(20));

  private final Checker checker = new Checker(1);
  private final Map<Claim, String> verdicts = new HashMap<>();

  @TempDir Path folder;

  @AfterEach
  void closeChecker() {
    checker.close();
  }

  /** The claim is true with the first text in place of the ?, and false with the second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x in [0, 3]; claim x*exp(-x) <= ?                                 | 0.368 | 0.3678
          var x, y in [-1, 2]; claim x*y*exp(-x^2 - y^2) <= ?                   | 0.19  | 0.1839
          var x, y in [0, 2]; assume x^2 + y^2 <= 1; claim x + y <= ?           | 1.42  | 1.414
          var n in [0, 9] integer; claim cos(n)*n >= ?                          | -8.21 | -8.2
          var x in [-1, 1]; claim 1/(x^2 + x + ?) <= 30                         | 0.3   | 0.25
          var x in [-1, 2]; claim exp(x) >= x + ?                               | 1     | 1.000001
          var x, y in [0, 1]; claim x*y >= max(0, x + y - ?)                    | 1     | 0.999
          var x, y in [1, 4]; claim sqrt(x*y) <= (x + y)/2 - ?                  | 0     | 1e-9
          var x in [-2, 2]; claim convex(exp(-x^2) + ?*x^2)                     | 1.01  | 0.99
          var x, y in [1, 2]; claim concave(x^0.5*y^?)                          | 0.5   | 0.51
          var x, y in [1, 2]; claim gconcave(x*y, t -> t^?)                     | 0.5   | 0.6
          var x in [0, 1]; claim convex_relaxation(abs(x - 0.5) - ?, x*(x - 1)) | 0.5   | 0.49
          """)
  void noFalseVerdictIsAcceptedAndNothingCrashes(String claim, String holds, String fails)
      throws IOException {
    List<String> proof = certificate(claim.replace("?", holds), "PROVED");
    List<String> refutation = certificate(claim.replace("?", fails), "REFUTED");
    Random random = new Random(claim.hashCode());
    int rejected = 0;
    for (List<String> start :
        List.of(proof, refutation, forged(refutation, proof), forged(proof, refutation))) {
      rejected += mutate(start, random);
    }
    assertTrue(rejected > 2 * MUTANTS, "too few mutants were damaged: " + rejected);
  }

  private List<String> certificate(String text, String verdict) throws IOException {
    Problem problem = ClaimParser.parse("test", text);
    Result result = Prover.decide(problem.claims().get(0), OPTIONS);
    assertEquals(verdict, result.verdict().label(), text);
    verdicts.put(result.claim(), verdict);
    Path file = folder.resolve("original.cert");
    Certificates.write(file, problem, result);
    assertInstanceOf(Outcome.Valid.class, checker.check(file));
    return Files.readAllLines(file);
  }

  /** The claim of one certificate over the evidence of another. */
  private List<String> forged(List<String> claim, List<String> evidence) {
    int start = 1 + (int) claim.stream().filter(line -> line.startsWith("|")).count();
    List<String> lines = new ArrayList<>(claim.subList(0, start));
    lines.addAll(evidence.subList(start, evidence.size()));
    assertInstanceOf(Outcome.Rejected.class, check(lines));
    return lines;
  }

  /** Runs short chains of mutations, mostly aimed at the line that failed; counts rejections. */
  private int mutate(List<String> start, Random random) {
    Outcome first = check(start);
    List<String> lines = new ArrayList<>(start);
    Outcome last = first;
    int rejected = 0;
    for (int i = 0; i < MUTANTS; i++) {
      if (random.nextInt(3) > 0 || lines.size() < 3) {
        lines = new ArrayList<>(start);
        last = first;
      }
      int line =
          last instanceof Outcome.Rejected failure && random.nextInt(4) > 0
              ? (int) Math.min(failure.line(), lines.size()) - 1
              : random.nextInt(1, lines.size());
      MUTATIONS.get(i % MUTATIONS.size()).apply(lines, line, random);
      last = check(lines);
      rejected += last instanceof Outcome.Valid ? 0 : 1;
    }
    return rejected;
  }

  private Outcome check(List<String> lines) {
    String text = String.join("\n", lines);
    Outcome outcome = checker.check("mutant", new ByteArrayInputStream(text.getBytes(UTF_8)));
    if (outcome instanceof Outcome.Valid valid) {
      // A mutation may have changed the claim itself, so the prover is asked about that claim.
      String truth =
          verdicts.computeIfAbsent(valid.claim(), c -> Prover.decide(c, OPTIONS).verdict().label());
      assertNotEquals(valid.witness().isPresent() ? "PROVED" : "REFUTED", truth, text);
    } else if (outcome instanceof Outcome.Rejected rejected) {
      assertFalse(rejected.reason().startsWith(Rejection.UNFORESEEN), rejected + "\n" + text);
      assertTrue(rejected.line() >= 1, text);
    }
    return outcome;
  }
}
