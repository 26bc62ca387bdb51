package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Solver;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.fourier.PeriodicForcing;
import dev.wronski.verify.fourier.SeriesParts;
import dev.wronski.verify.fourier.TermRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The work of the {@link FourierMethod} on one problem. */
final class FourierSolution {
  private final Problem problem;
  private final LinearEquation equation;
  private final Solver solver;
  private final Symbol x;
  private final Symbol n;
  private final WholeIndex whole;
  private final Assumptions assumptions;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();
  private final List<TermRange> responses = new ArrayList<>();

  /** The terms that stand outside the sums, by their frequency. */
  private final Map<Expr, Expr> alone = new LinkedHashMap<>();

  private boolean resonates;

  FourierSolution(
      Problem problem, LinearEquation equation, Solver solver, Assumptions assumptions) {
    this.problem = problem;
    this.equation = equation;
    this.solver = solver;
    this.x = problem.variable();
    this.n = SpareLetters.of(problem, "n", "j", "m");
    this.whole = new WholeIndex(n);
    this.assumptions = assumptions;
  }

  Outcome outcome(String method) {
    NumberLine asked = NumberLine.asked(problem.general());
    NumberLine line = asked.range().to().isPresent() ? asked.on(Interval.WHOLE_LINE) : asked;
    SeriesParts parts =
        SeriesParts.of(equation.forcing(), x, n)
            .orElseThrow(() -> new DeadEndException("the forcing is not linear in its series"));
    PeriodicForcing closed =
        PeriodicForcing.of(parts.closed(), line)
            .orElseThrow(() -> new DeadEndException("the forcing is not periodic"));
    List<Component> components = new ArrayList<>();
    closed
        .periodic()
        .map(function -> FourierExpansion.of(function, problem, n))
        .ifPresent(
            expansion -> {
              components.addAll(expansion.components());
              steps.addAll(expansion.steps());
            });
    parts.runs().forEach(run -> components.addAll(FourierExpansion.given(run, x)));
    remarks.addAll(AssumptionRemarks.assuming(line.assumedOrder()));
    Expr general = general(closed.smooth());
    components.forEach(this::respond);
    alone.forEach(this::respondAlone);
    List<Symbol> constants =
        general.symbols().stream()
            .filter(letter -> !letter.equals(x) && !problem.parameters().contains(letter))
            .toList();
    describe(Forms.without(constants, general.canonical()), constants);
    Equation solution = new Equation(problem.unknown(), SumLayout.sum(general, responses));
    steps.add(
        Step.of(
            Sentence.of("The general solution is the sum of all these parts."),
            Formula.of(solution)));
    if (!problem.conditions().isEmpty()) {
      solution =
          new Equation(
              problem.unknown(),
              new TermwiseFit(problem, general.canonical(), constants, whole, assumptions)
                  .with(responses));
      steps.add(
          Step.of(
              Sentence.of(
                  "Fit the constants term by term: add to each term of the sum the solution of the"
                      + " homogeneous equation that makes its share of each condition zero, and let"
                      + " the rest meet {}.",
                  problem.conditions().stream().map(Condition::sentence).toList()),
              Formula.of(solution)));
    }
    Problem assumed = problem;
    for (Assumption made :
        Stream.concat(line.assumed().stream(), assumptions.made().stream()).toList()) {
      assumed = made.addedTo(assumed);
    }
    Evidence evidence =
        DeadEnds.required(new Verifier(assumed).complete(List.of(solution))).evidence();
    remarks.addAll(assumptions.stated());
    return SeriesMethod.solved(solution, method, evidence, remarks, steps);
  }

  /** The general solution for the smooth part of the forcing alone. */
  private Expr general(Expr smooth) {
    Equation reduced = new Equation(equation.applyTo(problem.unknown()), smooth);
    if (!(solver.generalSolution(problem.with(reduced, List.of()), assumptions)
        instanceof Outcome.Solved solved)) {
      throw new DeadEndException("the equation without its periodic forcing was not solved");
    }
    Equation family = solved.solutions().get(0);
    steps.add(
        Step.of(
            Sentence.of(
                smooth.isZero()
                    ? "The homogeneous equation {} has the general solution"
                    : "Without the series, the equation {} has the general solution",
                reduced),
            Formula.of(family)));
    return family.right();
  }

  /** The real (0) or imaginary (1) part of P(iω). */
  private Expr gain(Expr frequency, int parity) {
    return Expr.sum(
        IntStream.rangeClosed(0, equation.order())
            .filter(k -> k % 2 == parity)
            .mapToObj(
                k -> equation.coefficient(k).times(frequency.pow(k)).times(k % 4 < 2 ? 1 : -1))
            .toList());
  }

