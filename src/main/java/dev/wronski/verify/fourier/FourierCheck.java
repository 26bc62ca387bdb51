package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.spectrum.ConditionValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Verifies an explicit answer to a linear equation, where the answer or the forcing is a series of
 * waves. Such a series converges too slowly for values to confirm it. So it is substituted term by
 * term, and the coefficients that are left must vanish; the conditions are applied term by term
 * too, where the series converges absolutely. The terms with arbitrary constants go to the
 * verifier.
 */
public final class FourierCheck {
  private static final Symbol INDEX = Symbol.of("index of the series");

  private final Problem problem;
  private final LinearEquation equation;
  private final Expr answer;
  private final Symbol x;

  private FourierCheck(Problem problem, LinearEquation equation, Expr answer) {
    this.problem = problem;
    this.equation = equation;
    this.answer = answer;
    this.x = problem.variable();
  }

  /** Empty unless the problem and the answer are of this kind. That is quick to see. */
  public static Optional<FourierCheck> of(GeneralProblem general, List<Candidate> branches) {
    if (branches.size() != 1
        || !branches.get(0).junctions().isEmpty()
        || general.unknowns().size() != 1) {
      return Optional.empty();
    }
    Equation typed = branches.get(0).pieces().get(0).get(0);
    boolean hasSeries =
        Stream.of(typed, general.equations().get(0))
            .anyMatch(sides -> SeriesParts.occurIn(sides.difference(), general.variable()));
    return general
        .scalar()
        .filter(problem -> hasSeries && typed.isExplicitFor(problem.unknown()))
        .flatMap(
            problem ->
                LinearEquation.of(problem)
                    .map(linear -> new FourierCheck(problem, linear, typed.right())));
  }

  /** Whether the answer solves the problem, and has so many independent constants. */
  public Finding test(int constants) {
    Optional<SeriesParts> typed = SeriesParts.of(answer.canonical(), x, INDEX);
    Optional<SeriesParts> forcing = SeriesParts.of(equation.forcing(), x, INDEX);
    if (typed.isEmpty() || forcing.isEmpty() || !isWithinReach(typed.get())) {
      return new Finding.Open(
          "it is not a plain sum of a smooth formula and of series with known coefficients");
    }
    Optional<Finding> undefined =
        typed.get().runs().stream().flatMap(run -> senseless(run).stream()).findFirst();
    if (undefined.isPresent()) {
      return undefined.get();
    }
    Expr family =
        Expr.sum(
            Expansion.of(typed.get().closed()).terms().stream().filter(this::hasConstant).toList());
    SeriesParts particular =
        new SeriesParts(Expansion.of(typed.get().closed()).minus(family), typed.get().runs());
    List<Finding> findings = new ArrayList<>(List.of(equation(particular, forcing.get())));
    if (!(findings.get(0) instanceof Finding.Fault)) {
      findings.add(conditions(particular));
      if (!particular.runs().stream().allMatch(run -> new Growth(INDEX).falls(run.term()))) {
        findings.add(new Finding.Open("the terms of its series are not seen to tend to zero"));
      }
      findings.add(
          new Verifier(homogeneous())
              .withConstants(List.of(new Equation(problem.unknown(), family)), constants));
    }
    return together(findings);
  }

  /** The fault with the first reason, or else a doubt, or else all the evidence. */
  private static Finding together(List<Finding> findings) {
    Optional<Finding.Fault> fault =
        findings.stream()
            .filter(Finding.Fault.class::isInstance)
            .map(Finding.Fault.class::cast)
            .min(Comparator.comparing(Finding.Fault::reason));
    Optional<Finding> doubt = findings.stream().filter(Finding.Open.class::isInstance).findFirst();
    return fault
        .<Finding>map(found -> found)
        .or(() -> doubt)
        .orElseGet(
            () ->
                findings.stream()
                    .map(Finding.Holds.class::cast)
                    .reduce(Finding.Holds::and)
                    .orElseThrow());
  }

  private boolean hasConstant(Expr term) {
    return term.symbols().stream()
        .anyMatch(
            letter ->
                !letter.equals(x)
                    && !letter.equals(INDEX)
                    && !problem.parameters().contains(letter));
  }

  private boolean isWithinReach(SeriesParts typed) {
    List<Expr> terms = typed.runs().stream().map(TermRange::term).toList();
    Expr all =
        new Tuple(List.of(typed.closed(), new Tuple(terms), new Tuple(equation.coefficients())));
    return !Switches.occurIn(all, x)
        && !all.anyMatch(node -> node == Constant.I || node.is(ABS) || node.is(SIGN))
        && terms.stream().noneMatch(this::hasConstant)
        && terms.stream()
            .allMatch(term -> new Growth(INDEX).converges(Harmonic.rest(term, x, INDEX)));
  }

