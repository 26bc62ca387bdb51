package dev.wronski.verify.quadrature;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.DefiniteForm;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.pieces.Findings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A marker's view of the integrals and given functions in an answer. An integral of the unknown
 * only restates the equation, and one that is elementary was the exercise. An indefinite integral
 * stands for any antiderivative.
 */
public final class IntegralsLeft {
  private static final List<Expr> STARTS = List.of(Rational.HALF, Rational.of(7, 3));

  private final GeneralProblem problem;
  private final List<Equation> branches;
  private final Expr answer;

  private IntegralsLeft(GeneralProblem problem, List<Equation> branches, Expr answer) {
    this.problem = problem;
    this.branches = branches;
    this.answer = answer;
  }

  /** What becomes of the verifier's finding on a student's answer. */
  public static Finding on(GeneralProblem problem, List<Equation> branches, Finding finding) {
    Expr answer = new Tuple(branches.stream().map(Equation::difference).toList());
    return answer.anyMatch(node -> isIntegral(node) || node.is(GIVEN))
        ? Findings.withinLimits(() -> new IntegralsLeft(problem, branches, answer).on(finding))
        : finding;
  }

  private static boolean isIntegral(Expr node) {
    return node.is(INTEGRAL) || node.is(DEFINITE_INTEGRAL);
  }

  private Finding on(Finding finding) {
    if (answer.anyMatch(this::restates)) {
      return restatement();
    }
    Set<String> given = names(problem.differences());
    Optional<String> foreign =
        names(answer).stream().filter(name -> !given.contains(name)).sorted().findFirst();
    if (foreign.isPresent() && (!given.isEmpty() || !(finding instanceof Finding.Fault))) {
      return new Finding.Open(
          "the problem does not say what the function " + foreign.get() + " is");
    }
    Finding fair = finding;
    if (!(finding instanceof Finding.Holds) && answer.calls(INTEGRAL)) {
      fair = ofIndefinite(finding);
    } else if (finding instanceof Finding.Open) {
      fair = withFixedStart().orElse(finding);
    }
    return fair instanceof Finding.Holds ? undone().orElse(fair) : fair;
  }

  private static Set<String> names(Expr expression) {
    return expression.findAnywhere(node -> node.is(GIVEN)).stream()
        .map(given -> ((Symbol) given.parts().get(0)).name())
        .collect(Collectors.toSet());
  }

  /**
   * ∫ (x + y) dx needs the solution. ∫ e^(y²) dy does not, nor does ∫₀ˣ M(s, y) ds at a fixed y.
   */
  private boolean restates(Expr node) {
    return (node.is(DEFINITE_INTEGRAL) && node.calls(VALUE_AT))
        || (node.is(INTEGRAL)
            && node.parts().get(0).anyMatch(problem::isUnknown)
            && !node.parts().get(1).anyMatch(problem::isUnknown));
  }

  private Finding restatement() {
    Symbol y =
        problem.symbols().stream()
            .filter(
                unknown ->
                    answer.anyMatch(node -> restates(node) && node.anyMatch(unknown::equals)))
            .findFirst()
            .orElse(problem.symbols().get(0));
    if (!answer.calls(VALUE_AT) && branches.stream().noneMatch(branch -> branch.left().equals(y))) {
      return new Finding.Open("it is not clear whether " + y + " varies under its integral");
    }
    return new Finding.Fault(
        Reason.NOT_A_SOLUTION,
        Evidence.PROVED,
        decimals ->
            List.of(
                Sentence.of(
                    "Your answer has the unknown {} under an integral, so it is another equation"
                        + " for {} and not a solution.",
                    y,
                    y)));
  }

