package dev.wronski.verify.generality;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TANH;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Definitions;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.special.SpecialFunctions;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Encloses the values of expressions while some symbols run through ranges. The variable and the
 * parameters are held at a point, and the parts that depend on them alone are enclosed in balls.
 *
 * <p>It throws {@link IndeterminateException} or {@link NotRealException} if such a part has no
 * real value, since nothing can then be said in real terms.
 */
@Internal
public final class RangeEvaluation {
  private final Set<Symbol> held;
  private final Budget budget;
  private final Evaluation balls;
  private final IdentityHashMap<Expr, Optional<Range>> fixed = new IdentityHashMap<>();
  private final IdentityHashMap<Call, Optional<Expr>> definitions = new IdentityHashMap<>();

  RangeEvaluation(Setting setting, Point place) {
    this(
        setting.at(place, 1, Setting.PRECISION, Reach.NOWHERE),
        place.values().keySet(),
        setting.budget);
  }

  /** The evaluation has balls for the letters that are held. */
  public RangeEvaluation(Evaluation balls, Set<Symbol> held, Budget budget) {
    this.balls = balls;
    this.held = held;
    this.budget = budget;
  }

  static Range real(Complex value) {
    if (!value.isReal()) {
      throw new IndeterminateException("a value is not real");
    }
    return Range.of(value.re());
  }

  public Range of(Expr node, Map<Symbol, Range> values) {
    Optional<Range> known = fixed.computeIfAbsent(node, this::fixedValue);
    if (known.isPresent()) {
      return known.get();
    }
    budget.spend(1);
    if (node instanceof Sum || node instanceof Product) {
      Range result = of(node.parts().get(0), values);
      for (Expr part : node.parts().subList(1, node.parts().size())) {
        result =
            node instanceof Sum ? result.plus(of(part, values)) : result.times(of(part, values));
      }
      return result;
    } else if (node instanceof Power) {
      return power(of(node.base(), values), node.exponent(), values);
    }
    return node instanceof Call call ? call(call, values) : requireNonNull(values.get(node));
  }

  private Optional<Range> fixedValue(Expr node) {
    return !held.containsAll(node.symbols())
        ? Optional.empty()
        : Optional.of(real(balls.of(node).value()));
  }

  private Range power(Range base, Expr exponent, Map<Symbol, Range> values) {
    if (exponent instanceof Rational whole && whole.isIntegerWithin(1 << 20)) {
      return base.power(whole.intValue());
    }
    UnaryOperator<Range> power = positive -> positive.log().times(of(exponent, values)).exp();
    return exponent instanceof Rational p && p.denominator().testBit(0)
        ? base.mirrored(power, p.numerator().testBit(0))
        : power.apply(base);
  }

  private Range call(Call call, Map<Symbol, Range> values) {
    Optional<Expr> definition = definitions.computeIfAbsent(call, Definitions::of);
    if (definition.isPresent() && !call.is(TANH)) {
      return of(definition.get(), values);
    } else if (Binding.binds(call)) {
      return Range.UNKNOWN;
    }
    Range u = of(call.argument(), values);
    return switch (call.function()) {
      case EXP -> u.exp();
      case LOG -> u.log();
      case SIN, COS -> u.wave(call.is(SIN));
      case ATAN -> u.rising(StrictMath::atan);
      case TANH -> u.rising(StrictMath::tanh);
      case ABS -> u.mirrored(half -> half, false);
      case SIGN -> u.containsZero() ? Range.of(-1, 1).smoothIf(false) : u.rising(Math::signum);
      case ERF -> u.rising(t -> Math.abs(t) > 7 ? Math.signum(t) : erf(t));
      default -> Range.UNKNOWN;
    };
  }

  private double erf(double argument) {
    budget.spend(200);
    return SpecialFunctions.value(ERF, List.of(Complex.of(Ball.exactly(argument))), 96)
        .re()
        .doubleValue();
  }
}
