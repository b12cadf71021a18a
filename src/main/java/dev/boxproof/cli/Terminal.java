package dev.boxproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boxproof.prove.Monitor;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The user's end of a command: three streams, in UTF-8 whatever the locale, a progress line, and
 * Ctrl-C. As a monitor it shows a search's progress, and cancels it after Ctrl-C.
 */
final class Terminal implements Monitor {
  private static final int SHOWN_FRAMES = 8;

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final ProgressLine progress;
  private volatile boolean interrupted;
  private volatile @Nullable Runnable stopWork;

  Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
    this.in = in;
    this.progress = new ProgressLine(err, showsProgress);
    this.out = new PrintWriter(new OutputStreamWriter(progress.erasingBefore(out), UTF_8), true);
    this.err = new PrintWriter(new OutputStreamWriter(progress.erasingBefore(err), UTF_8), true);
  }

  InputStream in() {
    return in;
  }

  /** For results. {@code println} flushes. */
  PrintWriter out() {
    return out;
  }

  /** For errors and warnings. {@code println} flushes. */
  PrintWriter err() {
    return err;
  }

  /** Names the work in hand. If it lasts, a terminal shows it with its time and boxes. */
  void workOn(String activity) {
    progress.start(activity);
  }

  @Override
  public void examined(long boxes) {
    progress.update(boxes);
  }

  /** Names what Ctrl-C must do to stop work that does not ask {@link #isCancelled}. */
  void onInterrupt(Runnable action) {
    stopWork = action;
  }

  void interrupt() {
    interrupted = true;
    Runnable action = stopWork;
    if (action != null) {
      action.run();
    }
  }

  @Override
  public boolean isCancelled() {
    return interrupted;
  }

  /** Reports a fault of boxproof itself, with enough of its origin for a bug report. */
  void internalError(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      err.println("boxproof: out of memory; allow more, for example with JAVA_OPTS=-Xmx8g");
      return;
    }
    err.println("boxproof: internal error; please report it with the input: " + failure);
    StackTraceElement[] frames = failure.getStackTrace();
    for (StackTraceElement frame : Arrays.copyOf(frames, Math.min(frames.length, SHOWN_FRAMES))) {
      err.println("  in " + frame);
    }
  }

  /** Ends the progress line, and says whether all output reached its destination. */
  boolean finish() {
    progress.stop();
    err.flush();
    return !out.checkError();
  }
}
