package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides an equilibrium with one pair of imaginary eigenvalues, whose other eigenvalues decay.
 *
 * <p>The linearisation conserves one quadratic form V₂, which is positive in the plane of the pair.
 * Degree by degree, V = V₂ + V₃ + … can be chosen so that V′ = ηV₂ᵏ + …, and the first η that is
 * not zero tells whether solutions spiral in or out.
 */
record LyapunovCoefficients(Neighbourhood near, Matrix<Expr> jacobian) {
  private static final List<String> ORDINALS = List.of("first", "second", "third");
  private static final int LARGEST_SYSTEM = 4;

  Optional<Ruling> ruling() {
    int size = jacobian.width();
    if (size > LARGEST_SYSTEM) {
      return Optional.empty();
    }
    Expr form = conservedForm();
    List<Expr> terms = new ArrayList<>(List.of(Rational.ZERO, Rational.ZERO, form));
    for (int degree = 3; degree <= 2 * (size == 2 ? ORDINALS.size() : 1) + 2; degree++) {
      List<Expr> monomials = monomials(0, degree);
      List<List<Expr>> columns = new ArrayList<>(alongLinearFlow(monomials));
      columns.add(
          coefficients(degree % 2 == 0 ? form.pow(degree / 2).negate() : Rational.ZERO, monomials));
      List<Expr> solution =
          Matrix.ofColumns(jacobian.field(), columns)
              .solve(coefficients(fromLowerTerms(terms).negate(), monomials))
              .orElseThrow();
      int sign = near.signs().sign(solution.get(monomials.size()));
      if (sign != 0) {
        return Ruling.of(
            "weak spiral",
            sign < 0 ? Stability.STABLE : Stability.UNSTABLE,
            "The {} Lyapunov coefficient is {}, so the nonlinear terms make the solutions spiral"
                + " slowly {}.",
            ORDINALS.get(degree / 2 - 2),
            sign < 0 ? "negative" : "positive",
            sign < 0 ? "inwards" : "outwards");
      }
      terms.add(combination(monomials, solution));
    }
    return size == 2
            && near.system().rates().stream()
                .allMatch(
                    rate ->
                        NormalForm.provesZero(rate.minus(Expr.sum(near.homogeneousParts(rate, 2)))))
        ? Ruling.of(
            "centre",
            Stability.NEUTRAL,
            "The system is quadratic and its first three Lyapunov coefficients are zero, so it has"
                + " a first integral here (Bautin's theorem).")
        : Optional.empty();
  }

  /** V₂, divided by the sum of the coefficients of its squares, which makes it positive. */
  private Expr conservedForm() {
    List<Expr> monomials = monomials(0, 2);
    List<Expr> form =
        Matrix.ofColumns(jacobian.field(), alongLinearFlow(monomials)).nullSpace().get(0);
    Expr trace =
        Expr.sum(
            IntStream.range(0, form.size())
                .filter(k -> monomials.get(k) instanceof Power)
                .mapToObj(form::get)
                .toList());
    return combination(
        monomials,
        form.stream().map(coefficient -> jacobian.field().divide(coefficient, trace)).toList());
  }

  /**
   * The part of V′, of the next degree, that the terms so far give with the nonlinear terms of the
   * rates.
   */
  private Expr fromLowerTerms(List<Expr> terms) {
    int degree = terms.size();
    List<Expr> products = new ArrayList<>();
    for (int i = 0; i < jacobian.width(); i++) {
      List<Expr> rate = near.homogeneousParts(near.rate(i), degree - 1);
      for (int k = 2; k < degree; k++) {
        products.add(terms.get(k).derivative(near.coordinate(i)).times(rate.get(degree + 1 - k)));
      }
    }
    return Expr.sum(products);
  }

  /** The derivative of each monomial along the linearisation, as a column. */
  private List<List<Expr>> alongLinearFlow(List<Expr> monomials) {
    List<Expr> state = List.copyOf(near.system().state());
    AutonomousSystem linear =
        new AutonomousSystem(
            near.system().state(),
            jacobian.rows().stream().map(row -> combination(state, row)).toList());
    return monomials.stream()
        .map(monomial -> coefficients(linear.derivativeOf(monomial), monomials))
        .toList();
  }

  /** Those of a degree, in the coordinates from one on. */
  private List<Expr> monomials(int first, int degree) {
    Symbol x = near.coordinate(first);
    return first == jacobian.width() - 1
        ? List.of(x.pow(degree))
        : IntStream.rangeClosed(0, degree)
            .boxed()
            .flatMap(k -> monomials(first + 1, degree - k).stream().map(x.pow(k)::times))
            .toList();
  }

  private static Expr combination(List<Expr> monomials, List<Expr> coefficients) {
    return Expr.sum(
        IntStream.range(0, monomials.size())
            .mapToObj(k -> monomials.get(k).times(coefficients.get(k)))
            .toList());
  }

  private List<Expr> coefficients(Expr form, List<Expr> monomials) {
    Map<Expr, Expr> terms = Expansion.collect(form, factor -> !near.signs().isConstant(factor));
    return monomials.stream()
        .map(monomial -> Atoms.normal(terms.getOrDefault(monomial, Rational.ZERO)))
        .toList();
  }
}
