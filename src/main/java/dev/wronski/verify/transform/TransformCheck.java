package dev.wronski.verify.transform;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Tests whether F(s) is the transform of f(t). That confirms an inverse too, since functions with
 * the same transform differ only at single points.
 *
 * @param problem gives the variable t, and what is assumed of the parameters
 * @param rates numbers such that the integral converges if s exceeds them all
 */
public record TransformCheck(Problem problem, Symbol s, List<Expr> rates) {
  private static final Symbol LAG = Symbol.of("the lag in a double integral");

  /** How many times the longest delay in a denominator is followed. */
  private static final int PERIODS = 4;

  /** What came of the test, with a sentence on how it was made. */
  public record Confirmation(Evidence evidence, Sentence how) {}

  /** The names map each given function to its image. Both expressions are canonical. */
  public Confirmation of(Expr function, Expr image, Map<String, Symbol> names) {
    try {
      return function.calls(GIVEN)
          ? withExamples(function, image, names)
          : concretely(function, image);
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return new Confirmation(
          Evidence.UNDECIDED, Sentence.of("The defining integral is beyond the limits."));
    }
  }

  private Symbol t() {
    return problem.variable();
  }

  private NumberLine time() {
    return NumberLine.of(problem.general()).on(Interval.above(ZERO));
  }

  private Confirmation concretely(Expr function, Expr image) {
    TransformComparison comparison = new TransformComparison(problem, s, rates);
    if (Shift.recursIn(function, t())) {
      return overFirstPeriods(function, image, comparison);
    }
    Expr integral = integral(function);
    return integral.calls(DEFINITE_INTEGRAL) || image.calls(DEFINITE_INTEGRAL)
        ? new Confirmation(
            comparison.inBalls(integral, image, latestJunction(function)),
            Sentence.of(
                "The defining integral was enclosed in ball arithmetic at two values of {}, and"
                    + " agrees to 10 digits or more.",
                s))
        : new Confirmation(
            comparison.exactly(integral, image),
            Sentence.of(
                "The defining integral was worked out without the table, and gives the same"
                    + " transform."));
  }

  private Expr latestJunction(Expr function) {
    List<Expr> places = new ArrayList<>(List.of(ZERO));
    for (Expr step : function.find(Switches::isSwitch)) {
      Linear.of(((Call) step).argument(), t()).ifPresent(line -> places.add(line.reaches(ZERO)));
    }
    List<Expr> sorted = time().sorted(places);
    return sorted.get(sorted.size() - 1);
  }

  /** A convolution makes a double integral, which is taken over u = t - τ and τ in turn. */
  private Expr integral(Expr function) {
    NumberLine time = time();
    if (!function.calls(DEFINITE_INTEGRAL)) {
      return new DefiningIntegral(t(), s, time).of(function);
    }
    List<Expr> values = new ArrayList<>();
    List<Expr> plain = new ArrayList<>();
    for (Expr term : PartialExpansion.of(function, node -> node.is(DEFINITE_INTEGRAL))) {
      Optional<Binding> inner =
          term.factors().stream()
              .flatMap(factor -> Binding.of(factor).stream())
              .filter(
                  found ->
                      found.function() == DEFINITE_INTEGRAL
                          && found.from().isZero()
                          && endsWithTime(found, term))
              .findFirst();
      inner.ifPresentOrElse(found -> values.add(twice(term, found)), () -> plain.add(term));
    }
    values.add(new DefiningIntegral(t(), s, time).of(Expr.sum(plain)));
    return Expr.sum(values);
  }

  /** Whether the integral runs up to t, or up to t - a in a term that is switched on at a. */
  private boolean endsWithTime(Binding integral, Expr term) {
    Expr delay = t().minus(integral.to());
    return delay.isZero()
        || (!delay.has(t())
            && term.factors().contains(HEAVISIDE.of(integral.to()))
            && time().sign(delay) > 0);
  }

  private Expr twice(Expr term, Binding inner) {
    Symbol tau = Symbol.of("the time within " + t());
    Expr delay = t().minus(inner.to());
    Expr weight = term.over(inner.expression()).substitute(HEAVISIDE.of(inner.to()), ONE);
    Expr body =
        PartialExpansion.withArgumentsExpanded(
            inner.at(tau).times(weight).substitute(t(), LAG.plus(tau).plus(delay)));
    return over(tau, over(LAG, body)).times(EXP.of(s.times(delay).negate()));
  }

