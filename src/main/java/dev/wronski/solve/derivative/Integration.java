package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.INTEGRAL;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.derivative.CalculusResult.Source;
import dev.wronski.solve.derivative.NegativeOrder.Candidate;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.identity.DerivativeComparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Integrates by the first way whose result differentiates back to the integrand. */
public final class Integration {
  private final Expr f;
  private final Symbol x;
  private final IntegralRequest request;
  private Optional<NoFormulaException> firstRefusal = Optional.empty();

  private Integration(Expr f, Symbol x, IntegralRequest request) {
    this.f = f;
    this.x = x;
    this.request = request;
  }

  /**
   * The integral of a canonical expression, or why there is none.
   *
   * @throws IllegalArgumentException if a limit holds the variable, or a series is asked of a
   *     function that has none
   */
  public static CalculusResult of(Expr f, Symbol x, IntegralRequest request) {
    if (request.ends().filter(ends -> ends.from().has(x) || ends.to().has(x)).isPresent()) {
      throw new IllegalArgumentException("A limit cannot hold the variable " + x + ".");
    }
    try {
      Optional<Signpost> unknowable =
          Signpost.in(f)
              .filter(kind -> kind == Signpost.GIVEN_FUNCTION || kind == Signpost.INTEGRAL);
      if (unknowable.isPresent()) {
        throw beyond(unknowable.get(), f);
      }
      return PiecewiseIntegration.of(f, x, request).orElseGet(() -> ofSmooth(f, x, request));
    } catch (NoFormulaException refusal) {
      return new CalculusResult.NotFound(refusal.reason());
    } catch (IndeterminateException | NotRealException | UndefinedException undefined) {
      return new CalculusResult.NotFound(
          Sentence.of("A value that the integral needs is undefined or out of reach."));
    }
  }

  /** The same for a function without junctions. It throws what {@link #of} reports. */
  static CalculusResult ofSmooth(Expr f, Symbol x, IntegralRequest request) {
    return new Integration(f, x, request).search();
  }

  static NoFormulaException beyond(Signpost kind, Expr f) {
    return new NoFormulaException(
        "This command needs an explicit formula, not one with {}. Use 'solve' on {}, which may keep"
            + " an integral in its answer.",
        kind.noun(),
        new Equation(Symbol.of("y").withPrimes(1), f));
  }

  private CalculusResult search() {
    request.ends().ifPresent(ends -> DefiniteIntegral.requireSmooth(f, x, ends.from(), ends.to()));
    if (request.order().isPresent()) {
      return series()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "The order is for the series of a composition such as e^(sin x). Leave it"
                          + " out."));
    }
    return NegativeOrder.of(f, x, request.times())
        .flatMap(this::verified)
        .or(() -> general(Integrator.own()))
        .or(this::series)
        .or(() -> general(Integrator.withSymja()))
        .orElseThrow(
            () ->
                firstRefusal.orElseGet(
                    () ->
                        new NoFormulaException(
                            "Neither the formula for the n-th derivative nor the general integrator"
                                + " gave an integral that could be verified.")));
  }

  private Optional<CalculusResult> series() {
    return Composition.of(f, x)
        .filter(series -> request.times() == 1)
        .map(
            series ->
                request
                    .ends()
                    .map(ends -> series.definite(ends.from(), ends.to(), request.order()))
                    .orElseGet(() -> series.indefinite(request.order())));
  }

  private Optional<CalculusResult> general(Integrator integrator) {
    Expr integral = f;
    for (int k = 0; k < request.times(); k++) {
      integral = integrator.integrate(integral, x);
      if (integral.calls(INTEGRAL)) {
        return Optional.empty();
      }
    }
    Step step =
        Step.of(
            Sentence.of(
                "No formula in n gives this integral in closed form. The general integrator"
                    + " finds:"),
            Formula.equal(integral));
    return verified(new Candidate(integral, Source.GENERAL, List.of(step)));
  }

  private Optional<CalculusResult> verified(Candidate candidate) {
    int s = request.times();
    Expr integral = candidate.function();
    Symbol y = Symbol.of("the integral");
    Problem problem = new Problem(new Equation(y.withPrimes(s), f), y, x, List.of());
    DerivativeComparison.Agreement agreement =
        new DerivativeComparison(x).compare(integral, s, f, 0);
    if (agreement == DerivativeComparison.Agreement.DIFFERENT
        || !(new Verifier(problem).solves(new Equation(y, integral))
            instanceof Finding.Holds holds)) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>(candidate.steps());
    steps.add(
        Step.of(
            Sentence.of("Differentiating {} gives back {}.", s == 1 ? "once" : s + " times", f),
            Formula.equal(Symbol.of("F"), integral)));
    List<Sentence> remarks = new ArrayList<>();
    Expr result = integral;
    Optional<String> decimal = Optional.empty();
    if (request.ends().isPresent()) {
      IntegralRequest.Ends ends = request.ends().get();
      try {
        result = DefiniteIntegral.of(f, integral, x, s, ends.from(), ends.to());
      } catch (NoFormulaException refusal) {
        if (candidate.source() == Source.FORMULA) {
          throw refusal;
        }
        firstRefusal = firstRefusal.or(() -> Optional.of(refusal));
        return Optional.empty();
      }
      decimal = DefiniteIntegral.decimal(result);
      steps.add(
          Step.of(
              Sentence.of(
                  "F is smooth between the limits. From its value at {} take {} at {}.",
                  ends.to(),
                  s == 1 ? "its value" : "that of its Taylor polynomial of degree " + (s - 1),
                  ends.from()),
              Formula.equal(result)));
    } else {
      remarks.add(
          Sentence.of(
              "Add any {}. The result holds on each interval where it is real and smooth{}.",
              s == 1 ? "constant" : "polynomial of degree below " + s,
              agreement == DerivativeComparison.Agreement.WHERE_REAL
                  ? ", which leaves out some points where the integrand is real"
                  : ""));
      AsymptoticSeries.remark(f, x, s).ifPresent(remarks::add);
    }
    remarks.addAll(Provisos.of(new Tuple(List.of(integral, result)), List.of(x)));
    return Optional.of(
        new CalculusResult.Integral(
            candidate.source(),
            Optional.of(result),
            decimal,
            Optional.empty(),
            holds.evidence(),
            remarks,
            steps));
  }
}
