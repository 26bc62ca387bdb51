package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.ImageLayout;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Inverts a function of s. Its terms are sorted by their factors e⁻ᵃˢ, which become delays by the
 * second shift, and a divisor 1 - r e⁻ᵀˢ is expanded as a geometric series of such factors.
 */
public final class InverseTransform {
  private final LaplaceSheet sheet;
  private final Symbol s;
  private final UndelayedInverse undelayed;

  /** The divisor 1 - ratio · e^(-period · s). */
  private record Divisor(Expr period, Expr ratio) {}

  public InverseTransform(LaplaceSheet sheet) {
    this.sheet = sheet;
    this.s = sheet.s();
    this.undelayed = new UndelayedInverse(sheet);
  }

  /**
   * The function whose image this canonical expression is.
   *
   * @throws DeadEndException if none is found
   */
  public TimeFunction of(Expr image) {
    Expr exponential = inExponentials(image, s);
    List<Expr> plain = new ArrayList<>();
    Map<Divisor, List<Expr>> repeated = new LinkedHashMap<>();
    for (Expr term : PartialExpansion.of(exponential, this::isDelay)) {
      Expr below =
          Forms.factorsWhere(
              term, factor -> Forms.isDivisor(factor) && factor.base().anyMatch(this::isDelay));
      if (below.equals(ONE)) {
        plain.add(term);
      } else {
        sort(term, below, repeated);
      }
    }
    Map<Divisor, List<Expr>> later = new LinkedHashMap<>();
    repeated.forEach((divisor, tops) -> later.put(divisor, expanded(divisor, tops, plain)));
    List<TimeFunction.Delayed> parts = delayed(plain, later.isEmpty());
    List<TimeFunction.Train> trains = new ArrayList<>();
    later.forEach(
        (divisor, tops) ->
            delayed(tops, false)
                .forEach(
                    part ->
                        trains.add(
                            new TimeFunction.Train(divisor.period(), divisor.ratio(), part))));
    Expr first =
        Expr.sum(
            parts.stream()
                .filter(part -> part.delay().isZero())
                .map(TimeFunction.Delayed::function)
                .toList());
    return new TimeFunction(
        first, parts.stream().filter(part -> !part.delay().isZero()).toList(), trains);
  }

  /** The expression with its hyperbolic functions of s written out. */
  static Expr inExponentials(Expr image, Symbol s) {
    Predicate<Expr> isHyperbolic =
        node -> node instanceof Call call && call.function().isHyperbolic() && node.has(s);
    return image.anyMatch(isHyperbolic)
        ? image.rewrite(node -> isHyperbolic.test(node) ? Trigonometry.toSineAndCosine(node) : node)
        : image;
  }

  private boolean isDelay(Expr node) {
    return (node.is(EXP) || node.exponent().has(s))
        && node.has(s)
        && !ExponentialTerm.of(node, s).rate().isZero();
  }

  /** Files a term that is divided by a sum of two exponentials under that divisor. */
  private void sort(Expr term, Expr below, Map<Divisor, List<Expr>> repeated) {
    List<TimeFunction.Delayed> sum =
        List.copyOf(byDelay(PartialExpansion.of(below.pow(-1), this::isDelay)));
    if (sum.size() != 2) {
      throw UndelayedInverse.missing(term);
    }
    Expr gap = sum.get(1).delay().minus(sum.get(0).delay());
    boolean inOrder = sheet.time().sign(gap) > 0;
    TimeFunction.Delayed lead = sum.get(inOrder ? 0 : 1);
    Expr ratio =
        Simplifier.normal(sum.get(inOrder ? 1 : 0).function().over(lead.function()).negate());
    if (ratio.has(s)) {
      throw UndelayedInverse.missing(term);
    }
    repeated
        .computeIfAbsent(new Divisor(inOrder ? gap : gap.negate(), ratio), key -> new ArrayList<>())
        .add(term.over(below).over(lead.function()).over(sheet.delayFactor(lead.delay())));
  }

