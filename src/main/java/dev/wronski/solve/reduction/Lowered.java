package dev.wronski.solve.reduction;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the methods that lower the order have in common: carrying on from a first integral. */
final class Lowered {
  private Lowered() {}

  /** Solves the equations of lower order, which hold the constants found so far. */
  static GeneralSolution carryOn(Ode ode, List<Equation> relations, Worksheet sheet) {
    List<GeneralSolution> branches = new ArrayList<>();
    int before = sheet.constants().size();
    for (Equation relation : relations) {
      for (Equation form : forms(ode, relation, sheet)) {
        sheet.keepConstants(before);
        sheet.step("Now solve this equation of lower order.", Formula.of(form));
        branches.add(forEverySign(ode, form, sheet));
      }
    }
    if (branches.isEmpty()) {
      throw new DeadEndException("no branch of the first integral meets the conditions");
    }
    return GeneralSolution.union(branches).withoutMirrorImages(sheet.constants());
  }

  /**
   * Solves one equation of lower order; and again for the other sign of a constant under a root,
   * and for a zero divisor.
   */
  private static GeneralSolution forEverySign(Ode ode, Equation relation, Worksheet sheet) {
    List<Symbol> earlier = sheet.constants();
    GeneralSolution first = solve(ode, relation, sheet);
    if (earlier.isEmpty() || ode.linear().isPresent() || first.hasIntegral()) {
      return first;
    }
    Symbol constant = earlier.get(earlier.size() - 1);
    List<Expr> exponents =
        first.families().stream()
            .flatMap(
                family ->
                    family
                        .difference()
                        .find(
                            node ->
                                node instanceof Power
                                    && node.base().withoutCoefficient().equals(constant))
                        .stream())
            .map(Expr::exponent)
            .toList();
    boolean rooted =
        exponents.stream()
            .anyMatch(exponent -> !(exponent instanceof Rational power && power.isInteger()));
    List<GeneralSolution> cases = new ArrayList<>(List.of(first));
    if (rooted) {
      otherCase(ode, relation, constant, constant.negate(), sheet).ifPresent(cases::add);
    }
    if (rooted || exponents.stream().anyMatch(exponent -> exponent.coefficient().signum() < 0)) {
      otherCase(ode, relation, constant, ZERO, sheet)
          .map(GeneralSolution::asSingular)
          .ifPresent(cases::add);
    } else {
      // The integral may have divided by the constant although the result does not show it.
      sheet
          .aside(scrap -> otherCase(ode, relation, constant, ZERO, scrap))
          .map(GeneralSolution::asSingular)
          .ifPresent(cases::add);
    }
    return GeneralSolution.union(cases);
  }

  private static Optional<GeneralSolution> otherCase(
      Ode ode, Equation relation, Symbol constant, Expr value, Worksheet sheet) {
    Equation other;
    try {
      other = restored(List.of(relation), constant, value).get(0);
    } catch (UndefinedException undefined) {
      return Optional.empty();
    }
    if (other
            .difference()
            .find(node -> node.exponent().coefficient().denominator().equals(BigInteger.TWO))
            .stream()
            .anyMatch(root -> Signs.assuming(root.base(), constant::equals) < 0)
        || other.difference().has(Constant.I)) {
      return Optional.empty();
    }
    sheet.keepConstants(sheet.constants().indexOf(constant) + 1);
    try {
      return Optional.of(
          sheet.firstThatWorks(
              List.of(
                  scrap -> {
                    scrap.step(
                        value.isZero()
                            ? Sentence.of("That leaves out {}.", new Equation(constant, ZERO))
                            : Sentence.of(
                                "That took {} as positive. Now put {} in its place.",
                                constant,
                                value),
                        Formula.of(other));
                    return Optional.of(solve(ode, other, scrap))
                        .filter(solution -> !solution.hasIntegral());
                  }),
              solution -> false));
    } catch (DeadEndException stuck) {
      sheet.remark(
          Sentence.of(
              "Putting {} in place of {} in {} may give further solutions.",
              value,
              constant,
              relation));
      sheet.constant();
      return Optional.empty();
    }
  }

