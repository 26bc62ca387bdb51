package dev.wronski.verify.parametric;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.generality.Freedom;
import dev.wronski.verify.generality.Generality;
import dev.wronski.verify.pieces.Findings;
import dev.wronski.verify.residual.ResidualCheck;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.LinearInUnknown;
import dev.wronski.verify.sampling.Setting;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tests curves x = X(p), y = Y(p). With y' = Y'/X' and so on, the equation becomes one between two
 * functions of p, which is tested as that of any system is.
 */
public final class ParametricCheck {
  private static final long STEPS = 6_000_000;

  /** The letters that books use for a parameter, the most usual first. */
  private static final List<String> USUAL =
      List.of("p", "t", "θ", "theta", "u", "s", "τ", "tau", "φ", "phi", "v", "q", "z", "w");

  private final Problem problem;
  private final Symbol x;
  private final Symbol y;

  public ParametricCheck(Problem problem) {
    this.problem = problem;
    this.x = problem.variable();
    this.y = problem.unknown();
  }

  /** The letter that runs along the curves, if the formulas have a usual one that is not taken. */
  private Optional<Symbol> parameterOf(Expr abscissa, Expr ordinate) {
    return abscissa.symbols().stream()
        .filter(letter -> USUAL.contains(letter.name()) && !problem.parameters().contains(letter))
        .filter(letter -> !problem.general().varies(letter))
        .min(
            Comparator.comparing((Symbol letter) -> !ordinate.has(letter))
                .thenComparingInt(letter -> USUAL.indexOf(letter.name())));
  }

  /**
   * The finding for a student's formulas for the variable and the unknown, in a usual letter. Any
   * further ones are ordinary solutions, such as a singular one, and must hold too.
   */
  public Finding complete(List<Equation> formulas) {
    Optional<Symbol> parameter = parameterOf(formulas.get(0).right(), formulas.get(1).right());
    List<Equation> others = formulas.subList(2, formulas.size());
    if (parameter.isEmpty()
        || others.stream().anyMatch(other -> other.difference().has(parameter.get()))) {
      return new Finding.Open("it is not one curve with a clear parameter");
    }
    Finding finding = complete(formulas.get(0), formulas.get(1), parameter.get());
    for (Equation other : others) {
      if (finding instanceof Finding.Holds sofar) {
        Finding next = new Verifier(problem).solves(other);
        finding = next instanceof Finding.Holds holds ? sofar.and(holds) : next;
      }
    }
    return finding;
  }

  /** Whether the curves solve the problem, with as many constants as the conditions leave free. */
  public Finding complete(Equation abscissa, Equation ordinate, Symbol p) {
    return eliminated(abscissa, ordinate, p)
        .map(explicit -> new Verifier(problem).complete(List.of(explicit)))
        .orElseGet(() -> test(abscissa, ordinate, p, Freedom.of(problem.general()).count()));
  }

  /** Whether the curves solve the problem, however few constants they have. */
  public Finding solves(Equation abscissa, Equation ordinate, Symbol p) {
    return test(abscissa, ordinate, p, 0);
  }

  /** If x is linear in the parameter, the answer is an ordinary one. */
  private Optional<Equation> eliminated(Equation abscissa, Equation ordinate, Symbol p) {
    Equation parameter = LinearInUnknown.solved(abscissa, p);
    return parameter.isExplicitFor(p) && !parameter.right().has(y)
        ? Optional.of(
            new Equation(
                ordinate.left(), ordinate.right().substituteAsGiven(Map.of(p, parameter.right()))))
        : Optional.empty();
  }

  private Finding test(Equation abscissa, Equation ordinate, Symbol p, int constants) {
    Expr all =
        new Tuple(List.of(abscissa.right(), ordinate.right(), problem.equation().difference()));
    if (all.anyMatch(Switches::isStep) || problem.order() == 0) {
      return new Finding.Open(
          "a parametric answer is tested only for a differential equation without steps");
    }
    return Findings.withinLimits(
        () -> {
          Equation equation = inParameter(p);
          Setting setting = new Setting(system(equation, p), new Budget(STEPS));
          return Branch.of(setting, Candidate.smooth(abscissa, ordinate))
              .map(branch -> test(branch.pieces().get(0), equation, constants))
              .orElse(
                  new Finding.Open(
                      "it does not give both " + x + " and " + y + " in " + p + " alone"));
        });
  }

