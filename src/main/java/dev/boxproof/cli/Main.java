package dev.boxproof.cli;

import dev.boxproof.expr.LargeStack;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The program {@code boxproof}. */
public final class Main {
  /** How long a command has, after Ctrl-C, to print what it has decided. */
  private static final long LAST_WORDS_SECONDS = 5;

  private Main() {}

  public static void main(String[] args) {
    // Apfloat makes no temporary files here, and would collect garbage twice to look for them.
    System.setProperty("apfloat.cleanupAtExit", "false");
    // No option is a date or a database, and looking for those types costs picocli time.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            showsProgress());
    FutureTask<Integer> command = start(List.of(args), terminal);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(command, terminal)));
    System.exit(await(command, terminal));
  }

  /** The launcher knows whether standard error is a terminal; Java can only guess. */
  @SuppressWarnings("SystemConsoleNull") // From Java 22 there is a console even in a pipe.
  private static boolean showsProgress() {
    String told = System.getProperty("boxproof.progress");
    return told == null
        ? Runtime.version().feature() < 22 && System.console() != null
        : Boolean.parseBoolean(told);
  }

  /** Runs a command in this process, on the given streams, and returns its exit code. */
  public static int run(List<String> args, InputStream in, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(in, out, err, false);
    return await(start(args, terminal), terminal);
  }

  static FutureTask<Integer> start(List<String> args, Terminal terminal) {
    FutureTask<Integer> command = new FutureTask<>(new Commands(args, terminal));
    new LargeStack("boxproof", command).start();
    return command;
  }

  private static int await(FutureTask<Integer> command, Terminal terminal) {
    try {
      return command.get();
    } catch (ExecutionException e) {
      terminal.internalError(e.getCause() == null ? e : e.getCause());
    } catch (InterruptedException e) {
      terminal.interrupt();
      Thread.currentThread().interrupt();
    }
    return ExitCode.INTERNAL_ERROR.status();
  }

  private static void interrupt(FutureTask<Integer> command, Terminal terminal) {
    if (command.isDone()) {
      return;
    }
    terminal.interrupt();
    try {
      command.get(LAST_WORDS_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      terminal.finish();
    }
  }
}
