package dev.boxproof.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.Boxproof;
import dev.boxproof.prove.Options;
import dev.boxproof.support.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)>'&{{x}}";

  @TempDir Path folder;

  private Path page() {
    return folder.resolve("page.html");
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void drawsThePicturesThatSuitEachVerdictAndKeepsNamesAsText() throws Exception {
    String claims =
        """
        var "NAME", y, z in [-1, 2]
        claim spike: exp(-1e12*("NAME" - 0.3)^2) <= 0.5
        claim "NAME": y*z*exp(-y^2 - z^2) <= 0.19
        claim three: "NAME"*y*z <= 7
        claim saddle: convex(y*z)
        claim huge: exp(1000*y) <= 1e400
        """
            .replace("NAME", HOSTILE);
    assertEquals(1, Cli.run("verify", "-e", claims, "--report", page().toString()).status());
    String dom = Browser.render(page());
    List<String> titles = all("<h4[^>]*>(.*?)</h4>", dom);
    assertEquals(
        List.of(
            "Both sides, and the margin",
            "Close-up of the witness",
            "Gap map",
            "Subdivision",
            "Slice along y",
            "Slice along z",
            "Slice along &lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;'&amp;{{x}}",
            "Slice along y",
            "Slice along z",
            "Values",
            "Along the witness, from a to b",
            "Both sides, and the margin"),
        titles.subList(0, 12));
    assertFalse(dom.contains("<img"));
    assertTrue(all("(<canvas)", dom).size() >= titles.size());
    assertEquals(titles.size() - 1, all("(Sampled in double precision)", dom).size());
    // The browser's own samples: the margin of the proved claim is least at 0.19 - 1/(2e).
    assertTrue(dom.contains("right − left, from 0.006"), "the gap map has other values");
    assertTrue(dom.substring(0, dom.indexOf("Gap map")).contains(">violated<"));
  }

  @Test
  void relaxShowsItsEstimatorAndFetchesNothing() throws IOException {
    Cli run = Cli.run("relax", "exp(x)", "x in [0, 1]", "--over", "--report", page().toString());
    assertEquals(0, run.status(), run.err());
    String html = Files.readString(page());
    assertTrue(html.contains("<dt>formula</dt>") && html.contains("class=\"card PROVED\""));
    assertEquals(List.of(), all("(?i)(<link|\\ssrc=|url\\(|@import)", html));
  }

  @Test
  void auditChartsViolationsAgainstTheTolerance() throws IOException {
    String model = "var x, y in [0, 1]; assume x + y <= 1; assume x - y <= 0.25; minimize -x";
    Cli run =
        Cli.run(
            "audit",
            Files.writeString(folder.resolve("m.claims"), model).toString(),
            Files.writeString(folder.resolve("m.txt"), "x 0.75\ny 0.25000001\n").toString(),
            "--checks=point",
            "--report=" + page());
    assertEquals(1, run.status(), run.err());
    String html = Files.readString(page());
    // The scale runs from 1e-9 to 2.5, with the tolerance at 1e-6.
    assertEquals(
        List.of("alarming\" style=\"width: 89%", "\" style=\"width: 11%"),
        all("<i class=\"(.*?%)", html));
    assertTrue(html.contains("left: 32%") && html.contains("class=\"card REFUTED\""));
  }

  @Test
  void theTilesOfASubdivisionCoverItsSectionExactlyOnce() {
    String claim = "var x, y, z in [-1, 2]; claim x*y*z*exp(-x^2 - y^2 - z^2) <= 0.08";
    Options options = Options.defaults().withProofsKept(true);
    Tiling tiling = Tiling.of(Boxproof.verify(claim, options).get(0).verdict()).orElseThrow();
    assertTrue(tiling.tiles().size() > 10);
    double area =
        tiling.tiles().stream()
            .mapToDouble(t -> (t.right() - t.left()) * (t.top() - t.bottom()))
            .sum();
    assertEquals(9, area, 1e-9);
  }

  @Test
  void refusesToOverwriteAnInput() throws IOException {
    String claims = Files.writeString(folder.resolve("a.claims"), "claim 1 <= 2").toString();
    assertEquals(2, Cli.run("verify", "--report", claims, claims).status());
    assertEquals("claim 1 <= 2", Files.readString(Path.of(claims)));
  }
}
