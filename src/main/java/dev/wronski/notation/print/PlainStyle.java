package dev.wronski.notation.print;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;

/** The notation of the JSON replies. */
public final class PlainStyle implements Style {
  @Override
  public String symbol(Symbol symbol) {
    return symbol.toString();
  }

  @Override
  public String constant(Constant constant) {
    return switch (constant) {
      case PI -> "pi";
      case I -> "i";
      case INFINITY -> "infinity";
      case EULER_GAMMA -> "EulerGamma";
    };
  }

  @Override
  public String times(String left, String right) {
    return left + "*" + right;
  }

  @Override
  public String call(Call call, String exponent, Parts parts) {
    if (call.is(Function.CASES)) {
      return cases(call, parts);
    } else if (call.is(VALUE_AT) || call.is(Function.GIVEN)) {
      return parts.print(call.parts().get(0))
          + bracket(parts.print(call.argument()))
          + (exponent.isEmpty() ? "" : "^" + exponent);
    }
    return call.function().spelling()
        + bracket(Style.arguments(call.parts(), parts))
        + (exponent.isEmpty() ? "" : "^" + exponent);
  }

  @Override
  public boolean isRaised(Call call) {
    return false;
  }

  @Override
  public boolean isForPeople() {
    return false;
  }
}