  private static GeneralSolution solve(Ode ode, Equation relation, Worksheet sheet) {
    return sheet.solve(Ode.of(relation.left(), relation.right(), ode.y(), ode.x()));
  }

  /**
   * The relation; with initial values, its constant is fixed now, since the next integral may take
   * different forms for different signs of it.
   */
  private static List<Equation> forms(Ode ode, Equation relation, Worksheet sheet) {
    Equation canonical = new Equation(relation.left().canonical(), relation.right().canonical());
    List<Condition> conditions = sheet.conditionsOf(ode);
    List<Symbol> constants =
        sheet.constants().stream().filter(canonical.difference()::has).toList();
    if (conditions.isEmpty() || constants.size() != 1 || ode.linear().isPresent()) {
      return List.of(canonical);
    }
    Problem problem = new Problem(ode.problem().equation(), ode.y(), ode.x(), conditions);
    Expr point = conditions.get(0).values().get(0).point();
    Map<Expr, Expr> values = new HashMap<>(Map.of(ode.x(), point.canonical()));
    IntStream.range(0, ode.order())
        .forEach(
            k ->
                problem
                    .prescribed(k, point)
                    .ifPresent(value -> values.put(ode.y(k), value.canonical())));
    Expr demand = canonical.difference().substitute(values);
    if (demand.anyMatch(problem::isUnknown)) {
      return List.of(canonical);
    }
    Symbol constant = constants.get(0);
    return Isolation.solve(demand, constant).stream()
        .map(Simplifier::exactly)
        .filter(value -> NormalForm.provesZero(demand.substitute(constant, value)))
        .limit(1)
        .map(
            value -> {
              sheet.step(Sentence.of("The initial values give {}.", new Equation(constant, value)));
              return new Equation(
                  Simplifier.simplify(canonical.left().substitute(constant, value)),
                  Simplifier.simplify(canonical.right().substitute(constant, value)));
            })
        .toList();
  }

  /**
   * The solutions of an inner equation with its unknown replaced, as relations for the outer one.
   */
  static List<Equation> restored(List<Equation> inner, Symbol unknown, Expr value) {
    return inner.stream()
        .map(
            relation ->
                new Equation(
                    relation.left().substitute(unknown, value),
                    relation.right().substitute(unknown, value)))
        .toList();
  }

  /**
   * The families from the inner equation's general solution, and as candidates those from its
   * singular ones.
   */
  static GeneralSolution finish(
      Ode ode, GeneralSolution inner, Symbol unknown, Expr value, Worksheet sheet) {
    if (inner.hasIntegral()
        && inner.families().stream().anyMatch(family -> !family.isExplicitFor(unknown))) {
      throw new DeadEndException("an integral could not be evaluated");
    }
    int before = sheet.constants().size();
    List<Equation> singular = new ArrayList<>();
    for (Equation special :
        restored(
            inner.singular().stream().filter(curve -> !curve.difference().has(Constant.I)).toList(),
            unknown,
            value)) {
      sheet
          .aside(scrap -> Optional.of(solve(ode, special, scrap)))
          .ifPresent(found -> singular.addAll(found.families()));
    }
    sheet.keepConstants(before);
    GeneralSolution general;
    try {
      general = carryOn(ode, restored(inner.families(), unknown, value), sheet);
    } catch (DeadEndException stuck) {
      if (singular.isEmpty() || sheet.conditionsOf(ode).isEmpty()) {
        throw stuck;
      }
      sheet.constant();
      return new GeneralSolution(List.of(), List.of(), singular);
    }
    return GeneralSolution.union(
        List.of(general, new GeneralSolution(List.of(), List.of(), singular)));
  }
}
