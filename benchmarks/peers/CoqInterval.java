import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * CoqInterval. The time is what Coq reports for the tactic and Qed, without loading the library.
 */
final class CoqInterval extends Peer {
  private static final String HEADER =
      "Require Import Reals Interval.Tactic. Open Scope R_scope.\n";
  private static final Pattern REPORT = Pattern.compile("Finished transaction in ([0-9.]+) secs");
  private static final Syntax SYNTAX = new Syntax(Map.of("pi", "PI", "log", "ln", "abs", "Rabs"));

  CoqInterval() {
    super("CoqInterval", "coqinterval_cpu_s", "coqinterval_options");
  }

  @Override
  boolean isInstalled() throws IOException {
    return Run.isInstalled("coqc") && runOn("probe.v", HEADER, "coqc").status() == 0;
  }

  @Override
  double time(Path file, Claim claim, String options) throws IOException {
    StringBuilder text = new StringBuilder(HEADER + "Goal");
    for (Variable v : claim.domain().variables()) {
      String lower = SYNTAX.print(v.lower().finiteValue());
      String upper = SYNTAX.print(v.upper().finiteValue());
      text.append(" forall %1$s : R, %2$s <= %1$s <= %3$s ->".formatted(v.name(), lower, upper));
    }
    Assertion.Inequality inequality = (Assertion.Inequality) claim.assertion();
    String bisectAll =
        claim.domain().variables().stream()
            .map(v -> "i_bisect " + v.name())
            .collect(Collectors.joining(", "));
    text.append(
        " %s %s %s.%nProof. intros. Time Timeout %d interval with (%s). Time Qed.%n"
            .formatted(
                SYNTAX.print(inequality.left()),
                inequality.comparison().symbol(),
                SYNTAX.print(inequality.right()),
                LIMIT_SECONDS,
                options.replace("i_bisect (every variable)", bisectAll)));
    Run run = runOn("claim.v", text.toString(), "coqc");
    if (run.status() != 0) {
      return run.seconds() >= LIMIT_SECONDS ? Double.POSITIVE_INFINITY : FAILED;
    }
    double seconds = 0;
    for (Matcher report = REPORT.matcher(run.output()); report.find(); ) {
      seconds += Double.parseDouble(report.group(1));
    }
    return seconds;
  }
}
