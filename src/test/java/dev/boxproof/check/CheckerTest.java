package dev.boxproof.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Certificates of version 1, written out by hand. Every later release must treat them so. */
class CheckerTest {
  private static final String SUBDIVISION =
      """
      boxproof certificate 1
      | var x in [0, 1]
      | claim hump: x*(1 - x) <= 0.4
      proof
      subdivide 64
      split 0 0x1p-1
      split 0 1/4
      enclose
      enclose
      split 0 0.75
      enclose
      enclose
      end
      """;

  /** The claim is proved as a lemma, and comes up again once that lemma is dropped. */
  private static final String REUSE =
      """
      boxproof certificate 1
      | var "a b" in [0, 1]
      | claim exp("a b") >= 1
      proof
      node @0 variable a%20b
      node @1 exp @0
      node @2 number -1
      node @3 sum @1 @2
      rule assume @3
      keep
      subdivide 64
      enclose
      rule widen 0 no
      again
      end
      """;

  private static final String REFUTATION =
      """
      boxproof certificate 1
      | var x, y in [0, 1]
      | claim x*y < 1/3
      refutation violation
      point x=1/3 y=1
      end
      """;

  private static Outcome check(InputStream in, int threads) {
    try (Checker checker = new Checker(threads)) {
      return checker.check("test", in);
    }
  }

  private static Outcome check(String text) {
    return check(new ByteArrayInputStream(text.getBytes(UTF_8)), 1);
  }

  @Test
  void confirmsASubdivision() {
    Outcome.Valid valid = assertInstanceOf(Outcome.Valid.class, check(SUBDIVISION));
    assertEquals("PROVED", valid.verdict());
    assertEquals("var x in [0, 1]\nclaim hump: x*(1 - x) <= 0.4\n", valid.statement());
    assertEquals(4, valid.leaves());
    assertEquals(8, valid.steps());
  }

  @Test
  void confirmsAGoalOnceAndUsesItAgain() {
    assertEquals(1, assertInstanceOf(Outcome.Valid.class, check(REUSE)).leaves());
  }

  @Test
  void confirmsARefutation() {
    Outcome.Valid valid = assertInstanceOf(Outcome.Valid.class, check(REFUTATION));
    assertEquals("REFUTED", valid.verdict());
    assertEquals("x = 1/3, y = 1", valid.witness().orElseThrow().points().get(0).toString());
  }

  @Test
  void readsWhatEditorsAndVersionControlMakeOfAFile() {
    String saved = "\uFEFF" + SUBDIVISION.replace("\n", " \r\n\r\n").replace("split ", "\tsplit  ");
    assertInstanceOf(Outcome.Valid.class, check(saved.strip()));
  }

  private static Arguments damage(String text, String old, String with, int line, String reason) {
    assertTrue(text.contains(old), old);
    return Arguments.of(text.replace(old, with), line, reason);
  }

