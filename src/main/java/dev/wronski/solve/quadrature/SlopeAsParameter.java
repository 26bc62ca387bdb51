package dev.wronski.solve.quadrature;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.DefiniteForm;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Demands;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.parametric.ParametricCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves y = g(x, p) or x = g(y, p), where p = y'. With dy = p dx, differentiating gives an
 * equation for the other coordinate as a function of p, which is linear for Lagrange's equation.
 */
final class SlopeAsParameter {
  private final Problem problem;
  private final Symbol isolated;
  private final Symbol other;
  private final Symbol p;
  private final Expr g;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();
  private Evidence evidence = Evidence.PROVED;

  private SlopeAsParameter(Problem problem, Symbol isolated, Symbol p, Expr g) {
    this.problem = problem;
    this.isolated = isolated;
    this.other = isolated.equals(problem.unknown()) ? problem.variable() : problem.unknown();
    this.p = p;
    this.g = g;
  }

  /** The work on the equation, if it gives one formula for this coordinate. */
  static Optional<SlopeAsParameter> of(Problem problem, Symbol isolated) {
    return Stream.of("p", "t", "u", "q")
        .map(Symbol::of)
        .filter(p -> !problem.parameters().contains(p) && !problem.general().varies(p))
        .findFirst()
        .flatMap(
            p -> {
              Expr equation =
                  problem.equation().difference().substitute(problem.unknown().withPrimes(1), p);
              List<Expr> forms = Isolation.solve(equation, isolated);
              return forms.size() == 1
                  ? Optional.of(
                      new SlopeAsParameter(problem, isolated, p, Simplifier.exactly(forms.get(0))))
                  : Optional.empty();
            });
  }

  /** The verified curves, each as the formula for x and then that for y. */
  Optional<Outcome.Solved> solve(Solver solver) {
    Expr gap = (isolated.equals(problem.unknown()) ? p : p.pow(-1)).minus(g.derivative(other));
    Equation derived =
        new Equation(other.withPrimes(1), Simplifier.simplify(g.derivative(p).over(gap)));
    Sentence explanation =
        Sentence.of(
            "Put {}, so that {}. Differentiate, and take {} as a function of {}.",
            new Equation(p, problem.unknown().withPrimes(1)),
            new Equation(isolated, g),
            other,
            p);
    steps.add(Step.of(explanation, Formula.of(derived)));
    Outcome inner =
        solver.solve(
            new Problem(derived, other, p, List.of(), problem.assumptions(), Interval.WHOLE_LINE),
            Optional.empty());
    Optional<Outcome.Solved> found =
        inner instanceof Outcome.Unsolved unsolved
            ? unsolved.indirect()
            : Optional.of(inner)
                .filter(Outcome.Solved.class::isInstance)
                .map(Outcome.Solved.class::cast);
    if (found
        .filter(one -> one.solutions().size() == 1 && one.solutions().get(0).isExplicitFor(other))
        .isEmpty()) {
      return Optional.empty();
    }
    steps.addAll(inner.steps());
    remarks.addAll(found.get().remarks());
    Expr general = found.get().solutions().get(0).right();
    // An indefinite integral would have no value at the initial slope, and is not read back.
    Expr formula = new DefiniteForm(Map.of(p, Rational.ONE), general).of(general);
    List<Equation> family = curve(formula);
    steps.add(
        new Step(
            Sentence.of("Put that into the formula for {}.", isolated),
            family.stream().map(Formula::of).toList()));
    List<Equation> straight = straightSolutions(gap);
    boolean isGeneral = problem.conditions().isEmpty();
    List<Equation> curves = isGeneral ? passed(family) : fitted(formula);
    if (curves.isEmpty()) {
      return Optional.empty();
    } else if (!isGeneral) {
      remarks.add(
          Sentence.of(
              "The equation may allow several slopes at the initial point, so there may be other"
                  + " solutions."));
    }
    remarks.add(0, Sentence.of("The parameter {} is the slope of the curve.", p));
    return Optional.of(
        new Outcome.Solved(
            curves,
            isGeneral ? straight : List.of(),
            "parametric",
            List.of(),
            evidence,
            remarks,
            steps));
  }

