package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.Optional;
import java.util.Set;

/**
 * How a linear equation passes its input on: Y = H(s) F(s) if it starts at rest. The impulse
 * response is the function whose transform is H. Both are laid out for showing.
 */
public record TransferFunction(Expr image, Symbol s, Expr impulseResponse) {
  /**
   * That of a problem which the Laplace transform solves, confirmed by the defining integral. The
   * input is the one given function in the forcing, or else the whole forcing.
   */
  public static Optional<TransferFunction> of(Problem problem) {
    return Tried.of(
            () -> {
              LaplaceSheet sheet = new LaplaceSheet(problem);
              TransformedEquation transformed =
                  TransformedEquation.of(TransformableEquation.of(problem, sheet), sheet);
              Set<Expr> inputs = transformed.forcing().find(LaplaceSheet::isGivenFunction);
              Symbol input = Symbol.of("the input");
              Expr gain =
                  inputs.size() == 1
                      ? transformed
                          .forcing()
                          .substitute(inputs.iterator().next(), input)
                          .derivative(input)
                      : ONE;
              Expr image =
                  RationalFunction.isRational(transformed.operator(), sheet.s())
                          && transformed
                              .operator()
                              .anyMatch(node -> Forms.isDivisor(node) && node.has(sheet.s()))
                      ? transformed.quotient(gain, sheet.s())
                      : gain.over(transformed.operator());
              return Transforms.inverse(
                      image, sheet.s(), sheet.t(), sheet.assumed(problem).assumptions())
                  .found()
                  .map(pair -> new TransferFunction(image, sheet.s(), pair.function()));
            })
        .result();
  }
}
