package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Premises;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses among the forms that the rules give for one formula. It is a candidate, to be verified.
 */
final class BookForm {
  /** A formula that takes more ink than this is beyond what the rules were made for. */
  private static final int LONGEST = 1500;

  /** A gathered form may take this much more ink, since it is easier to read. */
  private static final int ALLOWANCE = 2;

  private final GeneralProblem problem;
  private final Symbol t;
  private final RootsOfLetters roots;

  BookForm(GeneralProblem problem, Premises premises) {
    this.problem = problem;
    this.t = problem.variable();
    this.roots = new RootsOfLetters(problem.parameters(), premises);
  }

  /** The formula itself, if no rule improves on it. */
  Expr of(Expr formula) {
    if (formula.anyMatch(
        node ->
            Switches.isSwitch(node)
                || Binding.binds(node)
                || node.is(INTEGRAL)
                || node == Constant.I)) {
      return formula;
    }
    return Tried.of(
            () ->
                formula.calls(POLYROOT)
                    ? inNumberedRoots(formula)
                    : Optional.of(formula)
                        .filter(any -> Simplifier.length(formula) <= LONGEST)
                        .map(this::best)
                        .map(this::ledByPlus))
        .result()
        .orElse(formula);
  }

  private Optional<Expr> inNumberedRoots(Expr formula) {
    return RootWeights.of(formula.canonical(), problem)
        .or(
            () ->
                Optional.of(formula.canonical())
                    .filter(any -> !hasConstant(formula) && Simplifier.length(formula) <= LONGEST))
        .map(this::gathered)
        .filter(shorter -> Simplifier.length(shorter) < Simplifier.length(formula));
  }

  private Expr best(Expr formula) {
    Expr plain = roots.joined(withPlainAngles(formula));
    Optional<ExponentialQuotient> quotient =
        formula.calls(EXP)
            ? ExponentialQuotient.of(roots.split(formula), t, roots)
            : Optional.empty();
    if (quotient.isPresent()) {
      Stream<Expr> others =
          (hasConstant(formula)
                  ? Stream.of(quotient.get())
                      .filter(
                          any -> Forms.radicands(formula).stream().anyMatch(Sum.class::isInstance))
                      .map(ExponentialQuotient::fromEquilibrium)
                  : quotient.get().others())
              .map(roots::joined);
      return quotient
          .get()
          .usual()
          .map(roots::joined)
          .orElseGet(() -> Forms.shortest(Stream.concat(Stream.of(plain), others)));
    }
    if (formula.calls(TAN)
        && hasConstant(formula)
        && !plain.equals(formula)
        && problem.order() == 1) {
      return Forms.shortest(Stream.of(gathered(roots.split(plain)), plain));
    }
    List<Expr> terms = new ArrayList<>(plain.terms().stream().filter(this::hasConstant).toList());
    Expr rest = Sum.asGiven(plain.terms().stream().filter(term -> !hasConstant(term)).toList());
    Expr better = hasIrrationalPart(rest) ? rearranged(rest) : rest;
    if (better.equals(rest)) {
      return plain;
    }
    terms.addAll(better.terms());
    return Sum.asGiven(terms);
  }

  /** -e^(-t) + 1 is 1 - e^(-t). Arbitrary constants keep their order. */
  private Expr ledByPlus(Expr formula) {
    List<Expr> terms = new ArrayList<>(formula.terms());
    int negatives = (int) terms.stream().takeWhile(term -> term.coefficient().signum() < 0).count();
    Collections.rotate(terms, -negatives);
    return negatives == 0 || hasConstant(formula) ? formula : Sum.asGiven(terms);
  }

  /** With fractions alone for its constants, a formula is already laid out as in a book. */
  private boolean hasIrrationalPart(Expr formula) {
    return formula.has(t)
        && formula.anyMatch(
            node ->
                !node.has(t)
                    && (node instanceof Symbol
                        || Forms.isRoot(node)
                        || node.is(EXP)
                        || node.is(LOG)));
  }

  private Expr rearranged(Expr formula) {
    Expr split = roots.split(formula);
    if (split.anyMatch(
        node -> node instanceof Power && node.base() instanceof Sum && node.base().has(t))) {
      return formula;
    }
    List<Expr> points = problem.conditionPoints().stream().map(Expr::canonical).distinct().toList();
    Stream<Expr> hyperbolic =
        points.isEmpty() ? Stream.empty() : new HyperbolicPairs(t, points, roots).forms(split);
    Expr best =
        Forms.shortest(
            Stream.concat(
                    Stream.of(split, ExponentialQuotient.withLogarithmOfCosh(split)).distinct(),
                    hyperbolic)
                .map(this::gathered));
    if (Polynomial.in(split, t).isPresent() && !split.anyMatch(Forms::isRoot)) {
      // A beam's deflection is factored, as in wx²(L - x)²/(24EI).
      best = best instanceof Product ? Simplifier.factor(split) : best;
    }
    boolean readsBetter =
        (best.calls(COS) && best.calls(SIN)) || formula.terms().get(0).coefficient().signum() < 0;
    return Simplifier.length(best) < Simplifier.length(formula) + (readsBetter ? ALLOWANCE + 1 : 0)
        ? best
        : formula;
  }

  private Expr gathered(Expr split) {
    return roots.joined(
        new CommonFactors(t, problem.differences().canonical(), roots).gathered(split));
  }

  /** tan(√3(√3π/18 - t/2)) is tan(π/6 - √3t/2), and tan(√k(t + C)) is tan(√k t + C). */
  private Expr withPlainAngles(Expr node) {
    if (node.is(TAN) && node.has(t) && node.anyMatch(Forms::isRoot) && problem.order() == 1) {
      return node.mapAsGiven(
          angle ->
              Expr.sum(
                  Expansion.collect(
                          roots.split(angle), factor -> factor.has(t) || hasConstant(factor))
                      .entrySet()
                      .stream()
                      .map(
                          term ->
                              hasConstant(term.getKey())
                                  ? term.getKey()
                                  : term.getKey().times(roots.shortened(term.getValue())))
                      .toList()));
    }
    return node.calls(TAN) ? node.mapAsGiven(this::withPlainAngles) : node;
  }

  private boolean hasConstant(Expr formula) {
    return formula.symbols().stream()
        .anyMatch(letter -> !letter.equals(t) && !roots.parameters().contains(letter));
  }
}
