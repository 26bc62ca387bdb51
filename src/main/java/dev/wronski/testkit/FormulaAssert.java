package dev.wronski.testkit;

import static dev.wronski.testkit.OdeAssertions.WRONSKI;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Remainder;
import dev.wronski.solve.series.SeriesSolver;
import dev.wronski.verify.Check;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verdict;
import java.util.Set;
import org.assertj.core.api.AbstractAssert;

/**
 * Assertions on a formula. A problem that cannot be read throws, since that is the test's fault.
 */
public final class FormulaAssert extends AbstractAssert<FormulaAssert, String> {
  private static final Set<Reason> NOT_GENERAL =
      Set.of(Reason.TOO_FEW_CONSTANTS, Reason.DEPENDENT_CONSTANTS);

  FormulaAssert(String formula) {
    super(formula, FormulaAssert.class);
  }

  /**
   * It solves the equation or the system and meets the conditions, however few constants it has.
   */
  public FormulaAssert solves(String problem) {
    isNotNull();
    return holds(closedForm(problem), NOT_GENERAL, "to solve", problem);
  }

  /**
   * It solves the problem, and has all the independent constants that the conditions leave free.
   */
  public FormulaAssert isGeneralSolutionOf(String problem) {
    isNotNull();
    return holds(closedForm(problem), Set.of(), "to be the general solution of", problem);
  }

  /**
   * Its terms through the power {@code order} are those of a solution, about the point of the
   * conditions, or about 0.
   */
  public FormulaAssert isSeriesSolutionOf(String problem, int order) {
    isNotNull();
    ReadProblem read = WRONSKI.read(problem);
    Expr remainder = SeriesSolver.usualCentre(read.problem()).power(Rational.of(order + 1L));
    Check check = WRONSKI.check(read, actual + " + O(" + Notation.PLAIN.print(remainder) + ")");
    boolean exact =
        check.verdict() == Verdict.UNDECIDED && passes(closedForm(problem), NOT_GENERAL);
    return exact
        ? this
        : holds(check, NOT_GENERAL, "to be a series solution to order " + order + " of", problem);
  }

  private Check closedForm(String problem) {
    Check check = WRONSKI.check(problem, actual);
    boolean series =
        check.reading().stream()
            .flatMap(reading -> reading.branches().stream())
            .anyMatch(branch -> branch.difference().anyMatch(Remainder::is));
    return series
        ? Check.undecided(check.reading(), "it is a series, which isSeriesSolutionOf tests")
        : check;
  }

  private static boolean passes(Check check, Set<Reason> excused) {
    return check.verdict() == Verdict.CORRECT
        || check.reason().filter(excused::contains).isPresent();
  }

  private FormulaAssert holds(Check check, Set<Reason> excused, String claim, String problem) {
    if (!passes(check, excused)) {
      throw failure(
          "%nExpecting%n  %s%n%s%n  %s%nbut it is %s: %s",
          actual, claim, problem, check.verdict().word(), check.feedback(Notation.TEXT));
    }
    return this;
  }
}