  /**
   * With z = e⁻ᵀˢ, (A + zB)/(1 - rz) is A + Σ rⁿzⁿ(A + B/r), from n = 1 on. A joins the plain
   * terms, and the terms of A + B/r are returned.
   */
  private List<Expr> expanded(Divisor divisor, List<Expr> tops, List<Expr> plain) {
    Expr z = sheet.delayFactor(divisor.period());
    List<Expr> first = new ArrayList<>();
    List<Expr> later = new ArrayList<>();
    for (Expr top : tops) {
      Expr delay = ExponentialTerm.of(top, s).rate().negate();
      boolean early = sheet.time().compare(delay, divisor.period()) < 0;
      if (early) {
        first.add(top);
      }
      later.add(early ? top : top.over(z).over(divisor.ratio()));
    }
    Symbol n = TimeFunction.index(Expr.sum(tops), z, divisor.ratio(), sheet.t());
    Expr general = Expr.product(List.of(divisor.ratio().pow(n), z.pow(n), Expr.sum(later)));
    Expr series = Call.asGiven(SUM, ImageLayout.inBookOrder(general, s), n, ONE, INFINITY);
    Expr divided = ImageLayout.inBookOrder(ONE.minus(divisor.ratio().times(z)).pow(-1), s);
    sheet.cite(
        Sentence.of("Expand {} as a geometric series.", divided),
        new Product(List.of(Expr.sum(tops), divided)),
        Sum.asGiven(
            Stream.concat(
                    first.stream(), Stream.of(series).filter(any -> !Expr.sum(later).isZero()))
                .toList()));
    plain.addAll(first);
    return later;
  }

  /** The terms gathered by delay, each sum without its exponential. */
  private List<TimeFunction.Delayed> byDelay(List<Expr> terms) {
    Map<Expr, Expr> sums = new LinkedHashMap<>();
    for (Expr term : terms) {
      // In the table, eᵃˢ goes with Ei and erfc, and is no delay there.
      boolean whole = term.calls(EI) || term.calls(ERFC) || !term.anyMatch(this::isDelay);
      ExponentialTerm parts =
          whole ? new ExponentialTerm(ONE, ZERO, term) : ExponentialTerm.of(term, s);
      sums.merge(parts.rate().negate(), parts.constant().times(parts.rest()), Expr::plus);
    }
    sums.values().removeIf(Expr::isZero);
    return sums.entrySet().stream()
        .map(sum -> new TimeFunction.Delayed(sum.getKey(), sum.getValue()))
        .toList();
  }

  private List<TimeFunction.Delayed> delayed(List<Expr> terms, boolean alone) {
    List<TimeFunction.Delayed> images = new ArrayList<>(byDelay(terms));
    if (images.stream().anyMatch(image -> sheet.time().sign(image.delay()) < 0)) {
      throw new DeadEndException("an exponential in it grows with " + s);
    }
    images.sort(
        Comparator.comparingDouble(
            image -> image.delay().isZero() ? -1 : Signs.roughly(image.delay())));
    List<TimeFunction.Delayed> parts = new ArrayList<>();
    for (TimeFunction.Delayed image : images) {
      // Images that differ only by a constant factor are inverted once.
      Expr weight =
          alone && images.size() == 1
              ? ONE
              : Forms.factorsWhere(image.function(), factor -> !factor.has(s));
      parts.add(
          new TimeFunction.Delayed(
              image.delay(), undelayed.of(image.function().over(weight)).times(weight)));
    }
    for (int k = 0; k < parts.size(); k++) {
      if (sheet.keepsSteps() && !parts.get(k).delay().isZero()) {
        sheet.cite(
            Sentence.of("By the second shift, an exponential factor delays the function."),
            LaplaceSheet.original(
                images.get(k).function().times(sheet.delayFactor(images.get(k).delay()))),
            parts.get(k).written(sheet.t(), ZERO));
      }
    }
    return parts;
  }
}
