package dev.boxproof.prove;

import dev.boxproof.claim.Problem;
import dev.boxproof.proof.CertificateWriter;
import java.io.IOException;
import java.nio.file.Path;

/** Saves verdicts as certificates, which {@code dev.boxproof.check.Checker} replays. */
public final class Certificates {
  private Certificates() {}

  /**
   * Writes, atomically, the certificate of one of a problem's claims.
   *
   * @throws IllegalArgumentException if the claim is undecided or is not the problem's, or if it
   *     was proved without {@link Options#withProofsKept}
   */
  public static void write(Path file, Problem problem, Result result) throws IOException {
    if (!problem.claims().contains(result.claim())) {
      throw new IllegalArgumentException("the result is not about " + problem.sourceName());
    }
    String text = problem.excerpt(result.claim());
    if (result.verdict() instanceof Verdict.Proved proved) {
      CertificateWriter.writeProof(file, text, proved.proofs());
    } else if (result.verdict() instanceof Verdict.Refuted refuted) {
      CertificateWriter.writeRefutation(file, text, refuted.witness());
    } else {
      throw new IllegalArgumentException("an UNKNOWN claim has no certificate");
    }
  }
}
