package dev.wronski.course.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.course.page.Prose.Formula;
import dev.wronski.course.page.Prose.Paragraph;
import dev.wronski.course.page.Prose.Words;
import dev.wronski.course.page.typeset.AuthorLatex;
import dev.wronski.course.page.typeset.LineBreaks;
import dev.wronski.course.page.typeset.Typesetter;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("What an author writes stays text, and formulas fit the page")
class MarkupTest {
  private static final Pattern TAG = Pattern.compile("<[^>]*>");
  private static final Pattern FORMULA =
      Pattern.compile("<span class=\"math\" role=\"img\" aria-label=\"text\">.*?</span>");

  @Provide
  Arbitrary<String> words() {
    return pieces(
        """
        include::a.txt[] ifdef::a[] pass:[<b>] +++ ++++ $$ {docdir} {empty} :a: image:a[] link:a[b]
        https://a.invalid a@b.invalid footnote:[a] stem:[a] <<a>> [[a]] (( )) (C) (TM) -- ... -> =>
        <script> &amp; &#42; NOTE: 1. a. iv) // ''' --- |=== :: ;; * _ ` # ^ ~ + - = . : ; ' " / %
        ( ) [ ] \\ \\( \\) a b It's é • \u0096 \u00970
        """);
  }

  @Provide
  Arbitrary<String> formulas() {
    return pieces(
            "pass:[<b>] stem:[a] +++ ++++ +a+ include::a[] :: ;; [ ] ( ) \\\\ \\; {a} < > * a -")
        .filter(latex -> AuthorLatex.fault(latex).isEmpty());
  }

  private static Arbitrary<String> pieces(String choices) {
    return Arbitraries.of(choices.split("\\s"))
        .flatMap(piece -> Arbitraries.of(piece, piece + " "))
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(list -> String.join("", list).strip());
  }

  @Property(seed = "101", tries = 300)
  @Label("Words come out of AsciiDoc as they went in, whatever markup they resemble")
  void wordsStayWords(@ForAll("words") String words) {
    Prose prose = Prose.of("x" + words);
    AsciiDoc page = new AsciiDoc(prose);
    page.add(Prose.of(words));
    page.numbered("steps", List.of(prose));
    String body = body(page);
    assertThat(tags(body)).containsOnly("h1", "div", "p", "ol", "li");
    assertThat(visible(body)).isEqualTo(squeezed("x" + words + words + "x" + words));
  }

  @Property(seed = "103", tries = 40)
  @Label("Emphasised words in a list are emphasised and are otherwise left alone")
  void emphasisAddsOnlyItsOwnMarkup(@ForAll("words") String words, @ForAll boolean strong) {
    Prose.Span emphasis = new Prose.Emphasis(strong, List.of(new Words(words + "x")));
    Prose item = Prose.of(new Paragraph(List.of(new Words(words), emphasis, new Words(words))));
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    page.add(Prose.of(new Prose.Listing(OptionalInt.empty(), List.of(item))));
    String body = body(page);
    assertThat(tags(body)).containsOnly("h1", "div", "ul", "li", "p", strong ? "strong" : "em");
    assertThat(visible(body)).isEqualTo(squeezed("T" + words + words + "x" + words));
  }

  @Property(seed = "102", tries = 200)
  @Label("Any formula that a sheet accepts is drawn whole, and leaves the words around it alone")
  void formulasStayFormulas(@ForAll("formulas") String latex, @ForAll("words") String words) {
    Formula formula = new Formula(latex, "text");
    AsciiDoc page = new AsciiDoc(Prose.of("T"));
    Paragraph line = new Paragraph(List.of(formula, new Words(words), formula));
    page.add(new Prose(List.of(line, formula)));
    String body = FORMULA.matcher(body(page)).replaceAll("∎");
    assertThat(tags(body)).containsOnly("h1", "div", "p", "span");
    assertThat(visible(body)).isEqualTo(squeezed("T∎" + words + "∎∎"));
  }

  @Example
  void aLongFormulaBreaksAtItsSigns() {
    String sum = "\\frac{x^{2}}{3} \\sin(x + 1) - ".repeat(12) + "1";
    String product = "e^{x} \\left(" + sum + "\\right)";
    for (String latex : List.of("y = " + sum, "y = " + product, "\\frac{" + product + "}{7}")) {
      assertThat(LineBreaks.pieces(latex, true))
          .allMatch(piece -> Typesetter.width(piece, true) < 20);
    }
    assertThat(LineBreaks.pieces("y = x + 1", true)).hasSize(1);
  }

  private static String body(AsciiDoc page) {
    String html = Html.page("", page.source(), page::textOf, "");
    return html.substring(html.indexOf("<main>") + "<main>".length(), html.indexOf("</main>"));
  }

  private static List<String> tags(String html) {
    return TAG.matcher(html).results().map(tag -> tag.group().split("\\W+", -1)[1]).toList();
  }

  private static String visible(String html) {
    return squeezed(
        Pattern.compile("&#(\\d+);")
            .matcher(TAG.matcher(html).replaceAll(""))
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1))))));
  }

  private static String squeezed(String text) {
    return text.replaceAll("[\\s\\p{Cc}]", "");
  }
}
