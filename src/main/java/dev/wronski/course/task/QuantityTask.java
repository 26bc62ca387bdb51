package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.amount.FinalAmount;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.Enclosed;
import dev.wronski.solve.quantity.Quantities;
import dev.wronski.solve.value.Approximation;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.AskedNumber;
import dev.wronski.verify.amount.Obvious;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The task {@code number}: the value of a formula, which may speak of the solution. */
final class QuantityTask extends Task {

  private final Expectation expectation;
  private final Tolerance tolerance;
  private final Measure measure;

  QuantityTask(Given given) {
    this(new Expectation(given), Tolerance.relative(given));
  }

  QuantityTask(Expectation expectation, Tolerance tolerance) {
    super(expectation.given());
    this.expectation = expectation;
    this.tolerance = tolerance;
    this.measure = Measure.of(given);
  }

  @Override
  public Sentence instruction() {
    Expr asked = expectation.formula();
    return expectation
        .when()
        .map(
            condition ->
                asked.equals(
                        expectation.problem().map(GeneralProblem::variable).orElse(Symbol.of("t")))
                    ? Sentence.of(
                        "Find the first {} after the start at which {}.", asked, condition)
                    : Sentence.of(
                        "Find {} at the first point after the start where {}.", asked, condition))
        .orElseGet(
            () ->
                expectation.speaksOfSolution() || asked instanceof Symbol
                    ? Sentence.of("Find {}.", asked)
                    : Sentence.of("Give the number."));
  }

  @Override
  public Optional<Sentence> demand() {
    return measure.demand(Optional.of(tolerance.demand()));
  }

  @Override
  Scope scope() {
    return Scope.of(
        Scope.Part.ANSWER,
        expectation.problem().map(GeneralProblem::variable).orElse(Symbol.of("t")),
        List.of());
  }

  @Override
  Prose.Formula reading(String answer) {
    return super.reading(result(measure.amounts(answer, scope())));
  }

  private String result(String amounts) {
    Expr asked = expectation.formula();
    Expr named = asked.is(Function.VALUE_AT) ? asked.parts().get(0) : asked;
    return new FinalAmount(
            scope(), named instanceof Symbol letter ? Optional.of(letter.name()) : Optional.empty())
        .in(amounts);
  }

  /** One amount may be given twice, as in two units. */
  private Mark marked(String amounts, AskedNumber right) {
    if (Words.giveUp(amounts.strip())) {
      return Mark.of(Comparison.incorrect(Flaw.WRONG_ANSWER, "No number was given."));
    }
    TypedDecimals decimals = TypedDecimals.of(amounts);
    return new Typed(result(amounts), scope())
        .mark(
            Typed.known(
                scope(),
                numbers -> {
                  List<Comparison> each =
                      numbers.stream().map(typed -> right.with(typed, decimals)).toList();
                  return each.size() == 1
                          || each.stream().allMatch(one -> one.verdict() == Verdict.CORRECT)
                      ? each.get(0)
                      : Typed.NOT_ONE;
                }),
            false);
  }

  @Override
  Optional<Task> onSolution(List<Expr> formulas) {
    return Optional.<Task>of(new QuantityTask(expectation.onSolution(formulas), tolerance))
        .filter(any -> expectation.speaksOfSolution());
  }

  @Override
  Key solve() {
    return expectation.within(
        () -> {
          Quantities quantities = expectation.quantities();
          expectation.when().ifPresent(quantities::when);
          Enclosed value = quantities.valueOf(expectation.formula());
          if (!value.letters().isEmpty()) {
            throw TaskException.at(
                "expect",
                Notation.TEXT.print(
                    Sentence.of(
                        "What is expected is no number: it holds {}. Give each letter a value and"
                            + " the problem all its conditions, or set the task 'formula'.",
                        value.letters())));
          }
          return key(
              quantities,
              value,
              tolerance.find(digits -> value.toDigits(digits, quantities.evidence())));
        });
  }

  private Key key(Quantities quantities, Enclosed value, Approximation.Found found) {
    Rational shown = tolerance.shown(found);
    Solution solution =
        new Solution(
            expectation.steps(quantities, value),
            List.of(new Step(measure.heading(Sentence.of("Answer")), lines(value, shown))),
            List.of(),
            Expectation.evidence(quantities),
            Notation.PLAIN.withDecimals(Set.of(shown.abs())).print(shown));
    AskedNumber right =
        new AskedNumber(
            tolerance.around(found),
            measure.digits(),
            true,
            system().map(read -> Obvious.in(read.problem())).orElse(List.of()));
    Key key =
        new Key(
            solution, answer -> measure.mark(answer, scope(), amounts -> marked(amounts, right)));
    return quantities
        .outcome()
        .filter(
            outcome ->
                quantities.hasFormulas()
                    && general().equals(expectation.problem().orElseThrow())
                    && !general().conditions().isEmpty())
        .map(
            outcome ->
                problem().isPresent()
                    ? new Key(
                        solution, key.marking(), graphs -> Optional.of(graphs.solution(outcome)))
                    : key.drawn(graphs -> graphs.solution(outcome)))
        .orElse(key);
  }

  /** The exact value, if that says more than the decimal, and then the decimal. */
  private List<Sentence.Formula> lines(Enclosed value, Rational shown) {
    boolean isDecimal = value.formula().canonical().equals(shown);
    List<Expr> sides =
        Stream.concat(
                expectation.name(value).stream(),
                Stream.of(value.formula()).filter(any -> value.isShort() && !isDecimal))
            .toList();
    Sentence.Formula decimal =
        new Sentence.Formula(
            Stream.concat(sides.stream().limit(1), Stream.of(shown)).toList(),
            isDecimal ? Sentence.Relation.DECIMAL : Sentence.Relation.ABOUT);
    return sides.size() > 1
        ? List.of(new Sentence.Formula(sides, Sentence.Relation.EQUAL), decimal)
        : List.of(decimal);
  }
}
