package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.transseries.LaterTerms.Branch;
import dev.wronski.solve.transseries.LeadingTerms.Face;
import dev.wronski.solve.transseries.Transseries.Family;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Finds the transseries of a polynomial equation, and has them substituted back. */
public final class TransseriesSolver {
  private static final int GUARD_TERMS = 2;
  private static final int ATTEMPTS = 3;

  private TransseriesSolver() {}

  /** Every family at the point. Conditions are not used. */
  public static Transseries solve(Problem problem, Transseries.Request request) {
    Symbol x = problem.variable();
    Optional<Sentence> objection =
        problem
            .range()
            .objection(request.atInfinity() ? Centre.infinity(x) : Centre.at(x, ZERO))
            .or(
                () ->
                    Signpost.in(problem)
                        .map(other -> Sentence.of(other.refusal("The search for transseries"))));
    Optional<Expr> offender = PolynomialEquation.offender(problem);
    if (objection.isPresent()) {
      return new Transseries.Unsolved(objection.get());
    } else if (offender.isPresent()) {
      return new Transseries.Unsolved(
          Sentence.of(
              "Transseries need an equation that is polynomial in {}, its derivatives and rational"
                  + " powers of {}, once denominators are cleared. The term {} is not.",
              problem.unknown(),
              problem.variable(),
              offender.get()));
    }
    try {
      return found(PolynomialEquation.of(problem, request.omega()), request);
    } catch (NoSeriesException | LimitExceededException | UndefinedException stopped) {
      return new Transseries.Unsolved(
          Sentence.of("No transseries is given: {}.", String.valueOf(stopped.getMessage())));
    }
  }

  private static Transseries found(PolynomialEquation equation, Transseries.Request request) {
    Problem problem = equation.problem();
    Symbol x = problem.variable();
    List<Face> faces =
        new LeadingTerms(equation.sum(), x).faces(LaterTerms.START, Puiseux.EXACT, List.of());
    NewtonPolygon polygon = NewtonPolygon.of(equation, faces);
    Expr cleared = equation.sum().expression(x, problem.unknown(), Integer.MAX_VALUE);
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of("Clear the denominators and bring all terms to one side."),
            Sentence.Formula.equal(cleared, ZERO)));
    steps.addAll(polygon.steps());

    Map<Integer, LaterTerms> byCount = new HashMap<>();
    IntFunction<LaterTerms> powerSeries =
        count -> byCount.computeIfAbsent(count, n -> powerSeries(equation, faces, n, request));
    LaterTerms first = powerSeries.apply(request.terms() + GUARD_TERMS);
    List<Family> families = new ArrayList<>();
    for (int i = 0; i < first.branches().size(); i++) {
      // Remainders are tracked, so a level that comes out short shows that the earlier ones need
      // more.
      int count = request.terms() + GUARD_TERMS;
      for (int attempt = 1; ; attempt++, count = 2 * count + GUARD_TERMS) {
        Hierarchy hierarchy =
            new Hierarchy(equation, request, count, powerSeries.apply(count).branches().get(i));
        Family family = hierarchy.family();
        if (!hierarchy.wantsMore() || attempt == ATTEMPTS || !family.critical().isEmpty()) {
          families.add(family);
          steps.addAll(hierarchy.steps());
          break;
        }
      }
    }
    if (families.stream().anyMatch(family -> !family.additions().isEmpty())) {
      steps.add(sectorsAndPowers(x));
    }
    List<Sentence> outside = new ArrayList<>();
    for (NewtonPolygon.Face face : polygon.faces()) {
      if (face.outside()) {
        outside.add(
            Sentence.of(
                "The {}, {}: {}",
                face.name(),
                Sentence.Formula.equal(face.truncation(), ZERO),
                face.verdict()));
      }
    }
    outside.addAll(first.outside());
    return new Transseries.Found(
        request, cleared, polygon, families, outside, remarks(equation), steps);
  }

  private static Step sectorsAndPowers(Symbol x) {
    Symbol p = Symbol.of(x.name().equals("p") ? "q" : "p");
    Symbol beta = Symbol.of("beta");
    return Step.of(
        Sentence.of(
            "If {} starts with {}, the addition {} is small where {} has a negative real part. Each"
                + " further power of {} gives a linear equation for one of {}, {} and so on.",
            Wording.phi(1),
            beta.times(x.pow(p.minus(ONE))),
            Symbol.of("psi"),
            beta.times(x.pow(p)).over(p),
            Symbol.of("psi"),
            Symbol.of("B2"),
            Symbol.of("B3")));
  }

  private static LaterTerms powerSeries(
      PolynomialEquation equation, List<Face> faces, int count, Transseries.Request request) {
    Problem problem = equation.problem();
    String letter =
        Stream.of("C", "K", "A", "C_free")
            .filter(
                name ->
                    problem.equation().difference().symbols().stream()
                        .noneMatch(symbol -> symbol.name().matches(name + "[0-9]+")))
            .findFirst()
            .orElseThrow();
    LaterTerms later =
        new LaterTerms(problem.variable(), count, Puiseux.EXACT, Optional.of(letter));
    later.limitWithConstants(request.terms() + GUARD_TERMS);
    if (equation.sum().free().isZero()) {
      later.branches().add(new Branch(equation.sum().free(), List.of(), List.of(), false));
    }
    later.follow(equation.sum(), faces);
    return later;
  }

  private static List<Sentence> remarks(PolynomialEquation equation) {
    Problem problem = equation.problem();
    List<Sentence> remarks = new ArrayList<>();
    if (!problem.conditions().isEmpty()) {
      remarks.add(Sentence.of("The conditions are not used."));
    }
    if (!problem.withoutConditions().parameters().isEmpty()) {
      remarks.add(
          Sentence.of(
              "The result is for general values of {}; special values, such as 0, may have other"
                  + " families.",
              problem.withoutConditions().parameters()));
    }
    remarks.add(
        Sentence.of(
            "The series are formal and may diverge.{}",
            LinearEquation.of(problem).isPresent()
                ? ""
                : " Solutions that oscillate or have poles without end, as elliptic functions do,"
                    + " are outside the method."));
    return remarks;
  }
}
