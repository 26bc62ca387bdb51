package dev.wronski.notation.linear;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.GeneralProblem;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the form of a particular solution, such as "y_p = Ax + B". The homogeneous solution, the
 * form's derivatives and the values of its coefficients are working.
 */
public final class TrialText {
  private static final Pattern TERMS =
      Jottings.words(
          "trial|try|guess|ansatz|forms?|(?:undetermined|unknown)? ?coefficients|(?:to be"
              + " )?determined");
  private static final Pattern OTHER_PART = Pattern.compile(".*_(?:[hHcCg]|hom|gen)");
  private static final Pattern OTHER_WORDS = Pattern.compile("homogeneous|complementary|general");
  private static final Pattern PARTICULAR = Pattern.compile(".*_(?:[pP]|part|trial)|Y");
  private static final Pattern PIECE = Pattern.compile(".*_[pP]\\d|Y\\d");
  private static final Pattern LOOSE_PIECE = Pattern.compile("\\b([xyY])_?p_?(\\d)");
  private static final Expr EULER = Call.asGiven(Function.EXP, Rational.ONE);

  private TrialText() {}

  /**
   * The form in every way that it could be meant.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public static Readings<FormulaList> read(String text, GeneralProblem problem) {
    Source source =
        Jottings.withoutTerms(Jottings.withoutStars(Spellings.unify(text)), TERMS)
            .replace(LOOSE_PIECE, "$1_{p$2}");
    return new Readings<>(
        source,
        choices ->
            OwnVariable.read(
                problem, scope -> read(new Jottings(source, scope, choices), problem, choices)));
  }

  private static FormulaList read(Jottings jottings, GeneralProblem problem, Choices choices) {
    // Books write the factor for resonance as x^s, and then say what s is.
    jottings.define(entry -> isNamed(entry, PIECE) || entry.name().filter("s"::equals).isPresent());
    List<Entry> forms =
        jottings.entries.stream()
            .filter(entry -> entry.label().filter(Label::derived).isEmpty())
            .filter(entry -> !isNamed(entry, OTHER_PART) && !Jottings.isHeaded(entry, OTHER_WORDS))
            .toList();
    Predicate<Entry> isPlain =
        entry -> entry.name().filter(problem.symbols().get(0).name()::equals).isPresent();
    List<Entry> claims =
        Stream.<Predicate<Entry>>of(
                entry -> isNamed(entry, PARTICULAR),
                entry -> isNamed(entry, PIECE),
                isPlain,
                entry -> entry.sides().size() == 1 && hasCoefficients(entry, jottings),
                entry ->
                    entry.sides().size() == 1 || (entry.label().isPresent() && forms.size() == 1))
            .map(kind -> forms.stream().filter(kind).toList())
            .filter(kind -> !kind.isEmpty())
            .findFirst()
            .orElse(List.of());
    jottings.settle(claims, "Type the form with letters for its coefficients, as in A e^x + B.");
    List<Expr> formulas =
        last(claims, jottings).stream()
            .flatMap(entry -> jottings.read(Jottings.result(entry)).stream())
            .map(formula -> withLetterE(formula, choices))
            .toList();
    return jottings.list(isNamed(claims.get(0), PIECE) ? List.of(Sum.asGiven(formulas)) : formulas);
  }

  /** Of several forms under one name the last counts, unless it has its coefficients filled in. */
  private static List<Entry> last(List<Entry> claims, Jottings jottings) {
    List<Entry> open = claims.stream().filter(entry -> hasCoefficients(entry, jottings)).toList();
    List<Entry> kept = open.isEmpty() ? claims : open;
    Entry last = kept.get(kept.size() - 1);
    return last.label().isPresent() && last.link() != Statement.Link.OR && !isNamed(last, PIECE)
        ? List.of(last)
        : kept;
  }

  private static boolean isNamed(Entry entry, Pattern name) {
    return entry.name().filter(name.asMatchPredicate()).isPresent();
  }

  private static boolean hasCoefficients(Entry entry, Jottings jottings) {
    return jottings
        .legible(Jottings.result(entry))
        .map(formula -> !jottings.foreign(formula).isEmpty())
        .orElse(true);
  }

  /** After a, b, c and d, the next coefficient is e. */
  private static Expr withLetterE(Expr formula, Choices choices) {
    return formula.has(EULER)
            && choices.decide(
                new Choices.Site("e", 0, 0, Choices.Doubt.RARE), formula.has(Symbol.of("d")))
        ? formula.substituteAsGiven(Map.of(EULER, Symbol.of("e")))
        : formula;
  }
}
