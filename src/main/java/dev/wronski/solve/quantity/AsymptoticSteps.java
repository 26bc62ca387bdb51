package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.transseries.FormalBasis;
import dev.wronski.solve.transseries.Transseries;
import dev.wronski.verify.series.AsymptoticFamily;
import dev.wronski.verify.series.TermList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How an asymptotic series is found by hand: a dominant balance, and then one term at a time. */
public final class AsymptoticSteps {
  private static final int MOST_TERMS_SHOWN = 5;

  private final Problem problem;
  private final Centre centre;
  private final Symbol x;

  public AsymptoticSteps(Problem problem, Centre centre) {
    this.problem = problem;
    this.centre = centre;
    this.x = problem.variable();
  }

  /** The series of powers that solve a nonlinear equation. */
  public static List<AsymptoticFamily> families(Transseries.Found found, Symbol x) {
    return found.families().stream()
        .filter(family -> !family.phi().isZero())
        .map(family -> new AsymptoticFamily(x, ONE, family.phi(), ZERO))
        .toList();
  }

  /** The members of a linear equation's formal basis. */
  public static List<AsymptoticFamily> families(FormalBasis basis, Symbol x) {
    return basis.members().stream()
        .map(
            member ->
                new AsymptoticFamily(
                    x,
                    EXP.of(Sum.asGiven(member.exponential().summands(x)).canonical()),
                    member.series(),
                    member.power().expression()))
        .toList();
  }

  /** The steps to the first terms of a family, which Newton's polygon gave unless it is linear. */
  public List<Step> of(AsymptoticFamily family, int terms, Optional<Transseries.Found> found) {
    List<Expr> summands = family.series().cut(terms).summands(x);
    return found
        .map(powers -> ofPowers(powers, summands))
        .orElseGet(
            () ->
                ofFormalSolution(
                    LinearEquation.of(problem).orElseThrow(),
                    family.exponential().times(x.pow(family.power())),
                    summands));
  }

  /** For a series of powers with these terms. Newton's polygon gives the first. */
  private List<Step> ofPowers(Transseries.Found found, List<Expr> terms) {
    List<Step> steps = new ArrayList<>(found.steps().subList(0, 2)); // the equation, its polygon
    found.steps().stream()
        .skip(2)
        .limit(found.polygon().faces().size())
        .filter(face -> Notation.TEXT.print(face.explanation()).contains("gives the leading"))
        .forEach(steps::add);
    steps.addAll(corrections(found.cleared().canonical(), problem.unknown(), terms));
    return steps;
  }

  /** For a homogeneous linear equation, whose solution is the factor times these terms. */
  private List<Step> ofFormalSolution(LinearEquation linear, Expr factor, List<Expr> terms) {
    Symbol y = problem.unknown();
    Symbol phi = fresh("phi", "psi", "chi");
    Symbol u = fresh("u", "w", "z");
    Expr rate = Expansion.of(factor.derivative(x).over(factor));
    Expr forU = Expansion.of(Simplifier.numerator(shifted(linear, u, rate, u)));
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of(
                "Put {}, and divide by {}.",
                Sentence.Formula.equal(y.withPrimes(1), phi.times(y)),
                y),
            Sentence.Formula.equal(shifted(linear, ONE, phi, phi), ZERO)));
    steps.add(
        Step.of(
            Sentence.of(
                "Balance the largest terms, again and again, as far as the term in {}. One way to"
                    + " do so gives",
                ONE.over(x)),
            Sentence.Formula.equal(phi, Sum.asGiven(withDots(rate)))));
    steps.add(
        Step.of(
            Sentence.of(
                "Integrate that, and take the exponential. With {} the equation becomes",
                Sentence.Formula.equal(y, factor.times(u))),
            Sentence.Formula.equal(
                LinearEquation.of(forU, u, linear.order())
                    .map(same -> same.applyTo(u))
                    .orElse(forU),
                ZERO)));
    steps.addAll(corrections(forU, u, terms));
    return steps;
  }

  private List<Expr> withDots(Expr sum) {
    List<Expr> terms = new ArrayList<>();
    TermList.of(sum, centre)
        .terms()
        .forEach((place, c) -> terms.add(c.times(place.monomial(centre))));
    terms.add(Remainder.DOTS);
    return terms;
  }

  private Symbol fresh(String... names) {
    return Stream.of(names)
        .map(Symbol::of)
        .filter(name -> !problem.isUnknown(name) && !problem.equation().difference().has(name))
        .findFirst()
        .orElse(Symbol.of(names[0] + "0"));
  }

  /** The operator with D + rate for D, applied to a formula in x and in one unknown function. */
  private Expr shifted(LinearEquation linear, Expr start, Expr rate, Symbol unknown) {
    List<Expr> terms = new ArrayList<>();
    Expr power = start;
    for (Expr coefficient : linear.coefficients()) {
      terms.add(coefficient.times(power));
      Expr next = power.derivative(x).plus(rate.times(power));
      for (int k = 0; k <= linear.order(); k++) {
        next = next.plus(power.derivative(unknown.withPrimes(k)).times(unknown.withPrimes(k + 1)));
      }
      power = Expansion.of(next);
    }
    return Expr.sum(terms);
  }

  /** For each term after the first, the equation that its coefficient comes from. */
  private List<Step> corrections(Expr equation, Symbol unknown, List<Expr> terms) {
    Symbol c = fresh("c", "b", "d");
    List<Step> steps = new ArrayList<>();
    for (int k = 1; k < Math.min(terms.size(), MOST_TERMS_SHOWN); k++) {
      TermList term = TermList.of(terms.get(k).canonical(), centre);
      List<Expr> summands = new ArrayList<>(terms.subList(0, k));
      summands.add(c.times(term.first().monomial(centre)));
      Map<Expr, Expr> jet = new HashMap<>();
      Expr derivative = Sum.asGiven(summands).canonical();
      for (int order = 0; order <= problem.order(); order++) {
        jet.put(unknown.withPrimes(order), derivative);
        derivative = derivative.derivative(x);
      }
      TermList left = TermList.of(Expansion.of(equation.substitute(jet)), centre);
      Expr largest = left.isEmpty() ? ZERO : left.at(left.first());
      Expr right = term.at(term.first());
      if (largest.has(c) && TermList.isZero(largest.substitute(c, right))) {
        steps.add(
            Step.of(
                Sentence.of(
                    "Substitute {}. The largest power that is left is {}, and its coefficient must"
                        + " vanish.",
                    Sentence.Formula.equal(unknown, Sum.asGiven(summands)),
                    left.first().monomial(centre)),
                Sentence.Formula.equal(Expansion.of(largest), ZERO),
                Sentence.Formula.equal(c, right)));
      }
    }
    return steps;
  }
}
