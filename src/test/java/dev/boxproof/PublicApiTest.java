package dev.boxproof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.boxproof.annotation.Internal;
import dev.boxproof.support.MainClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The public API is exactly what docs/api.md names; all else that is public is marked internal. */
class PublicApiTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(dev\\.boxproof.*?)` \\|(.*?)\\|");

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(PublicApiTest::isApi).orElse(true);
  }

  @Test
  void theDocsNameEveryPublicTypeAndNoOther() throws IOException {
    Set<String> documented = new TreeSet<>();
    for (Matcher row = ROW.matcher(Files.readString(Path.of("docs", "api.md"))); row.find(); ) {
      for (String type : row.group(2).replaceAll("[` ]", "").split(",", -1)) {
        documented.add(row.group(1) + "." + type);
      }
    }
    Set<String> undocumented = new TreeSet<>();
    for (JavaClass type : MainClasses.ALL) {
      if (type.isTopLevelClass() && isApi(type) && !documented.remove(type.getName())) {
        undocumented.add(type.getName());
      }
    }
    assertEquals(Set.of(), undocumented, "list these in docs/api.md, or mark them @Internal");
    assertEquals(Set.of(), documented, "docs/api.md lists these, but they are not public");
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : MainClasses.ALL) {
      for (JavaMember member : isApi(type) ? type.getMembers() : Set.<JavaMember>of()) {
        boolean open =
            member.getModifiers().contains(JavaModifier.PUBLIC)
                && !member.isAnnotatedWith(Internal.class);
        for (JavaClass named : open ? member.getAllInvolvedRawTypes() : Set.<JavaClass>of()) {
          if (named.getName().startsWith("dev.boxproof.") && !isApi(named)) {
            leaks.add(member.getFullName() + " names " + named.getSimpleName());
          }
        }
      }
    }
    assertEquals(List.of(), leaks);
  }
}
