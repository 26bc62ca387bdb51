package dev.wronski.verify.generality;

import static dev.wronski.algebra.Rational.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MembershipProperties {
  private static final Symbol X = Symbol.of("x");
  private static final Symbol Y = Symbol.of("y");
  private static final Symbol C = Symbol.of("C");

  @Property(seed = "1", tries = 10)
  @Label("A value of the constant gives a member of a family, and its limit is no member")
  void onlyValuesOfTheConstantGiveMembers(@ForAll @IntRange(min = -9, max = 9) int value) {
    Membership membership = new Membership(Y, X, List.of(C));
    Equation family = new Equation(Y, X.plus(C).pow(-1));
    Equation member = new Equation(Y, X.plus(Rational.of(value)).pow(-1));
    assertThat(membership.isShown(member, family)).isTrue();
    assertThat(membership.isShown(new Equation(Y, ZERO), family)).isFalse();
  }
}
