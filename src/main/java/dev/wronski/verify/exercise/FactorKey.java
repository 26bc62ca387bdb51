package dev.wronski.verify.exercise;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Marks an integrating factor: any but 0 that makes the equation exact, as it is written or in
 * standard form.
 */
public record FactorKey(Exactness written) {

  private Problem problem() {
    return written.problem();
  }

  /** Whether the canonical formula is a factor of one of the forms. */
  public Evidence isFactor(Expr factor) {
    List<Evidence> tests = forms(factor).map(form -> form.madeBy(factor)).toList();
    return tests.stream()
        .filter(Identity::holds)
        .findFirst()
        .orElse(tests.contains(Evidence.UNDECIDED) ? Evidence.UNDECIDED : Evidence.REFUTED);
  }

  /**
   * A nonlinear equation has two more forms that books call standard: M dx + N dy for y' = -M/N,
   * and dx/dy + p(y)x = q(y) if it is linear in x. A constant is not tried on those, since that
   * takes no work.
   */
  private Stream<Exactness> forms(Expr factor) {
    List<Exactness> forms = new ArrayList<>(List.of(written, written.standard()));
    if (LinearEquation.of(problem()).isEmpty() && problem().general().varies(factor)) {
      Symbol x = problem().variable();
      Expr rate = written.n().over(written.m());
      if (!problem().general().varies(written.n())) {
        forms.add(written.cleared());
      }
      if (NormalForm.provesZero(rate.derivative(x).derivative(x))) {
        forms.add(new Exactness(problem(), ONE, rate));
      }
    }
    return forms.stream();
  }

  public Comparison with(FormulaList typed) {
    List<Expr> formulas = typed.formulas().stream().map(Expr::canonical).toList();
    // The two values of ±x³ are one answer.
    return formulas.stream()
            .allMatch(
                formula ->
                    formula.equals(formulas.get(0)) || formula.equals(formulas.get(0).negate()))
        ? with(formulas.get(0))
        : Comparison.unreadable("Type one answer, not a list.");
  }

  private Comparison with(Expr factor) {
    Optional<Symbol> stranger =
        factor.symbols().stream()
            .filter(
                letter ->
                    !problem().general().varies(letter)
                        && !problem().parameters().contains(letter)
                        && !letter.name().matches("[A-CKck]\\d?"))
            .findFirst();
    if (factor.calls(INTEGRAL)) {
      return Comparison.unreadable("An integral is left in the answer. Work it out.");
    } else if (stranger.isPresent()) {
      return Comparison.unreadable(
          "The letter "
              + Notation.TEXT.print(stranger.get())
              + " has no meaning in this exercise.");
    }
    Evidence isZero = Exactness.vanishes(factor, problem());
    if (Identity.holds(isZero)) {
      return Comparison.incorrect(
          Flaw.TRIVIAL,
          "Multiplying by 0 loses the equation. An integrating factor must not be 0.");
    }
    Evidence evidence = isFactor(factor);
    if (isZero == Evidence.UNDECIDED || evidence == Evidence.UNDECIDED) {
      return Comparison.undecided("it could not be evaluated at enough points");
    }
    return Identity.holds(evidence)
        ? Comparison.correct("Your factor makes the equation exact.")
        : Comparison.incorrect(
            Flaw.WRONG_ANSWER,
            "With your factor the equation is not exact.{}",
            advice(factor).map(text -> " " + text).orElse(""));
  }

  private Optional<String> advice(Expr factor) {
    Symbol x = problem().variable();
    if (!problem().general().varies(factor)) {
      return Optional.of("A constant factor changes nothing.");
    } else if (Identity.holds(isFactor(factor.pow(-1)))) {
      return Optional.of("Check the sign in the exponent.");
    } else if (Identity.holds(isFactor(EXP.of(factor)))) {
      return Optional.of("The factor is the exponential of the integral, not the integral itself.");
    }
    Expr growth = factor.derivative(x).over(factor);
    return LinearEquation.of(problem())
        .flatMap(
            linear -> {
              Expr p = linear.coefficient(0).over(linear.coefficient(1));
              return isZero(growth.minus(linear.coefficient(0)))
                      || isZero(growth.plus(linear.coefficient(0)))
                  ? Optional.of("First divide the equation by the coefficient of the derivative.")
                  : Optional.of(
                          "The coefficient must be integrated before the exponential is taken.")
                      .filter(any -> isZero(growth.minus(p.derivative(x))));
            });
  }

  private boolean isZero(Expr quantity) {
    return Identity.holds(Exactness.vanishes(quantity, problem()));
  }
}
