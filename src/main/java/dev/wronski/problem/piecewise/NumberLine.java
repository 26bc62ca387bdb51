package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A stretch of the variable's axis, on which places are put in order. Where letters leave an order
 * open, it is assumed as a textbook would: a letter is positive, and of two places the one that is
 * named first comes first. The assumptions are kept, and all stretches of one line share them.
 */
public final class NumberLine {
  private static final int FIRST_BITS = 128;
  private static final int MOST_BITS = 8192;

  private final Symbol variable;
  private final Set<String> unknowns;
  private final Interval range;
  private final Knowledge knowledge;

  private static final class Knowledge {
    private Premises premises;
    private final List<Assumption> assumed = new ArrayList<>();

    Knowledge(Premises premises) {
      this.premises = premises;
    }
  }

  private NumberLine(Symbol variable, Set<String> unknowns, Interval range, Knowledge knowledge) {
    this.variable = variable;
    this.unknowns = unknowns;
    this.range = range;
    this.knowledge = knowledge;
  }

  /** The whole line, with nothing known about any letter. */
  public static NumberLine of(Symbol variable) {
    return new NumberLine(variable, Set.of(), Interval.WHOLE_LINE, new Knowledge(Premises.NONE));
  }

  /** The problem's range, under its assumptions. */
  public static NumberLine of(GeneralProblem problem) {
    Set<String> unknowns =
        problem.unknowns().stream().map(y -> y.symbol().name()).collect(Collectors.toSet());
    Knowledge stated = new Knowledge(Premises.of(problem.assumptions()));
    return new NumberLine(problem.variable(), unknowns, Interval.WHOLE_LINE, stated)
        .on(problem.range());
  }

  /**
   * The stretch that a problem asks about. Unless its range says otherwise, a boundary value
   * problem lies between its points, the time t starts with the conditions, and an integral
   * equation where its integral does. Conditions beside a whole initial state make no boundary.
   */
  public static NumberLine asked(GeneralProblem problem) {
    NumberLine line = of(problem);
    List<Expr> points = line.sorted(problem.conditionPoints());
    boolean hasBoundary = points.size() > 1 && problem.initialState().size() <= problem.order();
    Optional<Expr> first =
        points.stream()
            .findFirst()
            .filter(point -> hasBoundary || line.variable.name().equals("t"))
            .or(() -> startOfMemory(problem))
            .filter(line::mayStartAt);
    Optional<Expr> last =
        hasBoundary ? Optional.of(points.get(points.size() - 1)) : Optional.empty();
    return line.on(new Interval(line.range.from().or(() -> first), line.range.to().or(() -> last)));
  }

  /** The lower bound of an integral of the unknown that runs up to the variable. */
  private static Optional<Expr> startOfMemory(GeneralProblem problem) {
    return problem.differences().find(node -> node.calls(VALUE_AT)).stream()
        .flatMap(node -> Binding.of(node).stream())
        .filter(
            integral ->
                integral.to().equals(problem.variable())
                    && !integral.isEndless()
                    && !problem.varies(integral.from()))
        .map(integral -> integral.from().canonical())
        .findFirst();
  }

  private boolean mayStartAt(Expr place) {
    return range.to().map(end -> compare(place, end) < 0).orElse(true);
  }

  /** Another stretch of the same line. */
  public NumberLine on(Interval stretch) {
    Interval exact =
        new Interval(stretch.from().map(Expr::canonical), stretch.to().map(Expr::canonical));
    return new NumberLine(variable, unknowns, exact, knowledge);
  }

  public Symbol variable() {
    return variable;
  }

  public Interval range() {
    return range;
  }

  /** What had to be assumed so far, beyond what the problem states. It must be told to the user. */
  public List<Assumption> assumed() {
    return List.copyOf(knowledge.assumed);
  }

  /** The same as inequalities for people, such as a > 0 and a &lt; b. */
  public List<Sentence.Formula> assumedOrder() {
    List<Sentence.Formula> formulas = new ArrayList<>();
    for (Assumption assumption : knowledge.assumed) {
      List<Assumption> others =
          knowledge.assumed.stream().filter(other -> !other.equals(assumption)).toList();
      Expr gap = assumption.quantity();
      Expr smaller =
          Expr.sum(gap.terms().stream().filter(term -> term.coefficient().signum() < 0).toList())
              .negate();
      if (!(gap instanceof Symbol) || !Premises.NONE.and(others).imply(assumption)) {
        formulas.add(
            smaller.symbols().isEmpty()
                ? assumption.formula()
                : Sentence.Formula.of(smaller, Sentence.Relation.LESS, gap.plus(smaller)));
      }
    }
    return formulas;
  }

