package dev.boxproof.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time to enclose one box on one thread, beside Boost.Interval's on the same boxes. */
@State(Scope.Thread)
public class PerBoxBenchmark {
  @Param({"goldstein-price", "hartmann6-gradient"})
  public String name;

  private Workload workload;

  @Setup
  public void compile() {
    workload = Workload.named(name);
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  @OperationsPerInvocation(Workload.BOXES)
  public double enclose() {
    return workload.totalWidth();
  }

  /** The arguments are the compiled boost.cpp and the seconds to measure each figure for. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Process boost = new ProcessBuilder(args).start();
    List<String> lines;
    try (BufferedReader output = boost.inputReader()) {
      lines = output.lines().toList();
    }
    if (boost.waitFor() != 0) {
      throw new IllegalStateException(args[0] + " failed");
    }
    System.out.println("| Workload | boxproof, ns per box | Boost, ns per box | Ratio |");
    System.out.println("|---|---|---|---|");
    for (String line : lines) {
      String[] fields = line.split(" ", -1);
      requireSameWidths(fields[0], Double.parseDouble(fields[2]));
      double theirs = Double.parseDouble(fields[1]);
      double ours = measure(fields[0], Integer.parseInt(args[1])).getScore();
      System.out.printf("| %s | %.1f | %.1f | %.2f |%n", fields[0], ours, theirs, theirs / ours);
    }
  }

  /** The times are comparable only if both sides computed the same enclosures. */
  private static void requireSameWidths(String name, double theirs) {
    double ours = Workload.named(name).totalWidth();
    if (!(Math.abs(ours - theirs) <= 1e-9 * theirs)) {
      throw new IllegalStateException(name + ": total width " + ours + ", but Boost's " + theirs);
    }
  }

  private static Result<?> measure(String name, int seconds) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(PerBoxBenchmark.class.getName())
        .param("name", name)
        .forks(1)
        .warmupIterations(3)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(seconds)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new Runner(options.build()).runSingle().getPrimaryResult();
  }
}
