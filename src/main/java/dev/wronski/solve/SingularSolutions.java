package dev.wronski.solve;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sifts candidates for the solutions that the general one leaves out. */
final class SingularSolutions {
  private final Problem problem;
  private final Symbol y;
  private final List<Symbol> constants;

  SingularSolutions(Problem problem, List<Symbol> constants) {
    this.problem = problem;
    this.y = problem.unknown();
    this.constants = constants;
  }

  /** The candidates that solve the equation, and are no member of a family or of each other. */
  Map<Equation, Finding.Holds> of(GeneralSolution general) {
    Map<Equation, Finding.Holds> singular = new LinkedHashMap<>();
    for (Equation candidate : candidates(general)) {
      if (Stream.concat(general.families().stream(), singular.keySet().stream())
              .noneMatch(family -> isMember(candidate, family))
          && new Verifier(problem.withoutConditions()).solves(candidate)
              instanceof Finding.Holds holds) {
        singular.put(candidate, holds);
      }
    }
    return singular;
  }

  /** The method's candidates and the limits of the families, those with most constants first. */
  List<Equation> candidates(GeneralSolution general) {
    Stream<Equation> limits =
        general.families().stream().filter(family -> problem.order() == 1).flatMap(this::limits);
    return Stream.concat(general.singular().stream(), limits)
        .filter(
            candidate ->
                !candidate.difference().has(Constant.I)
                    || problem.equation().difference().has(Constant.I))
        .filter(
            candidate ->
                !candidate
                    .difference()
                    .anyMatch(
                        node ->
                            node.exponent().equals(HALF)
                                && Signs.assuming(node.base(), problem.parameters()::contains) < 0))
        .map(this::withBareConstant)
        .distinct()
        .sorted(Comparator.comparingInt(candidate -> -constantsIn(candidate).size()))
        .toList();
  }

  /** What must be said beside the singular solutions that were found. */
  List<Sentence> remarks(Set<Equation> singular) {
    Expr equation = problem.equation().difference().canonical();
    List<Sentence> remarks = new ArrayList<>();
    Set<Expr> waves =
        equation.find(
            node -> node instanceof Call call && call.function().isCircular() && call.has(y));
    if (!waves.isEmpty()) {
      remarks.add(
          Sentence.of(
              waves.stream().anyMatch(wave -> sharesPeriod(equation, wave))
                  ? "The singular solutions repeat with the period of the equation."
                  : "There may be more singular solutions: circular functions were solved within"
                      + " one period only."));
    }
    Equation nought = new Equation(y, ZERO);
    if (singular.contains(nought)) {
      for (Expr power :
          equation.find(node -> node.base().equals(y) && !node.exponent().symbols().isEmpty())) {
        remarks.add(
            Sentence.of(
                "{} is a solution if {}.",
                nought,
                Sentence.Formula.of(power.exponent(), Sentence.Relation.GREATER, ZERO)));
      }
    }
    return remarks;
  }

  /** Whether moving y by the period of one circular function leaves the whole equation as it is. */
  private boolean sharesPeriod(Expr equation, Expr wave) {
    Expr rate = wave.parts().get(0).derivative(y);
    return !rate.has(y)
        && !rate.has(problem.variable())
        && holds(
            () ->
                NormalForm.provesZero(
                    equation.substitute(y, y.plus(PI.times(2).over(rate))).minus(equation)));
  }

  private List<Symbol> constantsIn(Equation curve) {
    return constants.stream().filter(curve.difference()::has).toList();
  }

  private Equation withBareConstant(Equation candidate) {
    List<Symbol> own = constantsIn(candidate);
    return candidate.isExplicitFor(y)
            && !candidate.right().has(problem.variable())
            && !own.isEmpty()
        ? new Equation(y, own.get(own.size() - 1))
        : candidate;
  }

  /** What an explicit family that is rational in its constant tends to as that grows. */
  private Stream<Equation> limits(Equation family) {
    return constants.stream()
        .filter(
            constant ->
                family.isExplicitFor(y)
                    && family
                        .right()
                        .anyMatch(
                            node ->
                                node.exponent().coefficient().signum() < 0 && node.has(constant)))
        .flatMap(constant -> RationalFunction.of(family.right().canonical(), constant).stream())
        .filter(ratio -> ratio.numerator().degree() <= ratio.denominator().degree())
        .map(
            ratio ->
                new Equation(
                    y,
                    Simplifier.simplify(
                        ratio
                            .numerator()
                            .coefficient(ratio.denominator().degree())
                            .over(ratio.denominator().leading()))));
  }

  /** Whether some values of the family's constants turn it into the candidate. */
  private boolean isMember(Equation candidate, Equation family) {
    List<Symbol> own = constantsIn(family);
    List<Symbol> fixed = LinearSystem.unknowns(constants.size());
    Expr curve =
        candidate
            .difference()
            .substitute(
                IntStream.range(0, constants.size())
                    .boxed()
                    .collect(Collectors.toMap(constants::get, fixed::get)));
    List<Expr> heights = Isolation.solve(curve, y);
    return holds(
        () ->
            heights.isEmpty()
                ? NormalForm.provesZeroGiven(
                    family.difference().substitute(LinearSystem.particular(Map.of(), own)),
                    curve,
                    Set.of(y))
                : canVanish(family.difference().substitute(y, heights.get(0)), own));
  }

  /** Tries for each constant the value that makes the gap vanish, and zero. */
  private boolean canVanish(Expr gap, List<Symbol> free) {
    if (Simplifier.isZero(gap)) {
      return true;
    }
    for (Symbol constant : free) {
      List<Symbol> others = free.stream().filter(other -> !other.equals(constant)).toList();
      Stream<Expr> values =
          Stream.concat(
                  Stream.of(ZERO),
                  Isolation.solve(gap, constant).stream().map(Simplifier::simplify))
              .filter(value -> !value.has(problem.variable()));
      if (values.anyMatch(
          value -> holds(() -> canVanish(gap.substitute(constant, value), others)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (ArithmeticException | LimitExceededException undefinedThere) {
      return false;
    }
  }
}
