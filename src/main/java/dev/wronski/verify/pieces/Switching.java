package dev.wronski.verify.pieces;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.verify.pieces.Findings.naming;
import static dev.wronski.verify.pieces.Findings.remarking;
import static dev.wronski.verify.pieces.Findings.withinLimits;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.residual.ResidualCheck;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides on a problem or an answer with switches: where the answer must hold, and which switches
 * are cut exactly. All are tried first. Bars and signs, and then steps, may also be left to the
 * numerical search for corners, but an impulse or a floor may not.
 */
final class Switching {
  private final GeneralProblem problem;
  private final List<Candidate> branches;
  private final Examination examination;
  private final Budget budget;
  private final Expr equations;
  private final Expr answer;

  Switching(Setting setting, List<Candidate> branches, Examination examination) {
    this(setting.problem, setting.budget, branches, examination);
  }

  private Switching(
      GeneralProblem problem, Budget budget, List<Candidate> branches, Examination examination) {
    this.problem = problem;
    this.budget = budget;
    this.branches = branches;
    this.examination = examination;
    this.equations = formulas(problem.equations());
    this.answer = formulasOf(branches);
  }

  /**
   * Whether there is a step, an impulse or a floor; or a corner in a linear equation, or in a sum
   * or an integral, where the numerical search does not look.
   */
  static boolean isNeeded(GeneralProblem problem, List<Candidate> branches) {
    if (branches.stream().anyMatch(branch -> !branch.junctions().isEmpty())) {
      return false;
    }
    Expr equations = formulas(problem.equations());
    return equations.anyMatch(Switches::isStep)
        || formulasOf(branches)
            .anyMatch(
                node -> Switches.isStep(node) || Switches.areBoundIn(node, problem.variable()))
        || (Switches.occurIn(equations, problem.variable())
            && OperatorMatrix.of(problem).isPresent());
  }

  private static Expr formulas(List<Equation> equations) {
    return new Tuple(equations.stream().map(Equation::difference).toList());
  }

  private static Expr formulasOf(List<Candidate> branches) {
    return new Tuple(branches.stream().map(branch -> formulas(branch.pieces().get(0))).toList());
  }

  Finding finding() {
    Finding strict = strictly();
    Finding finding = strict instanceof Finding.Fault ? fromStartOnly().orElse(strict) : strict;
    return finding instanceof Finding.Fault fault ? missedForcing(fault) : finding;
  }

  private Finding strictly() {
    List<Finding> open = new ArrayList<>();
    Set<Set<Expr>> tried = new HashSet<>();
    for (Predicate<Call> isCut : choices()) {
      Set<Expr> cut =
          new Tuple(List.of(equations, answer))
              .find(node -> Switches.isSwitch(node) && isCut.test((Call) node));
      if (tried.add(cut)) {
        Finding finding = withinLimits(() -> cutting(isCut));
        if (!(finding instanceof Finding.Open)) {
          return finding;
        }
        open.add(finding);
      }
    }
    return open.get(0);
  }

  /**
   * The pole of ln|u| is never cut. A step that moves with a constant is, unless it would have to
   * be put in order with another junction.
   */
  private List<Predicate<Call>> choices() {
    Set<Symbol> constants = new HashSet<>(answer.symbols());
    constants.removeIf(letter -> problem.varies(letter) || problem.parameters().contains(letter));
    Set<Expr> underLogarithms = new HashSet<>();
    new Tuple(List.of(equations, answer))
        .find(node -> node.is(LOG) && node.parts().get(0).is(ABS))
        .forEach(logarithm -> underLogarithms.add(logarithm.parts().get(0)));
    Predicate<Call> fixed =
        call -> !call.anyMatch(constants::contains) && !underLogarithms.contains(call);
    return branches.stream()
            .allMatch(branch -> Branch.formulas(problem, branch.pieces().get(0)).isPresent())
        ? List.of(fixed.or(Switches::isStep), fixed, fixed.and(Switches::isStep), call -> false)
        : List.of(call -> false);
  }

  private Finding cutting(Predicate<Call> isCut) {
    NumberLine line = NumberLine.asked(problem);
    Cutting cutting = new Cutting(problem, line, isCut, budget);
    Finding finding =
        Induction.of(cutting, branches, examination)
            .orElseGet(() -> cutting.finding(branches, examination));
    return line.assumed().isEmpty()
        ? finding
        : remarking(finding, Sentence.of("It holds for {}.", line.assumedOrder()));
  }

  /**
   * The finding for what comes after the start, if the answer may be meant only for that. It may if
   * it is switched on at the start of a problem with steps, or if a periodic problem in the time t
   * has no conditions.
   */
  private Optional<Finding> fromStartOnly() {
    Symbol x = problem.variable();
    List<Expr> points = problem.conditionPoints();
    Expr start = points.isEmpty() ? ZERO : points.get(0);
    boolean mayBeMeant =
        points.isEmpty()
            ? x.name().equals("t") && Shift.recursIn(equations, x)
            : equations.anyMatch(Switches::isStep)
                && branches.stream()
                    .allMatch(branch -> isSwitchedOnAt(start, branch.pieces().get(0)));
    if (!mayBeMeant || NumberLine.asked(problem).range().from().isPresent()) {
      return Optional.empty();
    }
    Interval later = new Interval(Optional.of(start), problem.range().to());
    Finding finding = new Switching(problem.on(later), budget, branches, examination).strictly();
    return Optional.of(
        remarking(finding, Sentence.of("It holds for {}.", later.around(List.of(x)))));
  }

  /** Whether the formulas have a step at the start, and are zero everywhere before it. */
  private boolean isSwitchedOnAt(Expr start, List<Equation> formulas) {
    Expr step = HEAVISIDE.of(problem.variable().minus(start));
    Map<Expr, Expr> off = new HashMap<>();
    formulas(formulas)
        .find(node -> node.is(HEAVISIDE) && node.canonical().equals(step))
        .forEach(call -> off.put(call, ZERO));
    NumberLine before = NumberLine.of(problem).on(Interval.below(start));
    try {
      return !off.isEmpty()
          && formulas.stream()
              .allMatch(
                  formula ->
                      formula.left() instanceof Symbol
                          && Piecewise.of(Switches.set(formula.right(), off), before).isZero());
    } catch (LimitExceededException notCut) {
      return false;
    }
  }

  /** The fault, under its first reason if the answer solves the equation without its right side. */
  private Finding missedForcing(Finding.Fault fault) {
    Optional<OperatorMatrix> linear =
        OperatorMatrix.of(problem).filter(equation -> !equation.isHomogeneous());
    boolean missesCondition =
        fault.reason() == Reason.CONDITION_FAILS && equations.anyMatch(Switches::isImpulse);
    if (linear.isEmpty() || !(fault.reason() == Reason.NOT_A_SOLUTION || missesCondition)) {
      return fault;
    }

    GeneralProblem unforced =
        problem
            .with(linear.get().homogeneous(), missesCondition ? problem.conditions() : List.of())
            .on(NumberLine.asked(problem).range());
    if (!(new Switching(unforced, budget, branches, Examination.SUBSTITUTION).strictly()
        instanceof Finding.Holds)) {
      return fault;
    }
    return naming(
        new Finding.Fault(Reason.MISSES_FORCING, fault.evidence(), fault.explanation()),
        () -> ResidualCheck.solvesOnlyHomogeneous(linear.get()));
  }
}