  static Stream<Arguments> damages() {
    StringBuilder tower = new StringBuilder("node @0 pi\n");
    for (int i = 0; i < 20_000; i++) {
      tower.append("node @").append(i + 1).append(" sin @").append(i).append('\n');
    }
    return Stream.of(
        damage(SUBDIVISION, "0.4", "0.37", 9, "enclose fails"),
        damage(SUBDIVISION, "[0, 1]", "[0, 1", 2, "in the embedded problem"),
        damage(SUBDIVISION, "0.4", "0.4; claim x <= 0", 4, "exactly one claim"),
        damage(SUBDIVISION, "x*(1 - x)", "x*(1 - x) + 0/x", 8, "enclose fails"),
        damage(SUBDIVISION, "enclose\nend", "end", 12, "a box that is still open"),
        damage(SUBDIVISION, "end\n", "", 12, "stops before"),
        damage(SUBDIVISION, "end\n", "enclose\nend\n", 13, "nothing is left to prove"),
        damage(SUBDIVISION, "end\n", "end\nend\n", 14, "text after"),
        damage(SUBDIVISION, "proof\n", "proof\nend\n", 5, "expected a proof that"),
        damage(SUBDIVISION, "64", "64 64", 5, "one too many"),
        damage(SUBDIVISION, "64", "999999999", 5, "precision"),
        damage(SUBDIVISION, "0x1p-1", "0x1p-999999999", 6, "limits"),
        damage(SUBDIVISION, "1/4", "1/0", 7, "limits"),
        damage(SUBDIVISION, "0.75", "1e999999999", 10, "limits"),
        damage(SUBDIVISION, "proof\n", "proof\n" + tower, 20_005, "deep"),
        damage(REUSE, "keep\n", "", 13, "not been proved and kept"),
        damage(REUSE, "subdivide 64\nenclose", "again", 11, "not been proved and kept"),
        damage(REUSE, "rule widen 0 no\n", "", 13, "not been proved and kept"),
        damage(REUSE, "a%20b", "other", 9, "not declared"),
        damage(REUSE, "sum @1 @2", "select @0 @1 @2", 8, "select"),
        damage(REUSE, "sum @1 @2", "sum @1 @3", 8, "defined above"),
        damage(REUSE, "sum @1 @2", "sin @1 @2", 8, "does not take 2"),
        damage(REUSE, "node @1", "node @0", 6, "numbered in order"),
        damage(REUSE, "assume @3", "assume", 9, "hint"),
        damage(REUSE, "assume", "trust", 9, "no such rule"),
        damage(REFUTATION, "<", "<=", 5, "not shown to break"),
        damage(REFUTATION, "y=1", "y=2", 5, "in the domain"),
        damage(REFUTATION, " y=1", "", 5, "no value for y"),
        damage(REFUTATION, "y=1", "y=1 z=0", 5, "not declared"),
        damage(REFUTATION, "y=1", "y=0 y=1", 5, "once for each"),
        damage(REFUTATION, "violation", "chord", 6, "expected 'point'"));
  }

  @ParameterizedTest(name = "line {1}: {2}")
  @MethodSource("damages")
  void rejectsDamageAtItsLine(String text, int line, String reason) {
    Outcome.Rejected rejected = assertInstanceOf(Outcome.Rejected.class, check(text));
    assertTrue(rejected.reason().contains(reason), rejected.reason());
    assertEquals(line, rejected.line());
  }

  @Test
  void rejectsBytesThatAreNotText() {
    byte[] bytes = SUBDIVISION.replace("hump", "höcker").getBytes(ISO_8859_1);
    assertEquals(
        new Outcome.Rejected("test", 3, 0, "this line is not UTF-8 text"),
        check(new ByteArrayInputStream(bytes), 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "var x in [0, 1]", "boxproof certificate 2\nend"})
  void cannotReadOtherFilesOrLaterVersions(String text) {
    assertInstanceOf(Outcome.Unreadable.class, check(text));
  }

  @Test
  void cannotReadAFailingStream() {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("the disk is gone");
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        };
    assertEquals(
        new Outcome.Unreadable("test", "cannot be read: the disk is gone"), check(failing, 1));
  }

  /** A long chain of splits, each leaving one thin box behind. */
  private static InputStream chain(String claim, int boxes) {
    StringBuilder text = new StringBuilder("boxproof certificate 1\n");
    text.append("| var x in [0, ").append(boxes).append("]; claim ").append(claim);
    text.append("\nproof\nsubdivide 64\n");
    for (int i = 1; i < boxes; i++) {
      text.append("split 0 ").append(i).append("\nenclose\n");
    }
    return new ByteArrayInputStream(text.append("enclose\nend\n").toString().getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void namesTheFirstBadStepWithAnyNumberOfThreads(int threads) {
    Outcome valid = check(chain("x <= 20000", 20_000), threads);
    assertEquals(20_000, assertInstanceOf(Outcome.Valid.class, valid).leaves());
    assertEquals(
        new Outcome.Rejected("test", 2006, 2003, "the condition of enclose fails on its box"),
        check(chain("x <= 1000", 20_000), threads));
  }
}
