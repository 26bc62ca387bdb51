package dev.wronski.solve.form;

import static dev.wronski.algebra.Function.SIN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class FormsProperties {
  private static final Symbol X = Symbol.of("x");
  private static final Symbol Y = Symbol.of("y");

  @Property(seed = "1", tries = 30)
  @Label(
      "A sum of powers gives back its exponents and coefficients, and no other sum is taken for"
          + " one")
  void aSumOfPowersGivesBackItsTerms(
      @ForAll @Size(max = 4) List<@IntRange(min = -6, max = 6) Integer> halves) {
    Map<Expr, Expr> powers = new HashMap<>();
    halves.forEach(k -> powers.put(Rational.of(k, 2), X.pow(k)));
    Expr sum =
        Expr.sum(
            powers.entrySet().stream()
                .map(term -> Y.pow(term.getKey()).times(term.getValue()))
                .toList());
    assertThat(Forms.powers(sum, Y)).contains(powers);
    assertThat(Forms.powers(sum.plus(SIN.of(Y)), Y)).isEmpty();
    assertThat(Forms.powers(sum.plus(Y.pow(Y)), Y)).isEmpty();
  }
}
