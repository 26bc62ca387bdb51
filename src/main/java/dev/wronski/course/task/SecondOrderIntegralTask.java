package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A function of x, y and y' that is constant along the solutions of y'' = f(x, y, y'). */
final class SecondOrderIntegralTask extends Task {
  private static final int REACH = 3;
  private static final Pattern CONSTANT_SIDE =
      Pattern.compile("=\\s*+(?:[CEHKc](?:_?\\{?\\d\\}?)?|const(?:ant)?)[.\\s$]*+$");

  private final Symbol x;
  private final Symbol y;
  private final Symbol v;
  private final Expr difference;
  private final Expr acceleration;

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
    acceleration = difference.substitute(y.withPrimes(2), ZERO).negate().over(leading);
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
    Solution inner =
        new FirstIntegralTask(
                new Given(wronski, Optional.of(first), given.formulas(), given.words()))
            .solution();
    Expr integral = inner.answer().get(0).formulas().get(0).sides().get(0);
    if (markFunction(integral.canonical()).verdict() != Verdict.CORRECT) {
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

  /** The sides of the answer, with a letter for the first derivative. */
  private List<String> sides(String answer) {
    String name = Pattern.quote(y.name());
    String variable = Pattern.quote(x.name());
    String plain =
        answer
            .replaceAll(
                "(?:%1$s(?:['’′]|\\^\\{?\\\\prime\\}?)|\\\\dot(?:\\s%1$s|\\{%1$s\\})|d%1$s/d%2$s|\\\\frac\\{d%1$s\\}\\{d%2$s\\})"
                        .formatted(name, variable)
                    + "(?:\\("
                    + variable
                    + "\\))?",
                " " + v.name() + " ")
            .replaceAll(name + "\\(" + variable + "\\)", " " + y.name() + " ");
    return Typed.sides(CONSTANT_SIDE.matcher(plain).replaceFirst(""));
  }

  private Typed typed(List<String> sides) {
    return new Typed(
        sides.size() == 2 ? sides.get(0) + " - (" + sides.get(1) + ")" : String.join("=", sides),
        y,
        Stream.concat(equation().parameters().stream(), Stream.of(x, v)).toList());
  }

  @Override
  Prose.Formula reading(String answer) {
    return typed(sides(answer)).readAs();
  }

  /** The answer is differentiated along the equation, so no solver is needed. */
  @Override
  Mark marked(String answer) {
    if (saysNone(answer)) {
      return Mark.incorrect(Mistake.WRONG_ANSWER, "The equation does have a first integral.");
    }
    List<String> sides = sides(answer);
    return wronski.within(
        () ->
            typed(sides)
                .mark(
                    formulas ->
                        formulas.size() == 1
                            ? mark(formulas.get(0).canonical(), sides.size() > 1)
                            : Mark.unreadable("Type one answer, not a list.")),
        Mark::undecided);
  }

  /** An equation stands for the constant in it. A function may have a constant added. */
  private Mark mark(Expr typed, boolean isEquation) {
    List<Symbol> constants =
        typed.symbols().stream()
            .filter(symbol -> !List.of(x, y, v).contains(symbol))
            .filter(symbol -> !equation().parameters().contains(symbol))
            .toList();
    List<Expr> functions =
        !isEquation
            ? List.of(typed)
            : constants.size() == 1 ? Isolation.solve(typed, constants.get(0)) : List.of();
    return functions.stream()
        .map(this::markFunction)
        .reduce(Mark::or)
        .filter(mark -> isEquation || constants.isEmpty() || mark.verdict() == Verdict.CORRECT)
        .orElse(
            Mark.unreadable(
                "Type one formula in " + x + ", " + y + " and " + y + "', with no other letters."));
  }

  private Mark markFunction(Expr function) {
    Expr change =
        function
            .derivative(x)
            .plus(function.derivative(y).times(v))
            .plus(function.derivative(v).times(acceleration));
    Expr domain = Sum.asGiven(List.of(function, acceleration));
    Identity everywhere = new Identity(box(-REACH), domain);
    Evidence constant = everywhere.of(change, ZERO);
    if (constant == Evidence.REFUTED) {
      return new Identity(box(0), domain).of(change, ZERO) == Evidence.REFUTED
          ? Mark.incorrect(Mistake.NOT_A_SOLUTION, "Your function changes along a solution.")
          : Mark.undecided("it may be constant along solutions only for some signs of its letters");
    }
    Evidence flat = everywhere.of(function.derivative(v), ZERO);
    if (constant == Evidence.UNDECIDED || flat == Evidence.UNDECIDED) {
      return Mark.undecided("it could not be evaluated at enough points");
    }
    return Mark.holds(flat)
        ? Mark.incorrect(Mistake.TRIVIAL, "Your function is the same on all solutions.")
        : Mark.correct("Your answer is constant along every solution.");
  }

  private List<Identity.Range> box(int from) {
    return Stream.of(x, y, v)
        .map(letter -> new Identity.Range(letter, Rational.of(from), Rational.of(REACH)))
        .toList();
  }
}
