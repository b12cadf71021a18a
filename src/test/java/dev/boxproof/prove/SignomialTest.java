package dev.boxproof.prove;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.precise.Rational;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;

/** Propositions 10 and 11 and equation 26 on random signomials, exactly and off by 1e-20. */
class SignomialTest {
  private static final Rational HAIR = Rational.parse("1e-20");

  enum Case {
    PROPOSITION_10,
    PROPOSITION_11_I,
    PROPOSITION_11_II
  }

  record Factor(Rational exponent, Rational lower, Rational upper) {}

  record Signomial(Case kind, List<Factor> factors) {
    Rational sum() {
      return factors.stream().map(Factor::exponent).reduce(Rational.ZERO, Rational::add);
    }

    String declarations() {
      StringBuilder text = new StringBuilder();
      StringJoiner phi = new StringJoiner(" * ", "let phi = ", "\n");
      StringJoiner lo = new StringJoiner(" * ", "let lo = ", "\n");
      StringJoiner hi = new StringJoiner(" * ", "let hi = ", "\n");
      for (int i = 0; i < factors.size(); i++) {
        Factor f = factors.get(i);
        boolean rising = f.exponent.signum() > 0;
        text.append("var x%d in [%s, %s]\n".formatted(i, f.lower, f.upper));
        phi.add("x%d^(%s)".formatted(i, f.exponent));
        lo.add("%s^(%s)".formatted(rising ? f.lower : f.upper, f.exponent));
        hi.add("%s^(%s)".formatted(rising ? f.upper : f.lower, f.exponent));
      }
      return text.toString() + phi + lo + hi;
    }

    /** The claim with the least transformation, its exponent moved the wrong way by the error. */
    String transformed(Rational error) {
      Rational least = sum().reciprocal();
      return switch (kind) {
        case PROPOSITION_10 -> "gconvex(phi, t -> t^(%s))".formatted(least.subtract(error));
        case PROPOSITION_11_I -> "gconcave(phi, t -> t^(%s))".formatted(least.add(error));
        case PROPOSITION_11_II -> "gconcave(phi, t -> -t^(%s))".formatted(least.add(error));
      };
    }

    /** Equation 26, its constant moved the wrong way by the error. */
    String estimated(Rational error) {
      String estimator =
          "(phi^(%s) - lo^(%<s)) * (hi - lo) / (hi^(%<s) - lo^(%<s)) + lo"
              .formatted(sum().reciprocal());
      return kind == Case.PROPOSITION_10
          ? "convex_relaxation(%s + %s, phi)".formatted(estimator, error)
          : "concave_relaxation(%s - %s, phi)".formatted(estimator, error);
    }
  }

  @Provide
  Arbitrary<List<Factor>> factors() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 24),
            Arbitraries.of(3, 7, 10, 12, 20),
            Arbitraries.integers().between(1, 200),
            Arbitraries.integers().between(1, 40))
        .as(
            (p, q, start, width) ->
                new Factor(
                    Rational.of(p, q),
                    Rational.of(start, 100),
                    Rational.of(start + 10L * width, 100)))
        .list()
        .ofMinSize(2)
        .ofMaxSize(8)
        .withSizeDistribution(RandomDistribution.uniform())
        .withoutEdgeCases();
  }

  /** Gives the drawn exponents their signs, and moves the first so that the sum fits the case. */
  private static Signomial signomial(Case kind, List<Factor> drawn) {
    Rational first = drawn.get(0).exponent;
    List<Factor> factors = new ArrayList<>();
    Rational others = Rational.ZERO;
    for (Factor f : drawn.subList(1, drawn.size())) {
      others = others.add(f.exponent);
      factors.add(
          kind == Case.PROPOSITION_10 ? new Factor(f.exponent.negate(), f.lower, f.upper) : f);
    }
    Rational exponent =
        switch (kind) {
          case PROPOSITION_10 ->
              others.add(first.divide(first.add(Rational.ONE)).max(Rational.of(1, 5)));
          case PROPOSITION_11_I ->
              first.add(others).compareTo(Rational.ONE) > 0 ? first : first.add(Rational.ONE);
          case PROPOSITION_11_II -> others.add(first.max(Rational.of(1, 5))).negate();
        };
    factors.add(drawn.size() / 2, new Factor(exponent, drawn.get(0).lower, drawn.get(0).upper));
    return new Signomial(kind, factors);
  }

  private static Verdict decide(Signomial signomial, String assertion) {
    Claim claim =
        ClaimParser.parse("signomial", signomial.declarations() + "claim " + assertion)
            .claims()
            .get(0);
    return Prover.decide(
            claim, Options.defaults().withThreads(1).withTimeout(Duration.ofSeconds(30)))
        .verdict();
  }

  @Property(seed = "26", tries = 8, shrinking = ShrinkingMode.OFF)
  void theExactStatementsAreProved(@ForAll("factors") List<Factor> drawn) {
    for (Case kind : Case.values()) {
      Signomial s = signomial(kind, drawn);
      assertInstanceOf(Verdict.Proved.class, decide(s, s.transformed(Rational.ZERO)), s::toString);
      assertInstanceOf(Verdict.Proved.class, decide(s, s.estimated(Rational.ZERO)), s::toString);
      Verdict found = decide(s, kind == Case.PROPOSITION_10 ? "gconvex(phi)" : "gconcave(phi)");
      assertTrue(assertInstanceOf(Verdict.Proved.class, found).isLeastTransform(), s::toString);
    }
  }

  @Property(seed = "27", tries = 8, shrinking = ShrinkingMode.OFF)
  void aHairTheWrongWayIsNeverProved(@ForAll("factors") List<Factor> drawn) {
    for (Case kind : Case.values()) {
      Signomial s = signomial(kind, drawn);
      assertNotEquals("PROVED", decide(s, s.transformed(HAIR)).label(), s::toString);
      assertNotEquals("PROVED", decide(s, s.estimated(HAIR)).label(), s::toString);
    }
  }
}
