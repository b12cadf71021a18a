package dev.boxproof.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A claim file, read: one domain, the claims about it, and perhaps an objective. */
public final class Problem {
  private final String sourceName;
  private final Domain domain;
  private final List<Claim> claims;
  private final @Nullable Objective objective;
  private final @Nullable List<Passage> domainText;
  private final Map<String, Passage> claimText;

  /** The domain's text is null if the domain was given from outside. */
  Problem(
      String sourceName,
      Domain domain,
      List<Claim> claims,
      @Nullable Objective objective,
      @Nullable List<Passage> domainText,
      Map<String, Passage> claimText) {
    this.sourceName = sourceName;
    this.domain = domain;
    this.claims = List.copyOf(claims);
    this.objective = objective;
    this.domainText = domainText;
    this.claimText = claimText;
  }

  /** The name of the file, or whatever else the text was called. */
  public String sourceName() {
    return sourceName;
  }

  public Domain domain() {
    return domain;
  }

  /** The claims in the order written. Their names differ. */
  public List<Claim> claims() {
    return claims;
  }

  /**
   * The claims, for a caller to whom none would look like success.
   *
   * @throws InputException if there is none
   */
  public List<Claim> requireClaims() {
    if (claims.isEmpty()) {
      String hint =
          objective == null ? "add one, such as 'claim x <= 1'" : "did you mean optimize?";
      throw new InputException(sourceName, "there is no claim to verify; " + hint);
    }
    return claims;
  }

  public Optional<Objective> objective() {
    return Optional.ofNullable(objective);
  }

  /**
   * The user's own statements that one of these claims needs: every variable and assumption, the
   * lets in use, and the claim with its name. The text reads back as an equal claim. If the domain
   * was given from outside the text, all is printed afresh and reads back with the same meaning.
   */
  public String excerpt(Claim claim) {
    Passage statement = claimText.get(claim.name());
    if (statement == null) {
      throw new IllegalArgumentException(sourceName + " has no claim named " + claim.name());
    }
    if (domainText == null) {
      return ClaimWriter.write(domain, List.of(claim));
    }
    List<Passage> statements = new ArrayList<>(domainText);
    statements.add(statement);
    return Passage.join(statements);
  }
}
