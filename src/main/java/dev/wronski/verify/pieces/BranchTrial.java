package dev.wronski.verify.pieces;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.verify.pieces.Findings.all;
import static dev.wronski.verify.pieces.Findings.naming;
import static dev.wronski.verify.pieces.Findings.worst;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Reason;
import dev.wronski.verify.generality.Generality;
import dev.wronski.verify.generality.RealCurves;
import dev.wronski.verify.junctions.ConditionCheck;
import dev.wronski.verify.junctions.Corners;
import dev.wronski.verify.junctions.JunctionCheck;
import dev.wronski.verify.junctions.Lifespan;
import dev.wronski.verify.junctions.Passage;
import dev.wronski.verify.junctions.Survival;
import dev.wronski.verify.residual.ResidualCheck;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The tests of one branch. The residuals come first, since they find out where it is real. */
final class BranchTrial {
  private static final Finding PROVED = Finding.Holds.of(Evidence.PROVED);

  private final Branch branch;
  private final Partition partition;
  private final boolean isOneOfSeveral;
  private final Setting setting;
  private final GeneralProblem problem;
  private final Survival survival;

  /** The numbers of the pieces that count, ascending. */
  private final Supplier<List<Integer>> counted = new Once<>(this::findCounted);

  private final List<Generality.Solution> solutions = new ArrayList<>();
  private Reach reach = Reach.NOWHERE;
  private Evidence evidence = Evidence.TESTED;

  BranchTrial(Branch branch, Partition partition, boolean isOneOfSeveral) {
    this.branch = branch;
    this.partition = partition;
    this.isOneOfSeveral = isOneOfSeveral;
    this.setting = branch.setting();
    this.problem = setting.problem;
    this.survival = new Survival(branch);
  }

  private List<Integer> findCounted() {
    return IntStream.rangeClosed(survival.outermost(-1), survival.outermost(1)).boxed().toList();
  }

  boolean hasNoCurve() {
    return branch.implicit().filter(RealCurves::areAbsent).isPresent();
  }

  /** The pieces that have been substituted. */
  List<Generality.Solution> solutions() {
    return solutions;
  }

  /** Every equation, on every piece. */
  Finding residuals() {
    Finding finding = named(worst(counted.get(), this::residuals));
    if (finding instanceof Finding.Holds holds) {
      evidence = holds.evidence();
    }
    // A relation with no real curve has no residual, but it does miss its conditions.
    return finding instanceof Finding.Open
            && branch.implicit().isPresent()
            && conditions() instanceof Finding.Fault fault
        ? fault
        : finding;
  }

  private Finding residuals(int index) {
    Family piece = branch.pieces().get(index);
    PieceTrial trial = new PieceTrial(piece);
    Finding finding = trial.finding(survival.isEndless(index) ? piece : branch.followed(index));
    // Only the piece in which the solution ends may go on to another branch of a root.
    if (finding instanceof Finding.Holds holds && !holds.remarks().isEmpty() && isCrossed(index)) {
      finding = trial.finding(piece);
    }
    solutions.add(trial.solution());
    reach = Collections.max(List.of(reach, trial.solution().reach()));
    if (branch.pieces().size() > 1) {
      return naming(finding, trial::blame);
    }
    return finding instanceof Finding.Fault
        ? ResidualCheck.missedForcing(piece).orElse(finding)
        : finding;
  }

  /** Whether the solution leaves the piece at one of its ends, on its way from the conditions. */
  private boolean isCrossed(int index) {
    if (problem.conditions().isEmpty() || branch.pieces().size() == 1) {
      return false;
    }
    Expr start = setting.conditionPoints().get(0);
    return IntStream.of(1, -1)
        .anyMatch(
            side ->
                counted.get().contains(index + side)
                    && (index - branch.indexAt(start, side, branch.draw(0))) * side >= 0);
  }

