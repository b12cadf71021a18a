package dev.boxproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boxproof.report.Decimals;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One line that tells of long work, redrawn in place and erased before any other output. */
final class ProgressLine {
  private static final long REDRAW_MILLIS = 250;
  private static final int LONGEST_ACTIVITY = 44;
  private static final String ERASE = "\r\u001B[K";

  private final PrintStream screen;
  private final boolean enabled;
  private @Nullable Timer timer;
  private String activity = "";
  private long startNanos;
  private volatile long boxes;
  private boolean drawn;
  private boolean midLine;

  ProgressLine(OutputStream screen, boolean enabled) {
    this.screen = new PrintStream(screen, false, UTF_8);
    this.enabled = enabled;
  }

  synchronized void start(String newActivity) {
    boolean fits = newActivity.length() <= LONGEST_ACTIVITY;
    activity = fits ? newActivity : newActivity.substring(0, LONGEST_ACTIVITY - 3) + "...";
    startNanos = System.nanoTime();
    boxes = 0;
    if (enabled && timer == null) {
      timer = new Timer("boxproof-progress", true);
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(redraw, REDRAW_MILLIS, REDRAW_MILLIS);
    }
  }

  void update(long examined) {
    boxes = examined;
  }

  synchronized void stop() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    erase();
  }

  /** A stream to the same screen, which this line makes way for. */
  OutputStream erasingBefore(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (ProgressLine.this) {
          erase();
          stream.write(bytes, offset, length);
          midLine = length > 0 ? bytes[offset + length - 1] != '\n' : midLine;
        }
      }
    };
  }

  private synchronized void draw() {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos);
    if (timer != null && seconds >= 1 && !midLine) {
      String count = boxes > 0 ? ", " + Decimals.count(boxes, "box", "boxes") : "";
      screen.print(ERASE + activity + ": " + seconds + " s" + count);
      screen.flush();
      drawn = true;
    }
  }

  private synchronized void erase() {
    if (drawn) {
      screen.print(ERASE);
      screen.flush();
      drawn = false;
    }
  }
}
