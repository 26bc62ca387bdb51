package dev.wronski.course.task;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Prints the fractions of a task's own sentences and of its worked solution as decimals, for an
 * exercise that is set in decimals. A formula changes as a whole or not at all, so none mixes 0.2
 * with 1/3, and none gets x^1.5 or 0.5π.
 */
@Internal
public final class DecimalPrint {
  private static final int MOST_DIGITS = 6;

  private final Predicate<Rational> isDecimal;

  private DecimalPrint(Predicate<Rational> isDecimal) {
    this.isDecimal = isDecimal;
  }

  /** For a question: these numbers are decimals. */
  public static DecimalPrint forQuestion(Set<Rational> decimals) {
    return new DecimalPrint(decimals::contains);
  }

  /** For a worked solution: if the problem shows a decimal, each short one is printed so. */
  public static DecimalPrint forSolutionOf(ReadSystem read) {
    boolean showsOne = !read.decimals().isEmpty() && read.asTyped(Notation.PLAIN).contains(".");
    return new DecimalPrint(number -> showsOne && isShort(number));
  }

  /** Whether a number is a decimal of a few significant digits. */
  public static boolean isShort(Rational number) {
    BigDecimal rounded =
        new BigDecimal(number.numerator())
            .divide(new BigDecimal(number.denominator()), new MathContext(MOST_DIGITS));
    return Rational.of(rounded).equals(number);
  }

  public Solution of(Solution solution) {
    return new Solution(
        of(solution.steps()),
        withoutRepeats(of(solution.answer())),
        solution.remarks().stream().map(this::of).toList(),
        solution.evidence(),
        solution.typed(),
        solution.table());
  }

  /** An answer may come once more in decimals, which now says nothing new. */
  private static List<Step> withoutRepeats(List<Step> answer) {
    Set<List<String>> shown = new HashSet<>();
    return answer.stream()
        .filter(
            part ->
                part.formulas().isEmpty()
                    || !part.formulas().stream()
                        .allMatch(
                            formula ->
                                formula.relation() == Sentence.Relation.DECIMAL
                                    || formula.relation() == Sentence.Relation.ABOUT)
                    || shown.add(
                        part.formulas().stream()
                            .map(
                                formula ->
                                    Notation.TEXT.print(
                                        new Sentence.Formula(
                                            formula.sides(), Sentence.Relation.DECIMAL)))
                            .toList()))
        .toList();
  }

  private List<Step> of(List<Step> steps) {
    return steps.stream()
        .map(
            step ->
                new Step(of(step.explanation()), step.formulas().stream().map(this::of).toList()))
        .toList();
  }

  public Sentence of(Sentence sentence) {
    return new Sentence(
        sentence.pieces().stream()
            .map(piece -> piece instanceof Sentence.Formula formula ? of(formula) : piece)
            .toList());
  }

  private Sentence.Formula of(Sentence.Formula formula) {
    Tuple sides = new Tuple(formula.sides());
    boolean changes =
        formula.relation() == Sentence.Relation.EQUAL
            && sides.anyMatch(DecimalPrint::isFraction)
            && !sides.anyMatch(this::keepsFractions);
    return changes ? new Sentence.Formula(formula.sides(), Sentence.Relation.DECIMAL) : formula;
  }

  private boolean keepsFractions(Expr node) {
    if (node instanceof Rational number) {
      return !number.isInteger() && !isDecimal.test(number.abs());
    }
    return (isFraction(node.exponent()) && !node.exponent().equals(Rational.HALF))
        || (node instanceof Product
            && node.parts().stream().anyMatch(DecimalPrint::isFraction)
            && node.parts().stream()
                .anyMatch(
                    factor ->
                        factor == Constant.PI
                            || (factor instanceof Power && factor.base() instanceof Rational)));
  }

  private static boolean isFraction(Expr node) {
    return node instanceof Rational number && !number.isInteger();
  }
}
