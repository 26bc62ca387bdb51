package dev.wronski.solve.conclusion;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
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
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gathers candidates for the solutions that the general one leaves out, and sifts them. */
record SingularSolutions(Problem problem, Ode ode, Worksheet sheet) {
  /**
   * The candidates that solve the equation, and are no member of a family or of each other. It
   * writes down that step.
   */
  Map<Equation, Finding.Holds> outside(List<Equation> families, List<Equation> proposed) {
    Membership membership = new Membership(ode.y(), ode.x(), sheet.constants());
    Map<Equation, Finding.Holds> singular = new LinkedHashMap<>();
    for (Equation candidate : candidates(families, proposed)) {
      if (Stream.concat(families.stream(), singular.keySet().stream())
              .noneMatch(family -> membership.isShown(candidate, family))
          && new Verifier(ode.problem()).solves(candidate) instanceof Finding.Holds holds) {
        singular.put(candidate, holds);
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
   * The candidates that the method proposed, and those that any method for the first order may have
   * lost. Those with most constants come first.
   */
  List<Equation> candidates(List<Equation> families, List<Equation> proposed) {
    List<Equation> all = new ArrayList<>(proposed);
    if (ode.order() <= 1) {
      // Where a root in the equation vanishes, a substitution may have lost a solution.
      List<Expr> radicands =
          Forms.radicands(ode.difference()).stream().filter(base -> !base.has(ode.y(1))).toList();
      all.addAll(new Relations(ode, sheet).zeros(radicands));
    }
    if (problem.order() == 1) {
      families.forEach(family -> all.addAll(limits(family)));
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

  private boolean mayBeReal(Equation candidate) {
    Set<Symbol> parameters = problem.parameters();
    Predicate<Expr> imaginary =
        node ->
            node.exponent().equals(HALF) && Signs.assuming(node.base(), parameters::contains) < 0;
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
