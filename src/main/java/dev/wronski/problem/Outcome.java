package dev.wronski.problem;

import dev.wronski.api.Internal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What came of trying to solve a problem. */
public sealed interface Outcome {

  /** The derivation, as far as there is one. */
  default List<Step> steps() {
    return List.of();
  }

  /**
   * Solutions that were substituted back.
   *
   * @param solutions each explicit or implicit; together the general solution, or with conditions
   *     the solutions that meet them
   * @param singular solutions outside those families
   * @param method the name of the method used
   * @param otherMethods the names of other methods that apply
   * @param remarks assumptions and whatever else must be shown beside the solutions
   * @param reach where a solution in pieces ends, as the remarks say in words; empty if it has an
   *     end with no closed form
   */
  record Solved(
      List<Equation> solutions,
      List<Equation> singular,
      String method,
      List<String> otherMethods,
      Evidence evidence,
      List<Sentence> remarks,
      List<Step> steps,
      @Internal Optional<Interval> reach)
      implements Outcome {
    @Internal
    public Solved {
      solutions = List.copyOf(solutions);
      singular = List.copyOf(singular);
      otherMethods = List.copyOf(otherMethods);
      remarks = List.copyOf(remarks);
      steps = DeferredSteps.copyOf(steps);
    }

    public Solved(
        List<Equation> solutions,
        List<Equation> singular,
        String method,
        List<String> otherMethods,
        Evidence evidence,
        List<Sentence> remarks,
        List<Step> steps) {
      this(
          solutions,
          singular,
          method,
          otherMethods,
          evidence,
          remarks,
          steps,
          Optional.of(Interval.WHOLE_LINE));
    }

    /** The same solutions, with these as the other methods that apply. */
    @Internal
    public Solved alsoBy(List<String> others) {
      return new Solved(solutions, singular, method, others, evidence, remarks, steps, reach);
    }

    /** The same solutions, with more remarks. */
    @Internal
    public Solved remarking(List<Sentence> more) {
      List<Sentence> all = Stream.concat(remarks.stream(), more.stream()).toList();
      return new Solved(solutions, singular, method, otherMethods, evidence, all, steps, reach);
    }
  }

  /** No function meets the conditions, as the steps show from the verified general solution. */
  record NoSolution(Sentence reason, String method, Evidence evidence, List<Step> steps)
      implements Outcome {
    public NoSolution {
      steps = DeferredSteps.copyOf(steps);
    }
  }

  /**
   * No closed form was found. This says nothing about whether one exists.
   *
   * @param withIntegrals the verified solution with integrals left unevaluated, if there is one. It
   *     meets the conditions, unless the reason says that they could not be fitted
   * @param indirect all that is known of a solution that has integrals or is parametric. A
   *     parametric curve takes two equations, for the variable and then for the unknown
   */
  record Unsolved(
      Sentence reason,
      List<Equation> withIntegrals,
      List<Step> steps,
      @Internal Optional<Solved> indirect)
      implements Outcome {
    @Internal
    public Unsolved {
      withIntegrals = List.copyOf(withIntegrals);
      steps = DeferredSteps.copyOf(steps);
    }

    public Unsolved(Sentence reason, List<Equation> withIntegrals, List<Step> steps) {
      this(reason, withIntegrals, steps, Optional.empty());
    }
  }

  /** The wall-clock limit ended the search. */
  record TimedOut(Duration limit) implements Outcome {}
}
