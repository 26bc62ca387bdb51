package dev.wronski.solve.reduction;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.DefiniteForm;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the methods that lower the order have in common: carrying on from a first integral. */
record Lowered(Ode ode, Worksheet sheet) {
  /**
   * Puts the value back for the unknown of an inner equation, and carries on. The families come
   * from the inner equation's general solution, and candidates from its singular ones.
   */
  GeneralSolution finish(GeneralSolution inner, Symbol unknown, Expr value) {
    if (inner.hasIntegral()
        && inner.families().stream().anyMatch(family -> !family.isExplicitFor(unknown))) {
      throw new DeadEndException("an integral could not be evaluated");
    }
    List<Equation> real =
        inner.singular().stream().filter(curve -> !curve.difference().has(Constant.I)).toList();
    List<Equation> singular = new ArrayList<>();
    for (Equation special : Equations.put(unknown, value, real)) {
      singular.addAll(branch(special, scrap -> Optional.of(solve(special, scrap))));
    }
    try {
      return carryOn(Equations.put(unknown, value, inner.families())).withSingular(singular);
    } catch (DeadEndException stuck) {
      if (singular.isEmpty() || sheet.conditionsOf(ode).isEmpty()) {
        throw stuck;
      }
      sheet.constant();
      return GeneralSolution.ofSingular(singular);
    }
  }

  /** The solutions of a singular branch, worked out aside; if there are none, a remark says so. */
  List<Equation> branch(Equation special, Way<GeneralSolution> way) {
    Optional<GeneralSolution> found = sheet.aside(way).filter(solution -> !solution.hasIntegral());
    if (found.isEmpty()) {
      sheet.remark("The equation {} was not solved, and may give further solutions.", special);
    }
    return found.map(solution -> solution.asSingular().singular()).orElse(List.of());
  }

  /** Solves the equations of lower order, which hold the constants found so far. */
  GeneralSolution carryOn(List<Equation> relations) {
    List<GeneralSolution> branches = new ArrayList<>();
    int before = sheet.constants().size();
    for (Equation relation : relations) {
      Optional<Equation> form = withInitialValues(Equations.onBothSides(relation, Expr::canonical));
      if (form.isPresent()) {
        sheet.keepConstants(before);
        sheet.explain("Now solve this equation of lower order.").show(form.get());
        branches.add(forEverySign(form.get()));
      }
    }
    if (branches.isEmpty()) {
      throw new DeadEndException("no branch of the first integral meets the conditions");
    }
    return GeneralSolution.union(branches).withoutMirrorImages(sheet.constants());
  }

  /**
   * The relation; with initial values, its constant is fixed now, since the next integral may take
   * different forms for different signs of it. Empty if no value of the constant meets them.
   */
  private Optional<Equation> withInitialValues(Equation general) {
    List<Condition> conditions = sheet.conditionsOf(ode);
    List<Symbol> constants = sheet.constants().stream().filter(general.difference()::has).toList();
    if (conditions.isEmpty() || constants.size() != 1 || ode.linear().isPresent()) {
      return Optional.of(general);
    }
    Problem problem = new Problem(ode.problem().equation(), ode.y(), ode.x(), conditions);
    Expr point = problem.conditionValues().get(0).point();
    Map<Expr, Expr> start = new Conditions(problem).prescribedAt(point, ode.order());
    // An indefinite integral has no value at the start.
    Equation relation =
        Equations.onBothSides(general, new DefiniteForm(start, general.difference())::of);
    Expr demand = relation.difference().substitute(start);
    if (demand.anyMatch(problem::isUnknown)) {
      return Optional.of(relation);
    }
    Symbol constant = constants.get(0);
    for (Expr root : Isolation.solve(demand, constant)) {
      Expr value = Simplifier.exactly(root);
      if (NormalForm.provesZero(demand.substitute(constant, value))) {
        sheet.explain("The initial values give {}.", new Equation(constant, value));
        return Optional.of(
            Equations.onBothSides(Equations.put(constant, value, relation), Simplifier::simplify));
      }
    }
    return Optional.empty();
  }

