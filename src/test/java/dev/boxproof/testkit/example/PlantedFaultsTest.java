package dev.boxproof.testkit.example;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.interval.Box;
import dev.boxproof.testkit.ProofFailure;
import dev.boxproof.testkit.example.McCormickTest.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;

/** Each fault of the guide's example is refuted, and shrunk to the box that the guide shows. */
class PlantedFaultsTest {
  private final McCormickTest example = new McCormickTest();

  @Example
  void theGuideShowsTheWholeExampleAsItIsRun() throws IOException {
    Path source = Path.of("src/test/java/dev/boxproof/testkit/example/McCormickTest.java");
    List<String> lines = Files.readAllLines(source);
    List<String> block = new ArrayList<>(lines.subList(2, lines.size()));
    block.add(0, "```java");
    block.add("```");
    assertTrue(
        Collections.indexOfSubList(Files.readAllLines(Path.of("docs/testkit.md")), block) > 0);
  }

  @Provide
  Arbitrary<Box> boxes() {
    return example.boxes();
  }

  @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.FULL)
  @PerProperty(SwappedBound.class)
  void swappedBound(@ForAll("boxes") Box box) {
    example.fault = Fault.SWAPPED_BOUND;
    example.planeIsBelowTheProduct(box);
  }

  @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.FULL)
  @PerProperty(ChordAcrossPole.class)
  void chordAcrossPole(@ForAll("boxes") Box box) {
    example.fault = Fault.CHORD_ACROSS_POLE;
    example.chordIsAboveTheReciprocal(box);
  }

  @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.FULL)
  @PerProperty(RoundToNearest.class)
  void roundToNearest(@ForAll("boxes") Box box) {
    example.fault = Fault.ROUND_TO_NEAREST;
    example.planeIsBelowTheProduct(box);
  }

  static final class SwappedBound extends MustBeRefuted {
    SwappedBound() {
      super("var x in [-2, -1]\nvar y in [0, 1]", "false at x = -2, y = 1");
    }
  }

  static final class ChordAcrossPole extends MustBeRefuted {
    ChordAcrossPole() {
      super("var x in [-1, 1]\nvar y in [0, 1]", "undefined at x = 0");
    }
  }

  static final class RoundToNearest extends MustBeRefuted {
    RoundToNearest() {
      super("var x in [-5, 0]\nvar y in [-3602879701896397/2^55, ", "off by 2.77...e-17");
    }
  }

  /** Turns a property's failure into success if it shrank as expected, and success into failure. */
  abstract static class MustBeRefuted implements PerProperty.Lifecycle {
    private final String shrunkBox;
    private final String evidence;

    MustBeRefuted(String shrunkBox, String evidence) {
      this.shrunkBox = shrunkBox;
      this.evidence = evidence;
    }

    @Override
    public void onSuccess() {
      throw new AssertionError("the fault was not caught");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      Throwable failure = result.throwable().orElseThrow();
      ProofFailure refuted =
          assertInstanceOf(ProofFailure.Refuted.class, failure, failure.getMessage());
      assertTrue(refuted.claimsFile().startsWith(shrunkBox), failure.getMessage());
      assertTrue(failure.getMessage().contains(evidence), failure.getMessage());
      return result.mapToSuccessful();
    }
  }
}
