package dev.wronski.solve.exercise;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.result.Aspect;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.exercise.Exactness;
import dev.wronski.verify.exercise.Standing;
import dev.wronski.verify.identity.Identity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides each aspect of an equation by an identity, and says why in a step. */
public final class Classified {
  /** Whether an aspect holds, and why. */
  public record Ruled(Standing standing, Step step) {
    private static Ruled as(Standing standing, String template, Object... values) {
      return new Ruled(standing, Step.of(Sentence.of(template, values)));
    }
  }

  private final Problem problem;
  private final Symbol x;
  private final Symbol y;
  private final Expr difference;
  private final Optional<LinearEquation> linear;

  /** The highest derivative in terms of the lower ones, if the equation can be solved for it. */
  private final Optional<Expr> rate;

  public Classified(Problem problem) {
    this.problem = problem;
    this.x = problem.variable();
    this.y = problem.unknown();
    this.difference = problem.equation().difference().canonical();
    this.linear = LinearEquation.of(problem);
    this.rate =
        FirstOrderForm.of(problem.general())
            .map(form -> form.inState(y.withPrimes(problem.order())));
  }

  public Step order() {
    return Step.of(
        Sentence.of(
            "The highest derivative is {}, so the order is {}.",
            y.withPrimes(problem.order()),
            problem.order()));
  }

  /** Every aspect, since an answer may speak of those that were not asked for. */
  public Computed<Map<Aspect, Ruled>> all() {
    Tried<Map<Aspect, Ruled>> tried =
        Tried.of(
            () ->
                Optional.of(
                    Stream.of(Aspect.values())
                        .collect(Collectors.toMap(aspect -> aspect, this::of))));
    return tried
        .result()
        .<Computed<Map<Aspect, Ruled>>>map(Computed.Found::new)
        .orElseGet(
            () ->
                new Computed.GaveUp<>(
                    Sentence.of(
                        "It could not be classified: {}.", tried.obstacle().orElseThrow())));
  }

  /**
   * One aspect. @throws DeadEndException if the identity that decides it can be neither confirmed
   * nor refuted
   */
  public Ruled of(Aspect aspect) {
    if (aspect.isOfFirstOrder() && slope().isEmpty()) {
      return problem.order() > 1
          ? Ruled.as(
              Standing.FAILS,
              "Only an equation of the first order can be {}.",
              aspect == Aspect.BERNOULLI ? "a Bernoulli equation" : aspect.said(true))
          : Ruled.as(
              Standing.MOOT,
              "It is not solved for {}, so the test for \"{}\" does not apply.",
              y.withPrimes(1),
              aspect.said(true));
    }
    return switch (aspect) {
      case LINEAR -> linearity();
      case HOMOGENEOUS -> homogeneity();
      case AUTONOMOUS -> autonomy();
      case CONSTANT_COEFFICIENTS -> coefficients();
      case SEPARABLE -> separability(slope().orElseThrow());
      case EXACT -> exactness();
      case BERNOULLI -> bernoulli(slope().orElseThrow());
    };
  }

  /**
   * Whether it is homogeneous in the other meaning: y' = F(y/x) if it is linear, and else solved by
   * 0.
   */
  public Standing otherwiseHomogeneous() {
    return linear.isPresent()
        ? slope().map(f -> Standing.of(isScaleFree(f))).orElse(Standing.MOOT)
        : Tried.ifDefined(() -> difference.rewrite(node -> problem.isUnknown(node) ? ZERO : node))
                .filter(Expr::isZero)
                .isPresent()
            ? Standing.HOLDS
            : Standing.MOOT;
  }

  private Optional<Expr> slope() {
    return rate.filter(any -> problem.order() == 1);
  }

  /**
   * A given function, a step and their derivatives may have any values, so each becomes a letter.
   */
  private boolean isZero(Expr quantity) {
    Map<Expr, Expr> letters = new HashMap<>();
    quantity
        .find(node -> node.is(Function.GIVEN) || Switches.isStep(node) || Switches.isImpulse(node))
        .forEach(node -> letters.put(node, Symbol.of("the value " + letters.size())));
    Evidence evidence = Exactness.vanishes(quantity.substitute(letters), problem);
    if (evidence == Evidence.UNDECIDED) {
      throw new DeadEndException("an identity that it depends on could not be tested");
    }
    return Identity.holds(evidence);
  }

  private Ruled linearity() {
    if (linear.isPresent()) {
      return new Ruled(
          Standing.HOLDS,
          Step.of(
              Sentence.of(
                  "It is linear: {} and its derivatives are only multiplied by numbers or by"
                      + " functions of {}.",
                  y,
                  x),
              Sentence.Formula.equal(Written.leftSide(linear.get(), y), linear.get().forcing())));
    }
    List<Symbol> state = problem.general().state();
    if (rate.filter(
            f ->
                !f.calls(ABS)
                    && state.stream()
                        .allMatch(
                            one ->
                                state.stream()
                                    .allMatch(
                                        other -> isZero(f.derivative(one).derivative(other)))))
        .isPresent()) {
      return Ruled.as(
          Standing.EITHER,
          "It is not linear as it is written, but becomes so when it is solved for {}.",
          y.withPrimes(problem.order()));
    }
    Expr culprit =
        PartialExpansion.of(difference, problem::isUnknown).stream()
            .filter(term -> LinearEquation.of(term, y, problem.order()).isEmpty())
            .findFirst()
            .orElse(difference);
    return Ruled.as(
        Standing.FAILS, "It is not linear, because of {}.", culprit.withoutCoefficient());
  }

