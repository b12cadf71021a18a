package dev.boxproof.model;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Problem;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads a model in whichever supported format its content shows. */
public final class ModelReader {
  private static final List<String> OTHER_FORMATS =
      List.of("mps", "lp", "gms", "mod", "bar", "cip");

  private ModelReader() {}

  /**
   * Reads an AMPL .nl file (with the .col and .row files beside it), an OSiL file or a claim file.
   *
   * @throws InputException if the file is unreadable, malformed or unsupported
   */
  public static Model read(Path path) {
    SourceFile file = SourceFile.read(path);
    if (opensNl(file, 'b')) {
      return NlReader.readBinary(file);
    }
    if (Xml.isXml(file)) {
      return OsilReader.read(file);
    }
    String text = file.text();
    if (opensNl(text.stripLeading(), 'g')) {
      return NlReader.readText(file, text);
    }
    return readClaims(file, text);
  }

  private static Model readClaims(SourceFile file, String text) {
    try {
      Problem problem = ClaimParser.parse(file.name(), text);
      return Model.of(file.name(), problem.domain(), problem.objective());
    } catch (InputException e) {
      String extension =
          file.name().substring(file.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
      if (OTHER_FORMATS.contains(extension)) {
        throw file.error(
            "the ." + extension + " format is not supported; export the model as .nl or OSiL");
      }
      throw e;
    }
  }

  private static boolean opensNl(SourceFile file, char form) {
    byte[] bytes = file.bytes();
    return opensNl(
        new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.ISO_8859_1), form);
  }

  /** A .nl file opens with a letter for its form, and then usually a count of options. */
  private static boolean opensNl(String start, char form) {
    return start.length() >= 2
        && start.charAt(0) == form
        && (Character.isDigit(start.charAt(1)) || Character.isWhitespace(start.charAt(1)));
  }
}
