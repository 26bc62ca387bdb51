package dev.wronski.solve;

import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.FirstIntegral;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.working.SolvingSteps;
import dev.wronski.verify.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Takes a relation between x, y and a constant to its final form: tidy, and explicit if it can be.
 */
public final class Relations {

  private final Ode ode;
  private final Worksheet sheet;
  private final Symbol x;
  private final Symbol y;

  public Relations(Ode ode, Worksheet sheet) {
    this.ode = ode;
    this.sheet = sheet;
    this.x = ode.x();
    this.y = ode.y();
  }

  /**
   * The solution {@code integral = C}.
   *
   * @param divisors what the work divided by: their zeros may be solutions that were lost
   */
  public GeneralSolution ofIntegral(Sentence explanation, Expr integral, List<Expr> divisors) {
    FirstIntegral first = new FirstIntegral(integral, ode, sheet);
    return ofRelations(
        List.of(first.equate(explanation)),
        Stream.concat(divisors.stream(), first.singularities().stream()).toList());
  }

  /** The solution that these relations give, solved for y where that is possible and verifies. */
  public GeneralSolution ofRelations(List<Equation> relations, List<Expr> divisors) {
    List<Equation> families = new ArrayList<>();
    for (Equation relation : relations) {
      families.addAll(relation.isExplicitFor(y) ? List.of(relation) : explicit(relation));
    }
    return new GeneralSolution(
        families.stream().distinct().toList(),
        relations.stream().filter(relation -> !families.contains(relation)).toList(),
        zeros(divisors));
  }

  private List<Equation> explicit(Equation relation) {
    if (relation.difference().anyMatch(node -> node.is(INTEGRAL) && node.has(y))) {
      return List.of(relation);
    }
    List<Equation> branches = branches(relation);
    int room = Simplifier.length(relation.difference()) * (branches.size() == 1 ? 2 : 1) + 16;
    boolean real = !relation.difference().has(Constant.I);
    if (branches.isEmpty()
        || branches.size() > 4
        || branches.stream()
            .map(Equation::right)
            .anyMatch(
                value -> Simplifier.length(value) > room || (real && value.has(Constant.I)))) {
      return List.of(relation);
    }
    // A branch that squaring brought in is refuted; one that cannot be decided must not be dropped.
    List<Equation> valid = holds(branches) ? branches : sheet.notRefuted(ode, branches);
    if (valid.isEmpty() || !holds(valid)) {
      return List.of(relation);
    }
    new SolvingSteps(relation, valid, x, y, sheet.constants()).writeOn(sheet);
    if (sheet.conditionsOf(ode).isEmpty()
        && relation.difference().anyMatch(node -> Forms.isCircular(node) && node.has(y))) {
      sheet.remark("This takes the principal branch. The other branches satisfy {}.", relation);
    }
    return valid;
  }

  /** The relation solved for y, without the branches in which its constants drop out. */
  private List<Equation> branches(Equation relation) {
    Predicate<Expr> hasConstant = formula -> formula.anyMatch(sheet.constants()::contains);
    List<Expr> values =
        Isolation.solve(relation.difference().canonical(), y).stream()
            .filter(value -> hasConstant.test(value) || !hasConstant.test(relation.difference()))
            .toList();
    // The two signs of a root keep one form, with the same constant.
    Stream<Expr> tidied =
        values.size() == 2 && values.get(0).plus(values.get(1)).isZero()
            ? Stream.of(tidy(values.get(0))).flatMap(value -> Stream.of(value, value.negate()))
            : values.stream().map(this::tidy);
    return Equations.branches(y, tidied.distinct().toList());
  }

  private boolean holds(List<Equation> families) {
    return sheet.verify(ode, families) instanceof Finding.Holds;
  }

  /** An explicit family, simplified and with its newest constant as bare as it can be. */
  public Expr tidy(Expr family) {
    Expr simple = Simplifier.simplify(family);
    List<Symbol> constants = sheet.constants();
    if (constants.isEmpty()) {
      return simple;
    }
    Symbol newest = constants.get(constants.size() - 1);
    Set<Symbol> kept = new HashSet<>(constants.subList(0, constants.size() - 1));
    kept.add(x);
    return Stream.of(family, simple, family.rewrite(node -> byAdditionTheorem(node, newest)))
        .distinct()
        .map(form -> Constants.absorb(form, newest, kept))
        .min(
            Comparator.comparing((Expr form) -> form.calls(ATAN))
                .thenComparingInt(form -> Constants.length(form, newest)))
        .orElseThrow();
  }

  /** tan(arctan u + C) is (u + C)/(1 - Cu), with tan C as the constant. */
  private static Expr byAdditionTheorem(Expr node, Symbol constant) {
    Expr angle = node.is(TAN) ? node.parts().get(0).minus(constant) : ZERO;
    return angle.withoutCoefficient().is(ATAN) && angle.coefficient().abs().isOne()
        ? TAN.of(angle).plus(constant).over(ONE.minus(constant.times(TAN.of(angle))))
        : node;
  }

  /** The curves on which a factor of some divisor vanishes. */
  public List<Equation> zeros(List<Expr> divisors) {
    return divisors.stream()
        .filter(divisor -> divisor.has(y))
        .map(Signs::withoutBars)
        .distinct()
        .flatMap(divisor -> Simplifier.factor(divisor).factors().stream())
        .filter(this::mayVanish)
        .flatMap(factor -> curves(factor.base()))
        .distinct()
        .toList();
  }

  private boolean mayVanish(Expr factor) {
    Expr base = factor.base();
    return base.has(y)
        && !base.is(EXP)
        && Signs.assuming(factor.exponent(), symbol -> true) >= 0
        && !(base instanceof Sum && Signs.of(base) != 0);
  }

  private Stream<Equation> curves(Expr vanishing) {
    List<Expr> values = Isolation.solveInPeriod(vanishing, y);
    return values.isEmpty()
        ? Stream.of(new Equation(vanishing, ZERO))
        : values.stream()
            .filter(value -> !value.has(Constant.I))
            .map(value -> new Equation(y, Simplifier.simplify(value)));
  }
}
