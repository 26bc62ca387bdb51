package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Transforms an integral from 0 to t by the convolution theorem: ∫ g(t - τ) h(τ) dτ has the image
 * G(s) H(s). With t = u + τ, the integrand must fall into products of a function of u and one of τ.
 */
record ConvolutionTransform(LaplaceSheet sheet, ForwardTransform transform) {
  private static final Symbol LAG = Symbol.of("the lag of a convolution");

  private record Pair(Expr kernel, Expr other) {}

  /** The image of a product with one such integral among its factors. */
  Expr of(Expr product) {
    Symbol t = sheet.t();
    Expr node = Forms.factorsWhere(product, factor -> factor.is(DEFINITE_INTEGRAL));
    Binding integral =
        Binding.of(node)
            .filter(found -> found.from().isZero() && found.to().equals(t))
            .orElseThrow(() -> TermTransform.missing(product));
    Expr body =
        integral.body().times(product.over(node)).substitute(t, LAG.plus(integral.letter()));
    List<Pair> pairs =
        pairs(body, integral.letter())
            .or(() -> pairs(Trigonometry.expand(body), integral.letter()))
            .orElseThrow(() -> TermTransform.missing(product));
    List<Expr> products = new ArrayList<>();
    List<Expr> images = new ArrayList<>();
    for (Pair pair : pairs) {
      Expr other = image(pair.other());
      products.add(
          new Product(
              List.of(LaplaceSheet.image(pair.kernel()), LaplaceSheet.image(pair.other()))));
      images.add(image(pair.kernel()).times(other));
    }
    Expr image = Expr.sum(images);
    sheet.cite(
        Sentence.of("The integral is a convolution, so its transform is a product."),
        LaplaceSheet.image(product),
        Sum.asGiven(products),
        image);
    return image;
  }

  /** A given function alone needs no line of its own. */
  private Expr image(Expr function) {
    return function.is(GIVEN)
        ? Expr.sum(transform.parts(function))
        : transform.of(function).canonical();
  }

  private Optional<List<Pair>> pairs(Expr body, Symbol letter) {
    Expr opened = PartialExpansion.withArgumentsExpanded(body);
    return pair(opened, letter)
        .map(List::of)
        .or(
            () -> {
              List<Optional<Pair>> pairs =
                  Expansion.of(opened).terms().stream().map(term -> pair(term, letter)).toList();
              return pairs.stream().allMatch(Optional::isPresent)
                  ? Optional.of(pairs.stream().map(Optional::orElseThrow).toList())
                  : Optional.empty();
            });
  }

  private Optional<Pair> pair(Expr term, Symbol letter) {
    ExponentialTerm parts = ExponentialTerm.of(term, LAG);
    Expr other = Forms.factorsWhere(parts.constant(), factor -> factor.has(letter));
    Expr kernel =
        Expr.product(
            List.of(parts.constant().over(other), EXP.of(parts.rate().times(LAG)), parts.rest()));
    return kernel.has(letter)
        ? Optional.empty()
        : Optional.of(
            new Pair(kernel.substitute(LAG, sheet.t()), other.substitute(letter, sheet.t())));
  }
}