  /** Whether an unknown function or a derivative of one stands in the expression. */
  public boolean holdsUnknown(Expr expression) {
    return expression.anyMatch(
        node -> node instanceof Symbol symbol && unknowns.contains(symbol.name()));
  }

  /** The derivative along solutions. */
  Expr derivative(Expr expression) {
    return Derivatives.total(expression, variable, unknowns);
  }

  /** -1, 0 or 1 as the first place lies before, at or after the second. Both are canonical. */
  public int compare(Expr first, Expr second) {
    return first.equals(second) ? 0 : -sign(second.minus(first));
  }

  /** The sign of a canonical constant. One that its letters leave open is taken as positive. */
  public int sign(Expr constant) {
    if (constant instanceof Rational number) {
      return number.signum();
    } else if (constant.symbols().isEmpty()) {
      return signOfNumber(constant);
    } else if (NormalForm.provesZero(constant)) {
      return 0;
    }
    for (Symbol letter : constant.symbols()) {
      if (knowledge.premises.sign(constant) == 0 && knowledge.premises.sign(letter) == 0) {
        assume(letter);
      }
    }
    if (knowledge.premises.sign(constant) == 0) {
      assume(constant);
    }
    int sign = knowledge.premises.sign(constant);
    if (sign == 0) {
      throw new LimitExceededException("the order of its junctions is not known");
    }
    return sign;
  }

  private void assume(Expr positive) {
    Assumption assumption = new Assumption(positive, 1);
    knowledge.assumed.add(assumption);
    knowledge.premises = knowledge.premises.and(List.of(assumption));
  }

  private static int signOfNumber(Expr number) {
    for (int bits = FIRST_BITS; bits <= MOST_BITS; bits *= 4) {
      int sign = enclosedSign(number, bits);
      if (sign != 0 || (bits == FIRST_BITS && NormalForm.provesZero(number))) {
        return sign;
      }
    }
    throw new LimitExceededException("two of its junctions could not be put in order");
  }

  private static int enclosedSign(Expr number, int bits) {
    try {
      Complex value = new Evaluator(new Budget(Long.MAX_VALUE)).value(number, bits);
      return value.isReal() ? value.re().certainSign() : 0;
    } catch (IndeterminateException tooClose) {
      return 0;
    }
  }

  /** The greatest whole number that is not above a constant. */
  public Rational wholePart(Expr constant) {
    Expr number = constant.symbols().isEmpty() ? constant : Simplifier.normal(constant);
    if (number instanceof Rational fraction) {
      return fraction.floor();
    }
    double estimate =
        Estimate.of(number, variable, Map.of(), new Budget(Long.MAX_VALUE)).applyAsDouble(0);
    if (!number.symbols().isEmpty() || !(Math.abs(estimate) < 1e12)) {
      throw new LimitExceededException("the number of its junctions is not known");
    }
    Rational whole = Rational.of(Math.round(estimate));
    while (compare(whole, number) <= 0) {
      whole = whole.add(ONE);
    }
    while (compare(whole, number) > 0) {
      whole = whole.subtract(ONE);
    }
    return whole;
  }

  /** Whether the place lies strictly between the ends. */
  public boolean surrounds(Expr place) {
    return range.from().map(end -> compare(end, place) < 0).orElse(true)
        && range.to().map(end -> compare(place, end) < 0).orElse(true);
  }

  /** Whether the place is one of the ends. */
  public boolean endsAt(Expr place) {
    return range.from().filter(end -> compare(end, place) == 0).isPresent()
        || range.to().filter(end -> compare(place, end) == 0).isPresent();
  }

  /** The canonical places from left to right, each once. */
  public List<Expr> sorted(Collection<Expr> places) {
    List<Expr> sorted = new ArrayList<>();
    for (Expr place : new LinkedHashSet<>(places)) {
      int index = position(sorted, place);
      if (index < 0) {
        sorted.add(-index - 1, place);
      }
    }
    return sorted;
  }

  /** Where a place stands among sorted ones, as {@link Collections#binarySearch} tells it. */
  public int position(List<Expr> sorted, Expr place) {
    return Collections.binarySearch(sorted, place, this::compare);
  }

  /** Some place strictly between the ends. */
  Expr inside() {
    List<Expr> ends = range.ends();
    if (ends.size() == 2) {
      return Expansion.of(Expr.sum(ends).over(2));
    }
    return ends.isEmpty() ? ZERO : ends.get(0).plus(range.to().isEmpty() ? ONE : MINUS_ONE);
  }
}
