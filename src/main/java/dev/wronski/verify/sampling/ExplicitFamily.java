package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Equation;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An answer y = f(x). */
public final class ExplicitFamily extends Family {
  private @Nullable Breakpoints breakpoints;

  ExplicitFamily(Setting setting, Equation equation) {
    super(setting, equation);
  }

  @Override
  public Expr height() {
    return equation.right().canonical();
  }

  @Override
  public Expr differentiate(Expr expression) {
    return expression.derivative(setting.x);
  }

  @Override
  public Expr sensitivity(Symbol constant) {
    return derivative(0).derivative(constant);
  }

  @Override
  public boolean provesZero(Expr expression) {
    return NormalForm.provesZero(expression);
  }

  @Override
  public Series series(Evaluation at, int terms) {
    return at.with(Map.of(), terms).of(equation.right());
  }

  @Override
  public Stream<Point> points(Point drawn, SplittableRandom random) {
    Stream<Supplier<Stream<Double>>> stages =
        Stream.of(
            () -> plainPlaces(random), () -> breakpoints().gaps(setting.x, drawn, random).stream());
    Point ordinary = drawn.with(setting.x, 0.61);
    Stream<Point> alongConstants =
        constants.stream()
            .limit(3)
            .flatMap(
                constant ->
                    breakpoints().gaps(constant, ordinary, random).stream()
                        .limit(6)
                        .map(value -> ordinary.with(constant, value)));
    return Stream.concat(
        stages.flatMap(Supplier::get).map(x -> drawn.with(setting.x, x)), alongConstants);
  }

  @Override
  public List<Point> pointsAt(Point drawn, double x, double height) {
    return List.of(drawn.with(setting.x, x));
  }

  @Override
  public Breakpoints breakpoints() {
    if (breakpoints == null) {
      Expr alongAnswer =
          setting
              .problem
              .equation()
              .difference()
              .substituteAsGiven(Map.of(setting.y, equation.right()));
      breakpoints = new Breakpoints(setting, new Tuple(List.of(equation.right(), alongAnswer)));
    }
    return breakpoints;
  }
}
