package dev.boxproof.testkit;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A sum of terms c * x^a * y^b * ..., in the named variables. */
public record Signomial(List<String> names, List<Term> terms) {
  /** A coefficient, and an exponent for each variable. Each counts as exactly that double. */
  public record Term(double coefficient, List<Double> exponents) {
    public Term {
      exponents = List.copyOf(exponents);
    }
  }

  /** Throws {@link IllegalArgumentException} unless each term has one exponent for each name. */
  public Signomial {
    names = List.copyOf(names);
    terms = List.copyOf(terms);
    for (Term term : terms) {
      if (term.exponents().size() != names.size()) {
        throw new IllegalArgumentException(term + " needs an exponent for each of " + names);
      }
    }
  }

  /** The exact formula, for use in assertions. */
  @Override
  public String toString() {
    return terms.isEmpty() ? "0" : terms.stream().map(this::formula).collect(joining(" + "));
  }

  private String formula(Term term) {
    StringBuilder text = new StringBuilder(Formulas.exact("{}", term.coefficient()));
    for (int i = 0; i < names.size(); i++) {
      double exponent = term.exponents().get(i);
      if (exponent != 0) {
        text.append('*').append(names.get(i));
        text.append(exponent == 1 ? "" : Formulas.exact("^{}", exponent));
      }
    }
    return text.toString();
  }
}
