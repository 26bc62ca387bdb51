package dev.wronski.verify.sampling;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An answer F(x, y) = 0, which defines y wherever ∂F/∂y is not zero. */
public final class ImplicitFamily extends Family {
  private static final int NEWTON_STEPS = 40;
  private static final int ROOTS_TAKEN = 3;
  private static final int SHORT_WALK = 3;
  private static final int LONG_WALK = 64;
  private static final int LONG_WALKS = 2;

  /** The only unknown. */
  public final Symbol y;

  private final Expr typed;
  private final Expr relation;
  private final List<Expr> factors;
  private final Breakpoints breakpoints;

  /** The values of the letters for which the long walk has been taken. */
  private final Set<Point> walked = new HashSet<>();

  ImplicitFamily(Domain domain, Equation equation) {
    super(domain);
    y = setting.problem.unknowns().get(0).symbol();
    typed = equation.difference();
    relation = typed.canonical();
    factors =
        factors(equation.left()).filter(factors(equation.right()).toList()::contains).toList();
    breakpoints =
        new Breakpoints(
            setting,
            new Tuple(List.of(typed, setting.problem.equations().get(0).difference())),
            domain.interval());
  }

  /** F(x, y), the difference of the answer's sides. */
  @Override
  public Expr typed() {
    return typed;
  }

  /** The factors with y that both sides share. The answer holds wherever one of them is zero. */
  public List<Expr> commonFactors() {
    return factors;
  }

  /**
   * Whether it is G(x, y) = C. Then a member passes through each point, and every curve moves with
   * the constant.
   */
  public boolean isLevelSet() {
    return domain.constants().stream()
        .anyMatch(
            constant ->
                relation.terms().stream()
                        .filter(term -> term.has(constant))
                        .map(Expr::withoutCoefficient)
                        .toList()
                        .equals(List.of(constant))
                    && commonFactors().isEmpty()
                    && !typed.anyMatch(
                        node ->
                            (node instanceof Power || node instanceof Call) && node.has(constant)));
  }

  private Stream<Expr> factors(Expr node) {
    if (node instanceof Product) {
      return node.parts().stream().flatMap(this::factors);
    } else if (node instanceof Power && node.exponent() instanceof Rational power) {
      return power.signum() > 0 ? factors(node.base()) : Stream.empty();
    }
    return node.has(y) && !node.is(EXP) ? Stream.of(node) : Stream.empty();
  }

  @Override
  Expr height(Symbol unknown) {
    return y;
  }

  @Override
  Expr differentiate(Expr expression) {
    return expression
        .derivative(setting.x)
        .plus(expression.derivative(y).times(sensitivity(y, setting.x)));
  }

  @Override
  public Expr sensitivity(Symbol unknown, Symbol symbol) {
    return relation.derivative(symbol).over(relation.derivative(y)).negate();
  }

  @Override
  public boolean provesZero(Expr expression) {
    List<Symbol> constants = domain.constants();
    return NormalForm.provesZeroGiven(
        expression, relation, constants.isEmpty() ? Set.of(y) : Set.copyOf(constants));
  }

  /** Each coefficient of y enters the same coefficient of F(x, y) = 0 only through ∂F/∂y. */
  @Override
  public Series series(Evaluation at, Symbol unknown, int terms) {
    Complex root = root(at.unscaled());
    Complex slope = vertically(at, root).coefficient(1);
    Series series = Series.constant(root);
    for (int k = 1; k < terms; k++) {
      Complex excess = at.with(Map.of(y, series), k + 1).of(typed).coefficient(k);
      series = series.with(k, excess.divide(slope, at.precision()).negate());
    }
    return series;
  }

  /** F and ∂F/∂y at this height. */
  Series vertically(Evaluation at, Complex height) {
    return at.with(
            Map.of(
                setting.x, Series.constant(at.of(setting.x).value()), y, Series.variable(height)),
            2)
        .of(typed);
  }

  /** Newton's method from the approximate height; the interval Newton test proves the enclosure. */
  private Complex root(Evaluation at) {
    int precision = at.precision();
    Ball height = at.of(y).value().re().midpoint();
    for (int i = 0; i < NEWTON_STEPS; i++) {
      Series f = vertically(at, Complex.of(height));
      Complex step = f.value().divide(f.coefficient(1), precision);
      if (step.isExactZero()) {
        return Complex.of(height);
      } else if (step.containsZero() || step.magnitude() + precision - 4 < height.magnitude()) {
        long radius = step.magnitude() + 3;
        Complex enclosure = Complex.of(height.widen(Ball.ONE.scaleByPowerOfTwo(radius)));
        Complex contraction = f.value().divide(vertically(at, enclosure).coefficient(1), precision);
        if (contraction.isReal() && contraction.magnitude() < radius) {
          return enclosure;
        }
        break;
      }
      height = height.subtract(step.re(), precision).midpoint();
    }
    throw new IndeterminateException("no point of the curve was found here");
  }

