package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Function.*;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.identity.Identity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Solves an equation for the variable as one does by hand. For 20 + 70e^(-t/10) = 40, the
 * exponential is isolated as 2/7, and the logarithm gives t = 10 ln(7/2).
 *
 * @param gap the left side less the right, canonical
 */
public record Inverting(Expr gap, Symbol x) {
  private static final Symbol W = Symbol.of("the isolated part");
  private static final int TURNS = 3;

  /**
   * The equation as one in a single function of the variable.
   *
   * @param rest the equation in W, which stands for that function
   */
  private record Reduced(Expr part, Expr rest, boolean divides) {}

  /** Numbers that may be solutions. For a circular function they are those just after the start. */
  public List<Expr> guesses(Expr start) {
    Optional<Reduced> reduced = reduced();
    Stream<Expr> roots =
        reduced.stream()
            .flatMap(
                form ->
                    Isolation.solve(form.rest(), W).stream()
                        .flatMap(value -> places(form.part(), value, start)));
    return Stream.concat(
            roots,
            reduced.filter(form -> form.part().is(EXP)).isPresent()
                ? Stream.empty()
                : Isolation.solveNear(gap, x).stream())
        .map(Inverting::tidy)
        .toList();
  }

  private Stream<Expr> places(Expr part, Expr value, Expr start) {
    List<Expr> principal = Isolation.solveInPeriod(part.minus(value), x);
    if (!Forms.isCircular(part) || part.parts().get(0).derivative(x).has(x)) {
      return principal.stream();
    }
    Expr period = Constant.PI.times(part.is(TAN) ? 1 : 2).over(part.parts().get(0).derivative(x));
    long passed = Math.round(Signs.roughly(start.over(period)));
    return LongStream.rangeClosed(passed - TURNS, passed + TURNS)
        .boxed()
        .flatMap(n -> principal.stream().map(period.times(n)::plus));
  }

  /** With ln(7/2) in place of -ln(2/7). */
  public static Expr tidy(Expr number) {
    return Tried.of(
            () -> {
              Expr upright =
                  number.rewrite(
                      node ->
                          node.is(LOG) && Signs.roughly(node) < 0
                              ? LOG.of(Expansion.of(node.parts().get(0).pow(-1))).negate()
                              : node);
              return Optional.of(Forms.shortest(Stream.of(upright, Expansion.of(upright))));
            })
        .result()
        .orElse(number);
  }

  private Optional<Reduced> reduced() {
    return Tried.of(() -> inOneWave().or(this::inOneExponential)).result();
  }

  /** e^(at) (p cos u + q sin u) = 0 is an equation in tan u, or in the one wave that it has. */
  private Optional<Reduced> inOneWave() {
    List<Expr> waves = List.copyOf(gap.find(node -> Forms.isCircular(node) && node.has(x)));
    if (waves.size() == 1 && !gap.substitute(waves.get(0), W).has(x)) {
      return Optional.of(new Reduced(waves.get(0), gap.substitute(waves.get(0), W), false));
    } else if (waves.isEmpty() || waves.size() > 2) {
      return Optional.empty();
    }
    Expr angle = waves.get(0).parts().get(0);
    Map<Expr, Expr> terms = Expansion.collect(gap, waves::contains);
    if (waves.size() == 1 && terms.keySet().equals(Set.of(waves.get(0)))) {
      return Optional.of(new Reduced(waves.get(0), W, false));
    } else if (!terms.keySet().equals(Set.of(SIN.of(angle), COS.of(angle)))) {
      return Optional.empty();
    }
    Expr ratio =
        Simplifier.normal(
            terms.getOrDefault(COS.of(angle), W).over(terms.getOrDefault(SIN.of(angle), W)));
    return Optional.of(new Reduced(TAN.of(angle), W.plus(ratio), true))
        .filter(form -> !ratio.has(x));
  }

