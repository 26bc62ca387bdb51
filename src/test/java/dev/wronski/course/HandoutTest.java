package dev.wronski.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@DisplayName("A sheet is solved and typeset, and its questions hold no answers")
class HandoutTest {
  @TempDir Path folder;

  @Test
  void pagesAreSelfContainedAndFiguresLieBesideTheSource() throws IOException {
    Path sheet = SheetReaderTest.FROZEN.resolveSibling("format-1-variants.yaml");
    List<Path> files = Handout.of(sheet, new Wronski()).write(folder);
    assertThat(files)
        .map(file -> file.getFileName().toString().replace("format-1-variants-", ""))
        .containsExactly("questions.adoc", "questions.html", "solutions.adoc", "solutions.html");
    for (Path page : List.of(files.get(1), files.get(3))) {
      assertThat(Files.readString(page))
          .contains(
              "<use href=\"#g0\"", "<path id=\"g0\"", "aria-label=", "role=\"img\" font-family")
          .doesNotContain("<script", "src=", "url(", "://", "\\(", "\\[", "stem:")
          .doesNotContainPattern("href=\"(?!#|data:)");
    }
    assertThat(files.get(0)).content().contains("image::format-1-variants-questions-2.svg[");
    assertThat(folder.resolve("format-1-variants-questions-2.svg"))
        .content()
        .doesNotContain("stroke-dasharray");
    assertThat(folder.resolve("format-1-variants-solutions-2.svg"))
        .content()
        .contains("stroke-dasharray", "some solutions, computed");
    assertThat(files.get(2)).content().contains("[.part]\nand for stem:[x \\ge");
  }

  @Test
  void answersAreInTheSolutionsOnly() throws IOException {
    List<Path> files = Handout.of(SheetReaderTest.FROZEN, new Wronski()).write(folder);
    for (Path questions : files.subList(0, 2)) {
      assertThat(Files.readString(questions))
          .contains("y'' - 49")
          .doesNotContain("e^{7 x}", "e^(7x)", "no solution", "variation", "(no)");
    }
    assertThat(files.get(2)).content().contains("e^{7 x}", "has no solution", "Method: variation");
    assertThat(files.get(3)).content().contains("e^(7x)", "proved");
  }

  @Test
  void filesTakeASafeFormOfTheSheetsName() throws IOException {
    Path sheet = Files.copy(SheetReaderTest.FROZEN, folder.resolve("-week 1; $(x).yaml"));
    Path out = folder.resolve("new/out");
    Handout.of(sheet, new Wronski()).write(out);
    assertThat(out.toFile().list())
        .allMatch(name -> name.startsWith("week-1-x-"))
        .filteredOn(name -> !name.endsWith(".svg"))
        .containsExactlyInAnyOrder(
            "week-1-x-questions.adoc",
            "week-1-x-questions.html",
            "week-1-x-solutions.adoc",
            "week-1-x-solutions.html");
  }

  @Test
  void theSheetIsNeverOverwritten() throws IOException {
    Path real = Files.copy(SheetReaderTest.FROZEN, folder.resolve("a-solutions.adoc"));
    Handout handout =
        Handout.of(Files.createSymbolicLink(folder.resolve("a.yaml"), real), new Wronski());
    assertThatThrownBy(() -> handout.write(folder)).hasMessageContaining("an input itself");
    assertThat(real).hasSameBinaryContentAs(SheetReaderTest.FROZEN);
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void anExplanationOpensTheSolutionAndIsInNoQuestion() throws IOException {
    String sheet =
        """
        format: 1
        title: T
        exercises:
          - id: a
            problem: y' = 0.5y, y(0) = 3
            explanation: For both parts.
            parts: [{task: solve, explanation: For the first.}, {task: value, at: 1}]
        """;
    Path file = Files.writeString(folder.resolve("a.yaml"), sheet);
    Handout.of(file, new Wronski())
        .write(Handout.Output.to(folder, Handout.Format.ADOC), Progress.SILENT);
    assertThat(folder.resolve("a-questions.adoc")).content().doesNotContain("For ");
    assertThat(folder.resolve("a-solutions.adoc"))
        .content()
        .containsOnlyOnce("For both parts.")
        .contains("For the first.");
    assertThat(folder.resolve("a-solutions-1a.svg")).content().contains("y = 3e^(0.5x)");
  }
}
