package dev.wronski.solve;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Equation;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The last step of every linear method: the general solution from a basis and a particular
 * solution.
 */
public final class Superposition {
  private Superposition() {}

  public static GeneralSolution conclude(
      Ode ode, List<Expr> basis, Expr particular, Worksheet sheet) {
    List<Symbol> constants = basis.stream().map(member -> sheet.constant()).toList();
    Equation solution =
        new Equation(ode.y(), Layout.superposition(constants, basis, particular, ode.x()));
    sheet
        .explain(
            particular.isZero()
                ? "The general solution is any combination of the basis."
                : "The general solution is the particular solution plus any combination of the"
                    + " basis.")
        .show(solution);
    return GeneralSolution.of(solution);
  }

  /** A particular solution in its shortest form, without the terms that the basis covers. */
  public static Expr shortened(Expr particular, List<Expr> basis, Symbol x) {
    // Logarithms and the like cannot cancel against the rest, so each keeps its own factor.
    Predicate<Expr> integrated =
        factor ->
            factor.has(x)
                && factor.base() instanceof Call call
                && !call.is(EXP)
                && !call.function().isCircular()
                && !call.function().isHyperbolic();
    List<Expr> terms = new ArrayList<>();
    for (Map.Entry<Expr, Expr> term :
        withLogarithmsJoined(Expansion.collect(particular, integrated)).entrySet()) {
      Expr key = term.getKey();
      if (key.equals(ONE)) {
        terms.add(withoutBasis(term.getValue(), basis, x));
      } else if (!basis.contains(key.times(term.getValue()).withoutCoefficient())) {
        terms.add(key.times(Simplifier.simplify(term.getValue())));
      }
    }
    Expr result = Expr.sum(terms);
    for (Expr member : basis) {
      result = member instanceof Sum ? withoutMultipleOf(member, result) : result;
    }
    return result;
  }

  /** w ln|a| - w ln|b| as w ln|a/b|. */
  private static Map<Expr, Expr> withLogarithmsJoined(Map<Expr, Expr> weights) {
    List<Expr> logs =
        weights.keySet().stream().filter(key -> key.is(LOG) && key.parts().get(0).is(ABS)).toList();
    if (logs.size() == 2
        && Simplifier.isZero(
            requireNonNull(weights.get(logs.get(0)))
                .plus(requireNonNull(weights.get(logs.get(1)))))) {
      weights.remove(logs.get(1));
      Expr ratio =
          Signs.withoutBars(logs.get(0).parts().get(0))
              .over(Signs.withoutBars(logs.get(1).parts().get(0)));
      weights.put(LOG.of(ABS.of(ratio)), requireNonNull(weights.remove(logs.get(0))));
    }
    return weights;
  }

  /** A member of a basis in its shortest form, without a constant factor. */
  public static Expr member(Expr function, Region region) {
    Expr simple = region.withoutConstantFactor(Simplifier.simplify(function));
    Expr other =
        Forms.eachFactor(
            simple,
            factor ->
                factor instanceof Sum ? shortened(factor, List.of(), region.variable()) : factor);
    // A factor outside a bracket may cancel against each of the terms inside.
    boolean mayCancel =
        simple instanceof Product
            && simple.factors().stream()
                .anyMatch(
                    factor ->
                        factor instanceof Sum
                            && Forms.radicands(factor).stream()
                                .anyMatch(
                                    simple.factors().stream().map(Expr::base).toList()::contains));
    Stream<Expr> cancelled =
        mayCancel ? Stream.of(shortened(simple, List.of(), region.variable())) : Stream.empty();
    return Forms.shortest(
        Stream.concat(
            Stream.of(simple),
            Stream.concat(Stream.of(other), cancelled).map(region::withoutConstantFactor)));
  }

  private static Expr withoutMultipleOf(Expr member, Expr particular) {
    List<Expr> forms = new ArrayList<>(List.of(particular));
    for (Expr own : member.terms()) {
      for (Expr term : particular.terms()) {
        if (term.withoutCoefficient().equals(own.withoutCoefficient())) {
          forms.add(particular.minus(member.times(term.coefficient().divide(own.coefficient()))));
        }
      }
    }
    return Forms.shortest(forms.stream());
  }

  private static Expr withoutBasis(Expr part, List<Expr> basis, Symbol x) {
    Expr once = stripped(part, basis, x);
    return once.equals(part) ? once : stripped(once, basis, x);
  }

  private static Expr stripped(Expr part, List<Expr> basis, Symbol x) {
    Set<Expr> forms = new LinkedHashSet<>();
    for (Expr form :
        new LinkedHashSet<>(
            List.of(
                Simplifier.simplify(part), part, Simplifier.normal(Trigonometry.expand(part))))) {
      List<Expr> kept = new ArrayList<>();
      Expansion.collect(form, factor -> factor.has(x))
          .forEach((shape, weight) -> kept.add(basis.contains(shape) ? ZERO : shape.times(weight)));
      forms.add(Expr.sum(kept));
    }
    return Forms.shortest(forms.stream().map(Simplifier::simplify));
  }
}
