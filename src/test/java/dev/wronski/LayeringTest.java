package dev.wronski;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.wronski");
  private static final List<String> LAYERS =
      Stream.of(
              ".api..",
              ".plot..",
              ".algebra..",
              ".numeric..",
              ".problem..",
              ".notation..",
              ".verify..",
              ".solve..",
              "",
              ".course..",
              ".testkit..",
              ".web..",
              ".cli..")
          .map(name -> "dev.wronski" + name)
          .toList();

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(SOURCE);
    }
  }

  @Test
  void everyClassIsInALayer() {
    noClasses().should().resideOutsideOfPackages(LAYERS.toArray(String[]::new)).check(SOURCE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.wronski.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void symjaStaysBehindOneDoor() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.integration\\.Symja.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.matheclipse..")
        .check(SOURCE);
  }

  @Test
  void theOptionalLibrariesStayInTheTestKit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.wronski.testkit")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.assertj..", "net.jqwik..", "dev.wronski.testkit")
        .check(SOURCE);
  }

  @Test
  void everyPackageIsCheckedForNullness() {
    assertThat(SOURCE).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }
}
