package dev.boxproof.prove;

/** Watches a search and can stop it. Its methods are called often, from any thread. */
public interface Monitor {
  /** Watches nothing and never stops a search. */
  Monitor NONE = new Monitor() {};

  /** Reports the number of boxes examined so far for the current claim. */
  default void examined(long boxes) {}

  /** Whether the search should stop now and leave its claim UNKNOWN. */
  default boolean isCancelled() {
    return false;
  }
}
