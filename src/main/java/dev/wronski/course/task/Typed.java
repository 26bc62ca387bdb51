package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.Reading;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An answer that is one formula or a list of them, in every way that it can be read. */
final class Typed {
  /** What a student may put in front: y =, r_{1,2} =, G(x, t) =, f^(n)(x) =, y(1) ≈. */
  private static final Pattern LABELS =
      Pattern.compile(
          """
          (?x) (?<=^|,) (?: \\s*+
            (?: d\\^?[({]?n[)}]?\\s?[a-z]?\\s?/\\s?d[a-z]\\^?[({]?n[)}]?
              | \\\\frac\\{d\\^\\{?n\\}?\\s?[a-z]?\\}\\{d[a-z]\\^\\{?n\\}?\\}
                | \\\\?(?:lambda|xi|phi|varphi|Phi|\\p{L})
                (?: _?\\{[\\w,]{1,5}\\} | _?\\d{1,2}(?:,\\d)? | _\\w | [₀-₉]{1,2} )?
                (?: \\^\\{?\\(\\w\\)\\}? | \\^[nkm] | ⁽ⁿ⁾ )?
                (?: \\s?\\( [^=()]{1,16} \\) )? )
            \\s*+ (?: ~= | ==? | ≈ | ≃ | ~ | ∼ | \\\\approx | \\\\sim(?!e) ) )++
          | ^\\s*+ (?: = | ≈ | ~ | \\\\approx | (?i: answer:? | about | approximately ) )
          """);

  private static final Pattern SEPARATORS =
      Pattern.compile(
          "(?:\\s*+(?:;|\\band\\b|\\bor\\b))++\\s*+"
              + "|(?<=[\\w).}…])\\s++(?=[ry](?:_?\\{?\\d\\}?|[₁-₉])(?:\\(\\w\\))?\\s*+=)");

  private static final Pattern EQUALS = Pattern.compile("~?=++|[≈≃]|\\\\approx");
  private static final int MOST_SIDES = 4;

  private final AnswerReader reader;
  private final Set<Symbol> letters;

  /**
   * Reads the answer.
   *
   * @param letters all that have a meaning in it, apart from the variable
   * @throws UnreadableException if it is malformed
   */
  Typed(String answer, Symbol variable, Collection<Symbol> letters) {
    this.reader = AnswerReader.ofFormulas(unlabelled(answer), variable, letters);
    this.letters = new HashSet<>(letters);
    this.letters.add(variable);
  }

  static String unlabelled(String answer) {
    String bare = answer.strip().replaceFirst("(?s)^\\$++([^$]*+)\\$++\\.?$", "$1");
    String listed = SEPARATORS.matcher(bare).replaceAll(", ").replaceAll(",\\s*+,", ",");
    return LABELS.matcher(listed).replaceAll(" ").strip();
  }

  /** The sides of a chain such as λ = π²/4 ≈ 2.467, without the label. */
  static List<String> sides(String answer) {
    return List.of(EQUALS.split(unlabelled(answer), MOST_SIDES));
  }

  /** The side of a chain that is its result. */
  static String lastSide(String answer) {
    List<String> sides = sides(answer);
    return sides.get(sides.size() - 1);
  }

  /** The mark of a chain's last side, unless another side says otherwise. */
  static Mark markChain(String answer, Function<String, Mark> marking) {
    List<Mark> marks = sides(answer).stream().map(marking).toList();
    Mark last = marks.get(marks.size() - 1);
    return marks.stream()
        .filter(mark -> mark.verdict() != last.verdict())
        .findFirst()
        .map(
            other ->
                other.verdict() == Verdict.UNREADABLE
                    ? other
                    : Mark.undecided("the sides of its equation are not marked alike"))
        .orElse(last);
  }

  Prose.Formula readAs() {
    return readAs(reader.usual());
  }

  /** The formulas in the usual reading. */
  List<Expr> formulas() {
    return formulas(reader.usual());
  }

  /** As {@link #mark}, for an answer that is one formula in the known letters. */
  Mark markOne(Function<Expr, Mark> marking) {
    return markKnown(
        formulas ->
            formulas.size() == 1
                ? marking.apply(formulas.get(0))
                : Mark.unreadable("Type one answer, not a list."));
  }

  /** As {@link #mark}, for an answer that has no constants of its own. */
  Mark markKnown(Function<List<Expr>, Mark> marking) {
    return mark(
        formulas ->
            formulas.stream()
                .flatMap(formula -> formula.symbols().stream())
                .filter(symbol -> !letters.contains(symbol))
                .findFirst()
                .map(this::stranger)
                .orElseGet(() -> marking.apply(formulas)));
  }

  private Mark stranger(Symbol symbol) {
    return Mark.unreadable(
        Remainder.is(symbol) || symbol.equals(Remainder.BIG_O) || symbol.equals(Remainder.LITTLE_O)
            ? "Type the whole answer, with no dots and no O-term."
            : "The letter " + Notation.TEXT.print(symbol) + " has no meaning in this exercise.");
  }

  /**
   * The best mark of any reading. One that supposes a slip earns no mark, but prevents a wrong one.
   */
  Mark mark(Function<List<Expr>, Mark> marking) {
    Mark best = marking.apply(formulas()).readAs(readAs());
    for (Reading other : best.verdict() == Verdict.CORRECT ? List.<Reading>of() : reader.others()) {
      Mark mark = marking.apply(formulas(other));
      if (!other.slip()) {
        best = best.or(mark.readAs(readAs(other)));
      } else if (mark.verdict() == Verdict.CORRECT) {
        best =
            best.or(
                Mark.undecided("as typed it is not right, but with more brackets it might be")
                    .readAs(readAs()));
      }
    }
    if (best.verdict() == Verdict.INCORRECT && !reader.isExhaustive()) {
      return Mark.undecided("it can be read in too many ways to try them all").readAs(readAs());
    }
    return best.adding(reader.notes());
  }

  /** The mark, with a word on decimals if they may be what is wrong with an exact answer. */
  Mark exactly(Mark mark) {
    return mark.verdict() != Verdict.INCORRECT || reader.usual().decimals().isEmpty()
        ? mark
        : mark.adding(
            List.of(
                Sentence.of(
                    "A decimal counts as exactly what is typed: give exact values, such as 1/3.")));
  }

  private static List<Expr> formulas(Reading reading) {
    return reading.branches().stream().map(Equation::right).toList();
  }

  private static Prose.Formula readAs(Reading reading) {
    List<Expr> formulas = formulas(reading);
    return Prose.Formula.printed(
        notation ->
            formulas.stream()
                .map(notation.withDecimals(reading.decimals())::print)
                .collect(Collectors.joining(notation.equals(Notation.LATEX) ? ", \\quad " : ", ")));
  }
}
