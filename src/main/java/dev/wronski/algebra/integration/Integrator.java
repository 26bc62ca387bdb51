package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds antiderivatives with the rules of a first course and, if asked, with Symja after them. */
public final class Integrator {
  private static final int DEEPEST = 7;
  private static final int LAST_INDEX = 50;
  private static final int MOST_TERMS_APART = 6;

  /** The integrals that one request may lead to. */
  private static final int MOST_ATTEMPTS = 150;

  /** Symja takes seconds to give up, so it is not asked again after so many failures. */
  private static final int MOST_SYMJA_FAILURES = 2;

  private static final Duration SYMJA_LIMIT = Duration.ofSeconds(4);

  private final List<Rule> rules;
  private final Map<List<Expr>, Expr> known = new HashMap<>();
  private int symjaChances;

  private Integrator(ToIntFunction<Expr> signs, int symjaChances) {
    this.rules =
        new ArrayList<>(
            List.of(
                new StandardForms(),
                new PartialFractions(signs),
                new ExponentialRule(signs),
                new CircularRule(),
                new QuadraticRoots(signs),
                new DirectSubstitution(),
                new ByParts(),
                new InverseSubstitution(),
                new Ansatz()));
    if (symjaChances > 0) {
      rules.add(new HypergeometricForms());
    }
    this.symjaChances = symjaChances;
  }

  /** An integrator with our own rules only: quick, and Symja is never loaded. */
  public static Integrator own() {
    return new Integrator(Rule::sign, 0);
  }

  /**
   * An integrator that also resorts to hypergeometric series and to Symja, which takes seconds to
   * start.
   */
  public static Integrator withSymja() {
    return new Integrator(Rule::sign, MOST_SYMJA_FAILURES);
  }

  /** The same, but choosing between a logarithm and an arctangent by these signs, where not 0. */
  @Internal
  public Integrator knowing(ToIntFunction<Expr> signs) {
    return new Integrator(
        constant -> {
          int known = signs.applyAsInt(constant);
          return known != 0 ? known : Rule.sign(constant);
        },
        symjaChances);
  }

  /**
   * An antiderivative of a canonical expression. What cannot be integrated stays as an integral.
   */
  public Expr integrate(Expr integrand, Symbol x) {
    Expr f = integrand.calls(Function.SUM) ? integrand.rewrite(Integrator::writtenOut) : integrand;
    return known.computeIfAbsent(
        List.of(f, x),
        key ->
            new Search(rules)
                .attempt(f, x)
                .orElseGet(
                    () -> {
                      Expr tidy = Simplifier.simplify(f);
                      return (tidy.equals(f)
                              ? Optional.<Expr>empty()
                              : new Search(rules).attempt(tidy, x))
                          .or(() -> askSymja(tidy, x))
                          .orElseGet(() -> asFarAsPossible(tidy, x));
                    }));
  }

  /** A short sum, term by term. */
  private static Expr writtenOut(Expr node) {
    if (node.is(Function.SUM)
        && node.parts().get(2) instanceof Rational first
        && node.parts().get(3) instanceof Rational last
        && first.isIntegerWithin(LAST_INDEX)
        && last.isIntegerWithin(LAST_INDEX)) {
      Binding sum = Binding.of(node).orElseThrow();
      return Expr.sum(
          IntStream.rangeClosed(first.intValue(), last.intValue())
              .mapToObj(n -> sum.at(Rational.of(n)))
              .toList());
    }
    return node;
  }

  /** Integrates the terms that can be, and leaves the rest as one integral. */
  private Expr asFarAsPossible(Expr f, Symbol x) {
    List<Expr> done = new ArrayList<>();
    List<Expr> resisting = new ArrayList<>();
    // Next to an unevaluated integral, a product is shorter than its terms.
    List<Expr> terms = f.calls(INTEGRAL) ? List.of(f) : Expansion.of(f).terms();
    for (Expr term :
        terms.size() > 1 && terms.size() <= MOST_TERMS_APART ? terms : List.<Expr>of()) {
      new Search(rules).attempt(term, x).ifPresentOrElse(done::add, () -> resisting.add(term));
    }
    Expr rest = done.isEmpty() ? f : Simplifier.simplify(Expr.sum(resisting));
    Expr constant = constantFactor(rest, x);
    return rest.isZero()
        ? Expr.sum(done)
        : Expr.sum(done).plus(constant.times(INTEGRAL.of(rest.over(constant), x)));
  }

  private Optional<Expr> askSymja(Expr f, Symbol x) {
    Optional<Expr> found =
        symjaChances > 0
                && !f.calls(INTEGRAL)
                && !f.calls(Function.GIVEN)
                && !f.anyMatch(Binding::binds)
            ? Symja.integrate(f, x, SYMJA_LIMIT)
            : Optional.empty();
    symjaChances -= found.isEmpty() ? 1 : 0;
    return found;
  }

  private static Expr constantFactor(Expr f, Symbol x) {
    return Expr.product(f.factors().stream().filter(factor -> !factor.has(x)).toList());
  }

  /** One request: linearity, then each rule in turn, within bounds on depth and breadth. */
  private static final class Search implements Rule.Rest {
    private final Map<List<Expr>, Optional<Expr>> known = new HashMap<>();
    private int depth;
    private int symbols;
    private final List<Rule> rules;

    Search(List<Rule> rules) {
      this.rules = rules;
    }

    Optional<Expr> attempt(Expr f, Symbol x) {
      try {
        return integrate(f, x);
      } catch (LimitExceededException tooLong) {
        return Optional.empty();
      }
    }

    @Override
    public Symbol fresh() {
      return Symbol.of("t " + symbols++);
    }

    @Override
    public Optional<Expr> integrate(Expr f, Symbol x) {
      if (!f.has(x)) {
        return Optional.of(f.times(x));
      }
      Expr constant = constantFactor(f, x);
      if (!constant.equals(ONE)) {
        return integrate(
                Expr.product(f.factors().stream().filter(factor -> factor.has(x)).toList()), x)
            .map(result -> result.times(constant));
      }
      List<Expr> key = List.of(f, x);
      if (!known.containsKey(key)
          && depth < DEEPEST
          && known.size() < MOST_ATTEMPTS
          && !f.calls(INTEGRAL)) {
        known.put(key, Optional.empty());
        depth++;
        known.put(key, search(f, x));
        depth--;
      }
      return known.getOrDefault(key, Optional.empty());
    }

    private Optional<Expr> search(Expr f, Symbol x) {
      Optional<Expr> result = f instanceof Sum ? termwise(f, x) : Optional.empty();
      for (Rule rule : rules) {
        result = result.or(() -> rule.integrate(f, x, this));
      }
      return result.or(
          () ->
              f instanceof Sum
                  ? Optional.empty()
                  : Optional.of(Expansion.of(f))
                      .filter(Sum.class::isInstance)
                      .flatMap(sum -> integrate(sum, x)));
    }

    /** Term by term; the terms that resist may still have an antiderivative together. */
    private Optional<Expr> termwise(Expr sum, Symbol x) {
      List<Expr> done = new ArrayList<>();
      List<Expr> resisting = new ArrayList<>();
      depth--;
      for (Expr term : sum.terms()) {
        integrate(term, x).ifPresentOrElse(done::add, () -> resisting.add(term));
      }
      depth++;
      return done.isEmpty()
          ? Optional.empty()
          : integrate(Expr.sum(resisting), x).map(Expr.sum(done)::plus);
    }
  }
}