  /** A series has no sum if its terms explode, or if a resonant one divides by zero. */
  private Optional<Finding> senseless(TermRange run) {
    if (new Growth(INDEX).explodes(run.term())) {
      return Optional.of(
          Tally.fault(
              Reason.NOT_A_SOLUTION,
              () -> Sentence.of("The terms of your series grow, so it does not converge.")));
    }
    return new WholeIndex(INDEX)
        .poles(run.term()).stream()
            .filter(run::holds)
            .findFirst()
            .map(
                pole ->
                    mayBeLeftOut(run, pole)
                        ? new Finding.Open(
                            "the term of its series with the index " + pole + " is 0/0")
                        : Tally.fault(
                            Reason.NOT_A_SOLUTION,
                            () ->
                                Sentence.of(
                                    "The term of your series with the index {} divides by zero. At"
                                        + " a resonance that term has another form, and stands"
                                        + " outside the sum.",
                                    pole)));
  }

  /** Whether the numerator vanishes too, as 1 − (−1)ⁿ does, so that a marker might pass over it. */
  private static boolean mayBeLeftOut(TermRange run, int pole) {
    Expr numerator = Simplifier.numerator(new WholeIndex(INDEX).tidy(run.term()));
    return NormalForm.provesZero(numerator.substitute(INDEX, Rational.of(pole)));
  }

  private Finding equation(SeriesParts typed, SeriesParts forcing) {
    Expr applied = equation.applyTo(typed.closed(), x);
    if (typed.runs().isEmpty() && NormalForm.provesZero(applied)) {
      Finding finding = balance(forcing);
      return finding instanceof Finding.Fault
          ? Tally.fault(
              Reason.MISSES_FORCING,
              () -> Sentence.of("Your answer solves only the homogeneous equation."))
          : finding;
    }
    List<TermRange> runs = new ArrayList<>();
    typed.runs().forEach(run -> runs.add(run.with(equation.applyTo(run.term(), x))));
    forcing.runs().forEach(run -> runs.add(run.with(run.term().negate())));
    return balance(new SeriesParts(applied.minus(forcing.closed()), runs));
  }

  /** What holds on the whole line holds between two ends, but what fails there may not. */
  private Finding balance(SeriesParts residual) {
    NumberLine line = NumberLine.asked(problem.general());
    if (line.range().ends().size() < 2) {
      return LineBalance.test(residual, line);
    }
    return IntervalBalance.test(problem, residual, line)
        .or(
            () ->
                Optional.of(LineBalance.test(residual, line.on(Interval.WHOLE_LINE)))
                    .filter(Finding.Holds.class::isInstance))
        .orElse(new Finding.Open("its series is not in an orthogonal system of the interval"));
  }

  private Finding conditions(SeriesParts typed) {
    Tally tally = new Tally();
    for (Condition condition : problem.conditions()) {
      Optional<Expr> gap = condition.bounded() ? Optional.empty() : gap(condition, typed);
      tally.add(
          gap.map(Vanishing::of).orElse(Evidence.UNDECIDED),
          () -> Sentence.of("Your answer does not meet the condition {}.", condition.equation()));
    }
    return tally.finding(Reason.CONDITION_FAILS);
  }

  /** What is left of a condition; empty unless it may be applied term by term. */
  private Optional<Expr> gap(Condition condition, SeriesParts typed) {
    Condition homogeneous = homogeneous(condition);
    int order =
        condition.values().stream().mapToInt(value -> value.function().primes()).max().orElse(0);
    List<Expr> terms = new ArrayList<>();
    for (TermRange run : typed.runs()) {
      Expr derivative = run.term();
      for (int k = 0; k < order; k++) {
        derivative = derivative.derivative(x);
      }
      Optional<Expr> term = ConditionValues.gap(homogeneous, run.term(), x);
      if (term.isEmpty() || !(new Growth(INDEX).converges(derivative) || derivative.calls(GIVEN))) {
        return Optional.empty();
      }
      terms.add(term.get().substitute(INDEX, INDEX.plus(Rational.of(run.first() - 1L))));
    }
    WholeIndex whole = new WholeIndex(INDEX);
    Expr term = Expr.sum(terms);
    Expr sum = whole.provesZero(term) ? ZERO : SUM.of(whole.tidy(term), INDEX, ONE, INFINITY);
    return ConditionValues.gap(condition, typed.closed(), x).map(sum::plus);
  }

  private Condition homogeneous(Condition condition) {
    Expr value = ConditionValues.gap(condition, ZERO, x).orElseThrow();
    return condition.bounded() || value.isZero()
        ? condition
        : new Condition(
            new Equation(condition.equation().difference().canonical().minus(value), ZERO));
  }

  private Problem homogeneous() {
    return problem.with(
        new Equation(equation.applyTo(problem.unknown()), ZERO),
        problem.conditions().stream().map(this::homogeneous).toList());
  }
}
