package dev.boxproof.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.boxproof.claim.InputException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Damaged files are read or refused, in little memory. {@code -Dboxproof.fuzz=N} runs longer. */
class ReaderFuzzTest extends ReaderTestBase {
  private static final int ROUNDS = Integer.getInteger("boxproof.fuzz", 300);
  private static final long MOST_BYTES_ALLOCATED = 32 << 20;
  private static final List<String> SPLINTERS =
      List.of(
          "2147483647",
          "-2147483648",
          "99999999999",
          "-1",
          "0",
          "1e999",
          "NaN",
          "\n",
          " ",
          "\"",
          ",",
          "[",
          "<",
          "/>",
          "&",
          "\0",
          "\u00ff\u00ff\u00ff\u007f",
          "o54\n",
          "o64\n",
          "v3\n",
          " mult=\"2000000000\" ");

  private final ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Test
  void models() {
    for (String sample :
        List.of(
            NlFiles.MODEL,
            NlFiles.minimising("o64|2|n1|n2|n3|o11|2|o5|v0|n3|o54|3|v0|n2|o47|v1"),
            new String(NlFiles.binaryModel(ByteOrder.LITTLE_ENDIAN), ISO_8859_1),
            OsFiles.MODEL)) {
      fuzz(sample, ModelReader::read);
    }
  }

  @Test
  void solutions() {
    Model model = model(OsFiles.MODEL);
    for (String sample :
        List.of(
            NlFiles.lines("objective 3||Options|3|1|1|0|2|2|3|3|0|0|1.5|.25|1|objno 0 0"),
            new String(NlFiles.binarySolution(ByteOrder.BIG_ENDIAN), ISO_8859_1),
            NlFiles.lines("solution status: optimal|objective value: 3|a 1.5 (obj:0)"),
            NlFiles.lines("name;value|a;1,5|\"b[1,2]\";0,25|n;1"),
            NlFiles.lines("a,n,b[1,2]|1,2,3"),
            OsFiles.RESULT)) {
      fuzz(sample, path -> SolutionReader.read(path, model));
    }
  }

  private void fuzz(String sample, Consumer<Path> reader) {
    reader.accept(write("sample", sample.getBytes(ISO_8859_1)));
    Random random = new Random(sample.length());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String damaged = damage(sample, random);
      Path path = write("damaged", damaged.getBytes(ISO_8859_1));
      long before = memory.getCurrentThreadAllocatedBytes();
      try {
        reader.accept(path);
      } catch (InputException e) {
        assertFalse(e.reason().isBlank() || e.reason().contains("Exception"), e.getMessage());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(damaged, e);
      }
      assertTrue(memory.getCurrentThreadAllocatedBytes() - before < MOST_BYTES_ALLOCATED, damaged);
    }
    assertTrue(
        refused > ROUNDS / 4, "the damage should matter, but only " + refused + " were refused");
  }

  private static String damage(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + random.nextInt(20));
      switch (random.nextInt(5)) {
        case 0 -> text.setCharAt(start, (char) random.nextInt(256));
        case 1 -> text.delete(start, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
        default -> {
          // Numbers are where a file can lie about its size.
          while (start < text.length() - 1
              && !Character.isDigit(text.charAt(start))
              && random.nextInt(30) > 0) {
            start++;
          }
          text.replace(start, start + 1, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
        }
      }
    }
    return text.toString();
  }
}
