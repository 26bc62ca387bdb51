package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The functions among which undetermined coefficients seek a particular solution.
 *
 * @param members a basis of them
 * @param homogeneous a basis of the homogeneous equation
 */
public record TrialSpace(Problem problem, List<Expr> members, List<Expr> homogeneous) {
  /**
   * Whether the members are independent, and the equation takes some combination of them to its
   * right side.
   */
  public boolean holdsASolution() {
    LinearEquation linear = LinearEquation.of(problem).orElseThrow();
    List<Expr> images =
        members.stream().map(member -> linear.applyTo(member, problem.variable())).toList();
    return dimension(images, List.of()).equals(Optional.of(members.size()))
        && dimension(images, List.of(linear.forcing())).equals(Optional.of(members.size()));
  }

  public Comparison with(List<Expr> typed) {
    if (typed.size() > 1) {
      return Comparison.unreadable("Type one form, as a sum of its terms.");
    }
    Combination form = Combination.of(typed.get(0), problem.general());
    if (form.letters().isEmpty()) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER,
          "A trial form has a letter for each coefficient that is still to be found.");
    }
    if (form.formula()
        .anyMatch(
            node -> node instanceof Power && node.exponent().anyMatch(form.letters()::contains))) {
      return Comparison.undecided("it has a letter for an exponent");
    }
    List<Expr> all =
        Stream.concat(
                form.members().stream(), Stream.of(form.isLinear() ? form.rest() : form.formula()))
            .toList();
    Optional<Integer> own = dimension(form.members(), List.of());
    Optional<Integer> joint = dimension(members, all);
    if (own.isEmpty() || joint.isEmpty()) {
      return Comparison.undecided("it could not be evaluated at enough points");
    }
    boolean hasExtra = joint.get() > members.size();
    if (!hasExtra && own.get() == members.size()) {
      return form.isLinear()
          ? Comparison.correct("Your form has all the terms that are needed, and no others.")
          : Comparison.undecided("it has the right terms, but is not linear in its coefficients");
    }
    return Comparison.incorrect(
        Flaw.WRONG_ANSWER, "{}", hasExtra ? surplus(form) : shortfall(form));
  }

  private Sentence surplus(Combination form) {
    return form.members().stream()
        .filter(
            member ->
                dimension(homogeneous, List.of(member)).equals(Optional.of(homogeneous.size())))
        .findFirst()
        .map(
            member ->
                Sentence.of(
                    "The term with {} solves the homogeneous equation, so it gives 0 when it is"
                        + " substituted. Where that happens to a usual form, all of that form is"
                        + " multiplied by a power of {}.",
                    member,
                    problem.variable()))
        .orElseGet(
            () ->
                Sentence.of(
                    "Your form has a term that the right side does not call for. A factor {} is"
                        + " needed only where the usual form solves the homogeneous equation.",
                    problem.variable()));
  }

  private static Sentence shortfall(Combination form) {
    return Sentence.of(
        form.isLinear()
            ? "Your form is too narrow. It needs every lower power of a polynomial and both the"
                + " cosine and the sine, each with a letter of its own."
            : "Your form multiplies its coefficients together. Give each term one letter of its"
                + " own.");
  }

  private Optional<Integer> dimension(List<Expr> some, List<Expr> more) {
    return new Span(problem.variable(), problem.range())
        .dimension(Stream.concat(some.stream(), more.stream()).toList());
  }
}
