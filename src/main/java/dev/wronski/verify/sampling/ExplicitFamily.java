package dev.wronski.verify.sampling;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.ExactIntegrals;
import dev.wronski.algebra.series.ShiftedSums;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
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
    return ExactIntegrals.of(formula(unknown).canonical());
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
    Expr worked = ExactIntegrals.of(expression);
    return NormalForm.provesZero(worked)
        || RootRelations.proveZero(worked, setting.budget)
        || (worked.calls(Function.SUM) && ShiftedSums.proveZero(worked, setting.x));
  }

  @Override
  public Series series(Evaluation at, Symbol unknown, int terms) {
    Evaluation there = at.with(Map.of(), terms);
    try {
      return there.of(formula(unknown));
    } catch (IndeterminateException onCorner) {
      if (height(unknown).find(node -> mayBend(node) && node.has(setting.x)).size() < 2) {
        throw onCorner;
      }
      return there.of(opened(height(unknown), at));
    }
  }

  /**
   * The formula with its signs and bars resolved next to the point. No ball can enclose sign(x +
   * |x|) for x &lt; 0, where it is sign 0 throughout.
   */
  private Expr opened(Expr formula, Evaluation at) {
    Expr node = formula.mapAsGiven(part -> opened(part, at));
    boolean isRoot =
        Breakpoints.isRoot(node) && node.exponent() instanceof Rational p && p.signum() > 0;
    if (!(takesSign(node) || isRoot) || !node.has(setting.x)) {
      return node;
    }
    Expr u = node.parts().get(0);
    Complex value = at.of(u).value();
    if (value.containsZero()) {
      return NormalForm.provesZero(u.canonical()) ? Rational.ZERO : node;
    } else if (isRoot || !value.isReal()) {
      return node;
    }
    Expr sign = Rational.of(value.re().certainSign());
    return node.is(Function.SIGN) ? sign : new Product(List.of(sign, u));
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
    return Breakpoints.withPoles(setting, withEquations(), List.of(inserted(leadingCoefficient())));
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
          .forEach(node -> parts.add(inserted(withValuesElsewhere(node))));
    }
    parts.addAll(integrandsAtBounds(typed()));
    return new Tuple(parts);
  }

  /** An integral changes its formula where its integrand does so at a bound. */
  private static List<Expr> integrandsAtBounds(Expr formulas) {
    return formulas.find(node -> node.is(Function.DEFINITE_INTEGRAL)).stream()
        .flatMap(node -> Binding.of(node).stream())
        .flatMap(
            integral ->
                Stream.of(integral.from(), integral.to())
                    .filter(bound -> !Binding.isInfinite(bound))
                    .map(
                        bound ->
                            integral.body().substituteAsGiven(Map.of(integral.letter(), bound))))
        .toList();
  }

  @Override
  public Expr withValuesElsewhere(Expr expression) {
    if (!expression.calls(Function.VALUE_AT)) {
      return expression;
    }
    // In a letter of its own, an integral cannot capture a constant of the answer.
    Expr apart =
        Binding.of(expression)
            .filter(binding -> typed().has(binding.letter()))
            .map(binding -> binding.in(Binding.unusedLetter(expression, typed())).expression())
            .orElse(expression);
    Expr node = apart.mapAsGiven(this::withValuesElsewhere);
    return node.is(Function.VALUE_AT)
        ? inserted(node.parts().get(0)).substituteAsGiven(Map.of(setting.x, node.parts().get(1)))
        : node;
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