  /** Exponentials whose rates are whole multiples of one rate are powers of one exponential. */
  private Optional<Reduced> inOneExponential() {
    List<Expr> powers =
        List.copyOf(
            gap.find(
                node ->
                    node.has(x)
                        && (node.is(EXP) || (node instanceof Power && !node.base().has(x)))));
    if (powers.size() == 1) {
      return Optional.of(new Reduced(powers.get(0), gap.substitute(powers.get(0), W), false))
          .filter(form -> !form.rest().has(x));
    } else if (powers.isEmpty() || !powers.stream().allMatch(power -> power.is(EXP))) {
      return Optional.empty();
    }
    List<Expr> rates = powers.stream().map(power -> power.parts().get(0).derivative(x)).toList();
    Map<Expr, Expr> terms = Expansion.collect(gap, factor -> factor.has(x));
    boolean isBinomial = terms.size() == 2 && terms.keySet().equals(Set.copyOf(powers));
    List<Expr> multiples =
        rates.stream().map(rate -> Simplifier.normal(rate.over(rates.get(0)))).toList();
    if (isBinomial) {
      Expr ratio = terms.getOrDefault(powers.get(1), W).over(terms.getOrDefault(powers.get(0), W));
      return Optional.of(
          new Reduced(Expansion.of(powers.get(0).over(powers.get(1))), W.plus(ratio), true));
    } else if (new Tuple(rates).has(x)
        || !multiples.stream().allMatch(Rational.class::isInstance)) {
      return Optional.empty();
    }
    Rational unit =
        multiples.stream().map(Rational.class::cast).reduce(Rational.ZERO, Rational::commonMeasure);
    Map<Expr, Expr> replaced = new HashMap<>();
    IntStream.range(0, powers.size())
        .forEach(
            i ->
                replaced.put(
                    powers.get(i),
                    powers
                        .get(i)
                        .substitute(x, Rational.ZERO)
                        .times(W.pow(multiples.get(i).over(unit)))));
    return Optional.of(
            new Reduced(EXP.of(rates.get(0).times(unit).times(x)), gap.substitute(replaced), false))
        .filter(form -> !form.rest().has(x));
  }

  /** The steps from the equation to a root that is known to be the first one. */
  public List<Step> steps(Expr root) {
    List<Step> steps = isolating(root);
    return steps.isEmpty()
        ? List.of(
            Step.of(
                Sentence.of("Solve it for {}. The first solution after the start is", x),
                Formula.equal(x, root)))
        : steps;
  }

  /** The steps that isolate an exponential and take the logarithm; none for another equation. */
  public List<Step> byLogarithm(Expr root) {
    return gap.anyMatch(Forms::isCircular) ? List.of() : isolating(root);
  }

  private List<Step> isolating(Expr root) {
    Formula result = Formula.equal(x, root);
    Optional<Reduced> reduced = reduced();
    Optional<Expr> value =
        reduced.flatMap(
            form ->
                Isolation.solve(form.rest(), W).stream()
                    .filter(
                        each ->
                            Identity.holds(
                                new Identity(List.of(), Rational.ONE)
                                    .of(form.part().substituteAsGiven(Map.of(x, root)), each)))
                    .findFirst());
    if (value.isEmpty()) {
      return List.of();
    }
    Expr part = reduced.get().part();
    boolean isWave = Forms.isCircular(part);
    Sentence isolating =
        reduced.get().divides()
            ? Sentence.of(
                "Bring one term to the other side, and divide by {}.",
                isWave
                    ? Sentence.of("{}", COS.of(part.parts().get(0)))
                    : Sentence.of("its exponential"))
            : Sentence.of("Solve it for {}.", part);
    Expr isolated = Simplifier.exactly(value.get());
    Expr inner =
        part instanceof Power ? part.exponent().times(LOG.of(part.base())) : part.parts().get(0);
    Formula undone =
        Formula.equal(inner, isWave ? tidy(inner.substitute(x, root)) : LOG.of(isolated));
    Step last =
        new Step(
            isWave
                ? Sentence.of("Of the angles with this value, take the first one after the start.")
                : Sentence.of("Take the logarithm of both sides, and solve for {}.", x),
            inner.equals(x) ? List.of(result) : List.of(undone, result));
    return gap.equals(part.minus(isolated))
        ? List.of(last)
        : List.of(Step.of(isolating, Formula.equal(part, isolated)), last);
  }
}
