package dev.boxproof.expr;

import dev.boxproof.annotation.Internal;
import java.util.Map;

/** Writes expressions in the claim language, with the parentheses that their structure needs. */
@Internal
public final class Printer {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int ATOM = 3;

  private final StringBuilder text = new StringBuilder();
  private final Map<Expr, String> names;
  private final int limit;

  private Printer(Map<Expr, String> names, int limit) {
    this.names = names;
    this.limit = limit;
  }

  /**
   * The text of an expression. Named nodes below the root are written as their names, and text past
   * the limit is replaced by {@code ...}.
   */
  public static String print(Expr root, Map<Expr, String> names, int limit) {
    Printer printer = new Printer(names, limit);
    printer.writeBare(root);
    StringBuilder text = printer.text;
    return text.length() > limit ? text.substring(0, limit) + "..." : text.toString();
  }

  /** The text of an expression, cut short to fit in a message. */
  public static String brief(Expr root) {
    return print(root, Map.of(), 72);
  }

  private void write(Expr e, int leastBinding) {
    String name = names.get(e);
    if (text.length() > limit) {
      return;
    }
    if (name != null) {
      text.append(name);
    } else if (binding(e) < leastBinding) {
      text.append('(');
      writeBare(e);
      text.append(')');
    } else {
      writeBare(e);
    }
  }

  private static int binding(Expr e) {
    Op op = e.op();
    if (op == Op.NUMBER) {
      return e.value().signum() < 0 || e.value().toString().contains("/") ? PRODUCT : ATOM;
    }
    if (op == Op.NEGATE || op == Op.MULTIPLY || op == Op.DIVIDE) {
      return PRODUCT;
    }
    return op == Op.SUM ? SUM : op == Op.POWER ? POWER : ATOM;
  }

  private void writeBare(Expr e) {
    switch (e.op()) {
      case NUMBER -> text.append(e.value());
      case VARIABLE -> text.append(e.name());
      case PI -> text.append("pi");
      case SUM -> writeSum(e);
      case NEGATE -> {
        text.append('-');
        write(e.arg(0), POWER);
      }
      case MULTIPLY -> writeInfix(e, PRODUCT, '*', POWER);
      case DIVIDE -> writeInfix(e, PRODUCT, '/', POWER);
      case POWER -> writeInfix(e, ATOM, '^', ATOM);
      case SQRT, EXP, LOG, SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH, ABS -> writeCall(e);
      case MIN, MAX, SELECT -> writeCall(e);
    }
  }

  private void writeSum(Expr sum) {
    write(sum.arg(0), PRODUCT);
    for (Expr term : sum.args().subList(1, sum.args().size())) {
      Expr lead = term.op() == Op.MULTIPLY ? term.arg(0) : term;
      boolean negative = term.op() == Op.NEGATE || (lead.isNumber() && lead.value().signum() < 0);
      boolean subtracted = negative && !names.containsKey(term);
      text.append(subtracted ? " - " : " + ");
      write(subtracted ? term.negate() : term, PRODUCT);
    }
  }

  private void writeInfix(Expr e, int leftBinding, char symbol, int rightBinding) {
    write(e.arg(0), leftBinding);
    text.append(symbol);
    write(e.arg(1), rightBinding);
  }

  private void writeCall(Expr call) {
    text.append(call.op().label()).append('(');
    for (int i = 0; i < call.args().size(); i++) {
      text.append(i == 0 ? "" : ", ");
      write(call.arg(i), SUM);
    }
    text.append(')');
  }
}
