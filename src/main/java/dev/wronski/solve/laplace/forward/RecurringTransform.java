package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.Periodic;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.laplace.table.ImageLayout;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Transforms a function with endless junctions. If f(t + T) = r f(t) + d(t), then (1 - r e⁻ᵀˢ) F(s)
 * is the transform of the first stretch of length T, plus e⁻ᵀˢ D(s). A periodic function has r = 1
 * and d = 0, and the staircase floor(t) has r = 1 and d = 1.
 */
final class RecurringTransform {
  /** How often a remainder d may itself have endless junctions. */
  private static final int MOST_REMAINDERS = 12;

  private final LaplaceSheet sheet;
  private final ForwardTransform transform;
  private int remainders;

  RecurringTransform(LaplaceSheet sheet, ForwardTransform transform) {
    this.sheet = sheet;
    this.transform = transform;
  }

  /** Terms whose sum is the image. */
  List<Expr> of(Expr function, TermTransform terms) {
    Optional<Expr> whole = function.calls(SUM) ? Optional.empty() : ofPeriodic(function);
    return whole.map(List::of).orElseGet(() -> terms.of(function));
  }

  /** The image, if the function is periodic. */
  Optional<Expr> ofPeriodic(Expr function) {
    return Periodic.of(function, sheet.time())
        .map(
            periodic -> {
              // A periodic function that was typed in cases is hard to recognise in its canonical
              // form.
              Expr name =
                  function.calls(HEAVISIDE)
                      ? GIVEN.of(sheet.worksheet().letter("f", "v"), sheet.t())
                      : function;
              sheet.step(
                  Sentence.of("The function {} has the period {}.", name, periodic.period()));
              return repeated(
                  name,
                  transform.upTo(periodic.period(), function),
                  sheet.delayFactor(periodic.period()),
                  "Each further period repeats the first with a delay, so the transforms form a"
                      + " geometric series.");
            });
  }

  /** The image of a product that has no factor tᵏ or eᵃᵗ. */
  Expr ofFactor(Expr function) {
    return function.is(SUM)
        ? new SumTransform(sheet, transform).of(Binding.of(function).orElseThrow())
        : ofPeriodic(function).orElseGet(() -> byRecurrence(function));
  }

  private Expr byRecurrence(Expr function) {
    if (remainders++ == MOST_REMAINDERS) {
      throw new DeadEndException("it does not repeat itself from one junction to the next");
    }
    Symbol t = sheet.t();
    Shift shift =
        Shift.ofJunctions(function, sheet.time())
            .orElseThrow(() -> TermTransform.missing(function));
    Expr moved =
        Expansion.of(
            shift
                .difference(function)
                .plus(Shift.reduced(function))
                .rewrite(this::withoutPastStep));
    Expr ratio = multiple(Shift.reduced(function), moved);
    Expr remainder = Expansion.of(moved.minus(ratio.times(Shift.reduced(function))));
    Symbol f = sheet.worksheet().letter("f", "v");
    sheet.step(
        Sentence.of("The function {} obeys a recurrence.", Formula.equal(GIVEN.of(f, t), function)),
        Formula.equal(
            GIVEN.of(f, t.plus(shift.period())), ratio.times(GIVEN.of(f, t)).plus(remainder)));
    Expr delay = sheet.delayFactor(shift.period());
    List<Expr> images = new ArrayList<>(transform.upTo(shift.period(), function));
    transform.parts(remainder).forEach(image -> images.add(image.times(delay)));
    return repeated(
        function,
        images,
        ratio.times(delay),
        "Transform the recurrence by the second shift, and solve for the transform.");
  }

  /** How many times a sum holds a product. A constant in an exponent counts as a factor. */
  private Expr multiple(Expr product, Expr sum) {
    ExponentialTerm unit = ExponentialTerm.of(product, sheet.t());
    return Expr.sum(
        sum.terms().stream()
            .map(term -> ExponentialTerm.of(term, sheet.t()))
            .filter(term -> term.rate().equals(unit.rate()) && term.rest().equals(unit.rest()))
            .map(term -> term.constant().over(unit.constant()))
            .toList());
  }

  /** A step that has happened by the time 0 is a constant. */
  private Expr withoutPastStep(Expr node) {
    return (node.is(HEAVISIDE)
            ? Linear.of(node.parts().get(0), sheet.t())
            : Optional.<Linear>empty())
        .filter(line -> sheet.time().sign(line.reaches(ZERO)) <= 0)
        .<Expr>map(line -> sheet.time().sign(line.slope()) > 0 ? ONE : ZERO)
        .orElse(node);
  }

  private Expr repeated(Expr function, List<Expr> first, Expr ratio, String rule) {
    Expr divisor = ONE.minus(ratio).pow(-1);
    Expr image = ImageLayout.simplified(Expr.sum(first).times(divisor), sheet.s());
    sheet.cite(
        Sentence.of(rule),
        LaplaceSheet.image(function),
        new Product(List.of(divisor, ImageLayout.arranged(first, sheet.s()))),
        ImageLayout.arranged(List.of(image), sheet.s()));
    return image;
  }
}
