package dev.wronski.solve.conclusion;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.generality.Membership;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers candidates for the solutions that the general one leaves out, and sifts them. */
public record SingularSolutions(Problem problem, Ode ode, Worksheet sheet) {
  /**
   * The candidates that solve the equation, and are no member of a family or of each other. It
   * writes down that step.
   */
  public Map<Equation, Finding.Holds> outside(GeneralSolution general) {
    Map<Equation, Finding.Holds> singular = new LinkedHashMap<>();
    for (Equation candidate : candidates(general)) {
      if (!isAmong(
          candidate,
          Stream.concat(general.families().stream(), singular.keySet().stream()).toList())) {
        Verifier verifier = new Verifier(ode.problem());
        Finding finding = verifier.solves(candidate);
        if (finding instanceof Finding.Holds holds) {
          singular.put(candidate, holds);
        } else if (finding instanceof Finding.Open && candidate.difference().calls(INTEGRAL)) {
          sheet.remark(
              "There may be further solutions, {}, in which an integral could not be evaluated.",
              candidate);
        }
      }
    }
    if (!singular.isEmpty()) {
      sheet
          .explain(
              "Substitution shows that these also solve the equation, though no value of the"
                  + " constants gives them.")
          .show(singular.keySet());
      remarkOn(singular.keySet());
    }
    return singular;
  }

  /**
   * Whether a curve is a member of some family. Algebra takes √(C²) for C, and so would find every
   * constant among the y = √C; a curve with constants is therefore tried with both signs of them.
   */
  private boolean isAmong(Equation curve, List<Equation> families) {
    Membership membership = new Membership(ode.y(), ode.x(), sheet.constants());
    Predicate<Equation> isMember =
        member -> families.stream().anyMatch(family -> membership.isShown(member, family));
    return isMember.test(curve)
        && constantsIn(curve).stream()
            .flatMap(
                constant ->
                    Stream.of(7, -7)
                        .flatMap(
                            value ->
                                Tried.ifDefined(
                                    () -> Equations.put(constant, Rational.of(value), curve))
                                    .stream()))
            .filter(this::mayBeReal)
            .allMatch(isMember);
  }

  /**
   * The candidates that the method proposed, and those that any method may have lost. Those with
   * most constants come first.
   */
  List<Equation> candidates(GeneralSolution general) {
    List<Equation> all = new ArrayList<>(general.singular());
    if (ode.order() <= 1) {
      // Where a root in the equation vanishes, a substitution may have lost a solution.
      List<Expr> radicands =
          Forms.radicands(ode.difference()).stream().filter(base -> !base.has(ode.y(1))).toList();
      all.addAll(new Relations(ode, sheet).zeros(radicands));
    }
    if (problem.order() == 1) {
      general.families().forEach(family -> all.addAll(limits(family)));
      if (general.families().stream()
          .anyMatch(
              family ->
                  Forms.radicands(family.right()).stream()
                      .anyMatch(base -> !constantsIn(new Equation(base, ZERO)).isEmpty()))) {
        general.implicit().forEach(relation -> all.addAll(extremes(relation, general.families())));
      }
    }
    if (ode.linear().isEmpty()) {
      Tried.of(() -> Optional.of(factorsAndEquilibria())).result().ifPresent(all::addAll);
    }
    return all.stream()
        .filter(this::mayBeReal)
        .map(this::withBareConstant)
        .distinct()
        .sorted(Comparator.comparingInt(candidate -> -constantsIn(candidate).size()))
        .toList();
  }

  /** What an explicit family that is rational in a constant tends to as that grows. */
  private List<Equation> limits(Equation family) {
    List<Expr> limits = new ArrayList<>();
    for (Symbol constant : sheet.constants()) {
      if (family.isExplicitFor(ode.y())
          && family.right().anyMatch(node -> Forms.isDivisor(node) && node.has(constant))) {
        RationalFunction.of(family.right().canonical(), constant)
            .filter(f -> f.numerator().degree() <= f.denominator().degree())
            .map(
                f ->
                    f.numerator()
                        .coefficient(f.denominator().degree())
                        .over(f.denominator().leading()))
            .ifPresent(limit -> limits.add(Simplifier.simplify(limit)));
      }
    }
    return Equations.branches(ode.y(), limits);
  }

