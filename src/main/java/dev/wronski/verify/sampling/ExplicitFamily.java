package dev.wronski.verify.sampling;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An answer y = f(x), with one such formula for each unknown. */
public final class ExplicitFamily extends Family {
  private final Map<Expr, Expr> formulas = new LinkedHashMap<>();
  private final Supplier<Breakpoints> breakpoints = new Once<>(this::findBreakpoints);

  ExplicitFamily(Domain domain, List<Equation> equations) {
    super(domain);
    equations.forEach(equation -> formulas.put(equation.left(), equation.right()));
  }

  @Override
  public Expr typed() {
    return new Tuple(List.copyOf(formulas.values()));
  }

  private Expr formula(Symbol unknown) {
    return requireNonNull(formulas.get(unknown));
  }

  @Override
  Expr height(Symbol unknown) {
    return formula(unknown).canonical();
  }

  @Override
  Expr differentiate(Expr expression) {
    return expression.derivative(setting.x);
  }

  @Override
  public Expr sensitivity(Symbol unknown, Symbol constant) {
    return exact(unknown).derivative(constant);
  }

  @Override
  public boolean provesZero(Expr expression) {
    return NormalForm.provesZero(expression);
  }

  @Override
  public Series series(Evaluation at, Symbol unknown, int terms) {
    return at.with(Map.of(), terms).of(formula(unknown));
  }

  @Override
  Stream<Point> points(Point drawn, SplittableRandom random) {
    Stream<Supplier<Stream<Double>>> stages =
        Stream.of(
            () -> plainPlaces(drawn, random),
            () -> breakpoints().gaps(setting.x, drawn, random).stream());
    Point ordinary = drawn.with(setting.x, domain.inside(0.61, drawn));
    Stream<Point> alongConstants =
        domain.constants().stream()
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
    return breakpoints.get();
  }

  @Override
  Stream<Point> pointsFurtherOut(Point drawn, double start, SplittableRandom random) {
    return Breakpoints.gaps(breakpoints().along(setting.x, drawn, start), random).stream()
        .map(x -> drawn.with(setting.x, x));
  }

  private Breakpoints findBreakpoints() {
    return new Breakpoints(setting, withEquations(), domain.interval());
  }

  /** The breakpoints, with the poles of the answer and the singular points of the equations. */
  public Breakpoints singularities() {
    return Breakpoints.withPoles(
        setting, withEquations(), leadingCoefficients().stream().map(this::inserted).toList());
  }

  /** The formulas, and those parts of the equations along them that are not polynomial. */
  private Expr withEquations() {
    List<Expr> parts = new ArrayList<>(formulas.values());
    for (Equation equation : setting.problem.equations()) {
      equation
          .difference()
          .find(
              node ->
                  node instanceof Call
                      || Breakpoints.isRoot(node)
                      || node.exponent().coefficient().signum() < 0)
          .forEach(node -> parts.add(inserted(node)));
    }
    return new Tuple(parts);
  }

  /** The expression with the formulas as typed for the unknowns, and their exact derivatives. */
  public Expr inserted(Expr expression) {
    Map<Expr, Expr> jet = new HashMap<>(formulas);
    expression.symbols().stream()
        .filter(symbol -> symbol.primes() > 0 && setting.problem.isUnknown(symbol))
        .forEach(derivative -> jet.put(derivative, exact(derivative)));
    return expression.substituteAsGiven(jet);
  }
}
