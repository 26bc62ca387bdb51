package dev.wronski.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.Handout;
import dev.wronski.fixtures.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
@DisplayName("A handout shows its formulas in Chromium with no network")
class HandoutInBrowserTest {
  private static final int PHONE = 360;

  @Test
  void questionsAndSolutionsNeedNothingButTheirOwnFile(@TempDir Path folder) throws IOException {
    try (Browser browser = Browser.open()) {
      Path sheet = Sheets.withExercise(folder, "problem: y'' + y = x, y(0) = 1, y'(0) = 0");
      List<String> pages =
          Handout.of(sheet, new Wronski()).write(folder.resolve("out")).stream()
              .map(file -> file.toUri().toString())
              .filter(file -> file.matches(".*-(questions|solutions)\\.html"))
              .toList();
      assertThat(pages).hasSize(2);
      for (String page : pages) {
        browser.visit(page, PHONE);
        browser.assertFormulasShow();
        browser.assertFits(PHONE);
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests())
            .filteredOn(address -> !address.startsWith("data:"))
            .containsExactly(page);
      }
    }
  }
}
