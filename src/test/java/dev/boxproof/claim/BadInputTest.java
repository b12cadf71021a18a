package dev.boxproof.claim;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  private static final String FIRST_LINE = "var x, y in [-1, 1]; var n in [0, 3] integer\n";

  private static InputException refusal(String secondLine) {
    return assertThrows(
        InputException.class, () -> ClaimParser.parse("f.claims", FIRST_LINE + secondLine));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          claim z >= 0                      @  7 @ z is not declared
          claim X >= 0                      @  7 @ case-sensitive: did you mean x?
          claim xy >= 0                     @  7 @ did you mean x*y?
          claim e^x >= 0                    @  7 @ exp(1)
          claim sqr(x) >= 0                 @  7 @ write sqrt(x) for the root, or x^2
          claim sinn(x) >= 0                @  7 @ did you mean sin?
          claim sin x >= 0                  @  7 @ needs its argument in parentheses
          claim log(x, 2) >= 0              @ 12 @ log(x)/log(b)
          claim 2x >= 0                     @  8 @ a * is missing
          claim x(y + 1) >= 0               @  8 @ a * is missing
          claim x <= 1 000                  @ 14 @ decimals take a point
          claim x <= 0,5                    @ 13 @ decimals take a point
          claim max(x, 1,000) >= 0          @ 15 @ a comma inside a number
          assume x <= 0,5 <= y              @ 14 @ decimals take a point
          claim exp((x) >= 0                @ 10 @ parenthesis is never closed
          claim x) >= 0                     @  8 @ closes nothing
          claim [x + 1] >= 0                @  7 @ parentheses, not brackets
          claim "x >= 0                     @  7 @ quotation mark is never closed
          claim x + 1                       @  7 @ an expression is not a claim
          claim x = 1                       @  9 @ cannot be an equation
          claim 0 <= x <= 1                 @ 14 @ one claim for each
          claim x =< 1                      @  9 @ write <=
          claim x <= 1 +                    @ 15 @ only inside parentheses
          - y                               @  1 @ only inside parentheses
          claim x <= 1 // note              @ 14 @ comments start with #
          claim x <= 1 claim y <= 1         @ 14 @ on a new line
          cliam x <= 1                      @  1 @ did you mean claim?
          f = x^2                           @  1 @ put let before it
          z in [0, 1]                       @  1 @ put var before it
          x <= 1                            @  1 @ put claim before it
          claim top x <= 1                  @ 11 @ a colon is missing
          claim convx(x)                    @  7 @ did you mean convex?
          claim 1 + convex(x) >= 0          @ 11 @ a whole claim
          var z in [0..1]                   @ 10 @ a comma between them
          claim x <= inf                    @ 12 @ only be a variable's bound
          claim √x^2 >= 0                   @  7 @ ambiguous
          claim x <= 1e999999999999         @ 12 @ past the limit
          claim x <= 10^10001               @ 12 @ past the limit
          claim x <= exp(exp(99))           @ 12 @ past the limit
          claim x^(sqrt(2)^2) >= 0          @  7 @ cannot be told from an integer
          claim x <= 1 within -1e-9         @ 21 @ cannot be negative
          claim x <= 1 within 3 - pi        @ 21 @ cannot be negative
          claim x <= 1 within y             @ 21 @ within takes a constant
          claim x <= 1 within 1/0           @ 21 @ has no value
          claim convex(x) within 1          @ 17 @ after an inequality or a relaxation
          claim convex(x*n)                 @  1 @ n is an integer
          claim convex(x); assume x <= n    @  1 @ n is an integer
          claim convex(x); assume x*y <= 1  @  1 @ only affine assumptions
          claim gconvex(x, log)             @ 18 @ such as t -> log(t)
          claim gconvex(x, t -> t + y)      @ 27 @ on t alone
          let f = x; claim gconvex(x, x->f) @ 32 @ on x alone
          claim a: x <= 1; claim a: y <= 1  @ 24 @ used twice, first on line 2
          var x in [2, 3]                   @  5 @ declared twice, first on line 1
          let y = 1                         @  5 @ declared twice
          let f = f + x                     @  9 @ its own definition
          let f(t) = t                      @  6 @ takes no parameters
          var pi in [0, 1]                  @  5 @ built in
          var z                             @  6 @ [-inf, inf]
          var z in [0, 1] int               @ 17 @ 'integer'
          var z in [0,5, 1,5]               @ 10 @ decimal points
          var z in [0, x]                   @ 14 @ assume
          var z in [2, 1]                   @ 10 @ exceeds the upper bound
          var z in [pi, 3.1415926535897932] @ 10 @ exceeds the upper bound
          var z in [-1.414, -sqrt(2)]       @ 10 @ exceeds the upper bound
          var z in [-sqrt(-2), 1]           @ 11 @ has no value
          var z in [inf, inf]               @ 11 @ cannot be inf
          var z in [log(-1), 1]             @ 11 @ has no value
          var z in [0, tan(pi/2)]           @ 14 @ cannot be shown to have a value
          var z in [0, 1e9000*1e9000]       @ 14 @ past the limit
          minimize x; maximize y            @ 13 @ at most one objective
          """)
  void theErrorNamesThePlaceAndTheCause(String text, int column, String cause) {
    InputException error = refusal(text);
    assertTrue(error.getMessage().startsWith("f.claims:2:" + column + ": "), error.getMessage());
    assertTrue(error.reason().contains(cause), error.getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "claim x <= 9.9e10000",
        "claim x <= 10^10000",
        "claim x^sqrt(2) >= 0",
        "claim x^(2 + exp(-100)) >= 0",
        "claim 2^(sqrt(2)^2) >= 0",
        "claim log(-1) <= x",
        "claim max(x,0,5) >= 0",
        "claim convex(x); assume x + y <= pi",
        "var z in [pi, 3.1415926535897933]",
        "var z in [sqrt(2)^2, 2]",
        "let sin = sin(x); claim sin(sin) <= 1"
      })
  void whatLiesJustInsideTheRulesIsRead(String text) {
    assertDoesNotThrow(() -> ClaimParser.parse("f.claims", FIRST_LINE + text));
  }

  @Test
  void theMessageShowsTheLineAndACaret() {
    assertEquals(
        """
        f.claims:3:12: a * is missing before 'y'
           claim π ≤2y
                     ^""",
        refusal("\r\n\tclaim π ≤2y\r\n").getMessage());
    assertTrue(refusal("claim " + "x + ".repeat(9999) + "z >= 0").getMessage().length() < 300);
  }

  @Test
  void absurdNestingIsRefusedHoweverItIsWritten() {
    StringBuilder lets = new StringBuilder("let f0 = x\n");
    for (int i = 0; i < ClaimParser.MAX_DEPTH; i++) {
      lets.append("let f" + (i + 1) + " = sin(f" + i + ")\n");
    }
    int many = 100_000;
    for (String text :
        List.of(
            lets.toString(),
            "let f = " + "(".repeat(many) + "x" + ")".repeat(many),
            "let f = x" + "^x".repeat(many),
            "let f = " + "√".repeat(many) + "x",
            "let f = " + "|".repeat(many) + "x" + "|".repeat(many))) {
      assertTrue(refusal(text).reason().contains("nested more than 1000 deep"));
    }
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return length;
          }
        };
    InputException error =
        assertThrows(InputException.class, () -> ClaimParser.read("endless", endless));
    assertEquals("endless: is past the limit of 32 MiB", error.getMessage());
  }

  @Test
  void theSharedBadFilesBlameTheirLines() throws IOException {
    Path folder = SharedData.require("cases/bad");
    List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Path file = folder.resolve(cells[0]);
      InputException error =
          assertThrows(InputException.class, () -> ClaimParser.read(file).requireClaims(), row);
      assertEquals(cells[1].replace("-", "0"), Integer.toString(error.line()), row);
    }
  }

  @Test
  void damagedTextIsEitherRefusedOrHasFaithfulExcerpts() {
    String valid =
        """
        var x, y[1] in [-1, pi/2]; var "n" in [0, inf) integer
        let f = min(x², |y[1]|, 2^-x) / √(1.5e3 + x) # note
        assume 0 <= x < 1, x = 0.5
        claim a: f >= log2(x) within 1e-3
        claim gconcave(f, t -> t**3); claim convex_relaxation(x, f)
        maximize f
        """;
    String odd = valid + "\0\r\uD835\uDC65\uD835\uFEFF\u2028⁻\\'";
    Random random = new Random(20_240_229);
    int read = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      StringBuilder text = new StringBuilder(valid);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        int from = random.nextInt(odd.length());
        String patch = odd.substring(from, Math.min(from + random.nextInt(4), odd.length()));
        text.replace(at, at + random.nextInt(4), patch);
      }
      read += readsFaithfully(text.toString()) ? 1 : 0;
    }
    assertTrue(read > 200 && read < 5000, read + " were read");
  }

  private static boolean readsFaithfully(String text) {
    Problem problem;
    try {
      problem = ClaimParser.parse("fuzz", text);
    } catch (InputException e) {
      assertTrue(e.line() >= 1 && e.column() >= 1, text);
      return false;
    }
    for (Claim claim : problem.claims()) {
      assertEquals(
          List.of(claim), ClaimParser.parse("again", problem.excerpt(claim)).claims(), text);
    }
    String written = ClaimWriter.write(problem.domain(), problem.claims());
    assertEquals(problem.claims().size(), ClaimParser.parse("written", written).claims().size());
    return true;
  }
}
