package dev.boxproof.report;

import dev.boxproof.claim.Variable;
import dev.boxproof.interval.Interval;
import dev.boxproof.optimize.range.HessianRange;
import java.util.ArrayList;
import java.util.List;

/** The range of a Hessian and the verdicts on its sign, as text and as JSON. */
public final class HessianReport {
  private static final int DIGITS = 6;

  private HessianReport() {}

  public static List<String> lines(HessianRange hessian) {
    List<String> lines = new ArrayList<>();
    String name = hessian.transform().map(g -> "augmented Hessian for " + g).orElse("Hessian");
    String where = hessian.smooth() ? "" : " (it may not exist at some points)";
    lines.add(name + ": " + hessian.definiteness().label() + where);
    List<String> names = names(hessian);
    int width = names.stream().mapToInt(String::length).max().orElse(0) * 2 + 2;
    for (int i = 0; i < names.size(); i++) {
      for (int j = i; j < names.size(); j++) {
        String pair = names.get(i) + ", " + names.get(j);
        Interval entry = hessian.entry(i, j);
        String range = entry.isEmpty() ? "no value" : Enclosure.of(entry).toString(DIGITS);
        lines.add("  " + pair + " ".repeat(width - pair.length()) + "  " + range);
      }
    }
    lines.add(ResultText.of(hessian.convex(), false));
    lines.add(ResultText.of(hessian.concave(), false));
    return lines;
  }

  /** Writes the field {@code hessian} or {@code augmented_hessian}. */
  public static void write(JsonOutput json, HessianRange hessian) {
    json.startObject(hessian.transform().isPresent() ? "augmented_hessian" : "hessian");
    hessian.transform().ifPresent(g -> json.field("transform", g.toString()));
    List<String> names = names(hessian);
    json.field("variables", names).startObject("entries");
    for (int i = 0; i < names.size(); i++) {
      json.startObject(names.get(i));
      for (int j = 0; j < names.size(); j++) {
        json.field(names.get(j), Enclosure.of(hessian.entry(i, j)));
      }
      json.endObject();
    }
    json.endObject()
        .field("smooth", hessian.smooth())
        .field("definiteness", hessian.definiteness().label());
    ResultJson.writeAll(json, "<arguments>", List.of(hessian.convex(), hessian.concave()));
    json.endObject();
  }

  private static List<String> names(HessianRange hessian) {
    return hessian.variables().stream().map(Variable::name).toList();
  }
}
