package dev.boxproof.docs;

import java.util.ArrayList;
import java.util.List;

/**
 * A fenced block of a Markdown page.
 *
 * @param fileName the word after the language, under which the block is saved; or empty
 * @param note the text of the HTML comment just above the block; or empty
 */
record Block(int line, String language, String fileName, String note, List<String> lines) {
  static List<Block> allOf(List<String> page) {
    List<Block> blocks = new ArrayList<>();
    String above = "";
    for (int i = 0; i < page.size(); i++) {
      String line = page.get(i).strip();
      if (line.startsWith("```")) {
        int indent = page.get(i).indexOf('`');
        int start = ++i;
        while (!page.get(i).strip().equals("```")) {
          i++;
        }
        String[] info = (line.substring(3).strip() + " ").split(" ", 2);
        String note = above.matches("<!--.*-->") ? above.replaceAll("<!--|-->", "").strip() : "";
        List<String> body =
            page.subList(start, i).stream()
                .map(text -> text.substring(Math.min(indent, text.length())))
                .toList();
        blocks.add(new Block(start, info[0], info[1].strip(), note, body));
      }
      above = line.isEmpty() ? above : line;
    }
    return blocks;
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }
}
