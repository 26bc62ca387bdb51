package dev.wronski.verify.pieces;

import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.verify.pieces.Findings.withinLimits;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.Finding;
import dev.wronski.verify.sampling.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Covers infinitely many junctions that recur with a period T. The first periods are tested piece
 * by piece, and one of two arguments carries that to all the others.
 *
 * <ul>
 *   <li>If the equation and the answer both repeat themselves, every period is like the first.
 *   <li>A linear equation L y = f with constant coefficients commutes with the difference Δy = y(x
 *       + T) - y(x). If Δy and Δf have finitely many junctions and L Δy = Δf, then the residual
 *       repeats itself. The difference may be taken more than once.
 * </ul>
 *
 * <p>Without either, the answer is tested on some periods, and the finding says how far.
 */
final class Induction {
  private static final int[] MULTIPLES = {1, 2, 4};
  private static final int MOST_DIFFERENCES = 3;
  private static final int TESTED_PERIODS = 10;

  private final Cutting cutting;
  private final GeneralProblem problem;
  private final NumberLine line;
  private final List<Candidate> branches;
  private final Examination examination;
  private final Symbol x;

  /** The formulas of each branch, and last each equation's left side less its right side. */
  private final List<Expr> formulas = new ArrayList<>();

  private Induction(Cutting cutting, List<Candidate> branches, Examination examination) {
    this.cutting = cutting;
    this.problem = cutting.problem();
    this.line = cutting.line();
    this.branches = branches;
    this.examination = examination;
    this.x = problem.variable();
    for (Candidate branch : branches) {
      Branch.formulas(problem, branch.pieces().get(0))
          .orElse(List.of())
          .forEach(y -> formulas.add(y.right()));
    }
    problem.equations().forEach(equation -> formulas.add(equation.difference()));
  }

  /** The finding; empty if the junctions that are cut are finitely many. */
  static Optional<Finding> of(Cutting cutting, List<Candidate> branches, Examination examination) {
    Induction induction = new Induction(cutting, branches, examination);
    Expr switches = induction.switchesOf(induction.formulas);
    if (cutting.line().range().ends().size() == 2 || !Shift.recursIn(switches, induction.x)) {
      return Optional.empty();
    }
    return Optional.of(
        Shift.ofJunctions(switches, cutting.line())
            .map(induction::finding)
            .orElseGet(induction::withoutPeriod));
  }

  /** The switches that are cut, and the sums that hold some. */
  private Expr switchesOf(List<Expr> expressions) {
    Predicate<Expr> isCut =
        node -> Switches.isSwitch(node) && node.has(x) && cutting.isCut().test((Call) node);
    return new Tuple(
        List.copyOf(
            new Tuple(expressions)
                .find(node -> isCut.test(node) || (node.is(SUM) && node.anyMatch(isCut)))));
  }

  private Finding finding(Shift spacing) {
    boolean commutes =
        OperatorMatrix.of(problem).filter(OperatorMatrix::hasConstantCoefficients).isPresent();
    for (int multiple : sumsRunForwards(spacing) ? MULTIPLES : new int[0]) {
      Shift shift = spacing.times(multiple);
      List<Expr> differences = formulas.stream().map(Expr::canonical).toList();
      for (int depth = 1; depth <= (commutes ? MOST_DIFFERENCES : 1); depth++) {
        differences = differences.stream().map(shift::difference).toList();
        if (Shift.recursIn(switchesOf(differences), x)) {
          continue;
        }
        Expr length = shift.period().times(depth);
        if (commutes) {
          Finding first = firstStretch(length.plus(spacing.period()));
          return first instanceof Finding.Holds holds
              ? repeated(holds, differences, length)
              : first;
        } else if (differences.stream().allMatch(change -> Piecewise.of(change, line).isZero())) {
          return firstStretch(length.plus(spacing.period()));
        }
      }
    }
    return asFarAsTested(spacing);
  }

  private Finding withoutPeriod() {
    return firstStretch(Rational.of(TESTED_PERIODS)) instanceof Finding.Fault fault
        ? fault
        : new Finding.Open("its endless junctions have no common period");
  }

  /** A sum up to floor(t) gains one term a period only while it has at least none. */
  private boolean sumsRunForwards(Shift spacing) {
    for (Expr sum : new Tuple(formulas).find(node -> node.is(SUM) && node.parts().get(3).has(x))) {
      Optional<Expr> start = line.range().from();
      Expr count = sum.parts().get(3).canonical().minus(sum.parts().get(2).canonical()).plus(ONE);
      if (start.isEmpty()
          || Piecewise.of(
                  count, line.on(Interval.between(start.get(), start.get().plus(spacing.period()))))
              .pieces()
              .stream()
              .anyMatch(terms -> !(terms instanceof Rational number && number.signum() >= 0))) {
        return false;
      }
    }
    return true;
  }

