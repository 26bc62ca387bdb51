package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.piecewise.Switches;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A function of t ≥ 0 as the inverse transform finds it: a first formula, and what is added later.
 * All formulas are canonical, and may hold impulses at 0.
 */
public record TimeFunction(Expr first, List<Delayed> delayed, List<Train> trains) {
  /** The term function(t - delay) · H(t - delay). */
  public record Delayed(Expr delay, Expr function) {
    /** The term for showing, in a variable that is t + start. */
    Expr written(Symbol t, Expr start) {
      Expr place = Expansion.of(start.plus(delay));
      List<Expr> impulses = new ArrayList<>();
      List<Expr> regular = new ArrayList<>();
      PartialExpansion.of(function, Switches::isImpulse)
          .forEach(term -> (term.anyMatch(Switches::isImpulse) ? impulses : regular).add(term));
      List<Expr> terms = new ArrayList<>(Expr.sum(impulses).substitute(t, t.minus(place)).terms());
      if (!Expr.sum(regular).isZero()) {
        Expr shape =
            TimeLayout.moved(
                TimeLayout.asFactor(TimeLayout.rephased(Expr.sum(regular), t, place), t), t, place);
        terms.add(new Product(List.of(shape, Call.asGiven(HEAVISIDE, TimeLayout.lag(t, place)))));
      }
      terms.removeIf(Expr::isZero);
      return Sum.asGiven(terms);
    }
  }

  /** The sum, for n from 1 on, of ratioⁿ times the part with a further delay of n periods. */
  public record Train(Expr period, Expr ratio, Delayed part) {
    Expr written(Symbol t, Expr start) {
      Symbol n = index(t, start, period, ratio, part.delay(), part.function());
      Expr weight = TimeLayout.commonFactor(part.function(), t);
      Expr term =
          new Delayed(part.delay().plus(period.times(n)), part.function().over(weight))
              .written(t, start);
      Expr general = ratio.equals(ONE) ? term : new Product(List.of(ratio.pow(n), term));
      return new Product(List.of(weight, Call.asGiven(SUM, general, n, ONE, INFINITY)));
    }
  }

  /** A letter for the index of a sum that none of the expressions has. */
  static Symbol index(Expr... taken) {
    Expr all = new Tuple(List.of(taken));
    return Stream.of("n", "k", "j", "m")
        .map(Symbol::of)
        .filter(letter -> !all.has(letter))
        .findFirst()
        .orElseGet(() -> Binding.unusedLetter(taken));
  }

  /** The function with values for some of its letters. */
  public TimeFunction with(Map<Symbol, Expr> values) {
    return new TimeFunction(first.substitute(values), delayed, trains);
  }

  /** The same function for t > 0, with this part of the first formula behind a step at 0. */
  public TimeFunction switchingOn(Expr part) {
    if (part.isZero()) {
      return this;
    }
    List<Delayed> all = new ArrayList<>(delayed);
    all.add(0, new Delayed(ZERO, part));
    return new TimeFunction(Expansion.of(first.minus(part)), all, trains);
  }

  /** The function for showing, in a variable that is t + start. It is not canonical. */
  public Expr written(Symbol t, Expr start) {
    List<Expr> terms = new ArrayList<>();
    TimeLayout.moved(TimeLayout.asSum(first, t), t, start)
        .terms()
        .forEach(term -> terms.addAll(term.terms()));
    delayed.forEach(part -> terms.addAll(part.written(t, start).terms()));
    trains.forEach(train -> terms.add(train.written(t, start)));
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }
}
