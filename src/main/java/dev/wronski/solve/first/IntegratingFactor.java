package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Preference;
import dev.wronski.solve.Trial;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Looks for a factor μ that makes M dx + N dy exact: a function of x, of y, or of a simple z(x, y),
 * when (M_y - N_x)/(N z_x - M z_y) depends on z alone; or a product of powers of x and y. Example:
 * (y + x²)dx - x dy = 0 has μ = 1/x², and x - y/x = C.
 */
public final class IntegratingFactor implements Method {
  private static final int LARGEST_EQUATION = 400;

  @Override
  public String name() {
    return Preference.INTEGRATING_FACTOR;
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return LinearFactor.of(ode)
        .<Plan>map(linear -> sheet -> GeneralSolution.of(linear.solve(sheet)))
        .or(
            () ->
                ode.firstOrder()
                    .filter(equation -> ode.difference().size() <= LARGEST_EQUATION)
                    .map(equation -> sheet -> solve(ode, equation, sheet)));
  }

  /** A linear equation needs no search, since there is a formula for its factor. */
  @Internal
  @Override
  public Optional<Plan> plan(Ode ode) {
    return recognise(ode);
  }

  /** A factor, and the form of the equation that it makes exact. */
  @Internal
  public record Found(FirstOrder form, Expr factor) {}

  /**
   * Writes down how a factor is found, and goes no further. A linear equation is taken in its
   * standard form.
   *
   * @throws DeadEndException if none of the guesses works
   */
  @Internal
  public static Optional<Found> find(Ode ode, Worksheet sheet) {
    return LinearFactor.of(ode)
        .map(
            linear ->
                new Found(linear.standardForm(), linear.factor(sheet.letter("mu", "nu"), sheet)))
        .or(
            () ->
                ode.firstOrder()
                    .filter(equation -> ode.difference().size() <= LARGEST_EQUATION)
                    .map(
                        equation ->
                            sheet.firstThatWorks(
                                guesses(equation), found -> found.factor().calls(INTEGRAL))));
  }

  private static GeneralSolution solve(Ode ode, FirstOrder equation, Worksheet sheet) {
    return sheet.firstSolution(
        Way.each(
            guesses(equation),
            (guess, scrap) ->
                guess
                    .attempt(scrap)
                    .map(found -> Exact.solve(ode, found.form(), found.factor(), scrap))));
  }

  private static List<Way<Found>> guesses(FirstOrder equation) {
    Symbol x = equation.x();
    Symbol y = equation.y();
    List<FirstOrder> forms =
        Stream.of(equation, equation.cleared())
            .distinct()
            .filter(form -> !Simplifier.isZero(form.curl()))
            .toList();
    List<BiFunction<FirstOrder, Worksheet, Optional<Expr>>> guesses = new ArrayList<>();
    for (Expr z :
        List.of(
            x,
            y,
            x.times(y),
            x.plus(y),
            x.minus(y),
            x.pow(2).plus(y.pow(2)),
            x.pow(2).minus(y.pow(2)),
            y.over(x),
            x.plus(y.pow(2)),
            x.pow(2).plus(y))) {
      guesses.add((form, scrap) -> functionOf(z, form, scrap));
      if (z.equals(y)) {
        guesses.add(IntegratingFactor::powers);
      }
    }
    List<Way<Found>> ways = new ArrayList<>();
    for (var guess : guesses) {
      for (FirstOrder form : forms) {
        ways.add(scrap -> guess.apply(form, scrap).map(mu -> new Found(form, mu)));
      }
    }
    return ways;
  }

  private static Optional<Expr> functionOf(Expr z, FirstOrder form, Worksheet sheet) {
    Symbol x = form.x();
    Symbol y = form.y();
    Expr zx = z.derivative(x);
    Expr zy = z.derivative(y);
    Expr across = form.n().times(zx).minus(form.m().times(zy));
    Expr ratio = Simplifier.normal(Trigonometry.expand(form.curl().over(across)));
    // A function of z has the same level curves as z.
    if (!Simplifier.isZero(ratio.derivative(x).times(zy).minus(ratio.derivative(y).times(zx)))) {
      return Optional.empty();
    }
    Symbol t = z instanceof Symbol plain ? plain : sheet.letter("z", "w");
    Expr rate =
        Simplifier.simplify(
            z instanceof Symbol
                ? ratio
                : ratio.substitute(y, Isolation.solve(z.minus(t), y).get(0)));
    if (Stream.of(x, y).anyMatch(symbol -> !symbol.equals(t) && rate.has(symbol))) {
      return Optional.empty();
    }
    Symbol mu = sheet.letter("mu", "nu");
    Expr factor = sheet.region(t).exponential(sheet.integrate(rate, t)).substitute(t, z);
    sheet.later(
        () ->
            List.of(
                Step.of(
                    Sentence.of(
                        "The equation {} is not exact: the derivative of {} with respect to {},"
                            + " less that of {} with respect to {}, is {}. Divided by {}, that"
                            + " depends only on {}, and so does an integrating factor.",
                        written(form),
                        form.m(),
                        y,
                        form.n(),
                        x,
                        Simplifier.normal(form.curl()),
                        Simplifier.normal(across),
                        z instanceof Symbol ? z : new Equation(t, z)),
                    Formula.equal(mu.withPrimes(1).over(mu), rate),
                    Formula.equal(mu, Call.asGiven(EXP, Written.integral(rate, t)), factor))));
    return Optional.of(factor);
  }

  private static Optional<Expr> powers(FirstOrder form, Worksheet sheet) {
    Symbol x = form.x();
    Symbol y = form.y();
    List<Symbol> exponents = LinearSystem.unknowns(2);
    Symbol a = exponents.get(0);
    Symbol b = exponents.get(1);
    Expr mismatch = form.curl().plus(b.times(form.m()).over(y)).minus(a.times(form.n()).over(x));
    Optional<Expr> factor =
        Trial.coefficients(x.pow(a).times(y.pow(b)), exponents, mismatch, Set.of(x, y));
    if (factor.isPresent()) {
      sheet
          .explain(
              "The equation {} is not exact. Try a product of powers of {} and {} as an integrating"
                  + " factor, and match coefficients.",
              written(form),
              x,
              y)
          .show(sheet.letter("mu", "nu"), factor.get());
    }
    return factor;
  }

  static Equation written(FirstOrder form) {
    List<Expr> terms = new ArrayList<>(form.m().terms());
    terms.add(form.n().times(form.prime()));
    return new Equation(new Sum(terms), ZERO);
  }
}
