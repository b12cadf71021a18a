package dev.boxproof.paper;

/**
 * One figure of the paper beside ours.
 *
 * @param established whether everything that our figure relies on being proved was
 */
public record Row(String quantity, String printed, String ours, boolean established) {
  Row(String quantity, String printed, String ours) {
    this(quantity, printed, ours, true);
  }
}
