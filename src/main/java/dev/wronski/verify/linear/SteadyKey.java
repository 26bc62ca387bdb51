package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Reading;
import dev.wronski.notation.text.Greek;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What remains of the solutions when their decaying terms are dropped.
 *
 * @param problem without its conditions
 * @param formulas one for each unknown
 */
public record SteadyKey(GeneralProblem problem, List<Expr> formulas) {
  private static final Rational LATEST = Rational.of(10);

  public Comparison with(Reading reading) {
    List<Equation> typed = reading.branches();
    if (typed.size() != formulas.size()
        || IntStream.range(0, typed.size())
            .anyMatch(k -> !typed.get(k).isExplicitFor(problem.symbols().get(k)))) {
      return Comparison.unreadable("Type one formula for each unknown.");
    }
    return ParticularKey.unlessRepaired(
        with(typed.stream().map(Equation::right).toList()), reading);
  }

  private Comparison with(List<Expr> typed) {
    Evidence same = agree(typed, UnaryOperator.identity());
    if (Identity.holds(same)) {
      return Comparison.correct("Your answer is the steady state.");
    } else if (same == Evidence.UNDECIDED) {
      return Comparison.undecided("it could not be evaluated at enough points");
    } else if (new ParticularKey(problem).solves(typed) instanceof Finding.Holds) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER,
          "Your answer solves the {}, but is more than the steady state. Drop every term that"
              + " decays.",
          problem.noun());
    } else if (hasOpenPhase(typed)) {
      return Comparison.undecided(
          "its phase is right for only some values of the letters, or is not given");
    } else if (Identity.holds(agree(typed, formula -> formula.derivative(problem.variable())))
        && new Tuple(formulas).has(problem.variable())) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER, "The part that varies is right, but the constant term is not.");
    }
    return Comparison.incorrect(
        Flaw.WRONG_ANSWER,
        "Your answer is not the steady state. Substitute it into the {}, and compare the two"
            + " sides.",
        problem.noun());
  }

  /**
   * An arctangent of letters misses the phase by π for some of their values, and a Greek letter may
   * be defined in words.
   */
  private boolean hasOpenPhase(List<Expr> typed) {
    Expr all = new Tuple(typed);
    return (all.anyMatch(node -> node.is(Function.ATAN) && !node.symbols().isEmpty())
            && Identity.holds(agree(typed, formula -> formula.pow(2))))
        || Combination.of(all, problem).letters().stream()
            .anyMatch(letter -> Greek.NAMES.contains(letter.name()));
  }

  private Evidence agree(List<Expr> typed, UnaryOperator<Expr> change) {
    Symbol t = problem.variable();
    Expr start = problem.range().from().orElse(Rational.ZERO);
    Identity identity =
        new Identity(List.of(new Identity.Range(t, start, start.plus(LATEST))), Rational.ONE);
    List<Evidence> tests =
        IntStream.range(0, typed.size())
            .mapToObj(
                k ->
                    identity.of(
                        change.apply(typed.get(k).canonical()),
                        change.apply(formulas.get(k).canonical())))
            .toList();
    return tests.contains(Evidence.REFUTED)
        ? Evidence.REFUTED
        : tests.stream().reduce(Evidence.PROVED, Evidence::and);
  }
}