  /**
   * Solves one equation of lower order; and again for the other sign of a constant under a root,
   * and for a zero divisor.
   */
  private GeneralSolution forEverySign(Equation relation) {
    List<Symbol> earlier = sheet.constants();
    GeneralSolution first = solve(relation, sheet);
    if (earlier.isEmpty() || ode.linear().isPresent() || first.hasIntegral()) {
      return first;
    }
    Symbol constant = earlier.get(earlier.size() - 1);
    // Each quantity aC + b under a root or a bar, by the value of C that makes it zero.
    Map<Expr, List<Expr>> powers = new LinkedHashMap<>();
    for (Expr power :
        new Tuple(first.families().stream().map(family -> family.difference().canonical()).toList())
            .find(node -> Forms.isRoot(node) || Forms.isDivisor(node))) {
      Expr slope = power.base().derivative(constant);
      if (!slope.isZero()
          && !slope.has(constant)
          && !ode.problem().general().varies(power.base())
          && sheet.constants().stream().filter(power.base()::has).count() == 1) {
        powers
            .computeIfAbsent(
                Simplifier.normal(constant.minus(power.base().over(slope))),
                zero -> new ArrayList<>())
            .add(power);
      }
    }
    List<GeneralSolution> cases = new ArrayList<>(List.of(first));
    powers.forEach(
        (zero, found) -> {
          found.stream()
              .filter(Forms::isRoot)
              .limit(1)
              .forEach(
                  root -> {
                    Expr slope = root.base().derivative(constant);
                    Expr mirrored =
                        zero.plus(
                            Signs.assuming(slope, letter -> true) < 0
                                ? constant
                                : constant.negate());
                    Sentence why =
                        Sentence.of(
                            "That took {} as positive. Now put {} in place of {} in {}.",
                            root.base().withoutCoefficient(),
                            mirrored,
                            constant,
                            relation);
                    otherCase(
                            relation,
                            constant,
                            mirrored,
                            zero.isZero()
                                ? Sentence.of(
                                    "That took {} as positive. Now put {} in its place.",
                                    constant,
                                    mirrored)
                                : why,
                            sheet)
                        .ifPresent(cases::add);
                  });
          atValue(relation, constant, zero, sheet).ifPresent(cases::add);
        });
    // The integral may have divided by the constant although the result does not show it. That case
    // is then worked out without its steps.
    if (powers.isEmpty()) {
      sheet.aside(paper -> atValue(relation, constant, ZERO, paper)).ifPresent(cases::add);
    }
    boolean shifted = powers.size() == 1 && !powers.containsKey(ZERO);
    return GeneralSolution.union(
        cases.stream().map(found -> shifted ? withRootRenamed(found, constant) : found).toList());
  }

  /** The explicit families with a root such as √(1 - 2C) as the new constant. */
  private GeneralSolution withRootRenamed(GeneralSolution found, Symbol constant) {
    List<Equation> families = new ArrayList<>();
    for (Equation family : found.families()) {
      Expr formula = family.right().canonical();
      Set<Expr> roots = formula.find(node -> node.exponent().equals(HALF) && node.has(constant));
      Symbol name = LinearSystem.unknowns(1).get(0);
      Expr renamed =
          roots.size() == 1 ? formula.substitute(roots.iterator().next(), name) : formula;
      if (!family.isExplicitFor(ode.y())
          || !renamed.has(name)
          || renamed.has(constant)
          || roots.iterator().next().has(ode.x())) {
        return found;
      }
      families.add(new Equation(ode.y(), Simplifier.simplify(renamed.substitute(name, constant))));
      sheet
          .explain("Take {} as the new {}.", roots, constant)
          .show(families.get(families.size() - 1));
    }
    return new GeneralSolution(families, List.of(), found.singular());
  }

  private Optional<GeneralSolution> atValue(
      Equation relation, Symbol constant, Expr value, Worksheet paper) {
    Sentence why = Sentence.of("That leaves out {}.", new Equation(constant, value));
    return otherCase(relation, constant, value, why, paper).map(GeneralSolution::asSingular);
  }

  private Optional<GeneralSolution> otherCase(
      Equation relation, Symbol constant, Expr value, Sentence explanation, Worksheet paper) {
    Optional<Equation> other =
        Tried.ifDefined(() -> Equations.put(constant, value, relation))
            .filter(changed -> !changed.difference().anyMatch(node -> isImaginary(node, constant)));
    if (other.isEmpty()) {
      return Optional.empty();
    }
    paper.keepConstants(paper.constants().indexOf(constant) + 1);

    Way<GeneralSolution> way =
        scrap ->
            Optional.of(scrap.reduceTo(Ode.of(other.get(), ode.y(), ode.x()), explanation))
                .filter(solution -> !solution.hasIntegral());
    try {
      return Optional.of(paper.firstSolution(List.of(way)));
    } catch (DeadEndException stuck) {
      paper.remark(
          "Putting {} in place of {} in {} may give further solutions.", value, constant, relation);
      paper.constant();
      return Optional.empty();
    }
  }

  /** Whether this is i, or the square root of what is negative if the constant is positive. */
  private static boolean isImaginary(Expr node, Symbol constant) {
    return node == Constant.I
        || (node.exponent().coefficient().denominator().equals(BigInteger.TWO)
            && Signs.assuming(node.base(), constant::equals) < 0);
  }

  private GeneralSolution solve(Equation relation, Worksheet paper) {
    return paper.solve(Ode.of(relation, ode.y(), ode.x()));
  }
}
