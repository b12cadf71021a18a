package dev.boxproof.model;

import dev.boxproof.claim.InputException;
import java.nio.file.Path;

/** Reads a solution in whichever supported format its content shows. */
public final class SolutionReader {
  private SolutionReader() {}

  /**
   * Reads an AMPL .sol file, a SCIP solution, an OSrL result, or a list of names and values.
   *
   * @throws InputException if the file is unreadable or malformed, or does not fit the model
   */
  public static Solution read(Path path, Model model) {
    SourceFile file = SourceFile.read(path);
    SolutionBuilder solution = new SolutionBuilder(file, model);
    if (AmplSolReader.isBinary(file)) {
      AmplSolReader.readBinary(file, solution);
    } else if (Xml.isXml(file)) {
      OsrlReader.read(file, solution);
    } else {
      // Spreadsheets and web pages put in spaces that do not break.
      String text = file.text().replace('\u00a0', ' ').replace('\u202f', ' ');
      if (AmplSolReader.isText(text)) {
        AmplSolReader.readText(new Lines(file, text), solution);
      } else if (ScipSolReader.recognises(text)) {
        ScipSolReader.read(new Lines(file, text), solution);
      } else {
        ListReader.read(file, text, solution);
      }
    }
    return solution.build();
  }
}
