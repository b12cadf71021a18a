package dev.boxproof.check;

import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxRule;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Ways to damage the lines of a certificate, at a given line or the nearest fit one before it. */
enum Mutation {
  DROP_SUBTREE,
  PRUNE_TO_A_LEAF,
  BLUFF_THE_REST,
  MOVE_SPLIT,
  SHRINK_BOX,
  ALTER_CONSTANT,
  SWAP_RULE,
  REPEAT_LINE,
  GARBLE,
  TRUNCATE;

  private static final Pattern NUMBER = Pattern.compile("0x\\w+-?\\d*|\\d+(\\.\\d+)?");
  private static final List<String> CLOSERS =
      List.of("again", "keep\nagain", "rule evaluate", "rule given", "rule affine");
  private static final List<String> STEPS =
      List.of(
          "enclose",
          "exclude 1",
          "rule vacuous",
          "rule sum 0",
          "rule minors",
          "rule widen 0 yes",
          "rule assume @0",
          "refutation undefined",
          "refutation pole");

  void apply(List<String> lines, int line, Random random) {
    int split = before(line, i -> lines.get(i).startsWith("split"));
    switch (this) {
      case DROP_SUBTREE -> subtree(lines, random.nextBoolean() ? line : split).clear();
      case PRUNE_TO_A_LEAF -> {
        subtree(lines, split).clear();
        lines.add(split, "enclose");
      }
      case BLUFF_THE_REST -> {
        int tree = before(line, i -> lines.get(i).matches("(rule|subdivide) .*"));
        lines.subList(tree, lines.size()).clear();
        String bluff = CLOSERS.get(random.nextInt(CLOSERS.size()));
        lines.addAll(Collections.nCopies(random.nextInt(3), bluff));
        lines.add("end");
      }
      case MOVE_SPLIT -> lines.set(split, "split " + random.nextInt(2) + " " + fraction(random));
      case SHRINK_BOX -> {
        String step = List.of("face", "descend").get(random.nextInt(2));
        lines.add(line, step + " " + random.nextInt(2) + (random.nextBoolean() ? " 1" : " -1"));
      }
      case ALTER_CONSTANT ->
          edit(
              lines,
              before(line, i -> NUMBER.matcher(lines.get(i)).find()),
              text -> alterNumber(text, random));
      case SWAP_RULE -> edit(lines, line, text -> swapRule(text, random));
      case REPEAT_LINE -> lines.add(line, lines.get(random.nextInt(lines.size())));
      case GARBLE -> edit(lines, line, text -> garble(text, random));
      case TRUNCATE -> {
        lines.subList(line + 1, lines.size()).clear();
        edit(lines, line, text -> random.nextBoolean() ? "end" : text.substring(text.length() / 2));
      }
    }
  }

  private static int before(int line, IntPredicate fits) {
    for (int i = line; i > 0; i--) {
      if (fits.test(i)) {
        return i;
      }
    }
    return line;
  }

  private static void edit(List<String> lines, int line, UnaryOperator<String> change) {
    lines.set(line, change.apply(lines.get(line)));
  }

  /** A box step with all its parts, or any other line alone. */
  private static List<String> subtree(List<String> lines, int root) {
    int end = root;
    for (int open = 1; open > 0 && end < lines.size(); open--) {
      String keyword = lines.get(end++).split(" ", -1)[0];
      open +=
          Arrays.stream(BoxRule.values())
              .filter(rule -> rule.keyword().equals(keyword))
              .mapToInt(BoxRule::parts)
              .sum();
    }
    return lines.subList(root, end);
  }

  private static Rational fraction(Random random) {
    return Rational.of(random.nextInt(-20, 40), random.nextInt(1, 20));
  }

  private static String alterNumber(String text, Random random) {
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    if (numbers.isEmpty()) {
      return text + " 0";
    }
    MatchResult old = numbers.get(random.nextInt(numbers.size()));
    List<Object> others =
        List.of(0, 1, 2, "-" + old.group(), old.group() + "1", fraction(random), "1e300");
    Object other = others.get(random.nextInt(others.size()));
    return text.substring(0, old.start()) + other + text.substring(old.end());
  }

  private static String swapRule(String text, Random random) {
    if (text.matches(".* (yes|no)") && random.nextBoolean()) {
      return text.endsWith("yes") ? text.replaceAll("yes$", "no") : text.replaceAll("no$", "yes");
    }
    BoxRule rule = List.of(BoxRule.values()).get(random.nextInt(BoxRule.values().length));
    return random.nextBoolean()
        ? text.replaceFirst("^\\w+", rule.keyword())
        : STEPS.get(random.nextInt(STEPS.size()));
  }

  private static String garble(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    return text.substring(0, at) + (char) random.nextInt(200) + text.substring(at);
  }
}
