package dev.wronski.verify;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.generality.Freedom;
import dev.wronski.verify.generality.Generality;
import dev.wronski.verify.generality.RealCurves;
import dev.wronski.verify.junctions.ConditionCheck;
import dev.wronski.verify.junctions.Corners;
import dev.wronski.verify.junctions.JunctionCheck;
import dev.wronski.verify.junctions.Lifespan;
import dev.wronski.verify.junctions.Passage;
import dev.wronski.verify.residual.ResidualCheck;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Substitutes solutions back into a problem. The same verifier passes the solvers' results and
 * grades students' answers. One instance has one budget, so it serves one answer.
 *
 * <p>Inside, every problem is a system and every answer comes in pieces. A scalar equation is the
 * case of one unknown, and a smooth answer that of one piece.
 */
public final class Verifier {
  /** The numerical work allowed for an answer, in units of about one 256-bit multiplication. */
  private static final long STEPS = 6_000_000;

  private final Setting setting;
  private final GeneralProblem problem;
  private final boolean countsFamilies;

  public Verifier(Problem problem) {
    this(problem.general());
  }

  @Internal
  public Verifier(GeneralProblem problem) {
    this(problem, new Budget(STEPS));
  }

  Verifier(GeneralProblem problem, Budget budget) {
    this(new Setting(problem, budget), true);
  }

  private Verifier(Setting setting, boolean countsFamilies) {
    this.problem = setting.problem;
    this.setting = setting;
    this.countsFamilies = countsFamilies;
  }

  /** As {@link #complete}, for one family, beside which the problem may have others. */
  @Internal
  public Finding completeFamily(Equation family) {
    return new Verifier(setting, false).complete(List.of(family));
  }

  /**
   * Whether every branch solves the equation and meets the conditions, and some branch has as many
   * independent constants as the conditions leave free.
   */
  public Finding complete(List<Equation> branches) {
    return completeCandidates(smooth(branches));
  }

  /** The same for branches that may have several unknowns and several pieces. */
  @Internal
  public Finding completeCandidates(List<Candidate> branches) {
    Freedom freedom = Freedom.of(problem);
    Finding finding = verify(branches, freedom.count());
    if (finding instanceof Finding.Holds
        && branches.stream().anyMatch(branch -> Poles.mayBreak(branch, problem))) {
      return withinLimits(
          () ->
              branches.stream()
                  .flatMap(branch -> Branch.of(setting, branch).stream())
                  .flatMap(branch -> branch.pieces().stream())
                  .flatMap(piece -> new Lifespan(piece).blowUpBetweenPoints().stream())
                  .findFirst()
                  .orElseGet(
                      () ->
                          new Finding.Open(
                              "it meets the equation and the conditions, but its formula is"
                                  + " undefined at a point between the boundary points")));
    } else if (!freedom.isExact()
        && finding instanceof Finding.Fault
        && verify(branches, 0) instanceof Finding.Holds) {
      return new Finding.Open(
          problem.conditions().isEmpty()
              ? "it is a solution, but how many constants such a system needs is not known"
              : "it is a solution, but how many constants a condition at a singular point leaves"
                  + " free is not known");
    }
    return finding;
  }

  /** Whether the branches solve the problem, and one has so many independent constants. */
  @Internal
  public Finding withConstants(List<Equation> branches, int count) {
    return verify(smooth(branches), count);
  }

  /** Whether this solves the equation and meets the conditions, however few constants it has. */
  public Finding solves(Equation solution) {
    return solves(Candidate.smooth(solution));
  }

  /** The same for a solution that may have several unknowns and several pieces. */
  @Internal
  public Finding solves(Candidate solution) {
    return verify(List.of(solution), 0);
  }

  /**
   * Whether exact algebra alone reduces the residual to zero. It works where numbers do not: with
   * unevaluated integrals.
   */
  public boolean provesExactly(Equation solution) {
    Optional<Family> family =
        Branch.of(setting, Candidate.smooth(solution)).map(branch -> branch.pieces().get(0));
    Expr residual = problem.equations().get(0).difference();
    return family
        .flatMap(curves -> curves.substituteInto(residual).filter(curves::provesZero))
        .isPresent();
  }

  private static List<Candidate> smooth(List<Equation> branches) {
    return branches.stream().map(Candidate::smooth).toList();
  }

  private Finding verify(List<Candidate> candidates, int constants) {
    return withinLimits(() -> test(candidates, constants));
  }

