package dev.boxproof.precise;

/** Which way an inexact result is rounded. */
enum Direction {
  /** Towards negative infinity. */
  DOWN(-1),
  /** Towards positive infinity. */
  UP(1);

  final int signum;

  Direction(int signum) {
    this.signum = signum;
  }

  Direction opposite() {
    return this == UP ? DOWN : UP;
  }
}
