package dev.boxproof.proof;

import static dev.boxproof.proof.CertificateSyntax.escape;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes certificates, atomically and as a stream. The problem text holds exactly one claim, and
 * the proof or witness is of what that text parses to.
 */
@Internal
public final class CertificateWriter {
  private final Writer out;
  private final Map<Expr, Integer> nodeNumbers = new HashMap<>();

  private CertificateWriter(Writer out) {
    this.out = out;
  }

  /** Writes a proof of each of the claim's goals, made with its steps kept. */
  public static void writeProof(Path file, String problemText, List<Proof> proofs)
      throws IOException {
    AtomicFile.write(file, out -> new CertificateWriter(out).proof(problemText, proofs));
  }

  public static void writeRefutation(Path file, String problemText, Witness witness)
      throws IOException {
    AtomicFile.write(file, out -> new CertificateWriter(out).refutation(problemText, witness));
  }

  private void line(CharSequence text) throws IOException {
    out.append(text).append('\n');
  }

  private void problem(String text) throws IOException {
    line(CertificateSyntax.HEADER + CertificateSyntax.VERSION);
    for (String source : text.lines().toList()) {
      line(CertificateSyntax.QUOTE + " " + source);
    }
  }

  private void refutation(String problemText, Witness witness) throws IOException {
    problem(problemText);
    line(CertificateSyntax.REFUTATION + " " + witness.kind().label());
    for (Point point : witness.points()) {
      StringBuilder text = new StringBuilder(CertificateSyntax.POINT);
      for (Map.Entry<String, Rational> coordinate : point.coordinates().entrySet()) {
        text.append(' ').append(escape(coordinate.getKey()));
        text.append('=').append(CertificateSyntax.readable(coordinate.getValue()));
      }
      line(text);
    }
    line(CertificateSyntax.END);
  }

  private void proof(String problemText, List<Proof> proofs) throws IOException {
    problem(problemText);
    line(CertificateSyntax.PROOF);
    Set<Proof> repeated = repeatedParts(proofs);
    Set<Proof> written = identitySet();
    Deque<Proof> pending = new ArrayDeque<>(proofs);
    while (!pending.isEmpty()) {
      Proof proof = pending.pop();
      if (repeated.contains(proof)) {
        if (!written.add(proof)) {
          line(CertificateSyntax.AGAIN);
          continue;
        }
        line(CertificateSyntax.KEEP);
      }
      if (proof instanceof Proof.Step step) {
        rule(step.rule());
        for (int i = step.premises().size() - 1; i >= 0; i--) {
          pending.push(step.premises().get(i));
        }
      } else {
        subdivision((Proof.Subdivision) proof);
      }
    }
    line(CertificateSyntax.END);
  }

  /** The proofs that occur more than once, which written out could take exponential space. */
  private static Set<Proof> repeatedParts(List<Proof> proofs) {
    Set<Proof> seen = identitySet();
    Set<Proof> repeated = identitySet();
    Deque<Proof> pending = new ArrayDeque<>(proofs);
    while (!pending.isEmpty()) {
      Proof proof = pending.pop();
      if (!seen.add(proof)) {
        repeated.add(proof);
      } else if (proof instanceof Proof.Step step) {
        pending.addAll(step.premises());
      }
    }
    return repeated;
  }

  private static Set<Proof> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  private void subdivision(Proof.Subdivision subdivision) throws IOException {
    line(CertificateSyntax.SUBDIVIDE + " " + subdivision.bits());
    boolean kept = false;
    for (BoxStep step : subdivision.steps()) {
      kept = true;
      out.write(step.rule().keyword());
      for (Rational hint : step.hints()) {
        out.append(' ').append(CertificateSyntax.compact(hint));
      }
      out.write('\n');
    }
    if (!kept) {
      throw new IllegalArgumentException("the search did not keep the steps of its proof");
    }
  }

  private void rule(Rule rule) throws IOException {
    Hints hints = new Hints();
    rule.writeHints(hints);
    out.append(hints.definitions);
    line(CertificateSyntax.RULE + " " + rule.keyword() + hints.words);
  }

  /** The words of one rule's hints, and the lines that define the nodes new in them. */
  private final class Hints implements HintWriter {
    private final StringBuilder definitions = new StringBuilder();
    private final StringBuilder words = new StringBuilder();

    private HintWriter word(String word) {
      words.append(' ').append(word);
      return this;
    }

    private void define(Expr node) {
      definitions.append(CertificateSyntax.NODE).append(" @").append(nodeNumbers.size());
      definitions.append(' ').append(node.op().label());
      if (node.isNumber()) {
        definitions.append(' ').append(CertificateSyntax.readable(node.value()));
      } else if (node.op() == Op.VARIABLE) {
        definitions.append(' ').append(escape(node.name()));
      }
      for (Expr argument : node.args()) {
        definitions.append(" @").append(nodeNumbers.get(argument));
      }
      definitions.append('\n');
      nodeNumbers.put(node, nodeNumbers.size());
    }

    @Override
    public HintWriter expr(Expr value) {
      for (Expr node : Graph.nodes(List.of(value), nodeNumbers::containsKey)) {
        define(node);
      }
      return word("@" + nodeNumbers.get(value));
    }

    @Override
    public HintWriter exprs(List<Expr> values) {
      count(values.size());
      for (Expr value : values) {
        expr(value);
      }
      return this;
    }

    @Override
    public HintWriter flag(boolean value) {
      return word(value ? "yes" : "no");
    }

    @Override
    public HintWriter count(int value) {
      return word(Integer.toString(value));
    }

    @Override
    public HintWriter variable(Variable value) {
      word(escape(value.name()));
      bound(value.lower());
      bound(value.upper());
      return flag(value.integer());
    }

    private void bound(Bound bound) {
      if (bound.isFinite()) {
        word(bound.open() ? "open" : "closed").expr(bound.finiteValue());
      } else {
        word("infinite");
      }
    }
  }
}