  private void respond(Component component) {
    if (component.isSingle()) {
      setAside(component);
      return;
    } else if (component.rate().has(x) || !(component.mode().is(SIN) || component.mode().is(COS))) {
      throw new DeadEndException("the forcing's series is not a Fourier series");
    }
    Expr wave = component.mode();
    Expr real = gain(component.rate(), 0);
    Expr imaginary = gain(component.rate(), 1);
    boolean isDamped = !imaginary.isZero();
    Expr divisor = isDamped ? real.pow(2).plus(imaginary.pow(2)) : real;
    Expr mode =
        isDamped
            ? SumLayout.combination(
                List.of(real, new Product(List.of(MINUS_ONE, imaginary))),
                List.of(wave, quarterTurn(wave)))
            : wave;
    steps.add(
        Step.of(
            Sentence.of(
                "For a term {}, try {}. Comparing coefficients gives the response",
                whole.arranged(wave),
                isDamped ? "a cosine and a sine of the same frequency" : "a multiple of it"),
            Formula.equal(
                whole.arranged(new Product(List.of(mode, new Power(divisor, MINUS_ONE)))))));
    if (!isDamped && !Set.of(n).containsAll(divisor.symbols())) {
      remarks.add(AssumptionRemarks.noResonance(divisor, whole));
    }
    for (Component part : component.around(whole.zeros(divisor))) {
      if (part.isSingle()) {
        setAside(part);
      } else {
        responses.add(
            isDamped
                ? part.with(
                    SumLayout.term(
                        part.coefficient(),
                        new Product(List.of(mode, new Power(divisor, MINUS_ONE)))))
                : part.over(divisor));
      }
    }
  }

  /** The derivative with respect to the angle, which is what multiplying by i comes to. */
  private static Expr quarterTurn(Expr wave) {
    Expr angle = wave.parts().get(0);
    return wave.is(SIN) ? COS.of(angle) : SIN.of(angle).negate();
  }

  private void setAside(Component single) {
    alone.merge(Simplifier.normal(single.rate()), single.term(), Expr::plus);
    alone.values().removeIf(Expr::isZero);
  }

  private void respondAlone(Expr frequency, Expr term) {
    Polynomial operator = new Polynomial(equation.coefficients());
    Expr response =
        Layout.tidy(
            Expr.sum(
                QuasiPolynomial.of(term, x).orElseThrow().waves().stream()
                    .map(wave -> wave.dividedBy(operator).at(x))
                    .toList()),
            x);
    assumptions.assumeDefined(response, problem.parameters());
    boolean isResonant =
        Simplifier.isZero(gain(frequency, 0)) && Simplifier.isZero(gain(frequency, 1));
    resonates |= isResonant;
    steps.add(
        Step.of(
            isResonant
                ? Sentence.of(
                    "The term {} solves the homogeneous equation. This is resonance: try the waves"
                        + " times {}. The response stands outside the sum.",
                    term,
                    x)
                : Sentence.of("The term {} has the response", term),
            Formula.equal(response)));
    if (isResonant) {
      remarks.add(
          Sentence.of(
              "The term {} of the forcing is in resonance, and gives {}, which grows without"
                  + " bound.",
              term,
              response));
    }
    responses.add(new TermRange(n, response, 0, OptionalInt.of(0)));
  }

  /** Names the periodic solution, and says whether every other one tends to it. */
  private void describe(Expr smooth, List<Symbol> constants) {
    boolean isSteady =
        QuasiPolynomial.of(smooth, x)
            .filter(
                parts ->
                    parts.waves().stream()
                        .allMatch(wave -> wave.growth().isZero() && wave.amplitude().degree() == 0))
            .isPresent();
    if (resonates || !isSteady || new Conditions(problem).points().size() > 1) {
      return;
    }
    Premises premises = assumptions.premises();
    Set<Integer> signs =
        equation.coefficients().stream().map(premises::sign).collect(Collectors.toSet());
    boolean isDamped = equation.order() <= 2 && signs.size() == 1 && !signs.contains(0);
    remarks.add(
        Sentence.of(
            "The steady periodic solution is {}.{}",
            problem.conditions().isEmpty()
                ? Sentence.of("what is left without the terms in {}", constants)
                : new Equation(problem.unknown(), SumLayout.sum(smooth, responses)),
            isDamped ? " Every solution tends to it." : ""));
  }
}
