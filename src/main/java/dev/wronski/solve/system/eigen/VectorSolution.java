package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;

import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Tuple;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A vector function as a book writes it, such as e^(2t) (cos t, cos t − sin t).
 *
 * @param scale the factor that stands before the column
 */
public record VectorSolution(Expr scale, List<Expr> column) {
  public VectorSolution {
    column = List.copyOf(column);
  }

  public List<Expr> entries() {
    return Columns.times(scale, column);
  }

  Expr shown() {
    return new Product(List.of(scale, Tuple.column(column)));
  }

  /**
   * e^(λt) Σ tᵏvₖ/k! for a real λ, or else its real and its imaginary part.
   *
   * @param vectors v₀ first
   */
  static List<VectorSolution> of(Root rate, Expr t, List<List<Expr>> vectors) {
    Expr growth = EXP.of(times(rate.real(), t));
    if (rate.isReal()) {
      return List.of(new VectorSolution(growth, polynomial(t, vectors, entry -> entry)));
    }
    List<Expr> real = polynomial(t, vectors, ComplexParts::real);
    List<Expr> imaginary = polynomial(t, vectors, ComplexParts::imaginary);
    Expr cosine = COS.of(times(rate.imaginary(), t));
    Expr sine = SIN.of(times(rate.imaginary(), t));
    return List.of(
        new VectorSolution(
            growth,
            Columns.sum(Columns.times(cosine, real), Columns.times(sine.negate(), imaginary))),
        new VectorSolution(
            growth, Columns.sum(Columns.times(sine, real), Columns.times(cosine, imaginary))));
  }

  private static List<Expr> polynomial(Expr t, List<List<Expr>> vectors, UnaryOperator<Expr> part) {
    List<Expr> sum = Columns.map(vectors.get(0), part);
    for (int k = 1; k < vectors.size(); k++) {
      sum =
          Columns.sum(
              sum,
              Columns.times(
                  t.pow(k).over(Rational.factorial(k)), Columns.map(vectors.get(k), part)));
    }
    return sum;
  }

  /** A rate times the time, as (1 + √5)t/2. */
  static Expr times(Expr rate, Expr t) {
    Rational bottom = Rational.of(Forms.content(rate.terms()).denominator());
    return rate instanceof Sum && rate.symbols().isEmpty()
        ? Expr.product(List.of(bottom.reciprocal(), Expansion.of(rate.times(bottom)), t))
        : rate.times(t);
  }
}
