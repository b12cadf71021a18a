package dev.boxproof.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.Expr;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Writes files for the readers, and examines what they make of them. */
abstract class ReaderTestBase {
  @TempDir Path folder;

  Path write(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Model model(byte[] content) {
    return ModelReader.read(write("model.data", content));
  }

  Model model(String text) {
    return model(text.getBytes(UTF_8));
  }

  static double value(Model model, Expr expr, double... point) {
    double[] result = new double[1];
    Estimator.compile(model.domain().symbols(), List.of(expr)).evaluate(point, result);
    return result[0];
  }

  static double objectiveAt(Model model, double... point) {
    return value(model, model.objective().orElseThrow().function(), point);
  }

  static void assertRefused(String cause, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** Asserts that this is the model which {@link NlFiles#MODEL} describes. */
  static void assertIsTheTestModel(Model model) {
    assertEquals(
        List.of("[-inf, inf]", "[-1, inf]", "[0, 5] integer"),
        model.variables().stream()
            .map(Variable::toString)
            .map(v -> v.split(" in ", 2)[1])
            .toList());
    assertEquals(Objective.Sense.MAXIMIZE, model.objective().orElseThrow().sense());
    assertEquals(3 * 7 + 3 * 11, objectiveAt(model, 3, 7, 11));
    assertEquals(
        List.of("22.0 NONNEGATIVE", "-19.0 NONNEGATIVE", "11.5 ZERO"),
        model.domain().assumptions().stream()
            .map(c -> value(model, c.expr(), 3, 7, 11) + " " + c.relation())
            .toList());
  }
}
