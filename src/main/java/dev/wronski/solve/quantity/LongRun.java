package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Premises;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The limit of a formula as its variable grows, from the leading term of each of its parts. In
 * 100e^t/(9 + e^t) both sides of the bar lead with e^t, so the limit is 100.
 *
 * @param signs what is known of the letters
 */
record LongRun(Symbol x, Premises signs) {

  /**
   * The term size·x^power·e^(rate·x).
   *
   * @param isBound whether it only bounds the formula, as 1 bounds sin x. A bound of size 0 says
   *     that the formula is negligible beside the term of size 1
   */
  private record Lead(Expr size, Expr rate, Expr power, boolean isBound) {
    static Lead constant(Expr value) {
      return new Lead(value, ZERO, ZERO, value.isZero());
    }

    Lead times(Lead other) {
      return new Lead(
          size.times(other.size),
          rate.plus(other.rate),
          power.plus(other.power),
          isBound || other.isBound);
    }
  }

  /** The limit, if it is found and is finite. */
  Optional<Expr> of(Expr formula) {
    return Tried.of(
            () ->
                Stream.<Supplier<Expr>>of(
                        () -> formula,
                        () -> Expansion.of(formula),
                        () -> Simplifier.normal(Trigonometry.toSineAndCosine(formula)))
                    .flatMap(form -> Tried.of(() -> limit(lead(form.get()))).result().stream())
                    .findFirst())
        .result()
        .map(Simplifier::exactly);
  }

  private Optional<Expr> limit(Lead lead) {
    int growth = compare(lead, Lead.constant(ONE));
    return growth < 0
        ? Optional.of(ZERO)
        : Optional.of(lead.size())
            .filter(size -> growth == 0 && (!lead.isBound() || size.isZero()));
  }

  private Lead lead(Expr node) {
    if (!node.has(x)) {
      return Lead.constant(node);
    } else if (node.equals(x)) {
      return new Lead(ONE, ZERO, ONE, false);
    } else if (node instanceof Product) {
      return node.parts().stream().map(this::lead).reduce(Lead::times).orElseThrow();
    } else if (node instanceof Sum) {
      return node.parts().stream().map(this::lead).reduce(this::sum).orElseThrow();
    } else if (node instanceof Power) {
      return node.exponent().has(x)
          ? exponential(node.exponent().times(Function.LOG.of(node.base())))
          : power(lead(node.base()), node.exponent());
    } else if (node instanceof Call call && call.parts().size() == 1) {
      return call.is(Function.EXP) ? exponential(call.argument()) : call(call);
    }
    throw open();
  }

  private Lead sum(Lead one, Lead other) {
    int order = compare(one, other);
    if (order != 0) {
      return order > 0 ? one : other;
    }
    boolean swings =
        Stream.of(one, other).anyMatch(term -> term.isBound() && !term.size().isZero());
    Expr size = swings ? ONE : Simplifier.normal(one.size().plus(other.size()));
    return new Lead(size, one.rate(), one.power(), swings || size.isZero());
  }

  private Lead power(Lead base, Expr exponent) {
    if (base.isBound() && sign(exponent) < 0) {
      throw open();
    }
    return new Lead(
        base.size().pow(exponent),
        base.rate().times(exponent),
        base.power().times(exponent),
        base.isBound());
  }

  private Lead exponential(Expr exponent) {
    Expr rate = exponent.derivative(x);
    if (!rate.has(x)) {
      return new Lead(Function.EXP.of(exponent.substitute(x, ZERO)), rate, ZERO, false);
    }
    Lead inner = lead(exponent);
    return limit(inner)
        .map(value -> Lead.constant(Function.EXP.of(value)))
        .or(
            () ->
                Optional.of(inner)
                    .filter(term -> !term.isBound() && sign(term.size()) < 0)
                    .map(
                        term ->
                            new Lead(
                                ZERO,
                                compare(term, lead(x)) > 0 ? ONE.negate() : ZERO,
                                ZERO,
                                true)))
        .orElseThrow(LongRun::open);
  }

  private Lead call(Call call) {
    Lead inner = lead(call.argument());
    Optional<Expr> limit = limit(inner);
    if (limit.isPresent() && !call.function().jumps()) {
      return Lead.constant(call.function().of(limit.get()));
    } else if (call.is(Function.SIN) || call.is(Function.COS)) {
      return new Lead(ONE, ZERO, ZERO, true);
    } else if (inner.isBound() || limit.isPresent()) {
      throw open();
    }
    Rational side = Rational.of(sign(inner.size()));
    return switch (call.function()) {
      case TANH, COTH, ERF -> Lead.constant(side);
      case ATAN -> Lead.constant(Constant.PI.over(2).times(side));
      case HEAVISIDE -> Lead.constant(side.max(ZERO));
      case ABS -> inner.times(Lead.constant(side));
      default -> throw open();
    };
  }

  private int compare(Lead one, Lead other) {
    int byRate = sign(one.rate().minus(other.rate()));
    return byRate != 0 ? byRate : sign(one.power().minus(other.power()));
  }

  private int sign(Expr constant) {
    int sign =
        constant.symbols().isEmpty() ? NumberLine.of(x).sign(constant) : signs.sign(constant);
    if (sign == 0 && !NormalForm.provesZero(constant)) {
      throw open();
    }
    return sign;
  }

  private static DeadEndException open() {
    return new DeadEndException("its leading term is not known");
  }
}
