package dev.wronski.solve.equilibria;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Bifurcations.CriticalValue;
import dev.wronski.solve.equilibria.result.Bifurcations.ParameterRange;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.OpenSignException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the equilibria at each candidate for a critical value and at a fraction between each two,
 * and keeps the values at which they differ.
 */
final class ParameterSweep {
  private static final int MOST_VALUES = 40;

  private final AutonomousSystem system;
  private final Symbol parameter;
  private final List<Formula> stated;
  private final List<Interval> range;
  private final EnclosedNumbers numbers;

  ParameterSweep(AutonomousSystem system, List<Formula> stated, List<Interval> range) {
    this.system = system;
    this.parameter = system.parameters().get(0);
    this.stated = stated;
    this.range = range;
    this.numbers =
        new EnclosedNumbers(Stream.concat(system.state().stream(), Stream.of(parameter)).toList());
  }

  Bifurcations bifurcations() {
    CriticalValues candidates = new CriticalValues(system, range, numbers);
    inequalities()
        .forEach(
            fact ->
                IntStream.range(1, fact.sides().size())
                    .mapToObj(
                        k ->
                            fact.sides()
                                .get(k)
                                .canonical()
                                .minus(fact.sides().get(k - 1).canonical()))
                    .filter(gap -> gap.symbols().equals(Set.of(parameter)))
                    .forEach(candidates::addZerosOf));
    List<Expr> cuts = numbers.ascending(candidates.values());
    if (cuts.size() > MOST_VALUES) {
      throw new LimitExceededException("there are too many critical values");
    }
    List<Expr> shown = cuts.stream().map(cut -> numbers.rounded(cut, Analysis.DIGITS)).toList();
    List<CriticalValue> values = new ArrayList<>();
    List<ParameterRange> ranges = new ArrayList<>();
    boolean isComplete = candidates.isComplete();
    for (int k = 0; k <= cuts.size(); k++) {
      Rational sample = numbers.inside(Interval.WHOLE_LINE.part(cuts, k));
      if (!isAllowed(sample)) {
        continue;
      }
      ParameterRange next =
          new ParameterRange(Interval.WHOLE_LINE.part(shown, k), sample, at(sample));
      isComplete &= isRobust(next.equilibria());
      Optional<ParameterRange> last =
          ranges.stream()
              .reduce((first, second) -> second)
              .filter(old -> old.interval().to().equals(next.interval().from()));
      if (last.isPresent() && isAllowed(cuts.get(k - 1))) {
        Expr cut = cuts.get(k - 1);
        Optional<Equilibria> there =
            numbers.isExact(cut)
                ? Tried.of(() -> OpenSignException.unlessOpen(() -> at(cut))).result()
                : Optional.empty();
        Transition transition = new Transition(last.get().equilibria(), there, next.equilibria());
        if (transition.changesNothing()) {
          ranges.set(
              ranges.size() - 1,
              new ParameterRange(
                  new Interval(last.get().interval().from(), next.interval().to()),
                  last.get().sample(),
                  last.get().equilibria()));
          continue;
        }
        values.add(transition.at(shown.get(k - 1), numbers.isExact(cut)));
      }
      ranges.add(next);
    }
    return new Bifurcations(
        parameter,
        values,
        ranges,
        isComplete,
        Stream.concat(
                candidates.steps().stream(),
                Stream.of(
                    Step.of(
                        Sentence.of(
                            "{} Find and classify the equilibria at {}, and at the critical"
                                + " values.",
                            isComplete
                                ? Sentence.of(
                                    "Between the values at which something happens, one value of {}"
                                        + " stands for all.",
                                    parameter)
                                : "There may be more such values, so a sample speaks only for"
                                    + " itself.",
                            ranges.stream()
                                .map(part -> Formula.equal(parameter, part.sample()))
                                .toList()))))
            .toList());
  }

  /**
   * The problem's assumptions, and the conditions on which the formulas for the equilibria depend.
   */
  private List<Formula> inequalities() {
    List<Formula> all = new ArrayList<>(stated);
    for (Equilibrium point :
        Tried.of(
                () ->
                    OpenSignException.unlessOpen(
                        () -> Analysis.of(system, range).equilibria(false)))
            .result()
            .map(Equilibria::points)
            .orElse(List.of())) {
      all.addAll(point.conditions());
      point.cases().forEach(part -> all.addAll(part.conditions()));
    }
    return all.stream().distinct().toList();
  }

  private boolean isAllowed(Expr value) {
    return !numbers.isExact(value)
        || stated.stream()
            .noneMatch(
                fact ->
                    Premises.isFalse(
                        new Formula(
                            fact.sides().stream()
                                .map(side -> side.substitute(parameter, value))
                                .toList(),
                            fact.relation())));
  }

  private Equilibria at(Expr value) {
    return Analysis.ofMember(system, Map.of(parameter, value), range).equilibria(true);
  }

  /**
   * Whether the eigenvalues alone classify all the points, or the system keeps areas, so that a
   * centre stays one.
   */
  private boolean isRobust(Equilibria all) {
    boolean keepsAreas =
        system.size() == 2
            && NormalForm.provesZero(
                Matrix.ofRows(Arithmetic.expressions(), system.jacobian()).trace());
    return all.sets().isEmpty()
        && all.completeness().coversBox()
        && all.points().stream()
            .allMatch(
                point ->
                    !Transition.isSingular(point)
                        && (keepsAreas
                            || !point.kind().equals(Optional.of(EquilibriumKind.CENTRE))));
  }
}
