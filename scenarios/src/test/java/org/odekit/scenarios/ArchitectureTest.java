package org.odekit.scenarios;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> MODULES = List.of("symbolic", "numeric", "model", "scenarios");
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.odekit");

  @Test
  void importsPointOneWay() {
    for (int level = 0; level + 1 < MODULES.size(); level++) {
      String[] above =
          MODULES.stream()
              .skip(level + 1)
              .map(name -> "org.odekit." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.odekit." + MODULES.get(level) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .check(SOURCE);
    }
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.odekit.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(SOURCE);
  }

  @Test
  void chartLibrariesStayInOnePackageSoThatTheyLoadLate() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..draw..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.awt..", "org.knowm..", "org.apache.batik..", "org.apache.pdfbox..")
        .check(SOURCE);
  }

  @Test
  void everyPackageIsNullMarked() {
    List<String> unmarked =
        SOURCE.stream()
            .map(type -> type.getPackage())
            .filter(pack -> !pack.isAnnotatedWith(NullMarked.class))
            .map(pack -> pack.getName())
            .distinct()
            .toList();
    assertEquals(List.of(), unmarked);
  }
}
