package dev.wronski.solve.search;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.linear.Roots;
import dev.wronski.solve.tidy.Damping;
import dev.wronski.solve.tidy.NamedRate;
import dev.wronski.solve.tidy.PhysicalLetters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Solves the cases that a solution's assumptions leave out, such as k &lt; 0 and k = 0 for y'' + ky
 * = 0, and names those that it does not solve.
 *
 * @param solver solves one case, and adds what it assumes to the assumptions that it is given
 */
public record SpecialCases(
    GeneralProblem problem, BiFunction<GeneralProblem, Assumptions, Outcome> solver) {
  private static final int MOST = 4;

  /** For a scalar equation. */
  public SpecialCases(Problem problem, BiFunction<Problem, Assumptions, Outcome> solver) {
    this(problem.general(), (special, made) -> solver.apply(special.scalar().orElseThrow(), made));
  }

  /**
   * One case, as a problem of its own if it can be made one.
   *
   * @param back the change of parameters that leads from this problem back to the one asked
   */
  private record Case(Formula premise, Optional<GeneralProblem> problem, Map<Symbol, Expr> back) {}

  /**
   * A sentence for each case that could be solved and verified, and one for the rest. The letters
   * of a physical problem stay positive.
   */
  public List<Sentence> of(List<Assumption> assumptions) {
    if (assumptions.isEmpty()) {
      return List.of();
    }
    Predicate<Assumption> isUsual = PhysicalLetters.of(problem)::isUsual;
    GeneralProblem narrowed = problem;
    for (Assumption letter : assumptions.stream().filter(isUsual).toList()) {
      narrowed = narrowed.assuming(letter.formula());
    }
    return new SpecialCases(narrowed, solver)
        .outside(assumptions.stream().filter(isUsual.negate()).toList());
  }

  private List<Sentence> outside(List<Assumption> assumptions) {
    // Beside Kr - 4h > 0, the cases that matter are Kr = 4h and Kr < 4h, and not K < 0.
    Expr thresholds =
        new Tuple(
            assumptions.stream()
                .filter(made -> made.sign() != 0 && made.quantity() instanceof Sum)
                .map(Assumption::quantity)
                .toList());
    List<Sentence> sentences = new ArrayList<>();
    damping()
        .flatMap(damping -> damping.kind(Premises.of(problem).and(assumptions)))
        .ifPresent(kind -> sentences.add(Sentence.of("This is the {} case.", kind)));
    Set<Formula> left = new LinkedHashSet<>();
    Set<Formula> seen = new HashSet<>();
    int tried = 0;
    for (Assumption made :
        assumptions.stream()
            .filter(made -> problem.parameters().containsAll(made.quantity().symbols()))
            .sorted(Comparator.comparing(made -> made.sign() == 0))
            .toList()) {
      boolean minor =
          made.sign() != 0 && made.quantity() instanceof Symbol && thresholds.has(made.quantity());
      for (Case special : casesOutside(made)) {
        if (!seen.add(special.premise())) {
          continue;
        }
        Optional<Sentence> solved =
            !minor && tried++ < MOST
                ? solved(
                    special, assumptions.stream().filter(other -> !other.equals(made)).toList())
                : Optional.empty();
        solved.ifPresentOrElse(sentences::add, () -> left.add(special.premise()));
      }
    }
    if (!left.isEmpty()) {
      sentences.add(
          Sentence.of(
              left.size() == 1
                  ? "The case {} is not worked out here."
                  : "The cases {} are not worked out here.",
              left));
    }
    return sentences;
  }

  /** A case in which the equation has no meaning, or is of another order, does not count. */
  private List<Case> casesOutside(Assumption made) {
    List<Case> cases = new ArrayList<>();
    Expr quantity = made.quantity();
    Assumption opposite = new Assumption(quantity, -made.sign());
    if (made.sign() != 0
        && !Forms.radicands(differences().canonical()).contains(quantity.times(made.sign()))) {
      cases.add(otherSign(opposite));
    }
    Premises stated = Premises.of(problem);
    for (Expr factor : Simplifier.factor(quantity).factors()) {
      if (!factor.symbols().isEmpty()
          && !Forms.isDivisor(factor)
          && !stated.isNonZero(factor.base())) {
        cases.addAll(vanishing(factor.base()));
      }
    }
    return cases;
  }

  private Case otherSign(Assumption opposite) {
    if (opposite.quantity() instanceof Symbol parameter && opposite.sign() < 0) {
      // Parameters are taken as positive throughout, so the problem is solved for -a, and a put
      // back.
      Map<Symbol, Expr> mirror = Map.of(parameter, parameter.negate());
      return new Case(
          opposite.formula(),
          specialised(problem, mirror)
              .map(mirrored -> mirrored.assuming(new Assumption(parameter, 1).formula())),
          mirror);
    }
    return new Case(
        opposite.formula(), Optional.of(problem.assuming(opposite.formula())), Map.of());
  }

  /**
   * The quantity is solved for a letter in which it is linear, or for the only letter of a
   * quadratic.
   */
  private List<Case> vanishing(Expr quantity) {
    List<Symbol> letters =
        quantity.symbols().stream()
            .sorted(
                Comparator.comparing(letter -> !quantity.derivative(letter).symbols().isEmpty()))
            .toList();
    for (Symbol parameter : letters) {
      Optional<Polynomial> low =
          Polynomial.in(quantity, parameter)
              .filter(p -> p.degree() == 1 || (p.degree() == 2 && p.isRational()));
      if (low.isPresent()) {
        List<Expr> values =
            low.get().degree() == 1
                ? List.of(low.get().coefficient(0).over(low.get().leading()).negate())
                : new Roots(new Assumptions())
                    .of(low.get()).keySet().stream().filter(Root::isReal).map(Root::real).toList();
        return values.stream()
            .flatMap(
                value ->
                    specialised(problem, Map.of(parameter, value))
                        .filter(special -> places(special) == places(problem))
                        .map(
                            special ->
                                new Case(
                                    Formula.equal(parameter, value),
                                    Optional.of(special),
                                    Map.of()))
                        .stream())
            .toList();
      }
    }
    return List.of(new Case(Formula.equal(quantity, ZERO), Optional.empty(), Map.of()));
  }

  /**
   * The problem at values of its parameters, unless those break its assumptions, or leave it
   * undefined or of lower order.
   */
  public static Optional<GeneralProblem> specialised(
      GeneralProblem problem, Map<Symbol, Expr> values) {
    return Tried.ifDefined(() -> put(values, problem))
        .filter(special -> special.assumptions().stream().noneMatch(Premises::isFalse))
        .map(
            special ->
                new GeneralProblem(
                    special.variable(),
                    special.unknowns(),
                    special.equations(),
                    special.conditions(),
                    special.assumptions().stream()
                        .filter(stated -> !new Tuple(stated.sides()).symbols().isEmpty())
                        .toList(),
                    special.range()))
        .filter(special -> Tried.passes(() -> keepsOrders(special)))
        .filter(
            special -> special.conditions().stream().noneMatch(given -> given.values().isEmpty()));
  }

  /** A beam of length zero is no case of a beam. */
  private static long places(GeneralProblem problem) {
    return problem.conditionPoints().stream().map(Expr::canonical).distinct().count();
  }

  private static GeneralProblem put(Map<Symbol, Expr> values, GeneralProblem problem) {
    UnaryOperator<Expr> put = formula -> formula.substitute(values);
    return new GeneralProblem(
        problem.variable(),
        problem.unknowns(),
        problem.equations().stream().map(equation -> Equations.put(values, equation)).toList(),
        problem.conditions().stream()
            .map(given -> new Condition(Equations.put(values, given.equation()), given.bounded()))
            .toList(),
        problem.assumptions().stream()
            .map(
                stated -> new Formula(stated.sides().stream().map(put).toList(), stated.relation()))
            .toList(),
        new Interval(problem.range().from().map(put), problem.range().to().map(put)));
  }

  /** Whether the highest derivative of each unknown is still in the equations. */
  private static boolean keepsOrders(GeneralProblem special) {
    return special
        .scalar()
        .map(one -> Ode.of(one).order() == special.order())
        .orElseGet(
            () ->
                special.unknowns().stream()
                    .allMatch(
                        unknown ->
                            special.equations().stream()
                                .anyMatch(
                                    equation ->
                                        equation.difference().canonical().has(unknown.highest()))));
  }

  private Sentence withNames(List<Equation> solutions) {
    List<NamedRate> rates = NamedRate.of(problem, solutions, List.of("nu", "kappa"));
    return rates.isEmpty()
        ? Sentence.of("{}", solutions)
        : Sentence.of(
            "{}, where {}", NamedRate.put(rates, solutions), NamedRate.definitions(rates));
  }

  /** The oscillator's damping, if its kind depends on the letters. */
  private Optional<Damping> damping() {
    return Damping.of(problem).filter(damping -> damping.kind(Premises.of(problem)).isEmpty());
  }

  /** The kind of damping in a case, as an aside; usually nothing. */
  private String aside(Case special) {
    List<Expr> sides = special.premise().sides();
    return damping()
        .flatMap(
            damping ->
                special.premise().relation() == Sentence.Relation.EQUAL
                    ? Optional.of("critically damped")
                        .filter(any -> damping.isCriticalAt(sides.get(0), sides.get(1)))
                    : damping.kind(Premises.of(problem.assuming(special.premise()))))
        .map(kind -> " (" + kind + ")")
        .orElse("");
  }

  private Expr differences() {
    return new Tuple(problem.equations().stream().map(Equation::difference).toList());
  }

  /** The other assumptions still stand, and are not said again. */
  private Optional<Sentence> solved(Case special, List<Assumption> others) {
    if (special.problem().isEmpty()) {
      return Optional.empty();
    }
    Premises stated = Premises.of(special.problem().get());
    Assumptions assumptions = new Assumptions(stated);
    Outcome outcome = solver.apply(special.problem().get(), assumptions);
    if (assumptions.made().stream()
        .anyMatch(made -> made.sign() * stated.sign(made.quantity()) < 0)) {
      return Optional.empty(); // the work took the usual sign after all
    }
    Set<Formula> premises = new LinkedHashSet<>(List.of(special.premise()));
    Expr premise =
        Sum.difference(special.premise().sides().get(0), special.premise().sides().get(1))
            .canonical();
    Predicate<Expr> isStrict =
        quantity -> Simplifier.normal(quantity.over(premise)) instanceof Rational;
    Premises said =
        Premises.of(
                special.premise().relation() == Sentence.Relation.EQUAL
                    ? problem
                    : problem.assuming(special.premise()))
            .and(others);
    assumptions.made().stream()
        .map(made -> made.after(special.back()))
        .filter(
            made ->
                !others.contains(made)
                    && !said.imply(made)
                    && (made.sign() != 0 || !isStrict.test(made.quantity())))
        .forEach(made -> premises.add(made.formula()));
    if (outcome instanceof Outcome.Solved solved) {
      List<Equation> solutions =
          Stream.concat(solved.solutions().stream(), solved.singular().stream())
              .map(found -> special.back().isEmpty() ? found : Equations.put(special.back(), found))
              .toList();
      // An equation such as y' = √(-y²) has no real family.
      boolean imaginary =
          problem.order() == 1
              && solutions.stream().anyMatch(found -> found.difference().has(Constant.I));
      return imaginary && !differences().has(Constant.I)
          ? Optional.empty()
          : Optional.of(
              Sentence.of("If {}{}, then {}.", premises, aside(special), withNames(solutions)));
    }
    return outcome instanceof Outcome.NoSolution
        ? Optional.of(Sentence.of("If {}, there is no solution.", premises))
        : Optional.empty();
  }
}
