package dev.boxproof.prove.search;

import org.jspecify.annotations.Nullable;

/** The search for a sign goal. */
final class SignMethod implements Method {
  /** Batches take too much memory for more variables and assumptions together. */
  static final int LARGEST_SIZE = 12_000;

  private final Region region;
  private @Nullable Gradients gradients;

  SignMethod(Region region) {
    this.region = region;
  }

  @Override
  public Examiner newExaminer() {
    if (gradients == null) {
      gradients = new Gradients(region);
    }
    return new SignExaminer(region, gradients);
  }

  @Override
  public Hunter newHunter() {
    return new SignHunter(region);
  }
}
