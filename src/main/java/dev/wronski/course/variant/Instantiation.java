package dev.wronski.course.variant;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.print.Repetition;
import dev.wronski.notation.print.Windows;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Puts values for letters as one does by hand: the numbers are worked out, a factor 1 and a term 0
 * are left out, and everything else stays in the author's order. So y'' - (p + q)y' + p q y becomes
 * y'' + y' - 6y.
 */
final class Instantiation {
  private Instantiation() {}

  /**
   * The formula, laid out for printing.
   *
   * @throws UndefinedException if the values make part of it undefined
   */
  static Expr of(Expr formula, Map<Symbol, Expr> values) {
    if (!formula.anyMatch(values::containsKey)) {
      return formula;
    } else if (Binding.binds(formula)) {
      return bound(Binding.of(formula).orElseThrow(), values);
    } else if (formula instanceof Tuple || formula.is(Function.MATRIX)) {
      return formula.mapAsGiven(entry -> of(entry, values));
    } else if (values.keySet().containsAll(formula.symbols()) && !formula.calls(Function.MATRIX)) {
      // A function of a number stays, since e^(2 ln 3) or sin(pi/6) may be the point of the
      // exercise.
      return formula instanceof Call
          ? formula.mapAsGiven(part -> of(part, values))
          : formula.substitute(values);
    }
    Optional<Expr> shaped =
        Windows.asCases(formula)
            .map(cases -> cases(cases, values))
            .or(
                () ->
                    Repetition.at(formula)
                        .map(
                            each ->
                                Repetition.of(
                                        each.variable(),
                                        of(each.start(), values),
                                        of(each.period(), values))
                                    .reduced()));
    if (shaped.isPresent()) {
      return shaped.get();
    }
    Expr filled = formula.mapAsGiven(part -> of(part, values));
    if (filled instanceof Sum) {
      return sum(filled.parts());
    } else if (filled instanceof Product) {
      return product(filled.parts());
    } else if (filled instanceof Power || filled instanceof Call) {
      boolean plain = filled.parts().stream().anyMatch(part -> part.isZero() || part.equals(ONE));
      return plain && !filled.is(VALUE_AT) ? simplified(filled) : filled;
    }
    return filled;
  }

  static Equation of(Equation equation, Map<Symbol, Expr> values) {
    return new Equation(of(equation.left(), values), of(equation.right(), values));
  }

  /** The letter of a sum or an integral is its own, even if a parameter has the same name. */
  private static Expr bound(Binding binding, Map<Symbol, Expr> values) {
    Map<Symbol, Expr> others = new HashMap<>(values);
    others.remove(binding.letter());
    return Call.asGiven(
        binding.function(),
        of(binding.body(), others),
        binding.letter(),
        of(binding.from(), values),
        of(binding.to(), values));
  }

  private static Expr cases(Call cases, Map<Symbol, Expr> values) {
    List<Expr> pieces =
        cases.parts().get(0).parts().stream().map(piece -> of(piece, values)).toList();
    List<Expr> junctions =
        cases.parts().get(1).parts().subList(1, pieces.size()).stream()
            .map(end -> of(end, values))
            .toList();
    for (int k = 1; k < junctions.size(); k++) {
      if (Inequalities.isFalse(
          new Sentence.Formula(junctions.subList(k - 1, k + 1), Sentence.Relation.LESS))) {
        throw new UndefinedException("its cases do not follow one another");
      }
    }
    return Windows.sum(pieces, junctions, of(cases.argument(), values));
  }

  /** The terms of a sum, unless it is one that prints as cases or as a period. */
  private static Stream<Expr> terms(Expr part) {
    return Windows.asCases(part).isPresent() || Repetition.at(part).isPresent()
        ? Stream.of(part)
        : part.terms().stream();
  }

  private static Expr simplified(Expr node) {
    return node instanceof Power && node.exponent().equals(ONE) ? node.base() : node.canonical();
  }

  private static Expr sum(List<Expr> parts) {
    List<Expr> terms = new ArrayList<>();
    int numberAt = -1;
    for (Expr term : parts.stream().flatMap(Instantiation::terms).toList()) {
      if (term instanceof Rational number && numberAt >= 0) {
        terms.set(numberAt, terms.get(numberAt).plus(number));
      } else {
        numberAt = term instanceof Rational ? terms.size() : numberAt;
        terms.add(term);
      }
    }
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  private static Expr product(List<Expr> parts) {
    Rational number = ONE;
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : parts.stream().flatMap(part -> part.factors().stream()).toList()) {
      if (factor.symbols().isEmpty()
          && !factor.calls(Function.MATRIX)
          && factor.canonical() instanceof Rational value) {
        number = number.multiply(value);
      } else {
        factors.add(factor);
      }
    }
    if (!number.isOne()) {
      factors.add(0, number);
    }
    return number.isZero() ? ZERO : Product.asGiven(factors);
  }
}
