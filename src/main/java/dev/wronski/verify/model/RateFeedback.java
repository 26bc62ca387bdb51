package dev.wronski.verify.model;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Says how a student's formula for a highest derivative differs from the right one, term by term.
 * It names at most one kind of term, and never a coefficient.
 */
record RateFeedback(GeneralProblem problem, Symbol derivative, RoundedMatch rounding) {
  /** A decimal that is nearer than this share to a coefficient is taken as that one, rounded. */
  private static final Rational ROUNDING = Rational.of(1, 100);

  Comparison of(Expr typed, Expr right) {
    return rounding.of(typed, right).orElseGet(() -> byTerms(typed, right));
  }

  private Comparison byTerms(Expr typed, Expr right) {
    Map<Expr, Expr> given = Expansion.collect(typed, problem::varies);
    Map<Expr, Expr> wanted = Expansion.collect(right, problem::varies);
    List<Expr> differing =
        Stream.concat(given.keySet().stream(), wanted.keySet().stream())
            .distinct()
            .filter(
                kind ->
                    !NormalForm.provesZero(
                        given.getOrDefault(kind, ZERO).minus(wanted.getOrDefault(kind, ZERO))))
            .toList();
    if (NormalForm.provesZero(typed.plus(right))) {
      return Comparison.incorrect(
          Flaw.WRONG_SIGN,
          "Your equation gives {} the wrong sign. Ask whether {} should rise or fall.",
          derivative,
          derivative.withPrimes(Math.max(0, derivative.primes() - 1)));
    } else if (!differing.isEmpty()
        && differing.stream()
            .allMatch(
                kind ->
                    isRounded(given.getOrDefault(kind, ZERO), wanted.getOrDefault(kind, ZERO)))) {
      return Comparison.incorrect(
          Flaw.IMPRECISE,
          "A number in your equation is close, but not right. Give it exactly, as a fraction if"
              + " need be.");
    } else if (differing.size() == 1) {
      Expr kind = differing.get(0);
      return ofOneTerm(
          kind, given.getOrDefault(kind, ZERO), wanted.getOrDefault(kind, ZERO), wanted.size() > 1);
    } else if (differing.size() > 1
        && wanted.size() > 1
        && !typed.isZero()
        && !right.isZero()
        && !problem.varies(Simplifier.normal(typed.over(right)))) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER,
          "Your equation gives {} a value that is off by a constant factor. Check what multiplies"
              + " it, and the units.",
          derivative);
    }
    List<Expr> foreign = differing.stream().filter(kind -> !wanted.containsKey(kind)).toList();
    if (differing.size() == 2 && foreign.size() == 1 && given.size() == wanted.size()) {
      return Comparison.incorrect(
          Flaw.WRONG_TERM,
          "In your equation for {}, {} is not of the right form. Ask what it should depend on.",
          derivative,
          term(foreign.get(0)));
    }
    return Comparison.incorrect(
        Flaw.WRONG_ANSWER,
        "Your equation does not give the right {}. Check each term: its sign, its units, and what"
            + " it depends on.",
        derivative);
  }

  private Comparison ofOneTerm(Expr kind, Expr given, Expr wanted, boolean hasOthers) {
    Sentence term = term(kind);
    if (given.isZero()) {
      return Comparison.incorrect(
          Flaw.WRONG_TERM, "A term is missing from your equation for {}.", derivative);
    } else if (wanted.isZero()) {
      return Comparison.incorrect(
          Flaw.WRONG_TERM, "In your equation for {}, {} does not belong.", derivative, term);
    } else if (NormalForm.provesZero(given.plus(wanted))) {
      return Comparison.incorrect(
          Flaw.WRONG_SIGN, "In your equation for {}, {} has the wrong sign.", derivative, term);
    }
    return Comparison.incorrect(
        Flaw.WRONG_TERM,
        "When your equation is solved for {}, {} has the wrong size.{}",
        derivative,
        term,
        hasOthers ? " The other terms are right." : "");
  }

  /** Whether the answer has decimals, and this coefficient is close to the right one. */
  private boolean isRounded(Expr given, Expr wanted) {
    return !rounding.rule().decimals().digits().isEmpty()
        && !wanted.isZero()
        && Premises.NONE.sign(
                ROUNDING.pow(2).minus(Simplifier.normal(given.over(wanted)).minus(ONE).pow(2)))
            > 0;
  }

  private static Sentence term(Expr kind) {
    return kind.equals(ONE)
        ? Sentence.of("the constant term")
        : Sentence.of("the term in {}", kind);
  }
}