  /** The conditions' points, and so much more on each side that has no end. */
  private Interval stretch(Expr length) {
    List<Expr> known = new ArrayList<>(line.range().ends());
    known.addAll(problem.conditionPoints());
    List<Expr> places = known.isEmpty() ? List.of(ZERO) : line.sorted(known);
    return Interval.between(
        line.range().from().orElse(places.get(0).minus(length)),
        line.range().to().orElse(places.get(places.size() - 1).plus(length)));
  }

  private Finding firstStretch(Expr length) {
    return on(problem, stretch(length)).finding(branches, examination);
  }

  private Cutting on(GeneralProblem asked, Interval range) {
    return new Cutting(asked, line.on(range), cutting.isCut(), cutting.budget());
  }

  /** The finding for all periods, from the equation that the differences must solve. */
  private Finding repeated(Finding.Holds first, List<Expr> differences, Expr length) {
    OperatorMatrix operator = OperatorMatrix.of(problem).orElseThrow();
    int n = operator.size();
    int formulaCount = n * branches.size();
    List<Equation> equations =
        IntStream.range(0, n)
            .mapToObj(
                i -> new Equation(operator.leftSide(i), differences.get(formulaCount + i).negate()))
            .toList();
    List<Candidate> changes =
        problem.candidates(
            IntStream.range(0, formulaCount)
                .mapToObj(i -> new Equation(problem.symbols().get(i % n), differences.get(i)))
                .toList());
    Interval range =
        new Interval(line.range().from(), line.range().to().map(end -> end.minus(length)));
    Finding later =
        on(problem.with(equations, List.of()), range).finding(changes, Examination.SUBSTITUTION);
    if (later instanceof Finding.Fault) {
      List<Expr> places =
          Piecewise.together(differences, line.on(range), cutting.isCut()).get(0).junctions();
      return faultNear(places, length)
          .orElseGet(
              () ->
                  Findings.refuted(
                      Sentence.of(
                          "Your answer is right for {}, but it does not satisfy the equation in"
                              + " every later period.",
                          stretch(length).around(List.of(x)))));
    }
    return later instanceof Finding.Holds holds ? first.and(holds) : later;
  }

  /** The first fault that shows within this distance of one of these places. */
  private Optional<Finding> faultNear(List<Expr> places, Expr distance) {
    GeneralProblem general = problem.with(problem.equations(), List.of());
    for (Expr place : places) {
      Expr from = place.minus(distance);
      Expr to = place.plus(distance.times(2));
      Interval near =
          new Interval(
              line.surrounds(from) ? Optional.of(from) : line.range().from(),
              line.surrounds(to) ? Optional.of(to) : line.range().to());
      Finding finding =
          withinLimits(() -> on(general, near).finding(branches, Examination.SUBSTITUTION));
      if (finding instanceof Finding.Fault) {
        return Optional.of(finding);
      }
    }
    return Optional.empty();
  }

  private Finding asFarAsTested(Shift spacing) {
    Expr length = spacing.period().times(TESTED_PERIODS);
    Finding finding = firstStretch(length);
    if (!(finding instanceof Finding.Holds holds)) {
      return finding;
    }
    List<Expr> beyond = new ArrayList<>(isolatedJunctions(spacing));
    beyond.removeIf(line.on(stretch(length))::surrounds);
    if (!beyond.isEmpty()) {
      return faultNear(beyond, spacing.period())
          .filter(fault -> OperatorMatrix.of(problem).isPresent())
          .orElseGet(
              () -> new Finding.Open("it changes its formula beyond the periods that were tested"));
    }
    Sentence reach =
        Sentence.of(
            "Each piece and each junction was tested for {}. Those further out were not.",
            stretch(length).around(List.of(x)));
    return holds.and(new Finding.Holds(Evidence.TESTED, List.of(reach)));
  }

  /**
   * The junctions that do not recur, and the first of each infinite sum.
   *
   * @throws LimitExceededException for a switch that is neither periodic nor of finitely many
   *     junctions
   */
  private List<Expr> isolatedJunctions(Shift spacing) {
    List<Expr> places = new ArrayList<>();
    for (Expr formula : formulas) {
      Expr firstTerms = formula.canonical().rewrite(Induction::firstTerm);
      for (Expr call : switchesOf(List.of(firstTerms)).parts()) {
        boolean recurs =
            call.is(FLOOR)
                ? Linear.of(call.parts().get(0), x).isPresent()
                : NormalForm.provesZero(spacing.times(2).difference(call));
        places.addAll(recurs ? List.of() : Piecewise.asTyped(call, line).junctions());
      }
    }
    return places;
  }

  private static Expr firstTerm(Expr node) {
    if (!node.is(SUM) || !node.parts().get(3).equals(Constant.INFINITY)) {
      return node;
    }
    Expr first = node.parts().get(2);
    return node.parts()
        .get(0)
        .substitute(node.parts().get(1), first.has(Constant.INFINITY) ? ZERO : first);
  }
}
