package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.DeferredSteps;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.TacitSigns;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts verified solutions into a book's form, and verifies that form. If it does not pass, they
 * stay as they were.
 *
 * @param assumptions what the work has assumed; they are restated as a book states them
 */
public record Tidying(GeneralProblem problem, Assumptions assumptions) {
  /**
   * Solutions as they are to be shown.
   *
   * @param steps the derivation, which ends in these forms
   */
  public record Answer(
      List<Equation> solutions, List<Equation> singular, Evidence evidence, List<Step> steps) {}

  /**
   * The general solution of one equation as a relation, where that is shorter than its branches.
   */
  public static Optional<Equation> asRelation(
      GeneralSolution found, Symbol y, List<Symbol> constants) {
    return Tried.of(() -> ImplicitForm.of(found, y, constants)).result();
  }

  public Answer of(Answer found) {
    PhysicalLetters physical = PhysicalLetters.of(problem);
    physical.takeAsPositive(assumptions);
    BookForm book = new BookForm(problem, assumptions.premises());
    UnaryOperator<Equation> tidy =
        line ->
            problem.symbols().stream().anyMatch(line::isExplicitFor)
                ? new Equation(line.left(), book.of(line.right()))
                : line;
    List<Equation> solutions = found.solutions().stream().map(tidy).toList();
    List<Equation> singular = found.singular().stream().map(tidy).toList();
    if (looksTheSame(solutions, found.solutions()) && looksTheSame(singular, found.singular())) {
      return found;
    }
    Optional<Evidence> evidence =
        isReordering(solutions, found.solutions()) && isReordering(singular, found.singular())
            ? Optional.of(found.evidence())
            : Tried.of(() -> verified(solutions, singular)).result();
    if (evidence.isEmpty()) {
      return found;
    }
    restateDivisors(solutions);
    withdrawNeedless(solutions);
    physical.takeAsPositive(assumptions);
    return new Answer(
        solutions, singular, evidence.get(), new DeferredSteps(() -> steps(found, solutions)));
  }

  /** The same for a finished outcome, whose remarks have the assumptions in them. */
  public Outcome.Solved of(Outcome.Solved solved) {
    List<Sentence> remarks = new ArrayList<>(solved.remarks());
    List<Sentence> stated = assumptions.stated();
    if (!remarks.containsAll(stated)) {
      return solved;
    }
    Answer answer =
        of(new Answer(solved.solutions(), solved.singular(), solved.evidence(), solved.steps()));
    remarks.removeAll(stated);
    remarks.addAll(0, assumptions.stated());
    return new Outcome.Solved(
        answer.solutions(),
        answer.singular(),
        solved.method(),
        solved.otherMethods(),
        answer.evidence(),
        remarks,
        answer.steps(),
        solved.reach());
  }

  private static boolean looksTheSame(List<Equation> one, List<Equation> other) {
    return one.equals(other)
        || one.stream()
            .map(Notation.PLAIN::print)
            .toList()
            .equals(other.stream().map(Notation.PLAIN::print).toList());
  }

  /** Whether the canonical trees, which are what the verifier works on, are the same. */
  private static boolean isReordering(List<Equation> one, List<Equation> other) {
    return IntStream.range(0, one.size())
        .allMatch(k -> one.get(k).right().canonical().equals(other.get(k).right().canonical()));
  }

  private Optional<Evidence> verified(List<Equation> solutions, List<Equation> singular) {
    Verifier verifier = new TacitSigns(problem, assumptions).under(List.of());
    Stream<Finding> findings =
        Stream.concat(
            problem.conditions().isEmpty()
                ? Stream.of(verifier.completeCandidates(problem.candidates(solutions)))
                : problem.candidates(solutions).stream().map(verifier::solves),
            problem.candidates(singular).stream().map(verifier::solves));
    Evidence evidence = Evidence.PROVED;
    for (Finding finding : findings.toList()) {
      if (!(finding instanceof Finding.Holds holds)) {
        return Optional.empty();
      }
      evidence = evidence.and(holds.evidence());
    }
    return Optional.of(evidence);
  }