  private Expr over(Symbol letter, Expr integrand) {
    return new TransformCheck(
            new Problem(
                problem.equation(),
                problem.unknown(),
                letter,
                List.of(),
                problem.assumptions(),
                Interval.WHOLE_LINE),
            s,
            rates)
        .integral(integrand);
  }

  /**
   * If F = N/D and I is the integral up to a time L, then D·I - N has only terms that are delayed
   * by L or more, counted from the least delay in D.
   */
  private Confirmation overFirstPeriods(Expr function, Expr image, TransformComparison comparison) {
    NumberLine time = time();
    Simplifier.Ratio ratio =
        Simplifier.ratio(
            image.rewrite(
                node ->
                    node instanceof Call call && call.function().isHyperbolic()
                        ? Trigonometry.toSineAndCosine(node)
                        : node));
    List<Expr> below = time.sorted(delays(ratio.denominator()));
    List<Expr> all =
        time.sorted(Stream.concat(below.stream(), delays(ratio.numerator()).stream()).toList());
    Expr span = below.get(below.size() - 1).minus(below.get(0));
    Expr period =
        span.isZero() ? Shift.ofJunctions(function, time).map(Shift::period).orElse(ONE) : span;
    Expr end =
        Expansion.of(all.get(all.size() - 1).minus(below.get(0)).plus(period.times(PERIODS)));
    Expr early = new DefiningIntegral(t(), s, time.on(Interval.between(ZERO, end))).of(function);
    Expr difference = early.times(ratio.denominator()).minus(ratio.numerator());
    List<Expr> kept =
        PartialExpansion.of(difference, node -> node.is(EXP)).stream()
            .filter(term -> time.compare(delay(term), end.plus(below.get(0))) < 0)
            .toList();
    return new Confirmation(
        early.calls(DEFINITE_INTEGRAL)
            ? Evidence.UNDECIDED
            : comparison.exactly(Expr.sum(kept), ZERO).and(Evidence.TESTED),
        Sentence.of(
            "The defining integral was worked out piece by piece as far as {}, and gives the same"
                + " transform up to that delay.",
            Formula.equal(t(), end)));
  }

  private List<Expr> delays(Expr sum) {
    return PartialExpansion.of(sum, node -> node.is(EXP)).stream().map(this::delay).toList();
  }

  private Expr delay(Expr term) {
    return ExponentialTerm.of(term, s).rate().negate();
  }

  /**
   * Each given function is replaced by a formula of its own, and its image by that formula's
   * integral.
   */
  private Confirmation withExamples(Expr function, Expr image, Map<String, Symbol> names) {
    Map<String, Expr> inTime = new HashMap<>();
    Map<String, Expr> images = new HashMap<>();
    for (Expr given : function.findAnywhere(node -> node.is(GIVEN))) {
      String name = ((Symbol) given.parts().get(0)).name();
      Rational k = Rational.of(inTime.size() + 2L);
      // An integral in s comes of a quotient f/t, which needs f(0) = 0.
      Expr start = image.calls(DEFINITE_INTEGRAL) ? ZERO : k.add(ONE);
      inTime.putIfAbsent(
          name,
          start.plus(t().times(7)).plus(t().pow(2).times(k)).times(EXP.of(t().over(k.negate()))));
    }
    inTime.forEach(
        (name, example) -> images.put(names.getOrDefault(name, s).name(), integral(example)));
    UnaryOperator<Expr> concrete = node -> put(put(node, inTime, t()), images, s);
    Confirmation found = concretely(function.rewrite(concrete), image.rewrite(concrete));
    return new Confirmation(
        found.evidence().and(Evidence.TESTED),
        Sentence.of("A formula was put for each given function. {}", found.how()));
  }

  private static Expr put(Expr node, Map<String, Expr> examples, Symbol variable) {
    if (!node.is(GIVEN)
        || !(node.parts().get(0) instanceof Symbol name)
        || !examples.containsKey(name.name())) {
      return node;
    }
    Expr example = requireNonNull(examples.get(name.name()));
    for (int k = 0; k < name.primes(); k++) {
      example = example.derivative(variable);
    }
    return example.substitute(variable, node.parts().get(1));
  }
}