  private Finding test(List<Candidate> candidates, int constants) {
    List<Trial> trials = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Optional<Branch> branch = Branch.of(setting, candidate);
      if (branch.isEmpty()) {
        return new Finding.Open("it does not give one formula for each unknown on each piece");
      }
      trials.add(new Trial(branch.get(), candidates.size() > 1));
    }
    // A factor such as y² + 1 is passed over. If there is no other, it misses any condition.
    List<Trial> empty =
        trials.stream()
            .filter(trial -> trial.branch.implicit().filter(RealCurves::areAbsent).isPresent())
            .toList();
    if (empty.size() < trials.size()) {
      trials.removeAll(empty);
    } else if (!empty.isEmpty() && problem.conditions().isEmpty()) {
      return new Finding.Fault(
          Reason.NOT_A_SOLUTION,
          Evidence.PROVED,
          decimals ->
              List.of(
                  Sentence.of(
                      "No curve of real points satisfies your answer, so it does not define {} as a"
                          + " function of {}.",
                      problem.unknowns().get(0).symbol(),
                      setting.x)));
    }
    List<Supplier<Finding>> tests = new ArrayList<>();
    trials.forEach(trial -> tests.add(trial::curve));
    trials.forEach(trial -> tests.add(trial::residuals));
    tests.add(() -> atPoints(trials));
    trials.forEach(trial -> tests.add(trial::passage));
    tests.add(
        () ->
            Generality.test(
                problem,
                trials.stream().flatMap(trial -> trial.solutions.stream()).toList(),
                constants,
                countsFamilies));
    return all(tests, Supplier::get);
  }

  /** A jump is reported before a missed condition, but one that is undecided does not hide it. */
  private static Finding atPoints(List<Trial> trials) {
    Finding conditions = withinLimits(() -> worst(trials, Trial::conditions));
    Finding continuity = withinLimits(() -> all(trials, Trial::continuity));
    return worst(List.of(continuity, conditions), finding -> finding);
  }

  /** As {@link #all}, but an open finding does not hide a later fault. */
  private static <T> Finding worst(List<T> items, Function<T, Finding> test) {
    List<Finding> findings = new ArrayList<>();
    for (T item : items) {
      Finding finding = test.apply(item);
      if (finding instanceof Finding.Fault) {
        return finding;
      }
      findings.add(finding);
    }
    return all(findings, finding -> finding);
  }

  private static Finding withinLimits(Supplier<Finding> test) {
    try {
      return test.get();
    } catch (LimitExceededException limit) {
      return new Finding.Open(requireNonNull(limit.getMessage()));
    } catch (UndefinedException undefined) {
      return new Finding.Open("part of it is undefined");
    }
  }

  /** The first finding that does not hold, after which nothing is tested, or else all together. */
  private static <T> Finding all(List<T> items, Function<T, Finding> test) {
    Finding.Holds sofar = Finding.Holds.of(Evidence.PROVED);
    for (T item : items) {
      Finding finding = test.apply(item);
      if (!(finding instanceof Finding.Holds holds)) {
        return finding;
      }
      sofar = sofar.and(holds);
    }
    return sofar;
  }

  /** The finding, with a first sentence that says which part is meant if it is a fault. */
  private static Finding naming(Finding finding, String template, Object part) {
    return finding instanceof Finding.Fault fault
        ? new Finding.Fault(
            fault.reason(),
            fault.evidence(),
            decimals ->
                Stream.concat(
                        Stream.of(Sentence.of(template, part)),
                        fault.explanation().given(decimals).stream())
                    .toList())
        : finding;
  }

  /** The tests of one branch. The residuals come first, since they find out where it is real. */
  private final class Trial {
    private final Branch branch;
    private final boolean isOneOfSeveral;
    private final List<Generality.Solution> solutions = new ArrayList<>();
    private Reach reach = Reach.NOWHERE;
    private Evidence evidence = Evidence.TESTED;

    Trial(Branch branch, boolean isOneOfSeveral) {
      this.branch = branch;
      this.isOneOfSeveral = isOneOfSeveral;
    }

    /** Every equation, on every piece. */
    Finding residuals() {
      Finding finding = named(all(branch.pieces(), this::residuals));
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

    private Finding residuals(Family piece) {
      List<Point> held = new ArrayList<>();
      Finding finding =
          all(
              problem.equations(),
              equation -> {
                ResidualCheck check = ResidualCheck.of(piece, equation);
                reach = Collections.max(List.of(reach, check.reach()));
                held.addAll(check.held());
                return problem.equations().size() == 1
                    ? check.finding()
                    : naming(check.finding(), "The equation {} does not hold.", equation);
              });
      solutions.add(new Generality.Solution(piece, reach, held));
      if (branch.pieces().size() > 1) {
        return naming(
            finding,
            "The piece for {} is wrong.",
            piece.domain.interval().around(List.of(setting.x)));
      }
      return finding instanceof Finding.Fault
          ? ResidualCheck.missedForcing(piece).orElse(finding)
          : finding;
    }

    /** The state may jump neither inside a piece nor where two pieces meet. */
    Finding continuity() {
      List<Supplier<Finding>> tests = new ArrayList<>();
      branch.pieces().forEach(piece -> tests.add(() -> Corners.test(piece, evidence)));
      for (int junction = 0; junction < branch.typed().junctions().size(); junction++) {
        for (Symbol function : problem.state()) {
          tests.add(new JunctionCheck(branch, junction, function, reach)::run);
        }
      }
      return all(tests, Supplier::get);
    }

    Finding conditions() {
      return named(
          worst(
              problem.conditions(),
              condition -> new ConditionCheck(branch, condition, reach).run()));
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
          .orElse(Finding.Holds.of(Evidence.PROVED));
    }

    /** A factor that is never zero, such as y² + 1, has no curve to test. */
    private Finding factor(Expr factor) {
      Equation curve = new Equation(factor, Rational.ZERO);
      GeneralProblem general =
          new GeneralProblem(
              problem.variable(),
              problem.unknowns(),
              problem.equations(),
              List.of(),
              problem.assumptions(),
              problem.range());
      return new Verifier(general, setting.budget).solves(curve) instanceof Finding.Fault fault
          ? naming(
              new Finding.Fault(Reason.NOT_A_SOLUTION, fault.evidence(), fault.explanation()),
              "Your answer also holds where {}, and that is not a solution.",
              curve)
          : Finding.Holds.of(Evidence.PROVED);
    }

    Finding passage() {
      return branch
          .implicit()
          .map(curves -> new Passage(curves).joinsPoints())
          .orElse(Finding.Holds.of(Evidence.PROVED));
    }

    private Finding named(Finding finding) {
      return isOneOfSeveral
          ? naming(
              finding,
              "Every branch must hold, and {} does not.",
              branch.typed().pieces().stream().flatMap(List::stream).toList())
          : finding;
    }
  }
}
