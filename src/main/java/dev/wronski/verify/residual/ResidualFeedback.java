package dev.wronski.verify.residual;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells a student what is left when the answer is substituted, and where that is not zero. */
final class ResidualFeedback {
  /** A longer residual says less than its value at a point. */
  private static final int LONGEST_SHOWN = 100;

  private final Family family;
  private final Setting setting;
  private final Residual residual;
  private final Equation equation;
  private final Survey.Sample found;
  private final boolean heldElsewhere;

  /** For the counterexample that was found, and whether the equation held at some other point. */
  ResidualFeedback(
      Residual residual, Equation equation, Survey.Sample found, boolean heldElsewhere) {
    this.family = residual.family;
    this.setting = family.setting;
    this.residual = residual;
    this.equation = equation;
    this.found = found;
    this.heldElsewhere = heldElsewhere;
  }

  Finding fault() {
    return new Finding.Fault(Reason.NOT_A_SOLUTION, Evidence.REFUTED, this::sentences);
  }

  private List<Sentence> sentences(Set<Rational> decimals) {
    // Integrals cancel only in the normal form.
    Optional<Expr> exact =
        residual
            .exact()
            .map(
                plain ->
                    plain.calls(Function.DEFINITE_INTEGRAL)
                        ? residual.cancelled().orElse(plain)
                        : plain);
    boolean piecewise =
        heldElsewhere && !family.breakpoints().along(setting.x, found.point(), 0).isEmpty();
    List<Sentence> sentences = new ArrayList<>();
    if (found.reach() == Setting.Reach.EVERYWHERE) {
      sentences.add(
          Sentence.of(
              "No point was found at which your answer and the equation both have real values."));
    }
    if (family instanceof ImplicitFamily curves) {
      family
          .substituteInto(curves.y.withPrimes(1))
          .flatMap(ResidualFeedback::shown)
          .ifPresent(
              slope ->
                  sentences.add(
                      Sentence.of(
                          "Differentiating your answer gives {}.",
                          new Equation(curves.y.withPrimes(1), slope))));
    }
    boolean rounded = isRounded(decimals);
    Optional<Expr> leftover =
        exact.filter(unused -> !rounded).flatMap(left -> shown(left).map(this::byFunctions));
    String sides =
        equation.right().isZero() ? "the left side" : "the left side minus the right side";
    sentences.add(
        leftover
            .map(left -> Sentence.of("With your answer substituted, {} is {}, not 0.", sides, left))
            .orElseGet(() -> Sentence.of("With your answer substituted, {} is not 0.", sides)));
    if (leftover.filter(left -> left.symbols().isEmpty()).isEmpty()) {
      sentences.add(
          new Counterexample(residual, found, heldElsewhere)
              .inWords(leftover.map(Expr::symbols).orElse(found.point().values().keySet())));
    }

    if (piecewise) {
      sentences.add(
          Sentence.of(
              family.isLocal()
                  ? "It does hold in other places, but it must hold on the whole interval on which"
                      + " the solution exists."
                  : "It does hold on another interval, but it must hold wherever it is real."));
    }
    if (rounded) {
      sentences.add(Numbers.giveExactValue(decimals));
    }
    return sentences;
  }

  private static Optional<Expr> shown(Expr exact) {
    return Optional.of(exact)
        .filter(expression -> expression.size() < 1500)
        .map(Simplifier::exactly)
        .filter(ResidualFeedback::isShort);
  }

  /** The residual of a system with each function of the variable once, if that is still short. */
  private Expr byFunctions(Expr leftover) {
    if (setting.problem.unknowns().size() == 1
        || leftover.anyMatch(
            node -> node instanceof Power && node.base() instanceof Sum && node.has(setting.x))) {
      return leftover;
    }
    List<Expr> terms = new ArrayList<>();
    Expansion.collect(leftover, factor -> factor.has(setting.x))
        .forEach(
            (function, coefficient) -> terms.add(Simplifier.exactly(coefficient).times(function)));
    return isShort(Expr.sum(terms)) ? Expr.sum(terms) : leftover;
  }

  private static boolean isShort(Expr expression) {
    return Notation.TEXT.print(expression).length() <= LONGEST_SHOWN;
  }

  private boolean isRounded(Set<Rational> decimals) {
    return !decimals.isEmpty()
        && Numbers.withinRounding(
            decimals,
            setting.at(found.point(), 1, 4 * Setting.PRECISION, found.reach()),
            at -> family.along(at).of(residual.expression).value());
  }
}
