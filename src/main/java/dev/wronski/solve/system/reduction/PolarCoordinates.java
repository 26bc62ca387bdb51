package dev.wronski.solve.system.reduction;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Solves a nonlinear plane system whose radius changes independently of the angle. For x' = -y +
 * x(1 - x² - y²), y' = x + y(1 - x² - y²) that gives r' = r(1 - r²) and θ' = 1.
 */
final class PolarCoordinates implements SystemMethod {
  private static final Symbol RADIUS = Symbol.of("the radius");
  private static final Symbol ANGLE = Symbol.of("the angle");

  @Override
  public String name() {
    return "polar";
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return system
        .firstOrder()
        .filter(
            form ->
                system.linear().isEmpty()
                    && form.size() == 2
                    && form.state().equals(system.unknowns()))
        .map(PolarCoordinates::rates)
        .filter(rates -> !rates.get(0).has(ANGLE))
        .map(rates -> sheet -> solve(rates, new Subproblems(system, sheet)));
  }

  /** The Cartesian coordinates, with -sin t for cos(t + π/2). */
  private static List<Expr> point(Expr radius, Expr angle) {
    return Stream.of(COS.of(angle), SIN.of(angle))
        .map(wave -> radius.times(Forms.shortest(Stream.of(wave, Trigonometry.expand(wave)))))
        .toList();
  }

  /** The rates of the radius and of the angle. */
  private static List<Expr> rates(FirstOrderForm form) {
    List<Expr> point = point(RADIUS, ANGLE);
    Map<Symbol, Expr> polar =
        Map.of(form.state().get(0), point.get(0), form.state().get(1), point.get(1));
    Expr f = form.rates().get(0).substitute(polar);
    Expr g = form.rates().get(1).substitute(polar);
    Expr cos = COS.of(ANGLE);
    Expr sin = SIN.of(ANGLE);
    return List.of(
        Simplifier.simplify(f.times(cos).plus(g.times(sin))),
        Simplifier.simplify(g.times(cos).minus(f.times(sin)).over(RADIUS)));
  }

  private static SystemSolution solve(List<Expr> rates, Subproblems parts) {
    Worksheet sheet = parts.sheet();
    FirstOrderForm form = parts.system().firstOrder().orElseThrow();
    Symbol x = form.state().get(0);
    Symbol y = form.state().get(1);
    Symbol r = sheet.letter("r", "rho");
    Symbol angle = sheet.letter("theta", "phi");
    List<Equation> equations =
        Equations.paired(
            List.of(r.withPrimes(1), angle.withPrimes(1)),
            new Tuple(rates).substitute(Map.of(RADIUS, r, ANGLE, angle)).parts());
    sheet
        .explain(
            "Take polar coordinates, {}. Since {} and {}, the system becomes",
            Equations.paired(form.state(), point(r, angle)),
            new Equation(
                r.times(r.withPrimes(1)), x.times(x.withPrimes(1)).plus(y.times(y.withPrimes(1)))),
            new Equation(
                r.pow(2).times(angle.withPrimes(1)),
                x.times(y.withPrimes(1)).minus(y.times(x.withPrimes(1)))))
        .show(equations);
    List<Condition> conditions =
        form.start()
            .flatMap(
                start ->
                    polarStart(start.values(), sheet)
                        .map(
                            values ->
                                Subproblems.startingFrom(start.point(), List.of(r, angle), values)))
            .orElse(List.of());
    if (!conditions.isEmpty()) {
      sheet.explain("The start is at").show(conditions.stream().map(Condition::equation).toList());
    }
    SystemSolution polar =
        Triangular.solve(
            parts.pose(List.of(r, angle), equations, conditions),
            new Block(List.of(r), equations.subList(0, 1)),
            radius -> Signs.of(radius.get(0).canonical()) >= 0,
            parts);
    return parts.concluded(
        Sentence.of("Go back to {}.", form.state()),
        Subproblems.changed(
            polar, solution -> point(solution.get(0).canonical(), solution.get(1).canonical())));
  }

  /** The radius and the angle of a point; empty at the origin. */
  private static Optional<List<Expr>> polarStart(List<Expr> point, Worksheet sheet) {
    Expr x = point.get(0);
    Expr y = point.get(1);
    int side = sheet.assumptions().sign(x);
    if (side == 0) {
      int height = sheet.assumptions().sign(y);
      return height == 0
          ? Optional.empty()
          : Optional.of(List.of(y.times(height), PI.over(2).times(height)));
    }
    return Optional.of(
        List.of(
            Simplifier.simplify(x.pow(2).plus(y.pow(2)).sqrt()),
            ATAN.of(y.over(x)).plus(side < 0 ? PI : ZERO)));
  }
}
