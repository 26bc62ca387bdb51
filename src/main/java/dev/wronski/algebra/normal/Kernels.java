package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LAMBERT_W;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.normal.KernelForm.Domain;
import dev.wronski.algebra.normal.KernelTable.Kernel;
import dev.wronski.algebra.normal.KernelTable.Relation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Takes canonical expressions into a {@link KernelTable}, choosing kernels so that identities show.
 */
final class Kernels {

  /** Whole powers of sums are multiplied out up to this exponent. */
  private static final int EXPANDED_POWER = 24;

  /** A function whose list arguments, if it has any, are of these lengths. */
  private record Opaque(Function function, List<Integer> lengths) {}

  private record LargePower(Rational anchor) {}

  /** On the principal branch, arcsin(sin v) = v and arcsin(cos v) = π/2 - v. */
  private static final Map<Function, Function> UNDONE = Map.of(ASIN, SIN, ACOS, COS, ATAN, TAN);

  private static final Map<Function, Function> COMPLEMENT_UNDONE =
      Map.of(ASIN, COS, ACOS, SIN, ATAN, COT);

  private final KernelTable table;
  private final Domain domain;
  private final Function squared;
  private final Radicals radicals;
  private final Map<Expr, Fraction> known = new HashMap<>();
  private final Map<Expr, Rational> anchors = new HashMap<>();

  /** Squares of {@code squared}, which is SIN or COS, are replaced by Pythagoras's theorem. */
  Kernels(KernelTable table, Domain domain, Function squared) {
    this.table = table;
    this.domain = domain;
    this.squared = squared;
    this.radicals = new Radicals(table, domain);
  }

  Fraction of(Expr node) {
    if (node instanceof Rational number) {
      return Fraction.of(number);
    }
    Fraction value = known.get(node);
    if (value == null) {
      value = convert(node);
      known.put(node, value);
    }
    return value;
  }

  private Fraction convert(Expr node) {
    if (node instanceof Sum) {
      return node.parts().stream().map(this::of).reduce(Fraction.NOUGHT, table::add);
    } else if (node instanceof Product) {
      return node.parts().stream().map(this::of).reduce(Fraction.UNIT, table::multiply);
    } else if (node instanceof Power power) {
      return power.exponent() instanceof Rational exponent
          ? power(power.base(), exponent)
          : symbolicPower(power);
    } else if (node instanceof Call call) {
      return call(call);
    } else if (node == Constant.I) {
      return radicals.imaginaryUnit();
    }
    return table.power(node, List.of(), () -> node, node == PI, null, ONE);
  }

  private Fraction power(Expr base, Rational exponent) {
    Fraction value = of(base);
    boolean monomial = value.numerator().size() <= 1 && value.denominator().isEmpty();
    if (exponent.abs().compareTo(Rational.of(EXPANDED_POWER)) <= 0
        || (monomial && !(base instanceof Rational) && exponent.isIntegerWithin(100_000))) {
      return radicals.power(value, exponent);
    }
    // The derivatives of b^n hold b^(n-1), b^(n-2): all are one kernel times a small power.
    Rational anchor = anchors.computeIfAbsent(base, key -> exponent.floor());
    if (exponent.subtract(anchor).abs().compareTo(Rational.of(EXPANDED_POWER)) > 0) {
      anchor = exponent.floor();
    }
    LargePower head = new LargePower(anchor);
    return table.multiply(
        table.opaque(head, List.of(value), () -> new Power(base, head.anchor()), null),
        radicals.power(value, exponent.subtract(anchor)));
  }

  /** b^(c + Σ cᵢmᵢ) = b^c · Π (b^mᵢ)^cᵢ. */
  private Fraction symbolicPower(Power power) {
    Fraction base = of(power.base());
    return overTerms(
        power.exponent(),
        (coefficient, term) -> {
          if (term.equals(Fraction.UNIT)) {
            return power(power.base(), coefficient);
          }
          return overTerms(
              table.multiply(radicals.logarithm(base), term).scaled(coefficient),
              this::exponential);
        });
  }

