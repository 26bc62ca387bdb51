package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Function.HYPER_U;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import java.util.List;
import java.util.Optional;

/**
 * Kummer's and Gauss's equations as rewriting rules. The second derivative of such a function is
 * one with every parameter raised by 2, and its equation gives that in terms of the two below it.
 */
final class HypergeometricEquation {
  private HypergeometricEquation() {}

  /** The expression without any function that is the second derivative of another one in it. */
  static Expr reduce(Expr expression) {
    Expr result = expression;
    for (Expr found : expression.find(node -> node.is(HYPER) || node.is(HYPER_U))) {
      Call f = (Call) found;
      List<Expr> upper = f.is(HYPER) ? f.parts().get(0).parts() : f.parts().subList(0, 1);
      List<Expr> lower = f.is(HYPER) ? f.parts().get(1).parts() : f.parts().subList(1, 2);
      Expr first = Derivatives.outer(f);
      Optional<Call> next = own(first, f);
      int paired =
          lower.size() == 1 && f.is(HYPER) && upper.size() <= 2
              ? upper.indexOf(lower.get(0).minus(ONE))
              : -1;
      if (paired >= 0 && next.filter(result::has).isPresent()) {
        // An incomplete beta or gamma function: z^a F is the integral of a z^(a - 1) times a power
        // or e^z.
        Expr integrand =
            upper.size() == 1
                ? EXP.of(f.argument())
                : ONE.minus(f.argument()).pow(upper.get(1 - paired).negate());
        result =
            result.substitute(
                next.get(),
                upper
                    .get(paired)
                    .over(f.argument())
                    .times(integrand.minus(f))
                    .over(first.over(next.get())));
        continue;
      }
      Expr second = next.map(call -> first.over(call).times(Derivatives.outer(call))).orElse(ZERO);
      Optional<Call> highest = own(second, f).filter(result::has);
      if (highest.isPresent() && lower.size() == 1 && upper.size() <= 2) {
        Expr z = f.argument();
        Expr damping =
            lower
                .get(0)
                .minus(
                    upper.size() < 2 ? z.times(upper.size()) : Expr.sum(upper).plus(ONE).times(z));
        Expr byEquation =
            Expr.product(upper)
                .times(f)
                .minus(damping.times(first))
                .over(upper.size() < 2 ? z : z.times(ONE.minus(z)));
        result = result.substitute(highest.get(), byEquation.over(second.over(highest.get())));
      }
    }
    return result;
  }

  /** The factor of a derivative that is the function with its parameters raised. */
  private static Optional<Call> own(Expr derivative, Call f) {
    return derivative.factors().stream()
        .filter(factor -> factor.is(f.function()))
        .map(Call.class::cast)
        .findFirst();
  }
}