  private Ruled homogeneity() {
    if (linear.isPresent()) {
      return isZero(linear.get().forcing())
          ? Ruled.as(
              Standing.HOLDS, "It is homogeneous: every term holds {} or a derivative of it.", y)
          : Ruled.as(
              Standing.FAILS,
              "It is not homogeneous, since {} does not hold {}.",
              linear.get().forcing(),
              y);
    }
    return slope()
        .map(
            f ->
                isScaleFree(f)
                    ? Ruled.as(
                        Standing.HOLDS,
                        "It is homogeneous: the slope {} keeps its value when {} and {} are"
                            + " multiplied by one number, so it depends only on {}.",
                        Simplifier.simplify(f),
                        x,
                        y,
                        y.over(x))
                    : Ruled.as(
                        Standing.FAILS,
                        "It is not homogeneous: the slope {} changes when {} and {} are multiplied"
                            + " by one number.",
                        Simplifier.simplify(f),
                        x,
                        y))
        .orElseGet(
            () ->
                Ruled.as(
                    Standing.MOOT,
                    "The word homogeneous is not used for a nonlinear equation like this."));
  }

  /** Euler's theorem on homogeneous functions, for the degree 0. */
  private boolean isScaleFree(Expr f) {
    return isZero(x.times(f.derivative(x)).plus(y.times(f.derivative(y))));
  }

  private Ruled autonomy() {
    if (!difference.has(x)) {
      return Ruled.as(Standing.HOLDS, "It is autonomous: {} itself does not appear in it.", x);
    }
    return rate.filter(f -> isZero(f.derivative(x))).isPresent()
        ? Ruled.as(Standing.EITHER, "It is autonomous only once {} is cancelled.", x)
        : Ruled.as(Standing.FAILS, "It is not autonomous: {} itself appears in it.", x);
  }

  private Ruled coefficients() {
    if (linear.isEmpty()) {
      return Ruled.as(Standing.MOOT, "Only a linear equation has coefficients.");
    }
    Optional<Expr> varying =
        linear.get().coefficients().stream().filter(coefficient -> coefficient.has(x)).findFirst();
    return varying.isEmpty()
        ? Ruled.as(
            Standing.HOLDS,
            "It has constant coefficients: nothing that multiplies {} or a derivative depends on"
                + " {}.",
            y,
            x)
        : linear.get().monic().hasConstantCoefficients(x)
            ? Ruled.as(
                Standing.EITHER,
                "Its coefficients are constant only once it is divided by the leading one.")
            : Ruled.as(Standing.FAILS, "It has variable coefficients, such as {}.", varying.get());
  }

  /** A function is g(x)h(y) exactly if f f_xy = f_x f_y. */
  private Ruled separability(Expr f) {
    return isZero(
            f.times(f.derivative(x).derivative(y)).minus(f.derivative(x).times(f.derivative(y))))
        ? Ruled.as(
            Standing.HOLDS,
            "It is separable: the slope {} is a function of {} times a function of {}.",
            Simplifier.factor(f),
            x,
            y)
        : Ruled.as(
            Standing.FAILS,
            "It is not separable: the slope {} is no product of a function of {} and a function of"
                + " {}.",
            Simplifier.simplify(f),
            x,
            y);
  }

  /**
   * Exactness belongs to a form. An equation that is solved for y' is also tried without its
   * denominator.
   */
  private Ruled exactness() {
    Exactness written =
        Exactness.of(problem)
            .orElseGet(() -> new Exactness(problem, slope().orElseThrow().negate(), ONE));
    Exactness cleared = written.cleared();
    boolean isExact = isZero(written.curl(ONE));
    boolean onceCleared =
        !isExact && !problem.general().varies(written.n()) && isZero(cleared.curl(ONE));
    Exactness form = onceCleared ? cleared : written;
    return Ruled.as(
        isExact ? Standing.HOLDS : onceCleared ? Standing.EITHER : Standing.FAILS,
        "{}: in {}, the derivative of {} with respect to {} is {}, and that of {} with respect to"
            + " {} is {}.",
        isExact
            ? "It is exact"
            : onceCleared ? "It is exact once its denominator is cleared" : "It is not exact",
        new Equation(Written.sum(form.m(), Written.product(form.n(), y.withPrimes(1))), ZERO),
        form.m(),
        y,
        Simplifier.simplify(form.m().derivative(y)),
        form.n(),
        x,
        Simplifier.simplify(form.n().derivative(x)));
  }

  /**
   * The slope is p(x)y + q(x)yⁿ exactly if g = (f/y)_y has the constant elasticity y g_y/g = n - 2.
   */
  private Ruled bernoulli(Expr f) {
    if (isZero(f.derivative(y).derivative(y))) {
      return Ruled.as(
          Standing.EITHER,
          "It is linear in {}, which some books count as the Bernoulli equation with the power 0 or"
              + " 1.",
          y);
    }
    Expr g = f.over(y).derivative(y);
    Expr power = y.times(g.derivative(y)).over(g).plus(TWO);
    return isZero(power.derivative(x)) && isZero(power.derivative(y)) && !isZero(power.minus(ONE))
        ? Ruled.as(
            Standing.HOLDS,
            "It is a Bernoulli equation: it is linear but for a term in {}.",
            y.pow(Simplifier.simplify(power)))
        : Ruled.as(
            Standing.FAILS,
            "It is no Bernoulli equation: its slope is not a term in {} plus a term in one other"
                + " power of {}.",
            y,
            y);
  }
}