  private Finding test(Family curves, Equation equation, int constants) {
    if (NormalForm.provesZero(curves.exact(x.withPrimes(1)))) {
      return new Finding.Fault(
          Reason.NOT_A_SOLUTION,
          Evidence.PROVED,
          decimals ->
              List.of(
                  Sentence.of(
                      "In your answer {} does not change, so {} is no function of it.", x, y)));
    }
    ResidualCheck check = ResidualCheck.of(curves, equation);
    if (!(check.finding() instanceof Finding.Holds substituted)) {
      return check.finding() instanceof Finding.Fault fault
          ? refuted(fault, curves)
          : check.finding();
    }
    Generality.Solution solution = new Generality.Solution(curves, check.reach(), check.held());
    Finding finding =
        new ParametricConditions(problem, curves, derivatives(curves.setting.x)).finding();
    if (finding instanceof Finding.Holds met) {
      substituted = substituted.and(met);
      finding = Generality.ofParametric(problem.general(), List.of(solution), constants);
    }
    if (finding instanceof Finding.Holds && constants > 0 && hasSeveralFamilies()) {
      return new Finding.Open(
          "it solves the equation, but whether it holds every family of solutions could not be"
              + " told");
    }
    return finding instanceof Finding.Holds general ? substituted.and(general) : finding;
  }

  private boolean hasSeveralFamilies() {
    Symbol highest = y.withPrimes(problem.order());
    return Simplifier.factor(problem.equation().difference().canonical()).factors().stream()
            .filter(factor -> factor.has(highest) && factor.exponent().coefficient().signum() > 0)
            .count()
        > 1;
  }

  /** An equation with a root or bars may be another one outside the stated range. */
  private Finding refuted(Finding.Fault fault, Family curves) {
    if (!problem.range().isWholeLine()
        && problem.equation().difference().anyMatch(Family::mayBend)) {
      return new Finding.Open(
          "it fails for some values of its parameter, which may lie outside the range");
    }
    return new Finding.Fault(
        fault.reason(),
        fault.evidence(),
        decimals -> {
          Expr slope = curves.exact(y.withPrimes(1)).over(curves.exact(x.withPrimes(1)));
          Sentence first =
              Sentence.of(
                  "Along your curves the slope is {}.",
                  new Equation(y.withPrimes(1), Simplifier.exactly(slope)));
          return Stream.concat(Stream.of(first), fault.explanation().given(decimals).stream())
              .toList();
        });
  }

  /** The derivatives of y with respect to x, in those of x and y with respect to the parameter. */
  private Map<Symbol, Expr> derivatives(Symbol p) {
    Map<Symbol, Expr> derivatives = new HashMap<>(Map.of(y, y));
    Expr derivative = y;
    for (int k = 1; k <= problem.order(); k++) {
      derivative =
          Derivatives.total(derivative, p, Set.of(x.name(), y.name())).over(x.withPrimes(1));
      derivatives.put(y.withPrimes(k), derivative);
    }
    return derivatives;
  }

  private Equation inParameter(Symbol p) {
    Map<Symbol, Expr> derivatives = derivatives(p);
    Equation equation = problem.equation();
    return new Equation(
        equation.left().substituteAsGiven(derivatives),
        equation.right().substituteAsGiven(derivatives));
  }

  /**
   * A system needs two equations. The second one is never tested, and only names the parameters.
   */
  private GeneralProblem system(Equation equation, Symbol p) {
    return new GeneralProblem(
        p,
        Stream.of(x, y)
            .map(unknown -> new GeneralProblem.Unknown(unknown, problem.order()))
            .toList(),
        List.of(equation, new Equation(Expr.sum(List.copyOf(problem.parameters())), ZERO)),
        List.of(),
        problem.assumptions(),
        Interval.WHOLE_LINE);
  }
}