  private List<Equation> curve(Expr formula) {
    Expr raw = g.substitute(other, formula.canonical());
    Expr tidy = Forms.shortest(Stream.of(Expansion.of(raw), Simplifier.exactly(raw)));
    List<Equation> pair = List.of(new Equation(other, formula), new Equation(isolated, tidy));
    return other.equals(problem.variable()) ? pair : List.of(pair.get(1), pair.get(0));
  }

  /** The curve if the verifier passes it, and else nothing. */
  private List<Equation> passed(List<Equation> curve) {
    ParametricCheck check = new ParametricCheck(problem);
    if (!(check.complete(curve.get(0), curve.get(1), p) instanceof Finding.Holds holds)) {
      return List.of();
    }
    evidence = evidence.and(holds.evidence());
    remarks.addAll(holds.remarks());
    return curve;
  }

  /** A line has one slope, so it cannot have the slope as its parameter. */
  private List<Equation> straightSolutions(Expr gap) {
    Symbol y = problem.unknown();
    Stream<Expr> slopes =
        Stream.concat(
            Isolation.solve(gap, p).stream(), Isolation.solve(g.derivative(p), p).stream());
    return slopes
        .filter(slope -> !slope.has(Constant.I))
        .flatMap(slope -> Tried.ifDefined(() -> isolated.minus(g.substitute(p, slope))).stream())
        .flatMap(relation -> Isolation.solve(relation, y).stream())
        .map(value -> new Equation(y, Simplifier.exactly(value)))
        .distinct()
        .filter(
            line -> new Verifier(problem.withoutConditions()).solves(line) instanceof Finding.Holds)
        .toList();
  }

  /** The curves through the initial point, one for each slope that the equation allows there. */
  private List<Equation> fitted(Expr formula) {
    Expr point = problem.conditionValues().get(0).point();
    Optional<Expr> height = problem.prescribed(0, point);
    if (height.isEmpty()) {
      return List.of();
    }
    Map<Symbol, Expr> start =
        Map.of(problem.variable(), point.canonical(), problem.unknown(), height.get().canonical());
    List<Symbol> constants =
        formula.symbols().stream()
            .filter(letter -> !letter.equals(p) && !problem.parameters().contains(letter))
            .toList();
    List<Equation> curves = new ArrayList<>();
    for (Expr slope : slopesAt(start)) {
      Tried.ifDefined(() -> formula.substitute(p, slope).minus(other.substitute(start))).stream()
          .flatMap(demand -> Demands.solve(List.of(demand), constants, false).stream())
          .forEach(
              values -> {
                List<Equation> curve = passed(curve(formula.substitute(values)));
                if (!curve.isEmpty()) {
                  Sentence how =
                      Sentence.of(
                          "At the initial point the equation allows {}, which gives {}.",
                          new Equation(p, slope),
                          Equations.of(values));
                  steps.add(new Step(how, curve.stream().map(Formula::of).toList()));
                  curves.addAll(curve);
                }
              });
    }
    return curves;
  }

  /** Isolation finds the roots of polynomials, and exercises choose a round one otherwise. */
  private List<Expr> slopesAt(Map<Symbol, Expr> start) {
    Expr equation = g.minus(isolated).substitute(start);
    Stream<Expr> round =
        IntStream.rangeClosed(-2, 2)
            .<Expr>mapToObj(Rational::of)
            .filter(
                slope -> Tried.passes(() -> NormalForm.provesZero(equation.substitute(p, slope))));
    return Stream.concat(round, Isolation.solve(equation, p).stream())
        .filter(slope -> !slope.has(Constant.I))
        .distinct()
        .toList();
  }
}
