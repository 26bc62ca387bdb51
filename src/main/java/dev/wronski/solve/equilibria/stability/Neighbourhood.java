package dev.wronski.solve.equilibria.stability;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A system near one of its equilibria, in coordinates that have the same names and are zero there.
 */
final class Neighbourhood {
  /** The parameter of a curve through the origin. */
  static final Symbol S = Symbol.of("~s");

  private static final int LONGEST_DERIVATIVE = 5000;

  private final AutonomousSystem system;
  private final List<Expr> point;
  private final ExactSigns signs;

  Neighbourhood(AutonomousSystem original, List<Expr> point, ExactSigns signs) {
    this.point = point;
    this.signs = signs;
    this.system =
        original.where(
            original.valuesAt(
                IntStream.range(0, point.size())
                    .mapToObj(i -> original.state().get(i).plus(point.get(i)))
                    .toList()));
  }

  AutonomousSystem system() {
    return system;
  }

  ExactSigns signs() {
    return signs;
  }

  Symbol coordinate(int index) {
    return system.state().get(index);
  }

  Expr rate(int index) {
    return system.rates().get(index);
  }

  /** A formula in these coordinates, written in those of the problem. */
  Expr shown(Expr formula) {
    return signs.tidy(
        formula.substitute(
            system.valuesAt(
                IntStream.range(0, point.size())
                    .mapToObj(i -> coordinate(i).minus(point.get(i)))
                    .toList())));
  }

  Expr atOrigin(Expr formula) {
    return signs.tidy(
        signs.at(formula, system.valuesAt(Collections.nCopies(point.size(), Rational.ZERO))));
  }

  /** A function on the axis of one coordinate. */
  Expr onAxis(Expr function, int index) {
    return signs.at(
        function,
        system.valuesAt(
            system.state().stream()
                .<Expr>map(x -> x.equals(coordinate(index)) ? x : Rational.ZERO)
                .toList()));
  }

  /**
   * What is zero where a part of the formula has a pole, a corner, a jump or the end of its domain.
   */
  static Optional<Expr> edge(Expr node) {
    if (node instanceof Power) {
      return node.exponent() instanceof Rational power && power.isInteger() && power.signum() > 0
          ? Optional.empty()
          : Optional.of(node.base());
    }
    if (!(node instanceof Call call)) {
      return Optional.empty();
    }
    Expr u = call.argument();
    return switch (call.function()) {
      case EXP,
          SIN,
          COS,
          SINH,
          COSH,
          TANH,
          SECH,
          ATAN,
          ASINH,
          ERF,
          ERFC,
          ERFI,
          SI,
          SHI,
          AIRY_AI,
          AIRY_BI,
          POLYROOT ->
          Optional.empty();
      case TAN, SEC -> Optional.of(Function.COS.of(u));
      case COT, CSC -> Optional.of(Function.SIN.of(u));
      case ASIN, ACOS, ACOSH, ATANH, ACOTH, ASEC, ACSC -> Optional.of(u.pow(2).minus(Rational.ONE));
      case FLOOR -> Optional.of(Function.SIN.of(u.times(Constant.PI)));
      default -> Optional.of(u);
    };
  }

  private Set<Expr> roughParts(Expr formula) {
    return formula.find(
        node ->
            edge(node).filter(u -> !signs.isConstant(u) && signs.isZero(atOrigin(u))).isPresent());
  }

  /** Whether a formula has a power series at the origin. */
  boolean isAnalytic(Expr formula) {
    return roughParts(formula).isEmpty();
  }

  boolean isAnalytic() {
    return isAnalytic(new Tuple(system.rates()));
  }

  boolean isLinear() {
    return system.rates().stream()
        .allMatch(
            rate ->
                isAnalytic(rate)
                    && system.state().stream()
                        .allMatch(x -> signs.isConstant(Expansion.of(rate.derivative(x)))));
  }

  /**
   * The Jacobian, if the rates are shown to be differentiable. A part such as |y| or √(x² + y²),
   * which is no larger than a multiple of the distance, does no harm where its factor vanishes, as
   * in y|y|.
   */
  Optional<Matrix<Expr>> jacobian() {
    Map<Expr, Symbol> names = new LinkedHashMap<>();
    roughParts(new Tuple(system.rates()))
        .forEach(part -> names.put(part, Symbol.of("~rough " + names.size())));
    Map<Symbol, Expr> vanishing = new HashMap<>();
    names.values().forEach(name -> vanishing.put(name, Rational.ZERO));
    AutonomousSystem smooth =
        new AutonomousSystem(
            system.state(), system.rates().stream().map(rate -> rate.substitute(names)).toList());
    return Tried.of(
            () ->
                names.entrySet().stream()
                        .allMatch(
                            part ->
                                order(part.getKey()).compareTo(Rational.ONE) > 0
                                    || (order(part.getKey()).isOne()
                                        && smooth.rates().stream()
                                            .allMatch(
                                                rate ->
                                                    signs.isZero(
                                                        atOrigin(
                                                            rate.derivative(part.getValue())
                                                                .substitute(vanishing))))))
                    ? Optional.of(
                        Matrix.ofRows(
                            new ExactEntries(signs),
                            smooth.jacobian().stream()
                                .map(
                                    row ->
                                        row.stream()
                                            .map(entry -> atOrigin(entry.substitute(vanishing)))
                                            .toList())
                                .toList()))
                    : Optional.<Matrix<Expr>>empty())
        .result();
  }

  /** A power of the distance, a multiple of which bounds a rough part; 0 if none is known. */
  private Rational order(Expr part) {
    Expr inner = Signs.withoutBars(part.base());
    if (inner.equals(part) || !(part.exponent() instanceof Rational power) || !isAnalytic(inner)) {
      return Rational.ZERO;
    }
    return system.state().stream().allMatch(x -> signs.isZero(atOrigin(inner.derivative(x))))
        ? power.multiply(Rational.TWO)
        : power;
  }

  /**
   * The Taylor coefficients in {@link #S}, from 0 to an order, of an analytic function along a
   * curve.
   */
  List<Expr> along(Expr function, List<Expr> curve, int order) {
    Expr derivative = function.substitute(system.valuesAt(curve));
    Optional<List<Expr>> polynomial = Atoms.coefficients(derivative, S);
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k <= order; k++) {
      if (polynomial.isPresent()) {
        terms.add(k < polynomial.get().size() ? polynomial.get().get(k) : Rational.ZERO);
      } else if (derivative.size() > LONGEST_DERIVATIVE) {
        throw new LimitExceededException("a derivative is too long");
      } else {
        terms.add(signs.at(derivative, Map.of(S, Rational.ZERO)).over(Rational.factorial(k)));
        derivative = k < order ? derivative.derivative(S) : derivative;
      }
    }
    return terms.stream().map(Expansion::of).toList();
  }

  /** The terms of an analytic function of each degree, from 0 to an order. */
  List<Expr> homogeneousParts(Expr function, int order) {
    return along(function, system.state().stream().map(S::times).toList(), order);
  }

  /**
   * The lowest term, on the axis of a coordinate, of an analytic function that is zero at the
   * origin; empty beyond degree 12.
   */
  Optional<LowestTerm> lowestTerm(Expr function, Symbol x) {
    List<Expr> axis =
        system.state().stream().<Expr>map(other -> other.equals(x) ? S : Rational.ZERO).toList();
    return IntStream.of(1, 3, 6, 12)
        .mapToObj(order -> LowestTerm.of(along(function, axis, order), 1, signs))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