  /**
   * The curves that a relation gives for C = 0 and as C grows. Solving for y may divide by C or
   * rename it, and so lose them.
   */
  private List<Equation> extremes(Equation relation, List<Equation> families) {
    Expr cleared = Simplifier.numerator(relation.difference().canonical());
    return new Relations(ode, sheet)
        .zeros(
            constantsIn(relation).stream()
                .flatMap(constant -> Polynomial.in(cleared, constant).stream())
                .flatMap(line -> Stream.of(line.coefficient(0), line.leading()))
                .filter(
                    curve -> families.stream().noneMatch(family -> isMemberForZero(curve, family)))
                .toList());
  }

  private boolean isMemberForZero(Expr curve, Equation family) {
    return Tried.passes(
        () ->
            Simplifier.isZero(
                curve.substitute(ode.y(), Forms.without(sheet.constants(), family.right()))));
  }

  /** The curves on which a factor without derivatives vanishes, and the constant solutions. */
  private List<Equation> factorsAndEquilibria() {
    List<Symbol> rates = IntStream.rangeClosed(1, ode.order()).mapToObj(ode::y).toList();
    Expr cleared = Simplifier.numerator(ode.difference());
    Optional<Expr> atRest = Tried.ifDefined(() -> Simplifier.factor(Forms.without(rates, cleared)));
    if (atRest.isEmpty()) {
      return List.of();
    }
    // The first-order methods divide by what vanishes at an autonomous equation's equilibria.
    boolean known = ode.order() == 1 && !ode.difference().has(ode.x());
    List<Expr> vanishing =
        new ArrayList<>(
            known
                ? List.of()
                : List.of(Forms.factorsWhere(atRest.get(), factor -> !factor.has(ode.x()))));
    if (ode.difference().derivative(ode.y(ode.order())).has(ode.y())) {
      ode.factors().stream()
          .filter(factor -> factor.order() == 0)
          .forEach(factor -> vanishing.add(factor.difference()));
    }
    List<Equation> curves = new ArrayList<>(new Relations(ode, sheet).zeros(vanishing));
    if (atRest.get().isZero()) {
      sheet.constants().stream()
          .limit(1)
          .forEach(constant -> curves.add(new Equation(ode.y(), constant)));
      curves.add(new Equation(ode.y(), ZERO));
    }
    return curves;
  }

  private boolean mayBeReal(Equation candidate) {
    Predicate<Expr> imaginary =
        node ->
            node.exponent().equals(HALF)
                && Premises.of(problem).withPositive(problem.parameters()).sign(node.base()) < 0;
    return (!candidate.difference().has(Constant.I)
            || problem.equation().difference().has(Constant.I))
        && !candidate.difference().anyMatch(imaginary);
  }

  private Equation withBareConstant(Equation candidate) {
    List<Symbol> own = constantsIn(candidate);
    return candidate.isExplicitFor(ode.y()) && !candidate.right().has(ode.x()) && !own.isEmpty()
        ? new Equation(ode.y(), own.get(own.size() - 1))
        : candidate;
  }

  private List<Symbol> constantsIn(Equation curve) {
    return sheet.constants().stream().filter(curve.difference()::has).toList();
  }

  /** Notes what must be said beside the singular solutions that were found. */
  private void remarkOn(Set<Equation> singular) {
    Symbol y = ode.y();
    Set<Expr> waves = ode.difference().find(node -> Forms.isCircular(node) && node.has(y));
    if (!waves.isEmpty()) {
      sheet.remark(
          waves.stream().anyMatch(this::sharesPeriod)
              ? "The singular solutions repeat with the period of the equation."
              : "There may be more singular solutions: circular functions were solved within"
                  + " one period only.");
    }
    Equation nought = new Equation(y, ZERO);
    for (Expr power : ode.difference().find(node -> node.base().equals(y))) {
      if (singular.contains(nought) && !power.exponent().symbols().isEmpty()) {
        Formula positive = Formula.of(power.exponent(), Sentence.Relation.GREATER, ZERO);
        sheet.remark("{} is a solution if {}.", nought, positive);
      }
    }
  }

  /** Whether moving y by the period of one circular function leaves the whole equation as it is. */
  private boolean sharesPeriod(Expr wave) {
    Symbol y = ode.y();
    Expr equation = ode.difference();
    Expr rate = wave.parts().get(0).derivative(y);
    return !rate.has(y)
        && !rate.has(ode.x())
        && Tried.passes(
            () ->
                NormalForm.provesZero(
                    equation.substitute(y, y.plus(PI.times(2).over(rate))).minus(equation)));
  }
}
