package dev.wronski;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.wronski.api.Internal;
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
              ".json..",
              ".plot..",
              ".algebra..",
              ".numeric..",
              ".problem..",
              ".notation..",
              ".verify..",
              ".solve..",
              ".picture..",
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

  /**
   * A promised class cannot move. So it may call into an internal package, although that package
   * uses the promised types beside it, as {@code Verifier} does with {@code Finding}.
   */
  @Test
  void packagesHaveNoCyclesExceptThroughPromisedFronts() {
    slices()
        .matching("dev.wronski.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.describe("a promised front", LayeringTest::isPromised),
            DescribedPredicate.describe("an internal room", LayeringTest::isInARoom))
        .check(SOURCE);
  }

  private static boolean isPromised(JavaClass type) {
    JavaClass outermost = SOURCE.get(type.getName().replaceFirst("\\$.*", ""));
    return outermost.getModifiers().contains(JavaModifier.PUBLIC)
        && !outermost.isAnnotatedWith(Internal.class)
        && !isInARoom(outermost);
  }

  private static boolean isInARoom(JavaClass type) {
    return type.getPackage().isAnnotatedWith(Internal.class);
  }

  /** Rings reports an unlucky random draw by the same exception as an overflow. */
  @Test
  void aFaultInArithmeticCannotPassForAResult() {
    assertThat(
            SOURCE.stream()
                .filter(
                    type ->
                        type.getCodeUnits().stream()
                            .flatMap(code -> code.getTryCatchBlocks().stream())
                            .flatMap(block -> block.getCaughtThrowables().stream())
                            .anyMatch(caught -> caught.isEquivalentTo(ArithmeticException.class))))
        .extracting(JavaClass::getSimpleName)
        .containsExactly("CheckedFactors");
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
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
