package dev.boxproof.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boxproof.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** One finished run of the command line, made in this process. */
public record Cli(int status, String out, String err) {
  public static Cli run(String... args) {
    return runWithInput(new byte[0], args);
  }

  public static Cli runWithInput(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(List.of(args), new ByteArrayInputStream(input), out, err);
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Standard output, which must be one JSON value. */
  public Json json() {
    return Json.parse(out);
  }
}
