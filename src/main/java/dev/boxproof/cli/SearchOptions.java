package dev.boxproof.cli;

import dev.boxproof.prove.Options;
import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --timeout} and {@code --threads}, for every command that searches. */
final class SearchOptions {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 96,
      converter = Seconds.class,
      description = "Give up on a claim after this long (default: 60).")
  Duration timeout = Options.defaults().timeout();

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 97,
      converter = ThreadCount.class,
      description = "Use N threads (default: one for each core).")
  int threads = Options.defaults().threads();

  /** The prover's options, with the terminal's progress line and Ctrl-C. */
  Options options(Terminal terminal) {
    return Options.defaults().withTimeout(timeout).withThreads(threads).withMonitor(terminal);
  }

  /** A positive decimal number of seconds. */
  static final class Seconds implements ITypeConverter<Duration> {
    /** Thirty years, which still fit in a count of nanoseconds. */
    private static final double LONGEST = 1e9;

    @Override
    public Duration convert(String text) {
      double seconds;
      try {
        seconds = new BigDecimal(text).doubleValue();
      } catch (NumberFormatException e) {
        seconds = 0;
      }
      if (seconds <= 0) {
        throw new TypeConversionException(text + " is not a positive number, such as 30 or 0.5");
      }
      return Duration.ofNanos((long) Math.ceil(Math.min(seconds, LONGEST) * 1e9));
    }
  }

  /** A number of threads that a machine can start. */
  static final class ThreadCount implements ITypeConverter<Integer> {
    private static final int MOST = 1024;

    @Override
    public Integer convert(String text) {
      int count;
      try {
        count = Integer.parseInt(text);
      } catch (NumberFormatException e) {
        count = 0;
      }
      if (count < 1 || count > MOST) {
        throw new TypeConversionException(text + " is not a whole number from 1 to " + MOST);
      }
      return count;
    }
  }
}
