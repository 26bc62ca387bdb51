package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.value.Approximation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A task whose answer is a number, to a tolerance. */
abstract class NumberTask extends Task {
  private static final Pattern TRAILING_DOTS = Pattern.compile("(?<=\\d)\\s*+(?:\\.{2,}+|…)\\s*+$");
  private static final Pattern GROUPED =
      Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}(?:,\\d{3})++(?![\\d,])");

  final Tolerance tolerance;

  NumberTask(Given given) {
    super(given);
    tolerance = Tolerance.of(given);
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(tolerance.demand());
  }

  private Typed typed(String answer) {
    return new Typed(
        TRAILING_DOTS.matcher(answer).replaceFirst(""), equation().variable(), List.of());
  }

  @Override
  final Prose.Formula reading(String answer) {
    return typed(Typed.lastSide(answer)).readAs();
  }

  /** A number on the way to the result, to six digits. */
  static Sentence.Formula about(Expr name, double number) {
    return Sentence.Formula.of(
        name, Sentence.Relation.ABOUT, Rational.of(new BigDecimal(number, new MathContext(6))));
  }

  final Mark mark(String answer, Approximation.Found found) {
    return Typed.markChain(answer, side -> markSide(side, found));
  }

  /** The comma of 1,250 may be a decimal one or may group the digits, so both are tried. */
  private Mark markSide(String answer, Approximation.Found found) {
    String ungrouped = GROUPED.matcher(answer).replaceAll(match -> match.group().replace(",", ""));
    Mark mark = typed(ungrouped).markOne(value -> tolerance.mark(value, found));
    return ungrouped.equals(answer) || answer.contains(".")
        ? mark
        : typed(answer.replace(',', '.')).markOne(value -> tolerance.mark(value, found)).or(mark);
  }

  final Solution solution(List<Step> steps, String heading, Expr name, Approximation.Found found) {
    Sentence.Formula number =
        Sentence.Formula.of(name, Sentence.Relation.ABOUT, tolerance.shown(found));
    return new Solution(
        steps,
        List.of(Step.of(Sentence.of(heading), number)),
        List.of(),
        Sentence.of(
            found.evidence() == Evidence.PROVED
                ? "Proved, with rigorous bounds on every error."
                : "Tested, with Taylor steps in ball arithmetic."),
        Notation.PLAIN
            .withDecimals(Set.of(tolerance.shown(found).abs()))
            .print(tolerance.shown(found)));
  }
}
