package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.statement.Words;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.algebraic.IntegralSearch;
import dev.wronski.verify.Check;
import dev.wronski.verify.Checker;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A function that is constant along the solutions of a first-order equation. */
final class FirstIntegralTask extends Task {
  private static final int USUAL_DEGREE = 6;

  private final int degree;

  FirstIntegralTask(Given given) {
    super(given);
    refuseConditions("first-integral");
    if (equation().order() != 1) {
      throw TaskException.at(
          "problem", "The task 'first-integral' takes an equation of the first or second order.");
    }
    degree = given.whole("degree", 1, IntegralSearch.HIGHEST_DEGREE, USUAL_DEGREE);
  }

  /** The task for an equation of either order. */
  static Task of(Given given) {
    return given.problem().orElseThrow().problem().order() == 2
        ? new SecondOrderIntegralTask(given)
        : new FirstIntegralTask(given);
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Find a first integral: a function of {} and {} that is constant along every solution.",
        equation().variable(),
        equation().unknown());
  }

  @Override
  Key solve() {
    return new Key(
        given.formula("degree").isPresent() ? byLagutinsky() : bySolving(), this::marked);
  }

  private Solution byLagutinsky() {
    IntegralSearch search = wronski.lagutinsky(equation(), degree);
    if (search instanceof IntegralSearch.Finished found) {
      Expr integral =
          found
              .integral()
              .orElseThrow(
                  () ->
                      TaskException.at(
                          "degree",
                          "The equation has no rational first integral up to degree "
                              + degree
                              + "."));
      return solution(found.steps(), integral, "lagutinsky", Evidence.PROVED);
    } else if (search instanceof IntegralSearch.NotApplicable refused) {
      throw TaskException.at("problem", refused.why());
    }
    throw search instanceof IntegralSearch.GaveUp stopped
        ? TaskException.unsolved(stopped.why())
        : TaskException.outOfTime();
  }

  /** The constant of the general solution, in terms of the two variables. */
  private Solution bySolving() {
    Outcome.Solved solved = (Outcome.Solved) SolveTask.outcome(given);
    for (Equation family : solved.solutions()) {
      Expr relation = family.difference().canonical();
      List<Symbol> constants = relation.symbols().stream().filter(this::isConstant).toList();
      for (Expr level :
          constants.size() == 1 ? Isolation.solve(relation, constants.get(0)) : List.<Expr>of()) {
        boolean isolated = family.right().equals(constants.get(0));
        Expr integral = isolated ? family.left() : Simplifier.simplify(level);
        Check check = checked(Notation.PLAIN.print(integral));
        if (check.verdict() == Verdict.CORRECT) {
          List<Step> steps = new ArrayList<>(solved.steps());
          if (!isolated) {
            steps.add(
                Step.of(
                    Sentence.of("Solve for the constant."),
                    Sentence.Formula.equal(constants.get(0), integral)));
          }
          return solution(steps, integral, solved.method(), check.evidence().orElseThrow());
        }
      }
    }
    throw TaskException.unsolved("Its general solution could not be solved for the constant.");
  }

  private boolean isConstant(Symbol symbol) {
    return !equation().isUnknown(symbol)
        && !symbol.equals(equation().variable())
        && !equation().parameters().contains(symbol);
  }

  private static Solution solution(
      List<Step> steps, Expr integral, String method, Evidence evidence) {
    return new Solution(
        steps,
        List.of(Step.of(Sentence.of("First integral"), Sentence.Formula.equal(integral))),
        List.of(Sentence.of("Any function of it is a first integral too.")),
        SolveTask.evidence(method, "Constant along the solutions", evidence),
        Notation.PLAIN.print(integral));
  }

  private Check checked(String answer) {
    return wronski.within(
        () -> Checker.check(read(), () -> AnswerReader.ofLevelCurves(read(), answer)),
        why -> Check.undecided(Optional.empty(), why));
  }

  @Override
  Prose.Formula reading(String answer) {
    return Prose.Formula.printed(AnswerReader.ofLevelCurves(read(), answer).usual()::readAs);
  }

  @Override
  Mark marked(String answer) {
    if (Words.sayNone(answer)) {
      return Mark.of(
          Comparison.incorrect(Flaw.WRONG_ANSWER, "The equation does have a first integral."));
    }
    Mark mark = SolveTask.mark(checked(answer), general());
    return mark.verdict() == Verdict.CORRECT
        ? Mark.of(Comparison.correct("Your answer is constant along every solution."))
            .readAs(mark.readAs().orElseThrow())
        : mark;
  }
}
