package dev.wronski.course.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import dev.wronski.course.SheetException;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Prose;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("A sheet that asks for Markdown has emphasis, lists and images, and all else is text")
class MarkdownTest {
  private static final Wronski WRONSKI = new Wronski();

  @TempDir Path folder;

  private Sheet sheet(String markup, String text) throws IOException {
    String yaml =
        """
        format: 1
        title: T
        %s
        exercises:
          - id: a
            problem: y' = a y
            parameters: {a: 3}
            text: |
        %s\
        """
            .formatted(markup, text.replace("⏎", "\n").indent(6));
    Path file = Files.createDirectories(folder.resolve("week")).resolve("a.yaml");
    return Sheet.read(Files.writeString(file, yaml), WRONSKI);
  }

  /** The question without its problem, and with each formula as its text in brackets. */
  private static String html(Sheet sheet) {
    Prose question = sheet.exercises().get(0).variantFor("").question();
    return new Fragments("g")
        .html(new Prose(question.blocks().subList(0, question.blocks().size() - 1)))
        .replaceAll("<span [^>]*aria-label=\"([^\"]*)\">.*?</span>", "[$1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          a **b** and *c*, _d_.     ¦ <p>a <strong>b</strong> and <em>c</em>, <em>d</em>.</p>
          ***a***                   ¦ <p><strong><em>a</em></strong></p>
          **a *b* $x*y$**           ¦ <p><strong>a <em>b</em> [x*y]</strong></p>
          *<<2 *a* 2>> kg*          ¦ <p><em>[12] kg</em></p>
          2*x*y, y_1 + y_2, a * b   ¦ <p>2*x*y, y_1 + y_2, a * b</p>
          (a)*(b)*(c), x**2 + y**2  ¦ <p>(a)*(b)*(c), x**2 + y**2</p>
          \\*a\\* and **b           ¦ <p>*a* and **b</p>
          <b>a</b> [b](c) # d       ¦ <p>&lt;b&gt;a&lt;/b&gt; [b](c) # d</p>
          a:⏎- b⏎c⏎- d⏎⏎e           ¦ <p>a:</p><ul><li><p>b c</p></li><li><p>d</p></li></ul><p>e</p>
          2. a⏎⏎   b⏎3. c           ¦ <ol start="2"><li><p>a</p><p>b</p></li><li><p>c</p></li></ol>
          up to⏎20. Then $a⏎- b$    ¦ <p>up to 20. Then [a - b]</p>
          """)
  void marksCountOnlyWhereTheyAreMeant(String text, String html) throws IOException {
    assertThat(html(sheet("markup: markdown", text))).isEqualTo(html);
  }

  @Test
  void withoutTheKeyTextIsAsItWasTypedAndTheAuthorIsTold() throws IOException {
    Sheet sheet = sheet("", "**a**⏎- b ![c](d.png)");
    assertThat(html(sheet)).isEqualTo("<p>**a** - b ![c](d.png)</p>");
    assertThat(sheet.warnings()).singleElement().asString().contains("markup: markdown");
    assertThat(sheet("markup: plain", "**a**").warnings()).isEmpty();
  }

  @Test
  void anImageIsHeldInThePageAndItsFileIsAnInput() throws IOException {
    Path file = Files.createDirectories(folder.resolve("week/in")).resolve("answer is 3.png");
    ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB), "png", file.toFile());
    Sheet sheet = sheet("markup: markdown", "a ![\"b\"](in/answer is 3.png){width=50%}");
    assertThat(html(sheet))
        .contains("src=\"data:image/png;base64,", "alt=\"&quot;b&quot;\" width=\"320\"")
        .doesNotContain("answer");
    assertThat(sheet.files()).contains(file.toRealPath());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          ![](../out.svg)        ¦ <g/>                       ¦ outside its folder
          ![](link.svg)          ¦ <g/>                       ¦ outside its folder
          ![](b.svg)             ¦ <g/>                       ¦ There is no file 'b.svg'
          ![](a.yaml)            ¦ <g/>                       ¦ not a PNG, JPEG or SVG
          ![](a.svg){width=3cm}  ¦ <g/>                       ¦ as in {width=50%}
          ![](a.svg)             ¦ <g>                        ¦ not well-formed
          ![](a.svg)             ¦ <script/>                  ¦ has a script
          ![](a.svg)             ¦ <image href='../out.svg'/> ¦ refers to '../out.svg'
          - a⏎  - b              ¦ <g/>                       ¦ within a list
          """)
  void whatCannotBeShownIsAMistakeWithItsCause(String text, String drawing, String cause)
      throws IOException {
    String svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'>" + drawing + "</svg>";
    Path week = Files.createDirectories(folder.resolve("week"));
    Files.writeString(week.resolve("a.svg"), svg);
    Files.createSymbolicLink(
        week.resolve("link.svg"), Files.writeString(folder.resolve("out.svg"), svg));
    assertThatThrownBy(() -> sheet("markup: markdown", text))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining(cause);
  }
}
