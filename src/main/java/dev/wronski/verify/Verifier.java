package dev.wronski.verify;

import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.generality.Freedom;
import dev.wronski.verify.generality.Independence;
import dev.wronski.verify.junctions.ConditionCheck;
import dev.wronski.verify.junctions.Corners;
import dev.wronski.verify.junctions.Passage;
import dev.wronski.verify.residual.Residual;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Substitutes solutions back into a problem. The same verifier passes the solvers' results and
 * grades students' answers. One instance has one budget, so it serves one answer.
 */
public final class Verifier {
  /** The numerical work allowed for an answer, in units of about one 256-bit multiplication. */
  private static final long STEPS = 6_000_000;

  private static final int MOST_GROUPS_NAMED = 5;

  private final Setting setting;

  public Verifier(Problem problem) {
    this(problem, new Budget(STEPS));
  }

  Verifier(Problem problem, Budget budget) {
    setting = new Setting(problem, budget);
  }

  /**
   * Whether every branch solves the equation and meets the conditions, and some branch has as many
   * independent constants as the conditions leave free.
   */
  public Finding complete(List<Equation> branches) {
    Freedom freedom = Freedom.of(setting.problem);
    Finding finding = verify(branches, freedom.count());
    if (finding instanceof Finding.Holds
        && branches.stream().anyMatch(branch -> Poles.mayBreak(branch, setting.problem))) {
      return new Finding.Open(
          "it meets the equation and the conditions, but its formula is undefined at a point"
              + " between the boundary points");
    }
    return !freedom.isExact()
            && finding instanceof Finding.Fault
            && verify(branches, 0) instanceof Finding.Holds
        ? new Finding.Open(
            "it is a solution, but how many constants a condition at a singular point leaves free"
                + " is not known")
        : finding;
  }

  /** Whether the branches solve the problem, and one has so many independent constants. */
  @Internal
  public Finding withConstants(List<Equation> branches, int count) {
    return verify(branches, count);
  }

  /** Whether this solves the equation and meets the conditions, however few constants it has. */
  public Finding solves(Equation solution) {
    return verify(List.of(solution), 0);
  }

  /**
   * Whether exact algebra alone reduces the residual to zero. It works where numbers do not: with
   * unevaluated integrals.
   */
  public boolean provesExactly(Equation solution) {
    Family family = Family.of(setting, solution);
    return family
        .substituteInto(setting.problem.equation().difference())
        .filter(family::provesZero)
        .isPresent();
  }

  private record Substituted(Equation typed, Family family, Residual test) {}

  private Substituted substituted(Equation branch) {
    Family family = Family.of(setting, branch);
    return new Substituted(
        branch, family, new Residual(family, setting.problem.equation().difference()));
  }

  private Finding verify(List<Equation> branches, int freedom) {
    try {
      List<Substituted> all = branches.stream().map(this::substituted).toList();
      List<Supplier<Finding>> tests = new ArrayList<>();
      all.forEach(branch -> tests.add(() -> naming(branch, all, residual(branch))));
      all.forEach(branch -> tests.add(() -> Corners.test(branch.family())));
      for (Substituted branch : all) {
        setting
            .problem
            .conditions()
            .forEach(
                condition ->
                    tests.add(
                        () ->
                            naming(
                                branch,
                                all,
                                new ConditionCheck(
                                        branch.family(), condition, branch.test().reach())
                                    .run())));
      }
      all.forEach(branch -> tests.add(() -> Passage.test(branch.family())));
      tests.add(() -> freedom == 0 ? Finding.Holds.of(Evidence.PROVED) : generality(all, freedom));
      Finding.Holds sofar = Finding.Holds.of(Evidence.PROVED);
      for (Supplier<Finding> test : tests) {
        Finding finding = test.get();
        if (!(finding instanceof Finding.Holds holds)) {
          return finding;
        }
        sofar = sofar.and(holds);
      }
      return sofar;
    } catch (LimitExceededException limit) {
      return new Finding.Open(requireNonNull(limit.getMessage()));
    } catch (ArithmeticException undefined) {
      return new Finding.Open("part of it is undefined");
    }
  }

