package dev.wronski.verify.systems;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.verify.sampling.Domain;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.List;
import java.util.Map;

/** What a hint needs to know of the solutions of a linear system without its forcing. */
final class FreeSolutions {
  private static final long STEPS = 2_000_000;
  private static final int PRECISION = 2 * Setting.PRECISION;
  private static final Symbol RATE = Symbol.of("rate of a mode");

  private final OperatorMatrix system;
  private final GeneralProblem unforced;
  private final Setting setting;

  FreeSolutions(OperatorMatrix system) {
    this.system = system;
    this.unforced = system.problem().with(system.homogeneous(), List.of());
    this.setting = new Setting(system.problem(), new Budget(STEPS));
  }

  boolean include(List<Expr> components) {
    return Mistakes.solves(unforced, components);
  }

  /**
   * How many independent solutions have the form p(t)e^(λt), with p of at most this degree. The
   * coefficients must be constant.
   *
   * <p>For p = Σ vₖtᵏ/k! the equations are Σ P⁽ᵐ⁾(λ)vⱼ₊ₘ/m! = 0, one for each j. Their rank is
   * found in balls, at sampled values of the parameters.
   */
  int count(Expr rate, int degree) {
    Point drawn =
        new Domain(setting, constantsOf(rate), unforced.assumptions(), unforced.range()).draw(0);
    Evaluation at = setting.at(drawn, 1, PRECISION, Reach.EVERYWHERE);
    Evaluation there = at.with(Map.of(RATE, Series.variable(at.of(rate).value())), degree + 1);
    Matrix<Expr> symbol = system.at(RATE);
    int n = system.size();
    int size = n * (degree + 1);
    Matrix<Complex> blocks =
        Matrix.of(
            new ComplexBalls(PRECISION),
            size,
            size,
            (i, j) ->
                j / n < i / n
                    ? Complex.ZERO
                    : there.of(symbol.get(i % n, j % n)).coefficient(j / n - i / n));
    return size - new BallEchelon(blocks, size, Complex::magnitude, setting.budget::spend).rank();
  }

  private List<Symbol> constantsOf(Expr rate) {
    return rate.symbols().stream().filter(letter -> !setting.parameters.contains(letter)).toList();
  }

  /** Whether some solution has this rate, and this power of t as its highest. */
  boolean reach(Expr rate, int power) {
    return count(rate, power) > (power == 0 ? 0 : count(rate, power - 1));
  }
}
