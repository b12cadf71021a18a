package dev.boxproof.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class PlainVerifyTest {
  private static final List<String> WORDS =
      List.of(
          "a.claims",
          "-",
          "2",
          "0.5",
          "0",
          "-1",
          "--json",
          "-e",
          "--timeout",
          "--threads",
          "--",
          "--explain",
          "--help",
          "--timeout=2",
          "@a",
          "");

  private static List<Object> settings(VerifyCommand c) {
    return Arrays.asList(
        c.paths, c.statements, c.json, c.help, c.explain, c.search.timeout, c.search.threads);
  }

  @Test
  void whateverItReadsPicocliReadsAlike() {
    Random random = new Random(3);
    int read = 0;
    for (int trial = 0; trial < 2000; trial++) {
      List<String> args = new ArrayList<>(List.of("verify"));
      random.ints(random.nextInt(6), 0, WORDS.size()).forEach(i -> args.add(WORDS.get(i)));
      Optional<VerifyCommand> plain = PlainVerify.read(args);
      if (plain.isPresent()) {
        read++;
        CommandLine parser = Commands.parserOf(new VerifyCommand());
        parser.parseArgs(args.subList(1, args.size()).toArray(String[]::new));
        assertEquals(settings(parser.getCommand()), settings(plain.get()), args.toString());
      }
    }
    assertTrue(read > 100, read + " were read");
  }
}