  /** Takes places in the plane, and moves a constant, or y, or x, until the curve passes there. */
  @Override
  Stream<Point> points(Point drawn, SplittableRandom random) {
    List<Symbol> movable =
        Stream.concat(domain.constants().stream().limit(1), Stream.of(y, setting.x)).toList();
    List<Double> places = new ArrayList<>(plainPlaces(drawn, random).limit(5).toList());
    places.addAll(breakpoints.gaps(setting.x, drawn, random));
    return IntStream.range(0, places.size())
        .boxed()
        .flatMap(
            index -> {
              Point column = drawn.with(setting.x, places.get(index));
              List<Double> heights = new ArrayList<>(breakpoints.gaps(y, column, random));
              Collections.shuffle(heights, new Random(random.nextLong()));
              double plain = random.nextDouble(0.2, 2.5);
              heights.add(0, index % 4 < 2 ? plain : -plain);
              return heights.stream()
                  .limit(4)
                  .flatMap(
                      height -> {
                        Symbol moved =
                            movable.get(random.nextInt(3) > 0 ? 0 : random.nextInt(movable.size()));
                        return onCurve(column.with(y, height), moved, 0);
                      });
            });
  }

  private Stream<Point> onCurve(Point start, Symbol moved, double centre) {
    DoubleUnaryOperator f = setting.estimate(typed, moved, start);
    return Zeros.of(f, centre).stream()
        .filter(root -> isRoot(f, root))
        .limit(ROOTS_TAKEN)
        .map(root -> start.with(moved, root));
  }

  /** Points on several of the curves that one choice of the constants describes. */
  public Stream<Point> pointsOnEachCurve() {
    return Stream.of(0.61, -1.37)
        .map(x -> domain.draw(0).with(setting.x, domain.inside(x, domain.draw(0))))
        .flatMap(column -> onCurve(column, y, 0))
        .filter(domain::contains);
  }

  /** Points of the plane, on a curve or not, on each side of the breakpoints in y. */
  public Stream<Point> pointsAcrossBreakpoints() {
    SplittableRandom random = new SplittableRandom(5000);
    Point drawn = domain.draw(0);
    return Stream.concat(
            plainPlaces(drawn, random).limit(2),
            breakpoints.gaps(setting.x, drawn, random).stream().limit(4))
        .map(x -> drawn.with(setting.x, x))
        .filter(domain::contains)
        .flatMap(
            column -> breakpoints.gaps(y, column, random).stream().map(h -> column.with(y, h)));
  }

  /** Tells a zero from a pole, a jump or the edge of the domain. */
  private static boolean isRoot(DoubleUnaryOperator f, double place) {
    double step = 1e-7 * Math.abs(place) + 1e-20;
    return Math.abs(f.applyAsDouble(place))
        < 1e-3 * Math.abs(f.applyAsDouble(place + step) - f.applyAsDouble(place - step));
  }

  @Override
  public List<Point> pointsAt(Point drawn, double x, double height) {
    return onCurve(drawn.with(setting.x, x), y, height).limit(1).toList();
  }

  /**
   * The branch through the first condition's point, if the curve is smooth and not vertical there.
   */
  public Optional<CurveWalk> walk(Point drawn) {
    Expr start = setting.problem.conditionValues().get(0).point();
    return setting
        .problem
        .prescribed(y, start)
        .flatMap(height -> CurveWalk.from(this, drawn, start, height));
  }

  /**
   * An analytic relation that solves an analytic equation on an arc does so along the whole branch.
   */
  @Override
  Stream<Point> pointsFurtherOut(Point drawn, double start, SplittableRandom random) {
    Expr equation = setting.problem.equations().get(0).difference();
    boolean bends =
        new Tuple(List.of(typed, equation))
            .anyMatch(node -> mayBend(node) && setting.problem.varies(node));
    int steps = bends && walked.size() < LONG_WALKS && walked.add(drawn) ? LONG_WALK : SHORT_WALK;
    return walk(drawn)
        .map(
            branch ->
                Stream.concat(branch.towards(1).limit(steps), branch.towards(-1).limit(steps)))
        .orElseGet(Stream::empty);
  }

  @Override
  public Breakpoints breakpoints() {
    return breakpoints;
  }
}
