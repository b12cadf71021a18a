package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names declared so far, and which of their statements the current one leans on. */
final class Scope {
  /**
   * What a name stands for.
   *
   * @param declaration where it was declared, unless it was given from outside the text
   * @param let the statement that defines it, if it is not a variable
   */
  record Binding(Expr value, @Nullable Token declaration, @Nullable Passage let) {}

  private final Map<String, Binding> bindings = new LinkedHashMap<>();
  private List<Passage> used = new ArrayList<>();

  static Scope of(Domain domain) {
    Scope scope = new Scope();
    for (Variable variable : domain.variables()) {
      scope.bindings.put(variable.name(), new Binding(variable.symbol(), null, null));
    }
    return scope;
  }

  Set<String> names() {
    return bindings.keySet();
  }

  /** The value of a name, or null if it is not declared. */
  @Nullable Expr use(String name) {
    Binding binding = bindings.get(name);
    if (binding == null) {
      return null;
    }
    if (binding.let() != null) {
      used.add(binding.let());
    }
    return binding.value();
  }

  /** The lets that were used since the last call. */
  List<Passage> takeUsed() {
    List<Passage> taken = used;
    used = new ArrayList<>();
    return taken;
  }

  /** Declares a variable, or with its statement a let. */
  void declare(Tokens tokens, Token name, Expr value, @Nullable Passage let) {
    requireUnreserved(tokens, name);
    Binding earlier = bindings.putIfAbsent(name.text(), new Binding(value, name, let));
    if (earlier != null) {
      Token first = earlier.declaration();
      String where = first == null ? "by the model" : "on line " + tokens.lineOf(first);
      throw tokens.error(name, name.text() + " is declared twice, first " + where);
    }
  }

  static void requireUnreserved(Tokens tokens, Token name) {
    if (name.kind() == Token.Kind.NAME
        && (Names.isPi(name.text()) || Names.isInfinity(name.text()))) {
      throw tokens.error(name, name.text() + " is built in; choose another name");
    }
  }
}
