package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.Exercise;
import dev.wronski.course.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The handout command writes all of a class's handouts, or nothing")
class HandoutCommandTest {
  private static final String SHEET =
      """
      format: 1
      title: Week 1
      secret: hushhush
      exercises:
        - id: telltale
          problem: y' = k y
          text: The rate is <<k>>.
          field: true
          parameters: {k: 2..9}
        - id: giveaway
          task: value
          problem: y' = y, y(0) = 1
          at: 1
      """;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;
  private Path sheet;
  private Path output;

  @BeforeEach
  void writeTheSheet() throws IOException {
    sheet = Files.writeString(folder.resolve("w.yaml"), SHEET);
    output = folder.resolve("out");
  }

  private int run(Object... options) {
    return new Main(InputStream.nullInputStream(), out, err)
        .run(
            Stream.concat(Stream.of("handout", sheet, "--out", output), Stream.of(options))
                .map(Object::toString)
                .toArray(String[]::new));
  }

  private Path roster(String text) throws IOException {
    return Files.writeString(folder.resolve("class.csv"), text);
  }

  private List<String> listed() {
    return out.toString().lines().map(line -> output.relativize(Path.of(line)).toString()).toList();
  }

  private static String text(Path file) throws IOException {
    if (!file.toString().endsWith(".pdf")) {
      return Files.readString(file);
    }
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      return new PDFTextStripper().getText(pdf) + pdf.getDocumentInformation().getCOSObject();
    }
  }

  @Test
  void writesEveryFormatOnThePaperAskedFor() throws IOException {
    assertThat(run("--paper", "letter")).as(err::toString).isZero();
    assertThat(listed())
        .startsWith(
            "w-questions.adoc",
            "w-questions.html",
            "w-solutions.adoc",
            "w-solutions.html",
            "w-questions.pdf",
            "w-solutions.pdf")
        .containsExactlyInAnyOrder(output.toFile().list());
    assertThat(err.toString().lines()).containsExactly("Solving", "Typesetting");
    try (PDDocument pdf = Loader.loadPDF(output.resolve("w-questions.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(8.5f * 72);
    }
  }

  @Test
  void aClassGetsAFolderOfQuestionsThatGiveNothingAway() throws IOException {
    Path roster = roster("id,name\ns001,Ünï Ωμέγα <b>\n../s002,</style>{docdir} 한\n");
    assertThat(run("--roster", roster)).as(err::toString).isZero();
    assertThat(listed()).containsExactly("w-questions", "w-solutions", "w-questions-to-print.pdf");
    assertThat(output.toFile().list()).hasSize(3);
    List<Path> questions = new ArrayList<>(List.of(output.resolve("w-questions-to-print.pdf")));
    try (Stream<Path> files = Files.list(output.resolve("w-questions"))) {
      files.forEach(questions::add);
    }
    assertThat(questions).hasSize(1 + 2 * 4);
    for (Path file : questions) {
      assertThat(text(file))
          .as(file::toString)
          .doesNotContain("hushhush", "telltale", "giveaway", "2.718", "C1 =", "C_1", "Method");
    }
    assertThat(text(output.resolve("w-solutions/w-s001-solutions.html")))
        .contains("telltale", "2.718", "C1 =", "Ünï Ωμέγα &#60;b&#62;");
    assertThat(text(output.resolve("w-solutions/w-s001-solutions.pdf"))).contains("2.718");
    assertThat(questions)
        .filteredOn(file -> file.toString().endsWith(".html"))
        .allSatisfy(file -> assertThat(text(file)).containsOnlyOnce("</style>"));
    assertThat(text(questions.get(0)))
        .containsSubsequence("s001 · Ünï Ωμέγα <b>", "../s002 · </style>{docdir} □");
    assertThat(err.toString()).containsOnlyOnce("(U+D55C)").contains("s002");
  }

  @Test
  void oneStudentGetsTheVariantsThatTheyAreGradedOn() throws IOException {
    Exercise exercise = Sheet.read(sheet, new Wronski()).exercises().get(0);
    for (String id : List.of("s001", "s002", "s003")) {
      assertThat(run("--student", id.toUpperCase(Locale.ROOT), "--to", "adoc")).isZero();
      assertThat(output.resolve("w-" + id + "-questions.adoc"))
          .content()
          .contains("rate is stem:[" + exercise.variantFor(id).values().replace("k = ", "") + "]");
    }
    assertThat(output.toFile().list()).allMatch(name -> name.matches(".*\\.(adoc|svg)"));
  }

  @Test
  void aMistakeInOneStudentsVariantStopsEverything() throws IOException {
    Files.writeString(sheet, SHEET.replace("y' = k y", "y' = y/(k - 2)").replace("2..9", "2..3"));
    String ids =
        IntStream.range(10, 40).mapToObj(n -> "s0" + n + "\n").collect(Collectors.joining());
    assertThat(run("--roster", roster(ids))).isEqualTo(2);
    assertThat(err.toString()).containsOnlyOnce("k = 2").contains("nothing was written");
    assertThat(output).doesNotExist();
  }

  @Test
  void theRosterIsNeverOverwritten() throws IOException {
    Path roster =
        Files.writeString(Files.createDirectory(output).resolve("w-s001-solutions.adoc"), "s001\n");
    assertThat(run("--roster", roster, "--student", "s001", "--to", "adoc")).isEqualTo(2);
    assertThat(err.toString()).contains("an input itself");
    assertThat(roster).hasContent("s001");
    assertThat(output.toFile().list()).hasSize(1);
  }

  @Test
  void notesFromOutsideTheSheetsFolderAreRefused() throws IOException {
    Path outside = Files.writeString(folder.resolve("private.txt"), "private");
    Path inside = Files.createDirectory(folder.resolve("sheets"));
    Files.createSymbolicLink(inside.resolve("link.txt"), outside);
    for (String name : List.of("../private.txt", "link.txt", outside.toString())) {
      sheet = Files.writeString(inside.resolve("w.yaml"), SHEET + "notes-file: " + name + "\n");
      assertThat(run()).isEqualTo(2);
    }
    assertThat(output).doesNotExist();
  }

  @Test
  void readsASheetInACodePage() throws IOException {
    Files.write(sheet, SHEET.replace("Week", "Неделя").getBytes("windows-1251"));
    assertThat(run("--encoding", "windows-1251", "--to", "adoc")).as(err::toString).isZero();
    assertThat(output.resolve("w-questions.adoc")).content(UTF_8).startsWith("= Неделя 1");
  }

  @ParameterizedTest
  @CsvSource({
    "--to, 'pdf,docx', 'adoc, html, pdf'",
    "--paper, a5, 'a4, letter'",
    "--student, ' ', such as s001",
    "--roster, missing.csv, missing.csv"
  })
  void aWrongOptionIsExplained(String option, String value, String advice) {
    assertThat(run(option, value)).isEqualTo(2);
    assertThat(err.toString()).contains(advice);
    assertThat(output).doesNotExist();
  }

  @Test
  void aStudentWhoIsNotOnTheRosterIsRefused() throws IOException {
    assertThat(run("--roster", roster("s001\n"), "--student", "s002")).isEqualTo(2);
    assertThat(err.toString()).contains("has the id 's002'");
  }
}
