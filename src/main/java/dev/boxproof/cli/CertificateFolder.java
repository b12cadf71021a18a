package dev.boxproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Problem;
import dev.boxproof.proof.CertificateSyntax;
import dev.boxproof.prove.Certificates;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * The folder that {@code --certificates} fills. A file is called {@code source.claim.cert}, with a
 * hash added wherever that alone would be unsafe on some file system, or not unique.
 */
final class CertificateFolder {
  private static final int LONGEST_PART = 60;
  private static final int HASH_DIGITS = 12;

  private final Path folder;

  /** The claims that want each name, as a file system that ignores case would see it. */
  private final Map<String, Set<String>> claimants = new HashMap<>();

  /** Creates the folder now, so that a bad path costs no search. */
  CertificateFolder(Path folder, List<Problem> problems) {
    this.folder = folder;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw InputException.unwritable(folder.toString(), e);
    }
    for (Problem problem : problems) {
      for (Claim claim : problem.claims()) {
        register(problem, claim);
      }
    }
  }

  /** Writes the certificate of a decided claim, and says where. */
  Optional<Path> write(Problem problem, Result result) {
    if (result.verdict() instanceof Verdict.Unknown) {
      return Optional.empty();
    }
    Path file = folder.resolve(name(problem, result.claim()) + CertificateSyntax.EXTENSION);
    try {
      Certificates.write(file, problem, result);
      return Optional.of(file);
    } catch (IOException e) {
      throw InputException.unwritable(file.toString(), e);
    }
  }

  /** Enters a claim under its plain name, and says whether another claim wants that name too. */
  private boolean register(Problem problem, Claim claim) {
    Set<String> rivals =
        claimants.computeIfAbsent(key(plainName(problem, claim)), name -> new HashSet<>());
    rivals.add(identity(problem, claim));
    return rivals.size() > 1;
  }

  private String name(Problem problem, Claim claim) {
    String plain = plainName(problem, claim);
    return register(problem, claim) ? plain + "-" + hash(identity(problem, claim)) : plain;
  }

  private static String plainName(Problem problem, Claim claim) {
    String source = problem.sourceName();
    if (source.startsWith("<") && source.endsWith(">")) {
      // Text from the command line or a pipe has no name that would tell two runs apart.
      return "text-" + hash(problem.excerpt(claim)) + "." + safe(claim.name());
    }
    String stem = String.valueOf(Path.of(source).getFileName()).replaceFirst("\\.[a-z]+$", "");
    return safe(stem) + "." + safe(claim.name());
  }

  private static String identity(Problem problem, Claim claim) {
    return problem.sourceName() + "\n" + claim.name();
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The text itself if it is short and plain, and otherwise a plain likeness with its hash. */
  private static String safe(String text) {
    String plain = text.replaceAll("[^A-Za-z0-9_-]+|^-", "_");
    boolean windowsDevice = plain.matches("(?i)|con|prn|aux|nul|(com|lpt)[0-9]");
    return plain.equals(text) && plain.length() <= LONGEST_PART && !windowsDevice
        ? plain
        : plain.substring(0, Math.min(plain.length(), LONGEST_PART)) + "_" + hash(text);
  }

  private static String hash(String text) {
    String digits = UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().replace("-", "");
    return digits.substring(0, HASH_DIGITS);
  }
}
