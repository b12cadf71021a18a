package dev.boxproof.prove.search;

/** A resumable search for one goal. */
public interface Search {
  /**
   * Examines about so many more boxes. What it returns depends only on the budgets given so far,
   * never on the thread count or on timing, unless {@link Effort#mustStop} cut it short.
   */
  Progress advance(long boxes);
}
