package dev.wronski.solve;

import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
    List<Expr> values =
        Isolation.solve(relation.difference().canonical(), y).stream()
            .filter(
                value ->
                    value.anyMatch(sheet.constants()::contains)
                        || !relation.difference().anyMatch(sheet.constants()::contains))
            .toList();
    // The two signs of a root keep one form, with the same constant.
    boolean pair = values.size() == 2 && values.get(0).plus(values.get(1)).isZero();
    List<Expr> tidied =
        pair
            ? Stream.of(tidy(values.get(0)))
                .flatMap(value -> Stream.of(value, value.negate()))
                .toList()
            : values.stream().map(this::tidy).toList();
    List<Equation> branches =
        tidied.stream().map(value -> new Equation(y, value)).distinct().toList();
    int room = Simplifier.length(relation.difference()) * (branches.size() == 1 ? 2 : 1) + 16;
    if (branches.isEmpty()
        || branches.size() > 4
        || branches.stream()
            .anyMatch(
                branch ->
                    Simplifier.length(branch.right()) > room
                        || (branch.right().has(Constant.I)
                            && !relation.difference().has(Constant.I)))) {
      return List.of(relation);
    }
    // A branch that squaring brought in is refuted; one that cannot be decided must not be dropped.
    List<Equation> valid =
        holds(branches)
            ? branches
            : branches.stream()
                .filter(branch -> !(sheet.verify(ode, List.of(branch)) instanceof Finding.Fault))
                .toList();
    if (valid.isEmpty() || !holds(valid)) {
      return List.of(relation);
    }
    sheet.step(
        Sentence.of("Solve for {}, renaming the constant where that is shorter.", y),
        valid.stream().map(Formula::of).toArray(Formula[]::new));
    if (sheet.conditionsOf(ode).isEmpty()
        && relation
            .difference()
            .anyMatch(
                node -> node instanceof Call call && call.function().isCircular() && call.has(y))) {
      sheet.remark(
          Sentence.of("This takes the principal branch. The other branches satisfy {}.", relation));
    }
    return valid;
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
    Set<Symbol> kept = new HashSet<>(constants.subList(0, constants.size() - 1));
    kept.add(x);
    return Stream.of(
            family, simple, withAdditionTheorem(family, constants.get(constants.size() - 1)))
        .distinct()
        .map(form -> Constants.absorb(form, constants.get(constants.size() - 1), kept))
        .min(
            Comparator.comparing((Expr form) -> form.calls(ATAN))
                .thenComparingInt(
                    form -> Constants.length(form, constants.get(constants.size() - 1))))
        .orElseThrow();
  }

  /** tan(arctan u + C) is (u + C)/(1 - Cu), with tan C as the constant. */
  private static Expr withAdditionTheorem(Expr family, Symbol constant) {
    return family.rewrite(
        node ->
            node.is(TAN)
                    && node.parts().get(0).minus(constant).withoutCoefficient().is(ATAN)
                    && node.parts().get(0).minus(constant).coefficient().abs().isOne()
                ? TAN.of(node.parts().get(0).minus(constant))
                    .plus(constant)
                    .over(ONE.minus(constant.times(TAN.of(node.parts().get(0).minus(constant)))))
                : node);
  }

  /** The curves on which a factor of some divisor vanishes. */
  public List<Equation> zeros(List<Expr> divisors) {
    Set<Equation> curves = new LinkedHashSet<>();
    for (Expr divisor :
        divisors.stream()
            .filter(candidate -> candidate.has(y))
            .map(Signs::withoutBars)
            .distinct()
            .toList()) {
      for (Expr factor : Simplifier.factor(divisor).factors()) {
        Expr base = factor.base();
        if (base.has(y)
            && !base.is(EXP)
            && Signs.assuming(factor.exponent(), symbol -> true) >= 0
            && !(base instanceof Sum && Signs.of(base) != 0)) {
          List<Expr> values = Isolation.solveInPeriod(base, y);
          curves.addAll(
              values.isEmpty()
                  ? List.of(new Equation(base, ZERO))
                  : values.stream()
                      .filter(value -> !value.has(Constant.I))
                      .map(value -> new Equation(y, Simplifier.simplify(value)))
                      .toList());
        }
      }
    }
    return List.copyOf(curves);
  }
}
