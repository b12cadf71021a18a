package dev.boxproof.cli;

/** How a command ends. Where several apply, the later one in this list wins. */
enum ExitCode {
  SUCCESS(0),
  UNKNOWN(3),
  /** A claim is refuted, or a certificate rejected. */
  REFUTED(1),
  BAD_INPUT(2),
  INTERNAL_ERROR(70);

  private final int status;

  ExitCode(int status) {
    this.status = status;
  }

  int status() {
    return status;
  }

  ExitCode or(ExitCode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
