package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.laplace.table.ImageLayout;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Transforms a function of t > 0. Steps and impulses are dealt with here, by the second shift
 * L{g(t) H(t - a)} = e⁻ᵃˢ L{g(t + a)}, and the smooth parts by {@link TermTransform}.
 */
public final class ForwardTransform {

  private final LaplaceSheet sheet;
  private final Symbol t;
  private final TermTransform terms;
  private final RecurringTransform recurring;

  public ForwardTransform(LaplaceSheet sheet) {
    this.sheet = sheet;
    this.t = sheet.t();
    this.recurring = new RecurringTransform(sheet, this);
    this.terms =
        new TermTransform(sheet, new ConvolutionTransform(sheet, this)::of, recurring::ofFactor);
  }

  /**
   * The image of a function as it was typed, laid out for showing.
   *
   * @throws DeadEndException if none is found
   */
  public Expr of(Expr typed) {
    Expr image = ImageLayout.arranged(parts(typed), sheet.s());
    sheet.conclude(LaplaceSheet.image(typed), image);
    return image;
  }

  /** The same with no step for the sum, as terms whose sum is the image. */
  public List<Expr> parts(Expr typed) {
    Expr function = typed.canonical();
    if (!Switches.occurIn(function, t)
        && !function.calls(SUM)
        && !function.calls(DEFINITE_INTEGRAL)) {
      return terms.of(function);
    }
    List<Expr> images = new ArrayList<>();
    List<Expr> endless = new ArrayList<>();
    List<Expr> finite = new ArrayList<>();
    for (Expr term :
        PartialExpansion.of(function, node -> node.is(DEFINITE_INTEGRAL) || node.is(SUM))) {
      if (term.calls(DEFINITE_INTEGRAL)) {
        images.addAll(terms.of(term));
      } else {
        (Shift.recursIn(term, t) ? endless : finite).add(term);
      }
    }
    if (!endless.isEmpty()) {
      Optional<Expr> whole =
          finite.isEmpty() || !images.isEmpty() || function.calls(SUM)
              ? Optional.empty()
              : recurring.ofPeriodic(function);
      if (whole.isPresent()) {
        return List.of(whole.get());
      }
      images.addAll(recurring.of(Expr.sum(endless), terms));
    }
    if (!finite.isEmpty()) {
      Expr rest = Expr.sum(finite);
      images.addAll(
          ofPieces(rest.equals(function) ? typed : rest, Piecewise.of(rest, sheet.time())));
    }
    return images;
  }

  /** The image of the function as far as a time, and of 0 from there on. */
  List<Expr> upTo(Expr end, Expr function) {
    Piecewise part = Piecewise.of(function, sheet.time().on(Interval.between(ZERO, end)));
    List<Expr> pieces = Stream.concat(part.pieces().stream(), Stream.of(ZERO)).toList();
    List<Impulse> impulses = new ArrayList<>(part.impulses());
    impulses.removeAll(part.impulsesAt(end));
    Piecewise cut =
        new Piecewise(
            sheet.time(),
            Stream.concat(part.junctions().stream(), Stream.of(end)).toList(),
            pieces,
            impulses);
    Expr name = GIVEN.of(sheet.worksheet().letter("g", "h", "w"), t);
    sheet.step(
        Sentence.of(
            "Let {} be the function for {}, and 0 from then on.",
            name,
            part.line().range().around(List.of(t))),
        Formula.equal(name, cut.asSteps()));
    List<Expr> images = ofPieces(cut.asSteps(), cut);
    sheet.conclude(LaplaceSheet.image(name), ImageLayout.arranged(images, sheet.s()));
    return images;
  }

  private List<Expr> ofPieces(Expr written, Piecewise function) {
    Expr asSteps = function.asSteps();
    if (!asSteps.canonical().equals(written.canonical())) {
      sheet.cite(
          Sentence.of(
              "For {}, write the function as a sum in which each term is switched on once.",
              Formula.of(t, Relation.AT_LEAST, ZERO)),
          written,
          asSteps);
    }
    List<Expr> images = new ArrayList<>(terms.of(function.first()));
    function.onsets().forEach(onset -> images.addAll(ofOnset(onset.at(), onset.rise())));
    function.impulses().forEach(impulse -> images.add(ofImpulse(impulse)));
    return images;
  }

  /** The image of rise(t) · H(t - delay). */
  List<Expr> ofOnset(Expr delay, Expr rise) {
    Expr factor = sheet.delayFactor(delay);
    Expr step = HEAVISIDE.of(t.minus(delay));
    if (!rise.has(t)) {
      sheet.cite(LaplaceSheet.TABLE, LaplaceSheet.image(step), factor.over(sheet.s()));
      return List.of(factor.over(sheet.s()).times(rise));
    }
    Expr advanced = PartialExpansion.withArgumentsExpanded(rise.substitute(t, t.plus(delay)));
    List<TimeTerm> summands = TimeTerm.all(advanced, sheet);
    sheet.cite(
        Sentence.of(
            "By the second shift, a step at {} gives the factor {}, and {} is replaced by {}.",
            Formula.equal(t, delay),
            factor,
            t,
            t.plus(delay)),
        LaplaceSheet.image(rise.times(step)),
        new Product(List.of(factor, LaplaceSheet.image(advanced))),
        new Product(List.of(factor, LaplaceSheet.image(TimeTerm.sum(summands, t)))));
    return terms.of(summands).stream().map(factor::times).toList();
  }

  Expr ofImpulse(Impulse impulse) {
    Expr image = sheet.delayFactor(impulse.at()).times(sheet.s().pow(impulse.order()));
    sheet.cite(
        Sentence.of(
            impulse.order() == 0
                ? "An impulse picks out the value of {} at its place."
                : "A derivative of an impulse picks out that derivative of {}, up to its sign.",
            sheet.delayFactor(t)),
        LaplaceSheet.image(new Impulse(impulse.at(), impulse.order(), ONE).expression(t)),
        image);
    return image.times(impulse.weight());
  }
}
