package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Conservation;
import dev.wronski.verify.identity.Flaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A function of x, y and y' that is constant along the solutions of y'' = f(x, y, y'). */
final class SecondOrderIntegralTask extends Task {

  private final Symbol x;
  private final Symbol y;
  private final Symbol v;
  private final Expr difference;
  private final Conservation conservation;

  SecondOrderIntegralTask(Given given) {
    super(given);
    refuseConditions("first-integral");
    x = equation().variable();
    y = equation().unknown();
    v =
        Stream.of("v", "p", "w", "q")
            .map(Symbol::of)
            .filter(name -> !equation().isUnknown(name) && !name.equals(x))
            .filter(name -> !equation().parameters().contains(name))
            .findFirst()
            .orElse(Symbol.of("v0"));
    difference = equation().equation().difference().canonical().substitute(y.withPrimes(1), v);
    Expr leading = difference.derivative(y.withPrimes(2));
    if (leading.has(y.withPrimes(2)) || (difference.has(x) && difference.has(y))) {
      throw TaskException.at(
          "problem",
          "For a first integral, an equation of the second order must be linear in the second"
              + " derivative, and lack the variable or the unknown itself.");
    }
    Expr acceleration = difference.substitute(y.withPrimes(2), ZERO).negate().over(leading);
    conservation = new Conservation(x, y, v, acceleration, equation().parameters());
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Find a first integral: a function of {} that is constant along every solution.",
        List.of(difference.has(x) ? x : y, y.withPrimes(1)));
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(Sentence.of("You may type {} for {}.", v, y.withPrimes(1)));
  }

  @Override
  Key solve() {
    Symbol variable = difference.has(x) ? x : y;
    Expr second = variable.equals(x) ? v.withPrimes(1) : v.times(v.withPrimes(1));
    Equation lowered = new Equation(difference.substitute(y.withPrimes(2), second), ZERO);
    ReadProblem first =
        new ReadProblem(new Problem(lowered, v, variable, List.of()), false, Set.of(), List.of());
    Solution inner = new FirstIntegralTask(given.about(first.system())).solution();
    Expr integral = inner.answer().get(0).formulas().get(0).sides().get(0);
    if (conservation.ofFunction(integral.canonical()).verdict() != Verdict.CORRECT) {
      throw TaskException.unsolved("The first integral that was found does not hold everywhere.");
    }
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of(
                "Take {} as a function of {}, so that {}.",
                Sentence.Formula.equal(v, y.withPrimes(1)),
                variable,
                Sentence.Formula.equal(y.withPrimes(2), second)),
            Sentence.Formula.of(lowered)));
    steps.addAll(inner.steps());
    Expr shown = integral.substituteAsGiven(Map.of(v, y.withPrimes(1)));
    return new Key(
        new Solution(
            steps,
            List.of(Step.of(Sentence.of("First integral"), Sentence.Formula.equal(shown))),
            inner.remarks(),
            inner.evidence(),
            inner.typed()),
        this::marked);
  }

  @Override
  Scope scope() {
    return Scope.of(
            Scope.Part.ANSWER,
            x,
            Stream.concat(equation().parameters().stream(), Stream.of(v)).toList())
        .withUnknown(y);
  }

  /** The sides of the answer with a letter for the derivative, and without a closing "= C". */
  private List<Expr> sides(List<Expr> typed) {
    boolean level =
        typed.size() > 1
            && typed.get(typed.size() - 1) instanceof Symbol last
            && !scope().declares(last.name());
    return typed.subList(0, typed.size() - (level ? 1 : 0)).stream()
        .map(side -> side.substituteAsGiven(Map.of(y.withPrimes(1), v)))
        .toList();
  }

  /** The answer as one function; an equation is its left side minus its right. */
  private Typed typed(String answer) {
    return new Typed(
        answer,
        scope(),
        list ->
            list.with(this::sides)
                .with(
                    sides ->
                        sides.size() == 2
                            ? List.of(Sum.difference(sides.get(0), sides.get(1)))
                            : sides));
  }

  @Override
  Prose.Formula reading(String answer) {
    return typed(answer).readAs();
  }

  @Override
  Mark marked(String answer) {
    if (Words.sayNone(answer)) {
      return Mark.of(
          Comparison.incorrect(Flaw.WRONG_ANSWER, "The equation does have a first integral."));
    }
    boolean isEquation = FormulaList.read(answer, scope()).usual().with(this::sides).sides() > 1;
    return wronski.within(
        () -> typed(answer).mark(list -> compare(list.formulas(), isEquation), false),
        why -> Mark.of(Comparison.undecided(why)));
  }

  private Comparison compare(List<Expr> formulas, boolean isEquation) {
    if (formulas.size() > 1) {
      return Comparison.unreadable("Type one answer, not a list.");
    }
    return FormulaSyntax.hasDerivative(formulas.get(0))
        ? Comparison.unreadable("A first integral holds no derivative but the first.")
        : conservation.with(formulas.get(0).canonical(), isEquation);
  }
}
