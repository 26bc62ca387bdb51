package dev.wronski.solve.algebraic;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.first.Exact;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Darboux's method, as Prelle and Singer completed it. Invariant curves fᵢ = 0 are multiplied
 * together, with an exponential, to a first integral or an integrating factor Π fᵢ^nᵢ·exp(g/h).
 * Example: x(y − 1)y' = y(1 − x) has the lines x and y, and the integral xy·exp(−x − y).
 */
public final class Darboux implements Method {
  private static final int HIGHEST_FIELD = 12;
  private static final int HIGHEST_CURVE = 6;

  /** The monomials of the curves to look for, cheapest first. */
  private static final List<List<Bidegree>> SHAPES =
      List.of(
          Bidegree.upTo(1),
          Bidegree.upTo(2),
          Bidegree.upTo(3),
          Bidegree.upTo(4),
          Bidegree.upTo(HIGHEST_CURVE).stream().filter(monomial -> monomial.y() <= 2).toList());

  @Override
  public String name() {
    return "darboux";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return VectorField.of(ode)
        .filter(field -> field.degree() <= HIGHEST_FIELD)
        .map(field -> sheet -> new Work(ode, field, sheet).solve());
  }

  private record Work(Ode ode, VectorField field, Worksheet sheet) {
    GeneralSolution solve() {
      Step introduction = field.introduction();
      sheet.step(introduction.explanation(), introduction.formulas().toArray(Formula[]::new));
      InvariantCurves curves = new InvariantCurves(field);
      // With a rational first integral every solution is an invariant curve, and two are enough.
      Optional<Pencil> pencil =
          RationalIntegral.upTo(field, HIGHEST_CURVE).map(found -> found.tidy(field));
      if (pencil.isPresent()) {
        curves.addFactorsOf(pencil.get().f().times(pencil.get().g()));
      }
      int tried = -1;
      for (List<Bidegree> shape : SHAPES) {
        if (pencil.isEmpty()) {
          curves.search(shape);
        }
        if (curves.found().size() > tried) {
          tried = curves.found().size();
          Optional<DarbouxFunction> found = DarbouxFunction.search(field, curves.found());
          if (found.isPresent()) {
            return isIntegral(found.get())
                ? fromIntegral(found.get())
                : fromFactor(found.get(), curves);
          }
        }
      }
      throw new DeadEndException(
          "the invariant curves of low degree give no first integral and no integrating factor");
    }

    private boolean isIntegral(DarbouxFunction function) {
      return function.cofactor(field).isZero();
    }

    private GeneralSolution fromIntegral(DarbouxFunction found) {
      DarbouxFunction integral = found.withWholePowers();
      Symbol name = field.letter("F");
      showCurves(integral);
      sheet.step(
          Sentence.of(
              "Cofactors add when functions are multiplied. Undetermined coefficients give a"
                  + " product with {}.",
              Formula.equal(field.derivativeOf(name), ZERO)),
          Formula.equal(name, integral.expression(field)));
      return new Relations(ode, sheet)
          .ofIntegral(
              Sentence.of("So the logarithm of {} is constant along each solution.", name),
              integral.logarithm(field),
              curvesOf(integral).map(field::expanded).toList());
    }

    private GeneralSolution fromFactor(DarbouxFunction factor, InvariantCurves curves) {
      Potential potential = new Potential(field, factor, curves.found());
      Optional<Bivariate> numerator = potential.numerator();
      if (numerator.isPresent()) {
        curves.addFactorsOf(numerator.get());
        Optional<DarbouxFunction> integral =
            DarbouxFunction.search(field, curves.found()).filter(this::isIntegral);
        if (integral.isPresent()) {
          return fromIntegral(integral.get());
        }
      }
      Symbol name = sheet.letter("mu", "nu");
      Expr mu = factor.expression(field);
      showCurves(factor);
      sheet.step(
          Sentence.of(
              "Cofactors add when functions are multiplied. Undetermined coefficients give a"
                  + " product whose cofactor is minus the divergence, {}. That makes it an"
                  + " integrating factor.",
              field.expanded(factor.cofactor(field))),
          Formula.equal(name, mu));
      return potential
          .withQuadrature()
          .map(
              found ->
                  new Relations(ode, sheet)
                      .ofIntegral(
                          Sentence.of(
                              "Look for the potential as a rational multiple of {} plus a function"
                                  + " of {}. It is constant along each solution.",
                              name,
                              found.u()),
                          found.integral(),
                          curvesOf(factor).map(field::expanded).toList()))
          .orElseGet(() -> Exact.solve(ode, form(), mu, sheet));
    }

    private FirstOrder form() {
      return new FirstOrder(
          field.x(),
          field.y(),
          field.expanded(field.p()),
          field.expanded(field.q()),
          ode.firstOrder().orElseThrow().slope());
    }

    private static Stream<Bivariate> curvesOf(DarbouxFunction function) {
      return Stream.concat(
              function.powers().keySet().stream(), function.h().factors().keySet().stream())
          .distinct();
    }

    private void showCurves(DarbouxFunction function) {
      Formula[] equations = curvesOf(function).map(this::invariance).toArray(Formula[]::new);
      if (equations.length > 0) {
        sheet.step(
            Sentence.of(
                "Look for invariant curves: polynomials that {} only multiplies by a polynomial,"
                    + " their cofactor.",
                field.letter("D")),
            equations);
      }
    }

    private Formula invariance(Bivariate curve) {
      Expr f = field.expanded(curve);
      Expr cofactor = field.expanded(field.cofactor(curve).orElseThrow());
      return Formula.equal(field.derivativeOf(f), cofactor.times(f));
    }
  }
}