  /**
   * A divisor that is assumed not to vanish is stated as the sum of squares that it has become. In
   * one letter that needs no stating: a zero would be a double one, and the divisor is irreducible.
   */
  private void restateDivisors(List<Equation> solutions) {
    Expr all = new Tuple(solutions.stream().map(Equation::right).toList());
    for (Expr divisor :
        all.find(
            node ->
                Forms.isDivisor(node)
                    && node.base() instanceof Sum
                    && Signs.of(node.base()) > 0
                    && !problem.varies(node))) {
      Expr squares = divisor.base().canonical();
      for (Assumption made : assumptions.made()) {
        if (made.sign() == 0
            && made.quantity() instanceof Sum
            && Simplifier.normal(made.quantity().over(squares)) instanceof Rational) {
          assumptions.withdraw(made);
          if (squares.symbols().size() > 1) {
            assumptions.include(new Assumption(squares, 0));
          }
        }
      }
    }
  }

  /** The work may have had to leave out a start at an equilibrium, which the new form covers. */
  private void withdrawNeedless(List<Equation> solutions) {
    if (problem.order() != 1
        || problem.conditions().isEmpty()
        || solutions.size() != 1
        || !solutions.get(0).isExplicitFor(problem.symbols().get(0))) {
      return;
    }
    Expr formula = solutions.get(0).right();
    problem.initialState().values().stream()
        .filter(start -> start instanceof Symbol && !problem.differences().has(start))
        .forEach(
            start -> {
              for (Assumption made : assumptions.made()) {
                Optional<Expr> value =
                    Polynomial.in(made.quantity(), start)
                        .filter(line -> made.sign() == 0 && line.degree() == 1)
                        .map(line -> line.coefficient(0).over(line.leading()).negate());
                if (value.isPresent()
                    && Tried.passes(
                        () -> {
                          Expr rest = Simplifier.simplify(formula.substitute(start, value.get()));
                          return Simplifier.isZero(rest.minus(value.get()))
                              && Simplifier.isZero(
                                  problem
                                      .equations()
                                      .get(0)
                                      .difference()
                                      .substitute(
                                          Map.of(
                                              problem.symbols().get(0),
                                              rest,
                                              problem.unknowns().get(0).highest(),
                                              ZERO)));
                        })) {
                  assumptions.withdraw(made);
                }
              }
            });
  }

  /** A form that differs only in the order of its parts takes the place of the old one. */
  private static List<Step> steps(Answer found, List<Equation> solutions) {
    Map<Formula, Formula> reordered = new HashMap<>();
    List<Formula> rewritten = new ArrayList<>();
    for (int k = 0; k < solutions.size(); k++) {
      Equation old = found.solutions().get(k);
      if (old.right().canonical().equals(solutions.get(k).right().canonical())) {
        reordered.put(Formula.of(old), Formula.of(solutions.get(k)));
      } else {
        rewritten.add(Formula.of(solutions.get(k)));
      }
    }
    List<Step> steps = new ArrayList<>();
    for (Step step : found.steps()) {
      steps.add(
          new Step(
              step.explanation(),
              step.formulas().stream()
                  .map(formula -> reordered.getOrDefault(formula, formula))
                  .toList()));
    }
    if (!rewritten.isEmpty()) {
      steps.add(new Step(explanation(found.solutions(), solutions), rewritten));
    }
    return steps;
  }

  /** Names the identity that brought in a function. */
  private static Sentence explanation(List<Equation> before, List<Equation> after) {
    Predicate<Function> isNew = function -> count(after, function) > count(before, function);
    Symbol u = Symbol.of("theta");
    Expr growth = EXP.of(u.times(2));
    if (isNew.test(TANH)) {
      return Sentence.of(
          "Shorten this with {}.",
          Formula.equal(growth.minus(ONE).over(growth.plus(ONE)), TANH.of(u)));
    } else if (isNew.test(COSH) || isNew.test(SINH)) {
      return Sentence.of(
          "Shorten this with {} and {}.",
          Formula.equal(EXP.of(u), Sum.asGiven(List.of(COSH.of(u), SINH.of(u)))),
          Formula.equal(EXP.of(u.negate()), Sum.difference(COSH.of(u), SINH.of(u))));
    }
    return Sentence.of("Simplify.");
  }

  private static int count(List<Equation> solutions, Function function) {
    return solutions.stream()
        .mapToInt(line -> line.right().find(node -> node.is(function)).size())
        .sum();
  }
}
