package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Constant.PI;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.Eigenvalues;
import dev.wronski.verify.spectrum.DeterminantSigns;
import dev.wronski.verify.spectrum.EigenpairCheck;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The first eigenvalues as numbers, and the count that shows none of them to be lost. Other
 * parameters are given sample values for this.
 */
final class Census {
  private static final long STEPS = 20_000_000;
  private static final int MOST_DRAWS = 200;
  private static final int ROUGH_DIGITS = 12;

  /** One eigenvalue, with its root if it belongs to an implicit family. */
  record Entry(Ball value, List<Expr> functions) {}

  private final EigenProblem problem;
  private final Precision precision;
  private final Map<Symbol, Rational> sample;
  private final Map<Expr, List<Ball>> roots = new HashMap<>();
  private final Evaluator evaluator = new Evaluator(new Budget(STEPS));

  Census(EigenProblem problem, Precision precision) {
    this.problem = problem;
    this.precision = precision;
    this.sample = sample(problem);
  }

  /** Seeded values that meet the assumptions. The first draws are positive and near 1. */
  private static Map<Symbol, Rational> sample(EigenProblem problem) {
    List<Formula> demands = problem.withAssumed(problem.boundary().problem()).assumptions();
    SplittableRandom random = new SplittableRandom(1);
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      Map<Symbol, Rational> values = new HashMap<>();
      for (Symbol parameter : problem.parameters()) {
        values.put(
            parameter,
            Rational.of(2L * random.nextInt(5 - 2 * draw * (draw % 2), 20 + 3 * draw) + 1, 22));
      }
      if (demands.stream()
          .map(
              stated ->
                  new Formula(
                      stated.sides().stream().map(side -> side.substitute(values)).toList(),
                      stated.relation()))
          .noneMatch(Premises::isFalse)) {
        return values;
      }
    }
    throw new DeadEndException("no values of the parameters were found that meet the assumptions");
  }

  Map<Symbol, Rational> sample() {
    return sample;
  }

  /** The family's first roots at the sample values. */
  List<Ball> roots(Modes.Implicit family) {
    return family.roots().isEmpty()
        ? roots.computeIfAbsent(
            family.characteristic().substitute(sample),
            function -> RootList.of(function, family.root(), family.isEndless(), precision).roots())
        : family.roots();
  }

  /**
   * The real eigenvalues in the order of their indices, as far as every family has been followed.
   *
   * @param direction 1 if they rise with the index, and −1 if they fall
   */
  List<Entry> entries(List<Modes> families, int direction) {
    Comparator<Entry> order =
        Comparator.comparingDouble(entry -> direction * entry.value().doubleValue());
    List<Entry> all = new ArrayList<>();
    List<Entry> last = new ArrayList<>();
    for (Modes family : families) {
      List<Entry> own = entries(family);
      if (family.isEndless() && !own.stream().sorted(order).toList().equals(own)) {
        return List.of(); // A later member may come first, as for λ = n² + 400/n².
      }
      all.addAll(own);
      if (family.isEndless() && !own.isEmpty()) {
        last.add(own.get(own.size() - 1));
      }
    }
    return all.stream()
        .filter(entry -> last.stream().allMatch(end -> order.compare(entry, end) <= 0))
        .sorted(order)
        .toList();
  }

  private List<Entry> entries(Modes family) {
    if (family instanceof Modes.Sequence sequence) {
      return IntStream.rangeClosed(0, Precision.LISTED)
          .mapToObj(k -> entries(sequence.at(sequence.first() + k)))
          .flatMap(List::stream)
          .toList();
    } else if (family instanceof Modes.Implicit implicit) {
      return roots(implicit).stream()
          .flatMap(root -> entry(family, Map.of(implicit.root(), root)).stream())
          .toList();
    }
    boolean absent =
        ((Modes.Single) family)
            .proviso()
            .filter(proviso -> !NormalForm.provesZero(proviso.difference().substitute(sample)))
            .isPresent();
    return absent ? List.of() : entry(family, Map.of()).stream().toList();
  }

  private Optional<Entry> entry(Modes family, Map<Symbol, Ball> root) {
    Map<Symbol, Rational> rounded = new HashMap<>(sample);
    root.forEach(
        (letter, value) ->
            rounded.put(
                letter, Rational.of(new BigDecimal(value.toDecimal(Precision.DRAWN_DIGITS)))));
    return Optional.of(value(family.eigenvalue(), root))
        .filter(Complex::isReal)
        .map(
            value ->
                new Entry(
                    value.re(),
                    family.functions().stream()
                        .map(function -> function.substituteAsGiven(rounded))
                        .toList()));
  }

  private Complex value(Expr formula, Map<Symbol, Ball> given) {
    Map<Symbol, Series> values = new HashMap<>();
    given.forEach((letter, value) -> values.put(letter, Series.constant(Complex.of(value))));
    return evaluator
        .at(values, 1, precision.bits(), node -> true)
        .of(formula.substitute(sample))
        .value();
  }

  /**
   * Confirms by Sturm's count of zeros that none of the first eigenvalues is lost.
   *
   * @param counted the problem, with conditions that the count understands
   * @return a clause that says so; empty if the count does not apply
   */
  Optional<Sentence> byZeros(Problem counted, List<Modes> families, int direction) {
    List<Entry> entries = entries(families, direction);
    int below = entries.size() - 1;
    if (below < 1) {
      return Optional.empty();
    }
    double between =
        (entries.get(below - 1).value().doubleValue() + entries.get(below).value().doubleValue())
            / 2;
    OptionalInt count =
        Eigenvalues.countBefore(
            new EigenpairCheck(counted, problem.letter()).given(sample),
            Decimals.fraction(between, ROUGH_DIGITS));
    int claimed = entries.stream().limit(below).mapToInt(entry -> entry.functions().size()).sum();
    require(count.orElse(claimed) == claimed);
    return count.stream()
        .mapToObj(
            found ->
                Sentence.of("a count of zeros shows that none of the first {} is missing", found))
        .findFirst();
  }

  /** Likewise, by the signs of the determinant in each regime. */
  Sentence bySigns(List<CaseWork> cases) {
    Problem numeric =
        new EigenpairCheck(problem.boundary().problem(), problem.letter()).given(sample);
    cases.forEach(work -> require(work.regime().isPoint() || signsAgree(work, numeric)));
    return Sentence.of("the signs of the conditions' determinant show no other real one");
  }

  private boolean signsAgree(CaseWork work, Problem numeric) {
    Regime regime = work.regime();
    List<Ball> claimed =
        work.families().stream()
            .flatMap(family -> entries(family).stream())
            .map(entry -> value(regime.inverse(), Map.of(problem.letter(), entry.value())).re())
            .toList();
    // Every endless family has been followed beyond five half waves.
    Ball bound = value(PI.times(Precision.LISTED).over(regime.length()), Map.of()).re();
    Problem inMu =
        new EigenpairCheck(numeric, problem.letter())
            .given(Map.of(problem.letter(), regime.eigenvalue().substitute(sample)));
    List<Expr> basis = regime.basis().stream().map(member -> member.substitute(sample)).toList();
    return PositiveRoots.isElementary(new Tuple(basis), problem.mu())
        && new DeterminantSigns(inMu, problem.mu(), basis).areExplainedBy(claimed, bound);
  }

  private static void require(boolean confirmed) {
    if (!confirmed) {
      throw new DeadEndException(
          "a second route did not confirm that the list of eigenvalues is complete");
    }
  }
}
