package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.form.Forms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A formula with its numbers as decimals of six significant digits, each from an enclosure. */
public final class DecimalForm {
  private static final int DIGITS = 6;
  private static final int PRECISION = 128;

  private final Evaluator evaluator = new Evaluator(new Budget(10_000_000));
  private boolean isRounded;

  private DecimalForm() {}

  /**
   * The equation in decimals, with ≈ if a number was rounded; empty if a number has no enclosure.
   */
  public static Optional<Formula> of(Equation equation) {
    DecimalForm form = new DecimalForm();
    try {
      Expr right = form.in(equation.right());
      return Optional.of(
          Formula.of(equation.left(), form.isRounded ? Relation.ABOUT : Relation.DECIMAL, right));
    } catch (IndeterminateException | LimitExceededException noDigits) {
      return Optional.empty();
    }
  }

  /**
   * Whether the formula has a root that tells a reader nothing of its size: a numbered or a nested
   * one.
   */
  public static boolean hasHardRoot(Expr formula) {
    return formula.anyMatch(
        node ->
            node.is(POLYROOT)
                || (Forms.isRoot(node)
                    && node.base().anyMatch(Forms::isRoot)
                    && node.symbols().isEmpty()));
  }

  private static boolean isNumber(Expr node) {
    return Assumption.isNumber(node) && !node.has(Constant.I) && !Binding.binds(node);
  }

  private Expr in(Expr node) {
    if (isNumber(node)) {
      return rounded(node.canonical());
    } else if (node instanceof Product) {
      return product(node, ONE);
    } else if (node instanceof Sum) {
      return sum(node, ONE);
    } else if (node instanceof Power && node.exponent() instanceof Rational) {
      return new Power(in(node.base()), node.exponent());
    }
    // The order of a Bessel function and the ends of an integral stay exact.
    return node.mapAsGiven(part -> isNumber(part) && node instanceof Call ? part : in(part));
  }

  /** The terms, each times the scale. Those that are numbers become one. */
  private Expr sum(Expr node, Expr scale) {
    List<Expr> numbers = node.terms().stream().filter(DecimalForm::isNumber).toList();
    List<Expr> terms = new ArrayList<>();
    for (Expr term : node.terms()) {
      if (!isNumber(term)) {
        terms.addAll(product(term, scale).terms());
      } else if (term.equals(numbers.get(0))) {
        terms.add(rounded(new Sum(numbers).canonical().times(scale)));
      }
    }
    return Sum.asGiven(terms);
  }

  /**
   * The numerical factors become one, which goes into a bracket of functions, but not into t - 1.
   */
  private Expr product(Expr node, Expr scale) {
    List<Expr> factors = flattened(node).toList();
    Expr number =
        Product.asGiven(factors.stream().filter(DecimalForm::isNumber).toList())
            .canonical()
            .times(scale);
    List<Expr> others = factors.stream().filter(factor -> !isNumber(factor)).toList();
    List<Expr> brackets = others.stream().filter(Sum.class::isInstance).toList();
    boolean goesIn =
        brackets.size() == 1
            && brackets.get(0).anyMatch(part -> part instanceof Call && !isNumber(part));
    Stream<Expr> rest =
        others.stream()
            .map(factor -> goesIn && factor instanceof Sum ? sum(factor, number) : in(factor));
    return Product.asGiven(
        Stream.concat(
                goesIn || number.equals(ONE) ? Stream.empty() : Stream.of(rounded(number)), rest)
            .toList());
  }

  private static Stream<Expr> flattened(Expr node) {
    return node instanceof Product
        ? node.factors().stream().flatMap(DecimalForm::flattened)
        : Stream.of(node);
  }

  private Expr rounded(Expr number) {
    if (Forms.isWhole(number) || number == Constant.INFINITY) {
      return number;
    }
    Complex value = evaluator.value(number, PRECISION);
    if (!value.im().containsZero() || value.re().accurateBits() < PRECISION / 4) {
      throw new LimitExceededException("a number in it has no sure digits");
    }
    Rational decimal = Rational.of(new BigDecimal(value.re().toDecimal(DIGITS)));
    isRounded |= !decimal.equals(number);
    return decimal;
  }
}
