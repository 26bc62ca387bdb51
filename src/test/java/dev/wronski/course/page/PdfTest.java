package dev.wronski.course.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.course.page.Prose.Formula;
import dev.wronski.course.page.typeset.SystemFonts;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.DirectionField;
import dev.wronski.plot.Emblem;
import dev.wronski.plot.Plot;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("A PDF holds its text as text, keeps exercises whole and stays within its margins")
class PdfTest {
  private final Set<String> unprintable = new HashSet<>();

  private static final class VisibleText extends PDFTextStripper {
    @Override
    protected void processTextPosition(org.apache.pdfbox.text.TextPosition text) {
      if (getGraphicsState().getTextState().getRenderingMode().isFill()) {
        super.processTextPosition(text);
      }
    }
  }

  private byte[] pdf(AsciiDoc... documents) {
    return Pdf.of(
        List.of(documents), Paper.A4, new Pdf.Omissions(unprintable::add, unprintable::add));
  }

  private static List<String> pages(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      List<String> pages = new ArrayList<>();
      PDFTextStripper stripper = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document).replaceAll("\\s+", " ").strip());
      }
      return pages;
    }
  }

  @Test
  void wordsStayWords() throws IOException {
    List<String> lines =
        List.of(
            "include::pom.xml[] {docdir} pass:[<b>] <a href=\"x\">y</a> &amp; &#42;",
            "image::pom.xml[] *bold* _it_ stem:[x] \\(x\\) [.aside]#a# #{1 + 1} (C) -- ...",
            "= Größe, Tiếng Việt, Ș, Ελληνικά, кириллица, 日本語, ∀");
    AsciiDoc page = new AsciiDoc(Prose.of("<i>A & B</i>"));
    page.addressTo("s001 · {author} <b>Ж</b>");
    lines.forEach(line -> page.add(Prose.of(line)));
    assertThat(pages(pdf(page)).get(0))
        .contains(lines)
        .contains("<i>A & B</i>", "s001 · {author} <b>Ж</b>");
    assertThat(unprintable).isEmpty();
  }

  /** Unicode has no character at these places, so no font has one. */
  @Test
  void aCharacterThatCannotBePrintedIsABoxAndIsReported() throws IOException {
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    page.add(Prose.of("a\u0378b \u05ff"));
    assertThat(pages(pdf(page)).get(0)).contains("a□b □");
    assertThat(unprintable).containsExactlyInAnyOrder("\u0378", "\u05ff");
  }

  /** The first word is the long one, so the gap between the words lies in the left half. */
  @Test
  void aHebrewNameRunsFromRightToLeftIfTheSystemHasAFont() throws IOException {
    AsciiDoc page = new AsciiDoc(Prose.of("אברהםאברהם ו"));
    byte[] pdf = pdf(page);
    if (SystemFonts.set("א", true).isEmpty()) {
      assertThat(unprintable).contains("א");
      return;
    }
    assertThat(unprintable).isEmpty();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      BufferedImage image = new PDFRenderer(document).renderImage(0);
      int[] inked =
          IntStream.range(0, image.getWidth())
              .filter(x -> IntStream.range(0, 100).anyMatch(y -> image.getRGB(x, y) != -1))
              .toArray();
      int widestGap =
          IntStream.range(1, inked.length)
              .boxed()
              .max(Comparator.comparing(k -> inked[k] - inked[k - 1]))
              .orElseThrow();
      assertThat(widestGap).isLessThan(inked.length / 5);
    }
  }

  @Test
  void anAnswerStaysOnThePageOfItsLastStep() throws IOException {
    List<Plot.Point> points = List.of(new Plot.Point(0, 0), new Plot.Point(1, 1));
    Plot plot = new Plot("", "t", "y", List.of(new Plot.Curve("y", points, true)), false);
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    for (int i = 1; i <= 8; i++) {
      page.section("solution", "Exercise", "");
      List<Prose> steps = new ArrayList<>(Collections.nCopies(5 * i, Prose.of("Go on.")));
      steps.add(Prose.of("Last " + i));
      page.numbered("steps", steps);
      page.group("answer", List.of(Prose.of("Answer " + i)));
      page.figure(i + ".svg", "Plot", plot.inset());
    }
    assertThat(pages(pdf(page)))
        .allMatch(text -> numbers("Last", text).equals(numbers("Answer", text)));
  }

  @Test
  void emphasisListsAndImagesArePrinted() throws IOException, ImageFile.UnfitException {
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 90 30'><text y='20'>5 Ω</text></svg>";
    Prose.Block strong =
        new Prose.Paragraph(List.of(new Prose.Emphasis(true, List.of(new Prose.Words("bold")))));
    Prose.Block list =
        new Prose.Listing(OptionalInt.of(3), List.of(Prose.of(strong), Prose.of("b")));
    Prose.Block image = new Prose.Illustration(ImageFile.of(svg.getBytes(UTF_8)), "A \"coil\"", 90);
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    page.numbered("parts", List.of(new Prose(List.of(list, image))));
    assertThat(pages(pdf(page)).get(0)).contains("3. bold 4. b 5 Ω");
    assertThat(unprintable).isEmpty();
    assertThat(Html.page(page))
        .contains("start=\"3\"", "<strong>bold</strong>", "src=\"data:image/svg+xml;base64,");
  }

  @Test
  void everyPageNamesTheStudentAndNoExerciseIsSplit() throws IOException {
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    page.addressTo("s001");
    for (int i = 1; i <= 20; i++) {
      page.section("exercise", "Exercise " + i, "");
      page.add(Prose.of("Some words that fill lines. ".repeat(i)));
      page.add(Prose.of(new Formula("\\frac{1}{x}", "1/x")));
      page.add(Prose.of("End " + i + "."));
    }
    List<String> pages = pages(pdf(page));
    assertThat(pages).hasSizeBetween(3, 5);
    for (int i = 0; i < pages.size(); i++) {
      String text = pages.get(i);
      assertThat(text).contains("s001", "Page " + (i + 1) + " of " + pages.size());
      assertThat(numbers("Exercise", text)).isNotEmpty().isEqualTo(numbers("End", text));
    }
  }

  private static List<String> numbers(String word, String text) {
    return Pattern.compile(word + " (\\d+)").matcher(text).results().map(m -> m.group(1)).toList();
  }

  @Test
  void eachDocumentOfSeveralStartsOnAFreshSheet() throws IOException {
    AsciiDoc first = new AsciiDoc(Prose.of("First"));
    AsciiDoc second = new AsciiDoc(Prose.of("Second"));
    assertThat(pages(pdf(first, second)))
        .containsExactly("Page 1 of 1 First", "", "Page 1 of 1 Second", "");
  }

  @Test
  void longFormulasAndWordsStayWithinTheMargins() throws IOException {
    String sum = "\\frac{x^{2}}{3} \\sin(x + 1) - ".repeat(20) + "1";
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    page.add(Prose.of(new Formula("y = " + sum, "the sum")));
    page.add(Prose.of(new Formula("\\sqrt{" + sum + "}", "the root, as text")));
    page.add(Prose.of("w".repeat(300)));
    byte[] pdf = pdf(page);
    assertThat(pages(pdf).get(0)).contains("the root, as text", "the sum");
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(new VisibleText().getText(document))
          .contains("the root")
          .doesNotContain("the sum");
      BufferedImage image = new PDFRenderer(document).renderImage(0);
      int[] inked =
          IntStream.range(0, image.getWidth())
              .filter(
                  x ->
                      IntStream.range(0, image.getHeight()).anyMatch(y -> image.getRGB(x, y) != -1))
              .toArray();
      int margin = 60; // 21 mm
      assertThat(inked[0]).isGreaterThanOrEqualTo(margin);
      assertThat(inked[inked.length - 1]).isBetween(500, image.getWidth() - margin);
    }
  }

  @Test
  void aPlotHasItsCurveAndItsLabels() throws IOException {
    List<Plot.Point> points = List.of(new Plot.Point(-2, 0), new Plot.Point(2, 7));
    Plot plot = new Plot("", "t", "θ", List.of(new Plot.Curve("a < ξ", points, true)), false);
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    page.figure("a.svg", "Plot", plot.inset());
    byte[] pdf = pdf(page);
    assertThat(pages(pdf).get(0)).contains("−2", "θ", "a < ξ");
    try (PDDocument document = Loader.loadPDF(pdf)) {
      BufferedImage image = new PDFRenderer(document).renderImage(0);
      IntFunction<OptionalInt> blueRow =
          x ->
              IntStream.range(0, image.getHeight())
                  .filter(y -> (image.getRGB(x, y) & 0xff) > (image.getRGB(x, y) >> 16 & 0xff) + 40)
                  .findFirst();
      assertThat(blueRow.apply(400).orElseThrow())
          .isLessThan(blueRow.apply(220).orElseThrow() - 60);
    }
  }

  @Test
  void aDiagramHasItsFilledMarksAndItsSigns() throws IOException {
    Plot.Point middle = new Plot.Point(0, 0);
    Diagram.Ruler angle = new Diagram.Ruler("θ", true);
    Diagram diagram =
        new Diagram(
            "",
            "",
            new Canvas(new DirectionField.Window(-7, 7, -7, 7), Canvas.Shape.SQUARE),
            angle,
            angle,
            List.of(),
            List.of(new Diagram.Spot(middle, Emblem.SQUARE, "start")),
            List.of(new Diagram.Note(middle, "x ≈ √6", false)),
            false);
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    page.figure("a.svg", "Plot", diagram.inset());
    byte[] pdf = pdf(page);
    assertThat(pages(pdf).get(0)).contains("−2π", "x ≈ √6", "start");
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(new String(document.getPage(0).getContents().readAllBytes(), UTF_8))
          .containsPattern("0.835 0.369 0.0 rg .* B Q");
    }
  }

  /** The letter x stands on the baseline in both fonts, so together they end in one row. */
  @Test
  void aFormulaStandsOnTheBaselineOfItsText() throws IOException {
    List<Integer> feet = new ArrayList<>();
    for (Prose.Span last : List.of(new Prose.Words("x"), new Formula("x", "x"))) {
      AsciiDoc page = new AsciiDoc(Prose.of("T"));
      page.add(Prose.of(new Prose.Paragraph(List.of(last))));
      try (PDDocument document = Loader.loadPDF(pdf(page))) {
        BufferedImage image = new PDFRenderer(document).renderImage(0, 2);
        feet.add(
            IntStream.range(0, image.getHeight() / 2)
                .filter(y -> IntStream.range(0, 200).anyMatch(x -> image.getRGB(x, y) != -1))
                .max()
                .orElseThrow());
      }
    }
    assertThat(feet.get(1)).isBetween(feet.get(0) - 1, feet.get(0) + 1);
  }
}
