package dev.wronski.verify.model;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Compares equations with those of a problem. They are equivalent if each holds when the problem's
 * highest derivatives are put in, and together they determine those derivatives.
 */
record SameEquations(GeneralProblem problem, RoundedMatch rounding) {
  static final Comparison SAME = Comparison.correct("Your model is right.");

  /** The values of the unknowns up to which a formula with |y| is compared. */
  private static final int WIDE = 1000;

  Comparison with(List<Equation> typed) {
    // A solution or a formula for a rate may stand beside the model, and is not marked.
    List<Equation> equations = typed.stream().filter(this::counts).toList();
    if (equations.isEmpty()) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER,
          "Your answer has no differential equation. Give the equation itself, not its solution.");
    }
    return FirstOrderForm.of(problem)
        .map(form -> compare(equations, form))
        .orElseGet(() -> byProportion(equations));
  }

  private boolean counts(Equation equation) {
    Expr difference = equation.difference().canonical();
    return difference.anyMatch(
        node ->
            problem.isUnknown(node)
                && (((Symbol) node).primes() > 0
                    || problem.unknowns().stream().anyMatch(unknown -> unknown.order() == 0)));
  }

  private Comparison compare(List<Equation> equations, FirstOrderForm form) {
    List<Evidence> tests =
        equations.stream()
            .map(equation -> vanishes(along(equation.difference().canonical(), form)))
            .toList();
    if (tests.contains(Evidence.UNDECIDED)) {
      return Comparison.undecided(
          "its equation could not be compared with the right one everywhere");
    } else if (!tests.contains(Evidence.REFUTED)) {
      return ofTrueEquations(equations);
    } else if (equations.size() > problem.unknowns().size()
        && tests.stream().filter(Identity::holds).count() >= problem.unknowns().size()) {
      return Comparison.undecided("some of its equations are right, and another is not");
    }
    Equation wrong = equations.get(tests.lastIndexOf(Evidence.REFUTED));
    Expr difference = wrong.difference().canonical();
    if (!difference.anyMatch(highest()::contains)
        && Identity.holds(vanishes(form.along(along(difference, form))))) {
      return Comparison.undecided(
          "it is a conservation law of the model, and not the equation that was asked for");
    }
    return ofWrongEquations(equations, wrong, form);
  }

  private List<Symbol> highest() {
    return problem.unknowns().stream().map(GeneralProblem.Unknown::highest).toList();
  }

  /** The formula along the problem's solutions, in terms of their state. */
  private Expr along(Expr formula, FirstOrderForm form) {
    return formula.substitute(
        formula.symbols().stream()
            .filter(problem::isUnknown)
            .collect(Collectors.toMap(symbol -> symbol, form::inState)));
  }

  /**
   * An equation that holds only for some signs of the unknowns, as v|v| = v² does, is left to a
   * person.
   */
  private Evidence vanishes(Expr residual) {
    NumberLine line = NumberLine.of(problem);
    Evidence evidence =
        new PieceIdentity(line.range().isWholeLine() ? fromStart(line) : line).of(residual, ZERO);
    if (evidence != Evidence.TESTED) {
      return evidence;
    }
    List<Identity.Range> wide =
        problem.state().stream()
            .map(symbol -> new Identity.Range(symbol, Rational.of(-WIDE), Rational.of(WIDE)))
            .toList();
    return residual.anyMatch(problem::isUnknown)
            && new Identity(wide, ONE).of(residual, ZERO) == Evidence.REFUTED
        ? Evidence.UNDECIDED
        : evidence;
  }

  private NumberLine fromStart(NumberLine line) {
    return line.on(Interval.above(problem.conditionPoints().stream().findFirst().orElse(ZERO)));
  }

  private Comparison ofTrueEquations(List<Equation> equations) {
    List<Expr> differences =
        equations.stream()
            .map(equation -> Simplifier.numerator(equation.difference().canonical()))
            .toList();
    List<Symbol> highest = highest();
    if (new Tuple(differences)
        .anyMatch(
            node ->
                problem.isUnknown(node)
                    && !highest.contains(node)
                    && !problem.state().contains(node))) {
      return Comparison.undecided(
          "it follows from the model, but is of a higher order than was asked for");
    } else if (differences.stream()
        .anyMatch(
            difference ->
                highest.stream()
                    .anyMatch(
                        symbol -> difference.derivative(symbol).anyMatch(highest::contains)))) {
      return Comparison.undecided("it follows from the model, but may allow other solutions too");
    }
    Map<Symbol, Expr> solved = LinearSystem.solve(differences, highest).values();
    return solved.size() == highest.size()
        ? SAME
        : Comparison.incorrect(
            Flaw.INCOMPLETE,
            "What you give is right, but an equation is missing. Each unknown needs one.");
  }

  private Comparison ofWrongEquations(
      List<Equation> equations, Equation wrong, FirstOrderForm form) {
    int count = problem.unknowns().size();
    if (equations.size() < count) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER, "An equation is missing, and {} is not right.", wrong);
    }
    GeneralProblem typed =
        GeneralProblem.of(
            problem.variable(),
            problem.symbols(),
            count == 1
                ? List.of(wrong)
                : equations.subList(equations.size() - count, equations.size()),
            List.of());
    if (!typed.unknowns().equals(problem.unknowns())) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER,
          "Your {} is not of the right order. Ask which derivative the law speaks of.",
          problem.noun());
    }
    List<Comparison> faults =
        FirstOrderForm.of(typed).stream()
            .flatMap(
                own ->
                    highest().stream()
                        .filter(
                            derivative ->
                                vanishes(own.inState(derivative).minus(form.inState(derivative)))
                                    == Evidence.REFUTED)
                        .map(
                            derivative ->
                                new RateFeedback(problem, derivative, rounding)
                                    .of(own.inState(derivative), form.inState(derivative))))
            .toList();
    List<Comparison> errors =
        faults.stream()
            .filter(
                fault ->
                    fault
                        .flaw()
                        .filter(flaw -> flaw != Flaw.ROUNDED && flaw != Flaw.IMPRECISE)
                        .isPresent())
            .toList();
    if (errors.isEmpty()) {
      return RoundedMatch.ofAll(faults.stream().map(Optional::of).toList())
          .orElse(Comparison.incorrect(Flaw.WRONG_ANSWER, "The equation {} is not right.", wrong));
    }
    return errors.size() == 1
        ? errors.get(0)
        : Comparison.incorrect(
            Flaw.WRONG_ANSWER,
            "{}",
            Sentence.join(errors.stream().map(Comparison::feedback).toList()));
  }

  /**
   * An equation that cannot be solved for its derivative, or has an integral, is known only by its
   * multiples.
   */
  private Comparison byProportion(List<Equation> equations) {
    boolean areMultiples =
        problem.equations().stream()
                .allMatch(right -> equations.stream().anyMatch(typed -> isMultiple(typed, right)))
            && equations.stream()
                .allMatch(
                    typed ->
                        problem.equations().stream().anyMatch(right -> isMultiple(typed, right)));
    return areMultiples
        ? SAME
        : Comparison.undecided(
            "it is no multiple of the model's equation, and may still be equivalent");
  }

  private boolean isMultiple(Equation typed, Equation right) {
    Expr factor =
        Simplifier.normal(typed.difference().canonical().over(right.difference().canonical()));
    return !factor.isZero() && !factor.anyMatch(problem::isUnknown);
  }
}