  /** If the answer has several branches, a fault says which one it is about. */
  private static Finding naming(Substituted branch, List<Substituted> all, Finding finding) {
    return all.size() > 1 && finding instanceof Finding.Fault fault
        ? new Finding.Fault(
            fault.reason(),
            fault.evidence(),
            decimals ->
                Stream.concat(
                        Stream.of(
                            Sentence.of(
                                "Every branch must hold, and {} does not.", branch.typed())),
                        fault.explanation().given(decimals).stream())
                    .toList())
        : finding;
  }

  private Finding residual(Substituted branch) {
    Finding finding = branch.test().run();
    if (!(finding instanceof Finding.Fault)) {
      return finding;
    }
    Optional<LinearEquation> linear =
        LinearEquation.of(setting.problem).filter(equation -> !equation.isHomogeneous());
    if (linear.isEmpty()
        || !(new Residual(branch.family(), linear.get().applyTo(setting.y)).run()
            instanceof Finding.Holds)) {
      return finding;
    }
    return new Finding.Fault(
        Reason.MISSES_FORCING,
        Evidence.REFUTED,
        decimals ->
            List.of(
                Sentence.of(
                    "Your answer solves only the homogeneous equation {}.",
                    new Equation(linear.get().applyTo(setting.y), ZERO)),
                Sentence.of(
                    "Add a particular solution that produces the right side, {}.",
                    linear.get().forcing())));
  }

  private Finding generality(List<Substituted> branches, int wanted) {
    List<Substituted> candidates =
        branches.stream().filter(branch -> branch.family().constants.size() >= wanted).toList();
    String demand =
        (setting.problem.conditions().isEmpty()
                ? "The general solution of an equation of order " + setting.order
                : "With these conditions the solution")
            + " needs "
            + wanted
            + (wanted == 1 ? " arbitrary constant" : " independent constants");
    if (candidates.isEmpty()) {
      List<Symbol> constants =
          branches.stream()
              .map(branch -> branch.family().constants)
              .max(Comparator.comparingInt(List::size))
              .orElseThrow();
      return new Finding.Fault(
          Reason.TOO_FEW_CONSTANTS,
          Evidence.PROVED,
          decimals ->
              List.of(
                  Sentence.of("Your answer is a solution, but not the general one."),
                  constants.isEmpty()
                      ? Sentence.of("{}, and yours has none.", demand)
                      : Sentence.of("{}, and yours has only {}.", demand, constants)));
    }
    List<Independence.Rank> ranks = new ArrayList<>();
    for (Substituted branch : candidates) {
      Optional<Independence.Rank> rank =
          new Independence(branch.family(), branch.test().reach())
              .rank(branch.test().held(), wanted);
      if (rank.filter(found -> found.value() >= wanted).isPresent()) {
        return Finding.Holds.of(Evidence.PROVED);
      }
      rank.ifPresent(ranks::add);
    }
    if (ranks.size() < candidates.size()) {
      return new Finding.Open(
          "it solves the equation, but whether its constants are independent could not be told");
    }
    return new Finding.Fault(
        Reason.DEPENDENT_CONSTANTS, Evidence.TESTED, decimals -> dependence(ranks.get(0), demand));
  }

  private static List<Sentence> dependence(Independence.Rank rank, String demand) {
    List<Sentence> sentences =
        new ArrayList<>(
            List.of(Sentence.of("Your answer is a solution, but not the general one.")));
    for (List<Symbol> group : rank.groups().stream().limit(MOST_GROUPS_NAMED).toList()) {
      sentences.add(
          switch (group.size()) {
            case 1 -> Sentence.of("{} has no effect on it.", group);
            case 2 ->
                Sentence.of(
                    "{} are really one constant: a change in one can be undone by the other.",
                    group);
            default ->
                Sentence.of(
                    "{} are really {} constants: a change in one can be undone by the others.",
                    group,
                    group.size() - 1);
          });
    }
    sentences.add(Sentence.of("{}, and yours has {}.", demand, rank.value()));
    return sentences;
  }
}
