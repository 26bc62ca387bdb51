package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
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
public record TransferFunction(Expr image, Expr impulseResponse) {
  /**
   * That of a problem which the Laplace transform solves, confirmed by the defining integral. The
   * input is the one given function in the forcing, or else the whole forcing.
   */
  public static Optional<TransferFunction> of(Problem problem) {
    return Tried.of(() -> of(problem, new LaplaceSheet(problem.general(), false))).result();
  }

  private static Optional<TransferFunction> of(Problem problem, LaplaceSheet sheet) {
    Symbol s = sheet.s();
    TransformedEquation transformed =
        TransformedProblem.of(TransformableProblem.of(problem.general(), sheet), sheet)
            .separated()
            .get(0);
    Expr gain = gain(transformed.forcing());
    boolean stacked = transformed.operator().anyMatch(node -> Forms.isDivisor(node) && node.has(s));
    Expr image = stacked ? transformed.quotient(gain, s) : gain.over(transformed.operator());
    return Transforms.inverseAlone(
            new TransformRequest(image, sheet.t(), s, sheet.assumed(problem).assumptions(), false))
        .map(response -> new TransferFunction(image, response));
  }

  /** What multiplies the image of the input on the right side. */
  private static Expr gain(Expr forcing) {
    Set<Expr> inputs = forcing.find(LaplaceSheet::isGivenFunction);
    Symbol input = Symbol.of("the input");
    return inputs.size() == 1
        ? forcing.substitute(inputs.iterator().next(), input).derivative(input)
        : ONE;
  }
}
