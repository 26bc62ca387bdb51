package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.notation.points.PointList;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.value.Values;
import dev.wronski.verify.amount.AskedNumber;
import dev.wronski.verify.amount.NearValues;
import dev.wronski.verify.amount.Obvious;
import dev.wronski.verify.identity.Comparison;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A task whose answer is a number to a tolerance, or one for each unknown of a system. */
abstract class NumberTask extends Task {
  final Tolerance tolerance;
  final Measure measure;

  NumberTask(Given given) {
    super(given);
    tolerance = Tolerance.of(given);
    measure = Measure.of(given);
  }

  private boolean wantsSeveral() {
    return general().unknowns().size() > 1;
  }

  @Override
  public Optional<Sentence> demand() {
    return measure.demand(
        Optional.of(
            wantsSeveral() ? tolerance.demandOfEach(general().symbols()) : tolerance.demand()));
  }

  @Override
  final Scope scope() {
    return Scope.of(Scope.Part.ANSWER, general().variable(), List.of());
  }

  @Override
  final Prose.Formula reading(String answer) {
    String amounts = measure.amounts(answer, scope());
    return wantsSeveral() ? points(amounts).readAs() : super.reading(amounts);
  }

  private BestReading<PointList> points(String answer) {
    return BestReading.ofPoints(answer, general().symbols(), general());
  }

  /** The value of each unknown at a point, such as x(1) and y(1). */
  final List<Expr> valuesAt(Expr point) {
    return general().symbols().stream()
        .map(unknown -> new Condition.Value(unknown, point).expression())
        .toList();
  }

  /** Finds each unknown's number, to so many digits that its own error does not count. */
  final List<Approximation.Found> findEach(IntFunction<List<Approximation>> toDigits) {
    Map<Integer, List<Approximation>> runs = new HashMap<>();
    return IntStream.range(0, general().unknowns().size())
        .mapToObj(
            i -> tolerance.find(digits -> runs.computeIfAbsent(digits, toDigits::apply).get(i)))
        .toList();
  }

  /** The solution's own value for each unknown. */
  final List<Approximation.Found> solutionAt(Expr point) {
    return findEach(
        digits ->
            problem().isPresent()
                ? List.of(wronski.value(equation(), point, digits))
                : result(
                    wronski.compute(
                        () ->
                            new Computed.Found<>(
                                List.copyOf(
                                    Values.at(
                                            general(),
                                            point,
                                            digits,
                                            () -> wronski.solve(general()))
                                        .values())))));
  }

  final NearValues around(List<Approximation.Found> found) {
    return new NearValues(general().symbols(), found.stream().map(tolerance::around).toList());
  }

  /** The marking of one typed number for each unknown. */
  final Function<String, Mark> marking(NearValues right) {
    return marking(
        right,
        (typed, comparison) -> comparison,
        numbers -> Optional.of(numbers.get(0)).filter(only -> numbers.size() == 1));
  }

  /**
   * Likewise.
   *
   * @param explained adds to the comparison what the typed numbers may be instead
   * @param result picks the result from the numbers of a scalar answer
   */
  final Function<String, Mark> marking(
      NearValues right,
      BiFunction<List<Expr>, Comparison, Comparison> explained,
      Function<List<Expr>, Optional<Expr>> result) {
    return answer ->
        measure.mark(
            answer,
            scope(),
            amounts -> {
              Function<List<Expr>, Comparison> comparison =
                  typed ->
                      explained.apply(
                          typed,
                          AskedNumber.each(
                              right,
                              measure.digits(),
                              Obvious.in(general()),
                              typed,
                              TypedDecimals.of(amounts)));
              return wantsSeveral()
                  ? points(amounts).mark(list -> onePoint(list, comparison))
                  : new Typed(amounts, scope())
                      .mark(
                          Typed.known(
                              scope(),
                              numbers ->
                                  result
                                      .apply(numbers)
                                      .map(number -> comparison.apply(List.of(number)))
                                      .orElse(Typed.NOT_ONE)),
                          false);
            });
  }

  private static Comparison onePoint(PointList list, Function<List<Expr>, Comparison> comparison) {
    return list.points().size() == 1 && list.points().get(0).traits().isEmpty()
        ? comparison.apply(list.points().get(0).at())
        : Comparison.unreadable("Type one number for each unknown.");
  }

  /** The answer for a page: each name with its number. */
  final Step answer(Sentence heading, List<Expr> names, List<Approximation.Found> found) {
    return new Step(
        measure.heading(heading),
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    Sentence.Formula.of(
                        names.get(i), Sentence.Relation.ABOUT, tolerance.shown(found.get(i))))
            .toList());
  }

  final String typed(List<Approximation.Found> found) {
    return found.stream()
        .map(tolerance::shown)
        .map(number -> Notation.PLAIN.withDecimals(Set.of(number.abs())).print(number))
        .collect(Collectors.joining(", "));
  }

  final Solution solution(
      List<Step> steps, String heading, List<Expr> names, List<Approximation.Found> found) {
    return new Solution(
        steps,
        List.of(answer(Sentence.of(heading), names, found)),
        List.of(),
        Sentence.of(
            found.stream().allMatch(number -> number.evidence() == Evidence.PROVED)
                ? "Proved, with rigorous bounds on every error."
                : "Tested, with Taylor steps in ball arithmetic."),
        typed(found));
  }
}
