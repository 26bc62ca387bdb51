package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.SeriesOutcome.Kind;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The working of a series solution, as a textbook sets it out. */
final class SeriesSteps {

  private final Problem problem;
  private final Centre centre;
  private final Symbol r;
  private final Symbol n;
  private final SeriesLetters letters;

  SeriesSteps(Problem problem, Centre centre) {
    this.problem = problem;
    this.centre = centre;
    letters = SeriesLetters.of(problem, centre);
    r = letters.r();
    n = letters.n();
  }

  /** "x = 0", or "infinity". */
  static Sentence point(Centre centre) {
    return centre
        .point()
        .map(point -> Sentence.of("{}", Formula.equal(centre.variable(), point)))
        .orElseGet(() -> Sentence.of("infinity"));
  }

  /** The coefficient of the k-th derivative in the monic equation, and why it is too large. */
  Sentence irregular(LocalEquation local) {
    int k = local.offender().orElseThrow();
    int allowed = local.order() - k;
    return Sentence.of(
        "The point {}{} is an irregular singular point: with {} for the coefficient of {}, that of"
            + " {} is {}, which is not {}. No basis of Frobenius series exists there.",
        centre.point().isPresent() ? "" : "at ",
        point(centre),
        ONE,
        problem.unknown().withPrimes(local.order()),
        problem.unknown().withPrimes(k),
        local.equation.monic().coefficient(k),
        Remainder.of(
            Remainder.BIG_O, centre.power(Rational.of(-allowed).times(centre.direction()))));
  }

