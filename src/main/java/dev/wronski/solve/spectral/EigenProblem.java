package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Finiteness;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.green.BoundaryProblem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A linear homogeneous boundary value problem with a parameter λ that is to be chosen so that there
 * is a solution other than zero.
 *
 * @param asked the problem as it was stated
 * @param letter its parameter. If only a power of it occurs, as in y'' + k²y = 0, λ is that power
 * @param boundary the problem in which the letter stands for λ, without its assumptions on the
 *     letter
 * @param assumed what is assumed of the other parameters, beyond what the problem states
 */
record EigenProblem(
    Problem asked, Symbol letter, int power, BoundaryProblem boundary, List<Assumption> assumed) {
  private static final String EXAMPLE = "\"y'' + lambda y = 0, y(0) = 0, y(L) = 0\"";
  private static final int HIGHEST_POWER = 8;

  /** The letters that books give an eigenvalue, the likeliest first. */
  private static final List<String> USUAL =
      List.of("lambda", "mu", "omega", "P", "k", "beta", "alpha", "E");

  /**
   * Reads the eigenvalue and the interval off a problem.
   *
   * @param chosen the eigenvalue's letter, if the user has named it
   * @throws IllegalArgumentException if this is no eigenvalue problem; the message says why
   */
  static EigenProblem of(Problem problem, Optional<Symbol> chosen) {
    if (LinearEquation.of(problem).filter(LinearEquation::isHomogeneous).isEmpty()) {
      throw new IllegalArgumentException(
          "The equation must be linear and homogeneous, as in " + EXAMPLE + ".");
    }
    Symbol letter = letter(problem, chosen);
    int power = power(problem, letter);
    Map<Symbol, Expr> root = Map.of(letter, letter.pow(Rational.of(1, power)));
    UnaryOperator<Equation> inLambda = given -> power == 1 ? given : Equations.put(root, given);
    BoundaryProblem boundary =
        BoundaryProblem.of(
            new Problem(
                inLambda.apply(problem.equation()),
                problem.unknown(),
                problem.variable(),
                essential(problem.conditions()).stream()
                    .map(given -> new Condition(inLambda.apply(given.equation()), given.bounded()))
                    .toList(),
                problem.assumptions().stream()
                    .filter(stated -> !new Tuple(stated.sides()).has(letter))
                    .toList(),
                Interval.WHOLE_LINE));
    if (boundary.isForced()) {
      throw new IllegalArgumentException(
          "The conditions must be homogeneous, such as y(0) = 0 or y(1) + 2y'(1) = 0.");
    }
    return new EigenProblem(problem, letter, power, boundary, assumed(boundary, letter));
  }

  private static Symbol letter(Problem problem, Optional<Symbol> chosen) {
    Expr ends = new Tuple(new Conditions(problem).points());
    List<Symbol> letters =
        problem.parameters().stream()
            .filter(letter -> problem.equation().difference().has(letter) && !ends.has(letter))
            .filter(letter -> chosen.map(letter::equals).orElse(true))
            .toList();
    if (letters.isEmpty()) {
      throw new IllegalArgumentException(
          "The eigenvalue must be a letter in the equation that is not in an end point, as in "
              + EXAMPLE
              + ".");
    }
    LinearEquation linear = LinearEquation.of(problem).orElseThrow();
    Expr others = new Tuple(linear.coefficients().subList(1, linear.order() + 1));
    List<Symbol> besideUnknown = letters.stream().filter(letter -> !others.has(letter)).toList();
    return Stream.concat(
            USUAL.stream().map(Symbol::of).filter(letters::contains),
            Stream.of(letters, besideUnknown)
                .filter(some -> some.size() == 1)
                .flatMap(List::stream))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Notation.TEXT.print(
                        Sentence.of(
                            "Any of {} could be the eigenvalue. Call it lambda, or name it with"
                                + " --letter.",
                            letters))));
  }

  /** The highest power of the letter in terms of which the problem can be written. */
  private static int power(Problem problem, Symbol letter) {
    Rational common =
        Stream.concat(
                Stream.of(problem.equation()),
                problem.conditions().stream().map(Condition::equation))
            .map(sides -> Forms.powers(sides.difference().canonical(), letter))
            .flatMap(powers -> powers.map(Map::keySet).orElse(Set.of(ONE)).stream())
            .map(exponent -> exponent instanceof Rational number ? number : ONE)
            .reduce(ZERO, Rational::commonMeasure);
    return common.signum() > 0 && common.isIntegerWithin(HIGHEST_POWER) ? common.intValue() : 1;
  }

  /**
   * Books ask that y and y' be bounded at a singular end, which counts as one condition here. The
   * results are still held to both.
   */
  private static List<Condition> essential(List<Condition> conditions) {
    Set<Condition> kept = new LinkedHashSet<>();
    for (Condition condition : conditions) {
      if (condition.bounded()) {
        Condition.Value value = condition.values().get(0);
        Expr height =
            new Condition.Value(value.function().withPrimes(0), value.point()).expression();
        kept.add(new Condition(new Equation(height, height), true));
      } else {
        kept.add(condition);
      }
    }
    return List.copyOf(kept);
  }

  /** The ends are in order, and the letters that a textbook takes as positive are so. */
  private static List<Assumption> assumed(BoundaryProblem boundary, Symbol letter) {
    Expr ends = new Tuple(boundary.ends());
    Expr width = boundary.ends().get(1).minus(boundary.ends().get(0));
    // With constant coefficients it does not matter where the interval lies.
    boolean mayShift = !new Tuple(boundary.equation().coefficients()).has(boundary.x());
    List<Assumption> wishes =
        new ArrayList<>(
            List.of(new Assumption(width.withoutCoefficient(), width.coefficient().signum())));
    boundary.problem().parameters().stream()
        .filter(other -> !other.equals(letter) && !(mayShift && ends.has(other)))
        .forEach(other -> wishes.add(new Assumption(other, 1)));
    List<Assumption> assumed = new ArrayList<>();
    Premises premises = Premises.of(boundary.problem());
    for (Assumption wish : wishes) {
      if (premises.sign(wish.quantity()) == 0) {
        assumed.add(wish);
        premises = premises.and(List.of(wish));
      }
    }
    return assumed;
  }

  Symbol x() {
    return asked.variable();
  }

  Expr left() {
    return boundary.ends().get(0);
  }

  Expr right() {
    return boundary.ends().get(1);
  }

  /** λ as the problem writes it. */
  Expr shown() {
    return letter.pow(power);
  }

  /** The parameters other than the eigenvalue. */
  List<Symbol> parameters() {
    return boundary.problem().parameters().stream().filter(other -> !other.equals(letter)).toList();
  }

  /** What is known of the other parameters, of μ &gt; 0 and of n ≥ 1. */
  Premises premises() {
    return Premises.of(boundary.problem()).and(assumed).withPositive(List.of(mu(), index()));
  }

  /** The positive number in terms of which λ is written in each case. */
  Symbol mu() {
    return fresh("mu", "nu", "kappa");
  }

  Symbol index() {
    return fresh("n", "j", "m");
  }

  /**
   * The first of the letters wished for that the problem does not use, or else one with a digit.
   */
  Symbol fresh(String... wishes) {
    return SpareLetters.of(asked, wishes);
  }

  /**
   * Whether the coefficient of the highest derivative vanishes at an end, or another has a pole.
   */
  boolean isSingularAt(Expr end) {
    return boundary.equation().monic().coefficients().stream()
        .anyMatch(
            coefficient -> !Finiteness.at(coefficient, x(), end, new Assumptions(premises())));
  }

  /** The problem with what is assumed here stated in it. */
  Problem withAssumed(Problem stated) {
    Problem all = stated;
    for (Assumption assumption : assumed) {
      all = assumption.addedTo(all);
    }
    return all;
  }

  /** What is assumed here, as a sentence if it is anything. */
  List<Sentence> remarks() {
    List<Formula> formulas =
        assumed.stream()
            .map(
                made ->
                    made.quantity().equals(right().minus(left()))
                        ? Formula.of(/* left= */ right(), Relation.GREATER, /* right= */ left())
                        : made.formula())
            .toList();
    return AssumptionRemarks.assuming(formulas);
  }

  /** Whether a coefficient jumps or holds an impulse. */
  boolean isLayered() {
    return Switches.occurIn(new Tuple(boundary.equation().coefficients()), x());
  }
}
