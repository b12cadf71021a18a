package dev.boxproof.prove.witness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Point;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.search.Effort;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefuterTest {
  private final Claim claim =
      ClaimParser.parse("test", "var x in [0, 1]; claim x < 1").claims().get(0);
  private final Point corner = ClaimParser.parsePoint("x=1", claim.domain());

  private Refuter refuter(boolean timeIsUp) {
    return new Refuter(claim, new Effort(1, false, () -> timeIsUp, boxes -> {}));
  }

  @Test
  void triesGuessesOnlyWhileThereIsTime() {
    assertTrue(refuter(false).offer(List.of(corner)));
    assertFalse(refuter(true).offer(List.of(corner)));
  }

  @Test
  void triesAGivenWitnessAtAnyTime() {
    assertTrue(refuter(true).offer(Witness.of(Witness.Kind.VIOLATION, corner)));
  }
}
