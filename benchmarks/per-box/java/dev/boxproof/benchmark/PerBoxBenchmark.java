package dev.boxproof.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The CPU time to enclose one box on one thread, beside Boost.Interval's on the same boxes. */
@State(Scope.Thread)
public class PerBoxBenchmark {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  @Param({"goldstein-price", "hartmann6-gradient"})
  public String name;

  private Workload workload;

  @Setup
  public void compile() {
    workload = Workload.named(name);
  }

  /** The thread's CPU time, which unlike JMH's wall time is steady on a busy machine. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Cost {
    public long cpuNanos;
    public long boxes;

    @Setup(Level.Iteration)
    public void reset() {
      cpuNanos = 0;
      boxes = 0;
    }
  }

  @Benchmark
  public double enclose(Cost cost) {
    long start = THREADS.getCurrentThreadCpuTime();
    double width = workload.totalWidth();
    cost.cpuNanos += THREADS.getCurrentThreadCpuTime() - start;
    cost.boxes += Workload.BOXES;
    return width;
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
      double ours = nanosPerBox(fields[0], Integer.parseInt(args[1]));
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

  private static double nanosPerBox(String name, int seconds) throws RunnerException {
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
    var counters = new Runner(options.build()).runSingle().getSecondaryResults();
    return counters.get("cpuNanos").getScore() / counters.get("boxes").getScore();
  }
}