  /** The product, over the terms c·m of an exponent, of a factor for each. */
  private Fraction overTerms(Expr exponent, BiFunction<Rational, Fraction, Fraction> factor) {
    return exponent.terms().stream()
        .map(term -> overTerms(of(term), factor))
        .reduce(Fraction.UNIT, table::multiply);
  }

  private Fraction overTerms(Fraction exponent, BiFunction<Rational, Fraction, Fraction> factor) {
    Fraction product = Fraction.UNIT;
    for (Map.Entry<Monomial, Rational> term : exponent.numerator().map().entrySet()) {
      product =
          table.multiply(
              product,
              factor.apply(
                  term.getValue(),
                  new Fraction(Terms.of(ONE, term.getKey()), exponent.denominator())));
    }
    return product;
  }

  /** exp(c·m) for one monomial m, which may have a denominator. */
  private Fraction exponential(Rational coefficient, Fraction term) {
    Monomial monomial = term.numerator().commonMonomial();
    if (term.denominator().isEmpty()
        && monomial.length() == 1
        && monomial.exponent(0).isOne()
        && coefficient.abs().compareTo(Rational.of(1000)) < 0) {
      Kernel inner = table.kernel(monomial.kernel(0));
      if (inner.head() == LOG) {
        return radicals.power(inner.arguments().get(0), coefficient);
      } else if (inner.expression().is(LAMBERT_W) && coefficient.isInteger()) {
        return table.raise(
            table.multiply(inner.arguments().get(0), table.invert(term)), coefficient.intValue());
      }
    }
    Supplier<Expr> written = () -> Abbreviations.asPower(table.expression(term));
    return table.power(EXP, List.of(term), written, domain != Domain.COMPLEX, null, coefficient);
  }

  private Fraction call(Call call) {
    Expr u = call.argument();
    Function function = call.function();
    if (function == EXP) {
      return overTerms(u, this::exponential);
    } else if (function == LOG) {
      return radicals.logarithm(of(u));
    } else if (domain == Domain.REAL && (function == ABS || function == SIGN)) {
      return function == SIGN ? radicals.sign(of(u)) : table.multiply(radicals.sign(of(u)), of(u));
    } else if (domain == Domain.POSITIVE
        && u instanceof Call inner
        && inner.function() == UNDONE.get(function)) {
      return of(inner.argument());
    } else if (domain == Domain.POSITIVE
        && u instanceof Call inner
        && inner.function() == COMPLEMENT_UNDONE.get(function)) {
      return of(PI.over(2).minus(inner.argument()));
    } else if (function.isBessel() && domain != Domain.POSITIVE) {
      Optional<Expr> lowered = BesselRecurrence.towardsBaseOrders(call);
      if (lowered.isPresent()) {
        return of(lowered.get());
      }
    }
    List<Fraction> arguments =
        call.parts().stream()
            .flatMap(part -> part instanceof Tuple ? part.parts().stream() : Stream.of(part))
            .map(this::of)
            .toList();
    if (function.arity() == 1
        && arguments.get(0).number().isPresent()
        && !(u instanceof Rational)) {
      return of(function.of(arguments.get(0).number().get()));
    } else if (function == squared) {
      Fraction other = of((function == SIN ? COS : SIN).of(u));
      return table.opaque(
          function,
          arguments,
          () -> call,
          new Relation(TWO, table.add(Fraction.UNIT, table.raise(other, 2).scaled(MINUS_ONE))));
    } else if (function == ABS && domain == Domain.POSITIVE) {
      return table.opaque(
          function, arguments, () -> call, new Relation(TWO, table.raise(arguments.get(0), 2)));
    }
    List<Integer> lengths =
        call.parts().stream()
            .filter(Tuple.class::isInstance)
            .map(list -> list.parts().size())
            .toList();
    return table.opaque(new Opaque(function, lengths), arguments, () -> call, null);
  }
}