  /** The state may not jump inside a piece, and between two only as an impulse demands. */
  Finding continuity() {
    List<Supplier<Finding>> tests = new ArrayList<>();
    tests.add(() -> worst(partition.surplus(), this::impulse));
    for (int index : counted.get()) {
      tests.add(() -> Corners.test(branch.followed(index), evidence));
      if (counted.get().contains(index + 1)) {
        tests.add(() -> junction(index));
      }
    }
    return worst(tests, Supplier::get);
  }

  private Finding junction(int index) {
    Map<Symbol, Expr> jumps = partition.jumps().get(index);
    Finding finding =
        worst(
            problem.state(),
            part ->
                new JunctionCheck(branch, index, part, jumps.getOrDefault(part, ZERO), reach)
                    .run());
    boolean isExcused =
        !(finding instanceof Finding.Holds)
            && problem.conditions().isEmpty()
            && jumps.isEmpty()
            && survival.isSingular(index);
    return isExcused ? Finding.Holds.of(Evidence.TESTED) : finding;
  }

  private Finding impulse(Impulse surplus) {
    Expr weight = surplus.weight();
    if (weight.anyMatch(problem::isUnknown)
        || setting.compare(weight, ZERO, anyValues(weight)) == 0) {
      return new Finding.Open(
          "it could not be told whether its impulses are those of the solution");
    }
    return Findings.refuted(
        Sentence.of(
            "Your answer differs from a solution by the impulse {}.",
            surplus.expression(setting.x)));
  }

  /** A constant that stands only in front of an impulse is in no piece, and has not been drawn. */
  private Point anyValues(Expr weight) {
    Point drawn = branch.draw(0);
    for (Symbol letter : weight.symbols()) {
      drawn = drawn.values().containsKey(letter) ? drawn : drawn.with(letter, 1.0);
    }
    return drawn;
  }

  Finding conditions() {
    return named(
        worst(
            problem.conditions(), condition -> new ConditionCheck(branch, condition, reach).run()));
  }

  /** A solution of a boundary value problem is finite between the boundary points. */
  Finding poles() {
    if (!Poles.mayBreak(branch.typed(), problem)) {
      return PROVED;
    }
    return branch.pieces().stream()
        .flatMap(piece -> new Lifespan(piece).blowUpBetweenPoints().stream())
        .findFirst()
        .orElseGet(
            () ->
                new Finding.Open(
                    "it meets the equation and the conditions, but its formula is undefined at a"
                        + " point between the boundary points"));
  }

  /**
   * An implicit answer must be a curve, and a factor that its sides share must be a solution too.
   */
  Finding curve() {
    return branch
        .implicit()
        .map(
            curves ->
                all(
                    List.<Supplier<Finding>>of(
                        new Passage(curves)::isCurve,
                        () -> all(curves.commonFactors(), this::factor)),
                    Supplier::get))
        .orElse(PROVED);
  }

  /** A factor that is never zero, such as y² + 1, has no curve to test. */
  private Finding factor(Expr factor) {
    Equation curve = new Equation(factor, ZERO);
    Setting general = new Setting(problem.with(problem.equations(), List.of()), setting.budget);
    return Examination.SUBSTITUTION.of(general, List.of(Candidate.smooth(curve)))
            instanceof Finding.Fault fault
        ? naming(
            new Finding.Fault(Reason.NOT_A_SOLUTION, fault.evidence(), fault.explanation()),
            () ->
                Sentence.of("Your answer also holds where {}, and that is not a solution.", curve))
        : PROVED;
  }

  Finding passage() {
    return branch.implicit().map(curves -> new Passage(curves).joinsPoints()).orElse(PROVED);
  }

  private Finding named(Finding finding) {
    List<Equation> formulas = branch.typed().pieces().stream().flatMap(List::stream).toList();
    return isOneOfSeveral
        ? naming(finding, () -> Sentence.of("Every branch must hold, and {} does not.", formulas))
        : finding;
  }
}
