package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.EXP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class WronskianProperties {
  private static final Symbol X = Symbol.of("x");

  @Property(seed = "1", tries = 30)
  @Label("The Wronskian of exponentials is their product times Vandermonde's determinant")
  void wronskianOfExponentialsObeysVandermondesFormula(
      @ForAll @Size(min = 1, max = 4) List<@IntRange(min = -4, max = 4) Integer> rates) {
    List<Expr> functions = rates.stream().map(rate -> EXP.of(X.times(rate))).toList();
    Expr expected = Expr.product(functions);
    for (int j = 0; j < rates.size(); j++) {
      for (int i = 0; i < j; i++) {
        expected = expected.times(rates.get(j) - rates.get(i));
      }
    }
    assertThat(NormalForm.provesZero(Wronskian.of(functions, X).minus(expected))).isTrue();
  }
}
