package dev.boxproof.report;

import dev.boxproof.relax.Repair;

/** The shift that makes a refuted bound true, as text and as JSON. */
public final class RepairReport {
  private static final int DIGITS = 6;

  private RepairReport() {}

  public static String text(Repair repair) {
    String quality =
        repair.isNearlySmallest()
            ? "within 1% of the smallest"
            : "none below " + Decimals.down(repair.needed(), DIGITS) + " will do";
    return "repair: proved with the bound shifted by " + repair.shift() + " (" + quality + ")";
  }

  /** Writes the field {@code repair}. */
  public static void write(JsonOutput json, Repair repair) {
    json.startObject("repair")
        .field("shift", repair.shift().toString())
        .field("smallest", new Enclosure(repair.needed(), repair.shift()), DIGITS)
        .field("within_one_percent", repair.isNearlySmallest())
        .endObject();
  }
}
