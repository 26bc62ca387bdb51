package dev.wronski.solve.series;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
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
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The working of a series solution, as a textbook sets it out. */
final class SeriesSteps {
  private static final int TERMS_OF_ENDLESS_RECURRENCE = 4;
  private static final int LONGEST_RECURRENCE = 40;

  private final Problem problem;
  private final Centre centre;
  private final Symbol r;
  private final Symbol n;
  private final Symbol a;

  SeriesSteps(Problem problem, Centre centre) {
    this.problem = problem;
    this.centre = centre;
    r = unused("r", "s", "rho");
    n = unused("n", "k", "m", "j");
    a = unused("a", "c", "b", "u");
  }

  private Symbol unused(String... names) {
    return Stream.concat(Stream.of(names), Stream.iterate(1, k -> k + 1).map(k -> names[0] + k))
        .map(Symbol::of)
        .filter(
            name ->
                !problem.parameters().contains(name)
                    && !List.of(problem.variable(), problem.unknown()).contains(name)
                    && centre.point().stream().noneMatch(point -> point.has(name)))
        .findFirst()
        .orElseThrow();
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

  List<Step> frobenius(Frobenius method, List<TruncatedSeries> basis) {
    LocalEquation local = method.local;
    boolean ordinary = local.kind() == Kind.ORDINARY;
    List<Step> steps = new ArrayList<>(List.of(kind(local)));
    Expr power = ordinary ? n : new Sum(List.of(n, r));
    Expr term = new Product(List.of(coefficient(n), centre.power(power)));
    steps.add(
        ordinary
            ? Step.of(
                Sentence.of(
                    "Substitute the sum of {} over {}. No singularity restricts the exponents: the"
                        + " indicial equation is",
                    term,
                    Formula.of(n, Sentence.Relation.AT_LEAST, ZERO)),
                indicial(local))
            : Step.of(
                Sentence.of(
                    "Substitute the sum of {} over {}. The lowest power gives the indicial"
                        + " equation, with the roots {}.",
                    term,
                    Formula.of(n, Sentence.Relation.AT_LEAST, ZERO),
                    method.exponents()),
                indicial(local)));
    steps.add(
        Step.of(
            Sentence.of(
                "The higher powers give the recurrence{}, in which {} for {}.",
                local.equation.isHomogeneous() ? "" : " of the homogeneous equation",
                Formula.equal(coefficient(n), ZERO),
                Formula.of(n, Sentence.Relation.LESS, ZERO)),
            recurrence(local, power)));
    if (ordinary) {
      steps.add(
          Step.of(
              Sentence.of(
                  "It leaves {} free. Each member of the basis has one of them 1 and any others 0.",
                  IntStream.range(0, local.order())
                      .mapToObj(k -> coefficient(Rational.of(k)))
                      .toList())));
    } else {
      IntStream.range(0, basis.size())
          .forEach(i -> steps.add(Step.of(member(method, i, basis.get(i)))));
    }
    if (!local.equation.isHomogeneous()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "For a particular solution, put the coefficients of the series of {} on the right"
                      + " of the recurrence, and take each free coefficient as 0.",
                  local.equation.forcing())));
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
    return Formula.equal(Simplifier.factor(local.q(0).monic().at(r)).withoutCoefficient(), ZERO);
  }

  private Formula recurrence(LocalEquation local, Expr power) {
    Expr sign = local.q(0).leading().coefficient().signum() < 0 ? MINUS_ONE : ONE;
    int reach = local.reach().orElse(Integer.MAX_VALUE);
    int most = local.reach().isPresent() ? LONGEST_RECURRENCE : TERMS_OF_ENDLESS_RECURRENCE;
    List<Expr> terms = new ArrayList<>();
    int j = 0;
    for (; j <= reach && j < LONGEST_RECURRENCE && terms.size() < most; j++) {
      if (!local.q(j).isZero()) {
        Expr back = Rational.of(-j);
        Expr factor = Simplifier.factor(local.q(j).at(power.canonical().plus(back)).times(sign));
        terms.add(new Product(List.of(factor, coefficient(n.plus(back)))));
      }
    }
    if (j <= reach) {
      terms.add(Remainder.DOTS);
    }
    return Formula.equal(Sum.asGiven(terms), ZERO);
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

  Step multiples(List<Expr> multiples) {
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
    return Call.asGiven(VALUE_AT, a, index);
  }
}
