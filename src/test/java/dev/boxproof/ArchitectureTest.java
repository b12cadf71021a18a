package dev.boxproof;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import dev.boxproof.support.MainClasses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Which package may use which. The checker's independence rests on this. */
class ArchitectureTest {
  private static final JavaClasses CLASSES = MainClasses.ALL;

  /** A package may use those listed, and whatever they may use. The root package is "". */
  private static final Map<String, List<String>> USES =
      Map.ofEntries(
          entry("annotation", List.of()),
          entry("interval", List.of("annotation")),
          entry("precise", List.of("annotation")),
          entry("expr", List.of("precise")),
          entry("claim", List.of("expr")),
          entry("algebra", List.of("claim")),
          entry("proof", List.of("claim")),
          entry("rules", List.of("proof", "algebra")),
          entry("check", List.of("rules")),
          entry("enclose", List.of("expr", "interval")),
          entry("prove", List.of("enclose", "rules")),
          entry("relax", List.of("prove")),
          entry("optimize", List.of("relax")),
          entry("paper", List.of("optimize")),
          entry("model", List.of("claim")),
          entry("audit", List.of("model", "prove")),
          entry("report", List.of("audit", "check", "paper")),
          entry("", List.of("report")),
          entry("testkit", List.of("")),
          entry("cli", List.of("")));

  /** The methods of Math whose results are exact, or rounded as IEEE 754 prescribes. */
  private static final String EXACT_METHODS =
      "abs|min|max|signum|floor|ceil|rint|round|floorDiv|floorMod|.*Exact|multiplyHigh"
          + "|scalb|getExponent|nextUp|nextDown|ulp";

  private static String part(JavaClass type) {
    return type.getPackageName().replaceFirst("^dev\\.boxproof\\.?", "").split("\\.", -1)[0];
  }

  private static Set<String> reachableFrom(String part) {
    assertTrue(USES.containsKey(part), "the package " + part + " has no place in the design");
    Set<String> reachable = new HashSet<>(Set.of(part));
    USES.get(part).forEach(used -> reachable.addAll(reachableFrom(used)));
    return reachable;
  }

  @Test
  void packagesUseOnlyThoseBelowThem() {
    List<String> violations = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      Set<String> allowed = reachableFrom(part(type));
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("dev.boxproof.") && !allowed.contains(part(target))) {
          violations.add(dependency.getDescription());
        }
      }
    }
    assertEquals(List.of(), violations);
    slices().matching("dev.boxproof.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCheckerRestsOnNoSearchAndNoMathLibrary() {
    Set<String> trusted = reachableFrom("check");
    assertEquals(
        Set.of("annotation", "precise", "expr", "claim", "algebra", "proof", "rules", "check"),
        trusted);
    List<String> violations = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (JavaAccess<?> access : type.getAccessesFromSelf()) {
        if (trusted.contains(part(type)) && isInexact(access)) {
          violations.add(access.getDescription());
        }
      }
    }
    assertEquals(List.of(), violations);
  }

  private static boolean isInexact(JavaAccess<?> access) {
    String owner = access.getTargetOwner().getName();
    return owner.matches("java\\.lang\\.(Strict)?Math")
        ? !access.getName().matches(EXACT_METHODS)
        : owner.matches("org\\.(ojalgo|ejml)\\..*");
  }

  @Test
  void optionalLibrariesStayWhereUsersCanDoWithoutThem() {
    confine("picocli..", "dev.boxproof.cli..");
    confine("com.fasterxml..", "dev.boxproof.cli..", "dev.boxproof.report..");
    confine("com.samskivert..", "dev.boxproof.report..");
    confine("net.jqwik..", "dev.boxproof.testkit..");
    confine("org.junit..", "dev.boxproof.testkit..");
    confine("org.apfloat..", "dev.boxproof.precise..");
  }

  private static void confine(String library, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    for (JavaClass type : CLASSES) {
      assertTrue(type.getPackage().isAnnotatedWith(NullMarked.class), type.getPackageName());
    }
  }
}