  /**
   * The working of a linear equation.
   *
   * @param multiples those of the members of the basis in the solution, if there are conditions
   */
  List<Step> linear(
      Frobenius method,
      List<TruncatedSeries> basis,
      List<TruncatedSeries> particular,
      Optional<List<Expr>> multiples) {
    LocalEquation local = method.local;
    List<Step> steps = new ArrayList<>(List.of(kind(local)));
    if (local.kind() == Kind.ORDINARY) {
      OrdinarySteps series = new OrdinarySteps(problem, method, letters, basis, particular);
      steps.addAll(series.steps(multiples));
      if (local.equation.isHomogeneous() || series.hasAnalyticForcing()) {
        return steps;
      }
    } else {
      steps.addAll(frobenius(method, basis));
    }
    if (!local.equation.isHomogeneous()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "For a particular solution, put the coefficients of the series of {} on the right"
                      + " of the recurrence, and take each free coefficient as 0.",
                  local.equation.forcing())));
    }
    multiples.map(this::multiples).ifPresent(steps::add);
    return steps;
  }

  private List<Step> frobenius(Frobenius method, List<TruncatedSeries> basis) {
    RecurrenceSteps recurrence = new RecurrenceSteps(method.local, problem.unknown(), letters);
    List<Step> steps = new ArrayList<>(recurrence.substitution());
    steps.add(
        Step.of(
            Sentence.of(
                "The lowest power has only {} in its coefficient. That is not 0, which leaves the"
                    + " indicial equation, with the roots {}.",
                coefficient(ZERO),
                method.exponents()),
            indicial(method.local)));
    steps.addAll(recurrence.recurrence());
    for (int i = 0; i < basis.size(); i++) {
      TruncatedSeries series = basis.get(i);
      List<Formula> lines = new ArrayList<>();
      if (series.logPower() == 0) {
        if (recurrence.isFinite()) {
          lines.add(recurrence.solved(series.exponent()));
        }
        lines.addAll(recurrence.worked(series.exponent(), series.coefficients().get(0), m -> ZERO));
      }
      steps.add(new Step(member(method, i, series), lines));
    }
    return steps;
  }

  private Step kind(LocalEquation local) {
    boolean ordinary = local.kind() == Kind.ORDINARY;
    Formula monic = Formula.equal(Sum.asGiven(monicTerms(local)), local.equation.monic().forcing());
    if (centre.point().isEmpty()) {
      return Step.of(
          Sentence.of(
              "Infinity is {} point: with {} for the variable, the equation has one at 0.",
              ordinary ? "an ordinary" : "a regular singular",
              centre.power(ONE)),
          monic);
    }
    return Step.of(
        ordinary
            ? Sentence.of(
                "The point {} is ordinary: in standard form every coefficient is analytic there.",
                point(centre))
            : Sentence.of(
                "The point {} is a regular singular point: in standard form a coefficient has a"
                    + " pole there, but the poles are weak enough to leave {} analytic.",
                point(centre),
                tamed(local)),
        monic);
  }

  /** Fuchs's products: the coefficient k places after the first, times the k-th power. */
  private List<Expr> tamed(LocalEquation local) {
    List<Expr> coefficients = local.equation.monic().coefficients();
    return IntStream.rangeClosed(1, local.order())
        .filter(k -> !coefficients.get(local.order() - k).isZero())
        .<Expr>mapToObj(
            k ->
                Simplifier.factor(
                    centre
                        .power(Rational.of(k))
                        .canonical()
                        .times(coefficients.get(local.order() - k))))
        .toList();
  }

  private List<Expr> monicTerms(LocalEquation local) {
    List<Expr> coefficients = local.equation.monic().coefficients();
    List<Expr> terms = new ArrayList<>();
    for (int k = local.order(); k >= 0; k--) {
      if (!coefficients.get(k).isZero()) {
        terms.add(new Product(List.of(coefficients.get(k), problem.unknown().withPrimes(k))));
      }
    }
    return terms;
  }

  private Formula indicial(LocalEquation local) {
    Expr factored = Simplifier.factor(local.q(0).at(r));
    Expr gathered =
        Written.sum(
            IntStream.iterate(local.order(), k -> k >= 0, k -> k - 1)
                .mapToObj(
                    k -> Written.product(local.contribution(k, 0), Written.fallingPower(r, k)))
                .toArray(Expr[]::new));
    return Written.chain(centre.point().isPresent() ? gathered : factored, factored, ZERO);
  }

  private Sentence member(Frobenius method, int index, TruncatedSeries series) {
    Frobenius.Start start = method.starts.get(index);
    Formula root = Formula.equal(r, start.exponent());
    Symbol name = Symbol.of(problem.unknown().name() + (index + 1));
    List<Sentence> sentences = new ArrayList<>();
    sentences.add(
        start.log() == 0
            ? Sentence.of(
                "{} gives {}, with {}.", root, name, Formula.equal(coefficient(ZERO), ONE))
            : Sentence.of(
                "{} is a repeated root, so {} starts with {}. Each derivative with respect to {}"
                    + " brings one logarithm.",
                root,
                name,
                centre.power(start.exponent()).canonical().times(centre.logarithm(start.log())),
                r));
    List<Integer> gaps =
        gaps(method, start.exponent()).filter(gap -> gap < series.terms()).toList();
    if (!gaps.isEmpty()) {
      sentences.add(
          Sentence.of(
              "At {} the recurrence meets another root, and the factor of {} is 0. {}",
              gaps.stream().map(gap -> Formula.equal(n, Rational.of(gap))).toList(),
              coefficient(n),
              series.logPower() > start.log()
                  ? "The other terms do not cancel, so a logarithm enters."
                  : "No further logarithm is needed, and the free coefficient is taken as 0."));
    }
    return Sentence.join(sentences);
  }

  /** The whole numbers by which roots exceed an exponent, ascending. */
  static Stream<Integer> gaps(Frobenius method, Expr exponent) {
    return method.exponents().stream()
        .filter(other -> Shape.of(other, 0).equals(Shape.of(exponent, 0)))
        .map(other -> Shape.wholePart(other) - Shape.wholePart(exponent))
        .filter(gap -> gap > 0)
        .distinct()
        .sorted();
  }

  private Step multiples(List<Expr> multiples) {
    List<Symbol> constants = InitialValues.constants(problem.general());
    return new Step(
        Sentence.of("The conditions give the multiples of the members of the basis."),
        IntStream.range(0, constants.size())
            .filter(i -> !constants.get(i).equals(multiples.get(i)))
            .mapToObj(i -> Formula.equal(constants.get(i), multiples.get(i)))
            .toList());
  }

  List<Step> taylor(TaylorMethod method, TruncatedSeries series) {
    List<Expr> coefficients = series.coefficients().get(0);
    List<Formula> known =
        IntStream.range(0, coefficients.size())
            .limit(problem.order() + 3L)
            .mapToObj(k -> Formula.equal(coefficient(Rational.of(k)), coefficients.get(k)))
            .toList();
    return List.of(
        Step.of(
            Sentence.of(
                "The equation is nonlinear. Solved for its highest derivative it is analytic at the"
                    + " initial values, so {} is an ordinary point.",
                point(centre)),
            Formula.of(method.solvedForHighest().get(0))),
        new Step(
            Sentence.of(
                "Substitute the sum of {}. The initial values give the first coefficients.",
                new Product(List.of(coefficient(n), centre.power(n)))),
            known.subList(0, problem.order())),
        new Step(
            Sentence.of(
                "The coefficient of {} on the right holds only earlier coefficients, and on the"
                    + " left it is {}. That gives each in turn.",
                centre.power(n),
                new Product(
                    IntStream.rangeClosed(1, problem.order() + 1)
                        .mapToObj(
                            k ->
                                k <= problem.order()
                                    ? n.plus(Rational.of(k))
                                    : coefficient(n.plus(Rational.of(problem.order()))))
                        .toList())),
            known.subList(problem.order(), known.size())),
        Step.of(
            Sentence.of(
                "The series converges near the point. Its radius of convergence depends on the"
                    + " initial values, and cannot be read off a nonlinear equation.")));
  }

  private Expr coefficient(Expr index) {
    return letters.coefficient(index);
  }
}
