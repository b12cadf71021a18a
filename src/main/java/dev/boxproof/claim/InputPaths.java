package dev.boxproof.claim;

import dev.boxproof.annotation.Internal;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the files that a PATH argument stands for. */
@Internal
public final class InputPaths {
  /** The argument that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** What standard input is called in results and errors. */
  public static final String STANDARD_INPUT_NAME = "<stdin>";

  private final String extension;
  private final List<InputException> errors;
  private final List<Path> files = new ArrayList<>();
  private final Set<Path> visitedFolders = new HashSet<>();

  private InputPaths(String extension, List<InputException> errors) {
    this.extension = extension;
    this.errors = errors;
  }

  /**
   * The file itself, whatever it is called; or a folder's files with the extension, found
   * recursively in name order and leaving out hidden ones. A folder with no such file, or one that
   * cannot be listed, adds to the errors.
   */
  public static List<Path> expand(String argument, String extension, List<InputException> errors) {
    Path path;
    try {
      path = Path.of(argument);
    } catch (InvalidPathException e) {
      errors.add(new InputException(argument, "is not a path here: " + e.getReason()));
      return List.of();
    }
    if (argument.isEmpty()) {
      errors.add(new InputException("''", "is not a path"));
      return List.of();
    }
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    InputPaths search = new InputPaths(extension, errors);
    search.visit(path);
    if (search.files.isEmpty()) {
      errors.add(new InputException(argument, "this folder holds no " + extension + " file"));
    }
    return search.files;
  }

  private void visit(Path folder) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      // A symbolic link may lead back to a folder that has been seen.
      if (visitedFolders.add(folder.toRealPath())) {
        for (Path entry : listing) {
          entries.add(entry);
        }
      }
    } catch (IOException e) {
      errors.add(InputException.unreadable(folder.toString(), e));
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      if (name.startsWith(".")) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        visit(entry);
      } else if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
        files.add(entry);
      }
    }
  }
}
