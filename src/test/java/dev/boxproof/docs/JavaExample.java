package dev.boxproof.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Compiles and runs a Java block: a class with a main method or with tests, or bare statements. */
final class JavaExample {
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern FILE_NAME = Pattern.compile("\"([\\w-][\\w./-]*)\"");

  private JavaExample() {}

  /** Returns what the example prints. The names of files saved in the folder lead there. */
  static String run(Block block, Path folder) throws IOException, ReflectiveOperationException {
    String source = CLASS.matcher(block.text()).find() ? block.text() : wrapped(block.lines());
    source =
        FILE_NAME
            .matcher(source)
            .replaceAll(
                name -> {
                  Path saved = folder.resolve(name.group(1));
                  return Files.exists(saved)
                      ? '"' + saved.toString().replace('\\', '/') + '"'
                      : "$0";
                });
    String name = CLASS.matcher(source).results().findFirst().orElseThrow().group(1);
    Path classes = Files.createDirectory(folder.resolve("java-" + block.line()));
    compile(Files.writeString(classes.resolve(name + ".java"), source));
    Matcher inPackage = PACKAGE.matcher(source);
    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, JavaExample.class.getClassLoader())) {
      Class<?> type = loader.loadClass(inPackage.find() ? inPackage.group(1) + "." + name : name);
      return source.contains("static void main(") ? runMain(type) : runTests(type);
    }
  }

  private static String wrapped(List<String> lines) {
    var parts =
        lines.stream()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    return """
        %s
        public class Example {
          public static void main(String[] args) throws Exception {
        %s
          }
        }
        """
        .formatted(parts.get(true), parts.get(false));
  }

  private static void compile(Path file) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    String[] args = {"-proc:none", "-encoding", "UTF-8", "-cp", classPath, file.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, args);
    assertEquals(0, status, () -> log.toString(UTF_8));
  }

  private static String runMain(Class<?> type) throws ReflectiveOperationException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      var main = type.getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(out);
    }
    return printed.toString(UTF_8);
  }

  private static String runTests(Class<?> type) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    var request = LauncherDiscoveryRequestBuilder.request().selectors(selectClass(type)).build();
    LauncherFactory.create().execute(request, listener);
    for (var failure : listener.getSummary().getFailures()) {
      throw new AssertionError(
          failure.getTestIdentifier().getDisplayName(), failure.getException());
    }
    assertTrue(listener.getSummary().getTestsSucceededCount() > 0, "the class has no main or test");
    return "";
  }
}
