package dev.wronski.algebra;

import dev.wronski.api.Internal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The evaluator in doubles. It turns an expression into a function of one number, in which each
 * constant part is worked out once. By itself it knows the elementary constants, and gives NaN for
 * anything else; {@code numeric.Estimate} adds symbols and special functions. There is no error
 * bound, so no verdict may rest on a result.
 */
@Internal
public class FloatingPoint {
  private final IdentityHashMap<Expr, DoubleUnaryOperator> known = new IdentityHashMap<>(8);

  private record Fixed(double value) implements DoubleUnaryOperator {
    @Override
    public double applyAsDouble(double x) {
      return value;
    }
  }

  /** Remembers its last value, since definitions use their argument more than once. */
  private static final class Shared implements DoubleUnaryOperator {
    private final DoubleUnaryOperator function;
    private double argument = Double.NaN;
    private double value;

    Shared(DoubleUnaryOperator function) {
      this.function = function;
    }

    @Override
    public double applyAsDouble(double x) {
      if (x != argument) {
        value = function.applyAsDouble(x);
        argument = x;
      }
      return value;
    }
  }

  protected FloatingPoint() {}

  /** The function of a node, which is the same one for each use of that node. */
  protected final DoubleUnaryOperator compile(Expr node) {
    DoubleUnaryOperator function = known.get(node);
    if (function == null) {
      function = translate(node);
      if (!node.parts().isEmpty()) {
        boolean fixed = node.parts().stream().allMatch(part -> compile(part) instanceof Fixed);
        function = fixed ? fixed(function.applyAsDouble(0)) : new Shared(function);
      }
      known.put(node, function);
    }
    return function;
  }

  /** How many nodes have been compiled. */
  protected final int size() {
    return known.size();
  }

  protected static DoubleUnaryOperator fixed(double value) {
    return new Fixed(value);
  }

  /** The function of a node, from the compiled functions of its parts. */
  protected DoubleUnaryOperator translate(Expr node) {
    if (node instanceof Call call) {
      return Definitions.of(call).map(this::compile).orElseGet(() -> call(call));
    } else if (node instanceof Power) {
      DoubleUnaryOperator base = compile(node.base());
      DoubleUnaryOperator exponent = compile(node.exponent());
      return x -> StrictMath.pow(base.applyAsDouble(x), exponent.applyAsDouble(x));
    } else if (node instanceof Sum) {
      List<DoubleUnaryOperator> terms = node.parts().stream().map(this::compile).toList();
      return x -> terms.stream().mapToDouble(term -> term.applyAsDouble(x)).sum();
    } else if (node instanceof Product) {
      return node.parts().stream()
          .map(this::compile)
          .reduce((f, g) -> x -> f.applyAsDouble(x) * g.applyAsDouble(x))
          .orElse(fixed(1));
    }
    return fixed(
        node instanceof Rational number
            ? number.doubleValue()
            : node == Constant.PI ? Math.PI : Double.NaN);
  }

  private DoubleUnaryOperator call(Call call) {
    DoubleUnaryOperator u = compile(call.argument());
    return switch (call.function()) {
      case EXP -> u.andThen(StrictMath::exp);
      case LOG -> u.andThen(StrictMath::log);
      case SIN -> u.andThen(StrictMath::sin);
      case COS -> u.andThen(StrictMath::cos);
      case ATAN -> u.andThen(StrictMath::atan);
      case ABS -> u.andThen(Math::abs);
      default -> otherFunction(call, u);
    };
  }

  /** A call that is not elementary, given the function of its argument. */
  protected DoubleUnaryOperator otherFunction(Call call, DoubleUnaryOperator argument) {
    return fixed(Double.NaN);
  }
}
