package dev.boxproof.cli;

import dev.boxproof.report.html.HtmlReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --report}, for every command that can draw its results. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 95,
      converter = PageFile.class,
      description = "Also write a page with the verdicts and pictures that explain them.")
  @Nullable Path file;

  boolean isWanted() {
    return file != null;
  }

  /** Builds and writes the page, if one is wanted. */
  void write(Supplier<HtmlReport> report) {
    if (file != null) {
      report.get().write(file);
    }
  }

  /** With the name forgotten, {@code --report a.claims b.claims} must not destroy an input. */
  static final class PageFile implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      Path path = Path.of(text);
      String name = text.toLowerCase(Locale.ROOT);
      if (Files.isDirectory(path)) {
        throw new TypeConversionException("'" + text + "' is a folder; name a file in it");
      }
      if (Files.isRegularFile(path) && !name.endsWith(".html") && !name.endsWith(".htm")) {
        throw new TypeConversionException(text + " exists and is no .html file to overwrite");
      }
      return path;
    }
  }
}
