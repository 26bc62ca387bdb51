package dev.wronski.verify.junctions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the regular points of a problem's equations from the singular ones, in balls. */
final class Linearisation {
  private final Setting setting;

  /**
   * A linear system with constant coefficients has no singular point, in whatever form it stands.
   */
  private final boolean isRegularThroughout;

  /** The highest derivatives, and then the state. */
  final List<Symbol> functions;

  /** The derivative of each equation by each of the functions. */
  private final List<List<Expr>> slopes = new ArrayList<>();

  /**
   * A root of the state is held fixed while differentiating. Its infinite slope makes no singular
   * point: the solutions of y' = ∛y pass through y = 0.
   */
  Linearisation(Setting setting) {
    this.setting = setting;
    GeneralProblem problem = setting.problem;
    isRegularThroughout =
        problem.unknowns().size() > 1
            && OperatorMatrix.of(problem)
                .filter(OperatorMatrix::hasConstantCoefficients)
                .isPresent();
    List<Symbol> highest =
        problem.unknowns().stream().map(GeneralProblem.Unknown::highest).toList();
    functions = Stream.concat(highest.stream(), problem.state().stream()).toList();
    for (Equation equation : problem.equations()) {
      Expr difference = equation.difference().canonical();
      Map<Expr, Expr> names = new HashMap<>();
      Map<Expr, Expr> roots = new HashMap<>();
      for (Expr root :
          difference.find(
              node ->
                  Family.mayBend(node)
                      && node.exponent() instanceof Rational power
                      && power.signum() > 0
                      && highest.stream().noneMatch(node::has))) {
        Symbol name = Symbol.of("root " + names.size());
        names.put(root, name);
        roots.put(name, root);
      }
      Expr frozen = difference.substitute(names);
      slopes.add(
          functions.stream()
              .map(function -> frozen.derivative(function).substituteAsGiven(roots))
              .toList());
    }
  }

  /**
   * The coefficients of the linearised equations, once they are solved for the highest derivatives.
   * At a singular point some are unbounded.
   *
   * @throws IndeterminateException if they cannot be solved for those
   * @throws NotRealException if they have no real value
   */
  List<Complex> coefficients(Evaluation at) {
    setting.problem.equations().forEach(equation -> at.of(equation.difference()));
    if (isRegularThroughout) {
      return List.of(Complex.ONE);
    }
    int n = slopes.size();
    BallEchelon solved =
        new BallEchelon(
            Matrix.of(
                new ComplexBalls(at.precision()),
                n,
                functions.size(),
                (i, j) -> at.of(slopes.get(i).get(j)).value()),
            n);
    if (solved.rank() < n) {
      throw new IndeterminateException("the equations do not fix the highest derivatives");
    }
    return IntStream.range(n, functions.size())
        .boxed()
        .flatMap(column -> solved.combination(column).stream())
        .toList();
  }

  /** Whether the conditions give a whole initial state, at which the equations are regular. */
  boolean holdsAtStart(Point drawn) {
    Map<Symbol, Expr> state = setting.problem.initialState();
    // Only an equation that is linear in its highest derivatives is sure to have a solution.
    if (state.size() <= setting.problem.order()
        || slopes.stream()
            .flatMap(row -> row.stream().limit(slopes.size()))
            .anyMatch(slope -> functions.stream().limit(slopes.size()).anyMatch(slope::has))) {
      return false;
    }
    return setting
        .probe(
            drawn,
            Setting.Reach.NOWHERE,
            0,
            at -> {
              Map<Symbol, Series> values = new HashMap<>();
              functions.forEach(function -> values.put(function, Series.constant(Complex.ONE)));
              state.forEach((symbol, value) -> values.put(symbol, at.of(value)));
              return coefficients(at.with(values, 1)).get(0);
            })
        .isDefined();
  }

  /**
   * Whether the equations are real and regular within 2^-closeness of these values of the variable
   * and the functions. A solution that comes there then goes on.
   */
  boolean holdsAround(Evaluation at, int closeness) {
    try {
      Map<Symbol, Series> box = new HashMap<>();
      for (Symbol symbol : Stream.concat(Stream.of(setting.x), functions.stream()).toList()) {
        box.put(
            symbol,
            Series.constant(at.of(symbol).value().widen(Bound.powerOfTwo(-closeness), true)));
      }
      coefficients(at.with(box, 1));
      return true;
    } catch (NotRealException | IndeterminateException singular) {
      return false;
    }
  }
}
