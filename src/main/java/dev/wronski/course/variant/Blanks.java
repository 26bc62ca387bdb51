package dev.wronski.course.variant;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An author's text in which each {@code <<formula>>} waits for the values of the parameters.
 *
 * @param formulas by what stands between the brackets
 */
public record Blanks(Prose prose, Map<String, Expr> formulas, Set<Rational> decimals) {
  public static final Blanks NONE = new Blanks(Prose.NONE, Map.of(), Set.of());

  private static final Pattern BLANK = Pattern.compile("<<([^<>]++)>>");

  /** The text for one variant, with what is worked out from decimals as decimals. */
  Prose filled(Draw draw) {
    return new Blanks(
            prose, formulas, draw.decimalsIn(new Tuple(List.copyOf(formulas.values())), decimals))
        .filled(draw.values());
  }

  /** What stands between the brackets of each blank in a text. */
  public static List<String> typedIn(Prose prose) {
    return BLANK.matcher(prose.plainText()).results().map(blank -> blank.group(1)).toList();
  }

  /**
   * The text for one variant.
   *
   * @throws UndefinedException if the values make a formula undefined
   */
  public Prose filled(Map<Symbol, Expr> values) {
    if (formulas.isEmpty()) {
      return prose;
    }
    Map<String, Expr> shown = new HashMap<>();
    formulas.forEach((typed, formula) -> shown.put(typed, Instantiation.of(formula, values)));
    return prose.replacing(span -> filled(span, shown).toList());
  }

  private Stream<Prose.Span> filled(Prose.Span span, Map<String, Expr> shown) {
    if (span instanceof Prose.Formula formula) {
      return Stream.of(filled(formula, shown));
    }
    String text = ((Prose.Words) span).text();
    List<Prose.Span> spans = new ArrayList<>();
    int at = 0;
    for (Matcher blank = BLANK.matcher(text); blank.find(); at = blank.end()) {
      spans.add(new Prose.Words(text.substring(at, blank.start())));
      Expr value = requireNonNull(shown.get(blank.group(1)));
      spans.add(Prose.Formula.printed(notation -> notation.withDecimals(decimals).print(value)));
    }
    spans.add(new Prose.Words(text.substring(at)));
    return spans.stream();
  }

  private Prose.Formula filled(Prose.Formula formula, Map<String, Expr> shown) {
    return new Prose.Formula(
        filled(formula.latex(), shown, Notation.LATEX),
        filled(formula.text(), shown, Notation.TEXT));
  }

  private String filled(String formula, Map<String, Expr> shown, Notation notation) {
    String done = "";
    int at = 0;
    for (Matcher blank = BLANK.matcher(formula); blank.find(); at = blank.end()) {
      Expr value = requireNonNull(shown.get(blank.group(1)));
      done =
          new Insertion(
                  done + formula.substring(at, blank.start()),
                  formula.substring(blank.end()),
                  notation.equals(Notation.LATEX))
              .with(value, notation.withDecimals(decimals).print(value));
    }
    return done + formula.substring(at);
  }
}
