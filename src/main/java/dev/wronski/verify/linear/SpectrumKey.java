package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.linear.TypedModes;
import dev.wronski.notation.linear.TypedModes.Group;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.spectrum.EigenpairCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All the eigenvalues of a problem, with their eigenfunctions. The first members of each typed
 * sequence are substituted, and the first true eigenvalues must all be among those typed.
 *
 * @param letter the parameter that is the eigenvalue
 * @param first the first true eigenvalues, each with a basis of its eigenfunctions
 */
public record SpectrumKey(Problem problem, Symbol letter, List<Group> first) {
  /** How many members of each true sequence to list. */
  public static final int LISTED = 6;

  /** How far a typed sequence is searched for them. */
  private static final int SEARCHED = 16;

  /** The places in a typed sequence whose members are substituted. */
  private static final List<Integer> TRIED = List.of(0, 1, 2, 3, 6);

  public Comparison with(TypedModes typed) {
    for (Group group : typed.groups()) {
      if (hasUnexplainedLetter(group.member(0))) {
        return Comparison.undecided(
            "it has a letter that is neither the index nor a constant factor");
      }
      for (int place : group.run().isPresent() ? TRIED : List.of(0)) {
        Optional<Comparison> fault = fault(group.member(place), group.run().isPresent());
        if (fault.isPresent()) {
          return fault.get();
        }
      }
    }
    List<Group> members =
        typed.groups().stream()
            .flatMap(
                group ->
                    IntStream.range(0, group.run().isPresent() ? SEARCHED : 1)
                        .mapToObj(group::member))
            .toList();
    Flaw flaw =
        typed.groups().stream().anyMatch(group -> group.run().isPresent())
            ? Flaw.INCOMPLETE
            : Flaw.TRIVIAL;
    List<List<Group>> matches =
        first.stream()
            .map(right -> members.stream().filter(member -> isSame(member, right)).toList())
            .toList();
    if (matches.contains(List.of())) {
      return Comparison.incorrect(
          flaw,
          "What you give is right, but an eigenvalue is missing. Check where the index starts, and"
              + " whether the equation has a solution of another form for some value of {}.",
          letter);
    }
    return IntStream.range(0, first.size())
            .allMatch(k -> spans(matches.get(k), first.get(k), typed))
        ? Comparison.correct("These are all the eigenvalues, with their eigenfunctions.")
        : Comparison.incorrect(flaw, "The eigenvalues are right, but an eigenfunction is missing.");
  }

  private boolean hasUnexplainedLetter(Group member) {
    return !Combination.of(member.eigenvalue(), problem.general()).letters().isEmpty()
        || member.functions().stream()
            .anyMatch(function -> !Combination.of(function, problem.general()).isLinear());
  }

  private static boolean isSame(Group typed, Group right) {
    return Identity.holds(Proportion.anywhere().of(typed.eigenvalue(), right.eigenvalue()));
  }

  /** The functions that a member gives, with their constant factors taken off. */
  private List<Expr> functions(Group member) {
    return member.functions().stream()
        .map(function -> function.substitute(letter, member.eigenvalue()))
        .flatMap(
            function ->
                Combination.of(function, problem.general())
                    .spanning()
                    .orElse(List.of(function))
                    .stream())
        .filter(function -> !NormalForm.provesZero(function))
        .toList();
  }

  /**
   * In a sequence, a function may vanish for an eigenvalue that has another, as sin nx does beside
   * cos nx.
   */
  private Optional<Comparison> fault(Group member, boolean isInSequence) {
    Sentence.Formula value = Sentence.Formula.equal(letter, member.eigenvalue());
    List<Expr> functions = functions(member);
    if (functions.isEmpty()) {
      if (((isInSequence || member.functions().isEmpty())
              && first.stream().anyMatch(right -> isSame(member, right)))
          || (member.functions().isEmpty() && isBeyondTheList(member))) {
        return Optional.empty();
      }
      return Optional.of(
          Comparison.incorrect(
              Flaw.WRONG_ANSWER,
              member.functions().isEmpty()
                  ? "{} is not an eigenvalue."
                  : "For {} your function is 0, which is no eigenfunction.",
              value));
    }
    Problem given = new EigenpairCheck(problem, letter).given(Map.of(letter, member.eigenvalue()));
    for (Expr function : functions) {
      Finding finding = new Verifier(given).solves(new Equation(problem.unknown(), function));
      if (finding instanceof Finding.Open open) {
        return Optional.of(Comparison.undecided(open.why()));
      } else if (finding instanceof Finding.Fault fault) {
        return Optional.of(
            Comparison.incorrect(
                Flaw.WRONG_ANSWER,
                fault.reason() == Reason.CONDITION_FAILS
                    ? "For {}, the function {} solves the equation, but misses a boundary"
                        + " condition."
                    : "For {}, the function {} does not solve the equation.",
                value,
                function));
      }
    }
    return Optional.empty();
  }

  /** Whether an eigenvalue lies beyond those that are listed, so that the list cannot refute it. */
  private boolean isBeyondTheList(Group member) {
    return first.stream()
        .allMatch(
            right ->
                Premises.NONE.usualSign(member.eigenvalue().pow(2).minus(right.eigenvalue().pow(2)))
                    >= 0);
  }

  /**
   * Whether there are enough functions. An eigenvalue that is given alone may borrow the formula of
   * a sequence at 0.
   */
  private boolean spans(List<Group> typed, Group right, TypedModes all) {
    List<Expr> functions =
        new ArrayList<>(typed.stream().flatMap(member -> functions(member).stream()).toList());
    if (functions.isEmpty()) {
      all.groups().stream()
          .filter(group -> group.run().isPresent())
          .map(group -> group.at(0))
          .filter(member -> isSame(member, right) && fault(member, true).isEmpty())
          .forEach(member -> functions.addAll(functions(member)));
    }
    List<Expr> ends = problem.general().conditionPoints();
    return new Span(problem.variable(), Interval.between(ends.get(0), ends.get(1)))
            .dimension(functions)
            .orElse(functions.size())
        >= right.functions().size();
  }
}
