package dev.boxproof.support;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.boxproof.Boxproof;

/** The product's classes, without the tests', read once for all tests of its structure. */
public final class MainClasses {
  public static final JavaClasses ALL =
      new ClassFileImporter()
          .importUrl(Boxproof.class.getProtectionDomain().getCodeSource().getLocation());

  private MainClasses() {}
}