  /**
   * The verifier gives each indefinite integral a constant of its own. A writer means ∫ 2x dx as x²
   * and ∫ −p dx as −∫ p dx, and may count the sign ∫ as an arbitrary constant.
   */
  private Finding ofIndefinite(Finding typed) {
    Finding finding =
        typed instanceof Finding.Fault fault && fault.reason() != Reason.NOT_A_SOLUTION
            ? typed
            : verified(IntegralsLeft::asMeant);
    // No point of an implicit curve can be found while its integrals have no values.
    for (Expr start : problem.conditions().isEmpty() ? STARTS : List.<Expr>of()) {
      Map<Symbol, Expr> starts = new HashMap<>(Map.of(problem.variable(), start));
      problem.symbols().forEach(unknown -> starts.put(unknown, start));
      DefiniteForm form = new DefiniteForm(starts, answer);
      finding =
          finding instanceof Finding.Open ? verified(side -> form.of(asMeant(side))) : finding;
    }
    if (!(finding instanceof Finding.Fault fault)) {
      return finding;
    }
    return switch (fault.reason()) {
      case NOT_A_SOLUTION, MISSES_FORCING, DEPENDENT_CONSTANTS -> fault;
      case TOO_FEW_CONSTANTS ->
          new Finding.Open(
              "it is the general solution only if its indefinite integral counts as a constant,"
                  + " and markers differ on that");
      case CONDITION_FAILS ->
          new Finding.Fault(
              Reason.CONDITION_FAILS,
              Evidence.PROVED,
              decimals ->
                  List.of(
                      Sentence.of(
                          "Your answer solves the equation, but an indefinite integral has no one"
                              + " value, so it does not meet the conditions."),
                      Sentence.of(
                          "Write a definite integral that starts at {}.",
                          new Equation(
                              problem.variable(), problem.conditionValues().get(0).point()))));
    };
  }

  /** In C + ∫ f(s) ds from x₀ to x, the letter x₀ stands for a fixed point and is no constant. */
  private Optional<Finding> withFixedStart() {
    List<Expr> letters =
        answer.findAnywhere(node -> node.is(DEFINITE_INTEGRAL)).stream()
            .map(integral -> integral.parts().get(2))
            .filter(from -> from instanceof Symbol && answer.has(from))
            .filter(from -> !problem.varies(from) && !problem.parameters().contains(from))
            .distinct()
            .toList();
    if (letters.size() != 1 || !problem.conditions().isEmpty()) {
      return Optional.empty();
    }
    boolean holds =
        STARTS.stream()
            .map(start -> verified(side -> side.substituteAsGiven(Map.of(letters.get(0), start))))
            .allMatch(Finding.Holds.class::isInstance);
    return holds ? Optional.of(Finding.Holds.of(Evidence.TESTED)) : Optional.empty();
  }

  private Finding verified(UnaryOperator<Expr> change) {
    return new Verifier(problem)
        .complete(
            branches.stream()
                .map(
                    branch ->
                        new Equation(change.apply(branch.left()), change.apply(branch.right())))
                .toList());
  }

  private static Expr asMeant(Expr side) {
    return side.rewrite(
        node ->
            node.is(INTEGRAL) && node.parts().get(1) instanceof Symbol variable
                ? Expr.sum(
                    node.parts().get(0).terms().stream()
                        .map(term -> Integrator.own().integrate(term, variable))
                        .toList())
                : node);
  }

  /** The doubt about an integral that the student could have worked out. */
  private Optional<Finding> undone() {
    Set<Expr> stated = problem.differences().canonical().findAnywhere(IntegralsLeft::isIntegral);
    Predicate<Expr> isOwn = node -> isIntegral(node) && !stated.contains(node.canonical());
    // The parts that have no closed form may cancel between two integrals.
    Set<Expr> left =
        branches.stream()
            .flatMap(branch -> NormalForm.of(branch.difference().canonical()).stream())
            .flatMap(form -> form.expression().findAnywhere(IntegralsLeft::isIntegral).stream())
            .collect(Collectors.toSet());
    boolean cancels = !left.isEmpty() && left.stream().allMatch(IntegralsLeft::isElementary);
    return answer.findAnywhere(isOwn).stream()
        .filter(integral -> cancels || isElementary(integral))
        .findFirst()
        .map(
            integral ->
                new Finding.Open(
                    "it is right, but "
                        + Notation.TEXT.print(integral)
                        + " can be worked out, and markers differ on whether it may be left"));
  }

  private static boolean isElementary(Expr integral) {
    Symbol letter = Binding.unusedLetter(integral);
    Expr integrand =
        integral
            .parts()
            .get(0)
            .canonical()
            .substitute(integral.parts().get(1).canonical(), letter)
            .rewrite(IntegralsLeft::onOnePiece);
    Expr antiderivative = Integrator.own().integrate(Simplifier.simplify(integrand), letter);
    return !antiderivative.anyMatch(
        node ->
            node instanceof Call call
                && node.has(letter)
                && (isIntegral(call)
                    || (isHigher(call.function()) && !integrand.calls(call.function()))));
  }

  /** An integral is elementary if it is so between the jumps and corners of its integrand. */
  private static Expr onOnePiece(Expr node) {
    return node instanceof Call call && call.function().jumps()
        ? Symbol.of("step " + call.hashCode())
        : Signs.withoutBars(node);
  }

  private static boolean isHigher(Function function) {
    return function.compareTo(Function.ERF) >= 0;
  }
}
