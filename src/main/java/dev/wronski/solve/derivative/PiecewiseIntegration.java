package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Signpost;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Integrates a function with steps, corners or impulses, piece by piece. Each piece gets the
 * polynomial that makes the integral continuous, so ∫x H(x - 1)dx = (x² - 1)H(x - 1)/2. An impulse
 * adds a step.
 */
final class PiecewiseIntegration {
  private final Expr f;
  private final Symbol x;
  private final int times;
  private final Piecewise split;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();
  private Evidence evidence = Evidence.PROVED;

  private PiecewiseIntegration(Expr f, Piecewise split, int times) {
    this.f = f;
    this.x = split.line().variable();
    this.times = times;
    this.split = split;
  }

  /** The integral; empty if the function is one smooth formula, for which the other ways are. */
  static Optional<CalculusResult> of(Expr f, Symbol x, IntegralRequest request) {
    boolean mustBeCut =
        f.anyMatch(node -> Switches.isStep(node) && node.has(x)) || f.calls(Function.SUM);
    if (!mustBeCut && !(request.ends().isPresent() && Switches.occurIn(f, x))) {
      return Optional.empty();
    }
    NumberLine line = NumberLine.of(x);
    List<Expr> ends =
        request.ends().stream().flatMap(both -> Stream.of(both.from(), both.to())).toList();
    Piecewise split;
    try {
      List<Expr> sorted = line.sorted(ends);
      if (sorted.size() == 1) {
        throw new NoFormulaException("The limits are the same, so there is nothing to integrate.");
      }
      split =
          Piecewise.of(
              f, ends.isEmpty() ? line : line.on(Interval.between(sorted.get(0), sorted.get(1))));
    } catch (LimitExceededException unlisted) {
      if (!mustBeCut) {
        return Optional.empty();
      }
      throw new NoFormulaException(
          "The function cannot be cut into pieces: {}.{}",
          String.valueOf(unlisted.getMessage()),
          ends.isEmpty() ? " Give limits, or use 'solve' on an equation for the integral." : "");
    }
    if (new Tuple(split.pieces()).calls(Function.SUM)) {
      throw Integration.beyond(Signpost.SUM, f);
    } else if (!mustBeCut && split.junctions().isEmpty()) {
      return Optional.empty();
    }
    PiecewiseIntegration work = new PiecewiseIntegration(f, split, request.times());
    if (!split.junctions().isEmpty()) {
      work.steps.add(
          Step.of(
              Sentence.of(
                  "Cut the function at its junctions.{}",
                  split.impulses().isEmpty() ? "" : " Apart from the impulses it is"),
              Formula.equal(split.asCases())));
    }
    return Optional.of(request.ends().map(work::definite).orElseGet(work::indefinite));
  }

  /** Several integrations from a are one of (b - x)ˢ⁻¹f(x)/(s - 1)!, by Cauchy's formula. */
  private CalculusResult definite(IntegralRequest.Ends ends) {
    Expr weight =
        times == 1 ? ONE : ends.to().minus(x).pow(times - 1L).over(Rational.factorial(times - 1));
    if (times > 1) {
      steps.add(
          Step.of(Sentence.of("By Cauchy's formula, integrate once with the factor {}.", weight)));
    }
    List<Expr> shares = new ArrayList<>();
    for (int k = 0; k < split.pieces().size(); k++) {
      List<Expr> part = split.interval(k).ends();
      Expr piece = split.pieces().get(k).times(weight);
      if (!piece.isZero()) {
        shares.add(
            smooth(
                piece,
                new IntegralRequest(
                    1,
                    Optional.of(new IntegralRequest.Ends(part.get(0), part.get(1))),
                    OptionalInt.empty())));
        steps.add(
            Step.of(
                Sentence.of(
                    "From {} to {}, the integral of {} is {}.",
                    part.get(0),
                    part.get(1),
                    piece,
                    shares.get(shares.size() - 1))));
      }
    }
    split.impulses().forEach(impulse -> share(impulse, weight).ifPresent(shares::add));
    Expr sum =
        Simplifier.exactly(Expr.sum(shares).times(split.line().compare(ends.to(), ends.from())));
    steps.add(
        Step.of(
            Sentence.of(
                "Add these up{}.",
                split.line().compare(ends.to(), ends.from()) > 0
                    ? ""
                    : ", and change the sign, since the limits descend"),
            Formula.equal(sum)));
    return result(sum, DefiniteIntegral.decimal(sum));
  }

