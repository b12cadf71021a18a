package dev.boxproof.enclose;

import static dev.boxproof.support.RandomExpressions.VARIABLES;

import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The two evaluators behind one signature, so that both take the same tests. */
enum Evaluation {
  SCALAR {
    @Override
    List<Outcome> of(List<Expr> outputs, Map<Expr, Interval> box) {
      Enclosures enclosures = new Enclosures(box);
      return outputs.stream()
          .map(e -> new Outcome(enclosures.of(e), enclosures.isDefined(e)))
          .toList();
    }
  },
  BATCHED {
    /** The box goes in a middle lane, between lanes with poles and NaN that must not disturb it. */
    @Override
    List<Outcome> of(List<Expr> outputs, Map<Expr, Interval> box) {
      Batch batch = Tape.compile(VARIABLES, outputs).newBatch();
      for (int v = 0; v < VARIABLES.size(); v++) {
        Interval range = box.getOrDefault(VARIABLES.get(v), Interval.ENTIRE);
        batch.inputLower(v)[1] = range.lo();
        batch.inputUpper(v)[1] = range.hi();
        batch.inputLower(v)[2] = Double.NaN;
      }
      batch.evaluate(3);
      List<Outcome> outcomes = new ArrayList<>();
      for (int k = 0; k < outputs.size(); k++) {
        outcomes.add(Outcome.of(batch, k, 1));
      }
      return outcomes;
    }
  };

  record Outcome(Interval range, boolean defined) {
    static Outcome of(Batch batch, int output, int lane) {
      Interval range = Interval.of(batch.lower(output)[lane], batch.upper(output)[lane]);
      return new Outcome(
          batch.isEmpty(output, lane) ? Interval.EMPTY : range, batch.isDefined(output, lane));
    }
  }

  abstract List<Outcome> of(List<Expr> outputs, Map<Expr, Interval> box);

  Outcome of(Expr output, Map<Expr, Interval> box) {
    return of(List.of(output), box).get(0);
  }
}
