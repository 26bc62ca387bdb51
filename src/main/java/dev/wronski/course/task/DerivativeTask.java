package dev.wronski.course.task;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.NthDerivative;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A formula for the n-th derivative. */
final class DerivativeTask extends Task {
  /** Enough orders to show any period of the signs, and then some far ones. */
  private static final List<Integer> OFFSETS =
      List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 16, 23);

  private static final int EARLY_ORDERS = 2;
  private static final int REACH = 3;

  private final Expr function;
  private final Symbol x;
  private final Symbol n = Symbol.of("n");

  DerivativeTask(Given given) {
    super(given);
    function = given.formula("function").orElseThrow();
    x = Symbol.of(!function.has(Symbol.of("x")) && function.has(Symbol.of("t")) ? "t" : "x");
    if (function.has(n) || !function.has(x)) {
      throw TaskException.at(
          "function", "The function must hold x or t, and not n, which is the order.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find a formula for the derivative of order {}.", n);
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        Sentence.of(
            "Give one formula in {} and {}. It need not hold for the first few orders.", x, n));
  }

  @Override
  public Prose.Formula statement() {
    return Prose.Formula.of(
        Sentence.Formula.equal(new Condition.Value(Symbol.of("f"), x).expression(), function));
  }

  @Override
  Key solve() {
    CalculusResult result = wronski.derivative(function, x);
    if (!(result instanceof CalculusResult.Derivative found)) {
      throw result instanceof CalculusResult.NotFound missing
          ? TaskException.unsolved(missing.reason())
          : TaskException.outOfTime();
    }
    NthDerivative formula = found.formula();
    if (formula.sums().isEmpty()
        && formula.closed().terms().stream().allMatch(term -> lastOrder(term) >= 0)) {
      throw TaskException.at(
          "function",
          "The high derivatives of a polynomial are all 0, so there is nothing to find. Multiply it"
              + " by another function.");
    }
    if (!formula.sums().isEmpty()) {
      throw TaskException.unsolved(
          "Its derivative of order n needs a sum over an index, which students cannot type.");
    }
    Expr closed =
        Sum.asGiven(formula.closed().terms().stream().filter(term -> lastOrder(term) < 0).toList());
    int from = Math.max(formula.from(), polynomialDegree(formula) + 1);
    Sentence heading =
        Sentence.of(
            "The derivative of order {}, for {}",
            n,
            Sentence.Formula.of(n, Sentence.Relation.AT_LEAST, Rational.of(from)));
    return new Key(
        new Solution(
            steps(found),
            List.of(Step.of(heading, Sentence.Formula.equal(Factorials.in(closed, n)))),
            provisos(found),
            Sentence.of("Compared with direct differentiation: {}.", found.evidence().phrase()),
            Notation.PLAIN.print(closed)),
        answer ->
            Typed.markChain(
                answer,
                side -> {
                  Typed typed = typed(side);
                  return typed.exactly(typed.markOne(value -> mark(value, formula, from)));
                }));
  }

  /** The solver's steps, with one sentence in place of its formulas for the powers of x. */
  private List<Step> steps(CalculusResult.Derivative found) {
    List<Step> steps = new ArrayList<>();
    found.steps().stream()
        .filter(step -> !isAboutAPolynomial(step))
        .forEach(step -> steps.add(Factorials.in(step, n)));
    int degree = polynomialDegree(found.formula());
    if (degree >= 0) {
      steps.add(
          Step.of(
              Sentence.of(
                  "The derivatives of the {} are 0 from the order {} on.",
                  degree == 0 ? "constant" : "polynomial part",
                  degree + 1)));
    }
    return steps;
  }

  private boolean isAboutAPolynomial(Step step) {
    return step.formulas().stream()
        .flatMap(formula -> formula.sides().stream())
        .anyMatch(side -> lastOrder(side) >= 0);
  }

  /** The solver's remark on parameters. Its others are about a formula G that is not shown. */
  private static List<Sentence> provisos(CalculusResult.Derivative found) {
    return found.remarks().stream()
        .filter(remark -> Notation.TEXT.print(remark).contains("parameters"))
        .toList();
  }

  /** It is −1 if the function has no polynomial part. */
  private int polynomialDegree(NthDerivative formula) {
    return formula.closed().terms().stream().mapToInt(this::lastOrder).max().orElse(-1);
  }

  /** The degree k of a term that is divided by Γ(k + 1 − n), and so vanishes beyond it; else −1. */
  private int lastOrder(Expr term) {
    for (Expr factor : term.canonical().factors()) {
      if (factor.base().is(GAMMA)
          && factor.exponent().equals(MINUS_ONE)
          && factor.base().parts().get(0).plus(n) instanceof Rational next
          && next.isIntegerWithin(Short.MAX_VALUE)
          && next.signum() > 0) {
        return next.intValue() - 1;
      }
    }
    return -1;
  }

  private Typed typed(String answer) {
    return new Typed(
        answer,
        x,
        Stream.concat(function.symbols().stream(), Stream.of(n))
            .filter(symbol -> !symbol.equals(x))
            .toList());
  }

  @Override
  Prose.Formula reading(String answer) {
    return typed(Typed.lastSide(answer)).readAs();
  }

  private Mark mark(Expr typed, NthDerivative formula, int from) {
    return Mark.comparing(
        sign -> compare(typed, formula, from, sign),
        "the derivative of every order that was tried");
  }

  /** Books differ in the order from which their formulas hold, so the first ones are not tried. */
  private Evidence compare(Expr typed, NthDerivative formula, int from, UnaryOperator<Expr> sign) {
    Identity identity =
        new Identity(
            List.of(new Identity.Range(x, Rational.of(-REACH), Rational.of(REACH))), function);
    int first = Math.max(1, from) + EARLY_ORDERS;
    List<Evidence> tests = new ArrayList<>();
    for (int offset : OFFSETS) {
      int order = first + offset;
      Evidence test =
          identity.of(
              typed.substituteAsGiven(Map.of(n, Rational.of(order))),
              sign.apply(formula.at(order)));
      if (test == Evidence.REFUTED) {
        return test;
      }
      tests.add(test);
    }
    return tests.contains(Evidence.UNDECIDED) ? Evidence.UNDECIDED : Evidence.TESTED;
  }
}