  private Optional<Expr> share(Impulse impulse, Expr weight) {
    NumberLine line = split.line();
    boolean counts = line.compare(impulse.at(), line.range().to().orElseThrow()) < 0;
    if (line.endsAt(impulse.at())) {
      remarks.add(
          Sentence.of(
              "Each limit is taken just before an impulse at it, so the one at {} {}.",
              impulse.at(),
              counts ? "counts in full" : "does not count"));
    }
    if (!counts) {
      return Optional.empty();
    }
    Expr picked = weight;
    for (int k = 0; k < impulse.order(); k++) {
      picked = picked.derivative(x).negate();
    }
    Expr share = impulse.weight().times(picked.substitute(x, impulse.at()));
    steps.add(Step.of(Sentence.of("The impulse {} gives {}.", impulse.expression(x), share)));
    return Optional.of(share);
  }

  private CalculusResult indefinite() {
    IntegralRequest request = IntegralRequest.indefinite(times);
    List<Expr> terms = new ArrayList<>(smooth(split.first(), request).terms());
    for (Piecewise.Onset onset : split.onsets()) {
      Expr rise = fromRest(smooth(onset.rise(), request), onset.at());
      steps.add(
          Step.of(
              Sentence.of(
                  "At {} the function gains {}. Its integral from there is {}.",
                  onset.at(),
                  onset.rise(),
                  rise)));
      terms.add(rise.times(Function.HEAVISIDE.of(x.minus(onset.at()))));
    }
    for (Impulse impulse : split.impulses()) {
      int power = times - 1 - impulse.order();
      Expr distance = x.minus(impulse.at());
      Expr term =
          power < 0
              ? new Impulse(impulse.at(), -power - 1, impulse.weight()).expression(x)
              : impulse
                  .weight()
                  .times(distance.pow(power))
                  .over(Rational.factorial(power))
                  .times(Function.HEAVISIDE.of(distance));
      steps.add(Step.of(Sentence.of("The impulse {} gives {}.", impulse.expression(x), term)));
      terms.add(term);
    }
    terms.removeIf(Expr::isZero);
    Expr integral = Sum.asGiven(terms);
    Symbol y = Symbol.of("the integral");
    Problem problem = new Problem(new Equation(y.withPrimes(times), f), y, x, List.of());
    for (Assumption assumption : split.line().assumed()) {
      problem = assumption.addedTo(problem);
    }
    if (!(new Verifier(problem).solves(new Equation(y, integral)) instanceof Finding.Holds holds)) {
      throw new NoFormulaException(
          "The pieces of the integral were found, but their sum could not be verified.");
    }
    evidence = evidence.and(holds.evidence());
    steps.add(
        Step.of(
            Sentence.of(
                "Add the parts. Differentiating gives back {}, on each piece and at each junction.",
                f),
            Formula.equal(Symbol.of("F"), integral)));
    remarks.add(
        Sentence.of(
            "Add any {}.", times == 1 ? "constant" : "polynomial of degree below " + times));
    return result(integral, Optional.empty());
  }

  /**
   * The integral less its Taylor polynomial at a place, so that it starts there with a flat zero.
   */
  private Expr fromRest(Expr integral, Expr place) {
    Expr rest = integral;
    Expr derivative = integral;
    for (int k = 0; k < times; k++) {
      rest =
          rest.minus(
              Limits.at(derivative, x, place)
                  .times(x.minus(place).pow(k))
                  .over(Rational.factorial(k)));
      derivative = derivative.derivative(x);
    }
    return Collections.min(
        List.of(Simplifier.exactly(rest), Simplifier.factor(rest), rest),
        Comparator.comparingInt(Simplifier::length));
  }

  private Expr smooth(Expr piece, IntegralRequest request) {
    if (piece.isZero()) {
      return piece;
    }
    CalculusResult result = Integration.ofSmooth(piece, x, request);
    if (!(result instanceof CalculusResult.Integral found)
        || found.source() == CalculusResult.Source.SERIES) {
      throw new NoFormulaException(
          "The piece {} has no integral in closed form that Wronski can find. The command 'value'"
              + " gives numbers.",
          piece);
    }
    evidence = evidence.and(found.evidence());
    return found.exact().orElseThrow().canonical();
  }

  private CalculusResult result(Expr exact, Optional<String> decimal) {
    List<Formula> assumed = split.line().assumed().stream().map(Assumption::formula).toList();
    if (!assumed.isEmpty()) {
      remarks.add(Sentence.of("This assumes {}.", assumed));
    }
    remarks.addAll(Provisos.of(exact, List.of(x)));
    return new CalculusResult.Integral(
        CalculusResult.Source.PIECES,
        Optional.of(exact),
        decimal,
        Optional.empty(),
        evidence,
        remarks,
        steps);
  }
}
