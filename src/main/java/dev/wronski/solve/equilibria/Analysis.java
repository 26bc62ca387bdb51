package dev.wronski.solve.equilibria;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.location.RealRoots;
import dev.wronski.solve.equilibria.location.SearchWindows;
import dev.wronski.solve.equilibria.location.Subcase;
import dev.wronski.solve.equilibria.location.ZeroSet;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.solve.equilibria.result.EquilibriumSet;
import dev.wronski.solve.equilibria.result.LinearPart;
import dev.wronski.solve.equilibria.result.Proviso;
import dev.wronski.solve.equilibria.stability.Classifier;
import dev.wronski.solve.equilibria.stability.SetStability;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import dev.wronski.verify.equilibria.RestCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One run from a system to its classified equilibria.
 *
 * @param family the system with a letter of which this one is a member, or else itself
 * @param stated the problem's assumptions
 * @param opening the steps that led to the system
 */
record Analysis(
    AutonomousSystem system,
    AutonomousSystem family,
    List<Formula> stated,
    List<Interval> range,
    RestCheck check,
    List<Step> opening) {
  /** The digits of a number that is known only by its enclosure. */
  static final int DIGITS = 30;

  static Analysis of(AutonomousSystem system, List<Interval> range) {
    return ofMember(system, Map.of(), range);
  }

  /**
   * For a system at values of its letters. It keeps the periods that it has for all values, so that
   * counts can be compared.
   */
  static Analysis ofMember(
      AutonomousSystem family, Map<Symbol, Expr> values, List<Interval> range) {
    AutonomousSystem system = values.isEmpty() ? family : family.where(values);
    return new Analysis(system, family, List.of(), range, new RestCheck(system.rates()), List.of());
  }

  Equilibria equilibria(boolean takesLettersAsPositive) {
    Premises given = Premises.of(stated);
    List<Symbol> positive =
        system.parameters().stream()
            .filter(
                letter ->
                    takesLettersAsPositive
                        && given.sign(letter) == 0
                        && stated.stream().noneMatch(fact -> isBoundOn(fact, letter)))
            .toList();
    List<Formula> taken =
        positive.stream().map(letter -> new Assumption(letter, 1).formula()).toList();
    List<Formula> facts = Stream.concat(taken.stream(), stated.stream()).toList();
    EnclosedNumbers numbers =
        new EnclosedNumbers(
            Stream.concat(system.state().stream(), system.parameters().stream()).toList());
    ExactSigns signs = new ExactSigns(numbers, Premises.of(facts), system.state());

    SearchWindows windows = new SearchWindows(system.rates(), system.state(), range);
    windows.repeatAs(family.rates());
    ZeroSet zeros = ZeroSet.asFarAsSolved(system.rates(), system.state(), windows, check, signs);
    if (zeros.points().isEmpty() && zeros.sets().isEmpty()) {
      windows.completeness().requireSolved();
    }
    Classifier classifier = new Classifier(system, facts, signs);
    List<Equilibrium> points =
        zeros.points().stream()
            .map(point -> classifier.classify(point.point(system.state()), point.conditions()))
            .toList();
    List<EquilibriumSet> sets = zeros.sets().stream().map(set -> described(set, signs)).toList();

    List<Sentence> remarks = new ArrayList<>();
    List<Formula> assumed =
        Stream.concat(
                taken.stream(),
                signs.takenAsNonZero().stream()
                    .filter(numbers::isExact)
                    .filter(quantity -> system.parameters().containsAll(quantity.symbols()))
                    .map(quantity -> Proviso.of(new Assumption(quantity, 0))))
            .distinct()
            .toList();

    Display display = new Display(numbers);
    zeros.undefined().stream()
        .filter(point -> point.size() == 1 && point.get(0).parts().isEmpty())
        .forEach(
            point ->
                remarks.add(
                    Sentence.of(
                        "The equations have no value at {}, so it is not counted.",
                        display.point(system.state(), point))));
    List<Step> steps = new ArrayList<>(opening);
    if (!taken.isEmpty()) {
      steps.add(Step.of(Sentence.of("Assume {}.", taken)));
    }
    steps.addAll(new EquilibriumSteps(system, signs).of(zeros, points));
    return new Equilibria(
        system,
        points.stream().map(point -> reported(point, signs)).toList(),
        zeros.windows().periods(),
        sets,
        zeros.windows().completeness(),
        zeros.evidence(),
        assumed,
        remarks,
        steps);
  }

  /** Whether it is an inequality such as −1 &lt; a &lt; 1, which says what the letter may be. */
  private static boolean isBoundOn(Formula fact, Symbol letter) {
    return fact.relation() != Sentence.Relation.UNEQUAL
        && new Tuple(fact.sides()).symbols().equals(Set.of(letter));
  }

  private EquilibriumSet described(Subcase set, ExactSigns signs) {
    EnclosedNumbers numbers = signs.numbers();
    List<Equation> equations = new ArrayList<>();
    system.state().stream()
        .filter(set.values()::containsKey)
        .forEach(
            x ->
                equations.add(
                    new Equation(x, numbers.rounded(x.substitute(set.values()), DIGITS))));
    for (Expr relation : set.equations()) {
      Expr constant = Expr.sum(relation.terms().stream().filter(signs::isConstant).toList());
      int upright = relation.minus(constant).terms().get(0).coefficient().signum();
      equations.add(
          new Equation(
              Expansion.of(relation.minus(constant).times(upright)), constant.times(-upright)));
    }
    Optional<Sentence> nearby =
        Tried.of(
                () ->
                    OpenSignException.unlessOpen(
                            () ->
                                new SetStability(system, signs.aside().assuming(set.conditions()))
                                    .of(set))
                        .flatMap(found -> found))
            .result();
    return new EquilibriumSet(
        equations,
        set.conditions().isEmpty()
            ? nearby
            : Optional.of(
                Sentence.join(
                    Stream.concat(
                            Stream.of(
                                Sentence.of(
                                    "It exists if {}.",
                                    Proviso.of(set.conditions(), Premises.NONE))),
                            nearby.stream())
                        .toList())));
  }

  /**
   * The point with each numbered root by its own polynomial, and with decimals for the names of
   * enclosures.
   */
  private static Equilibrium reported(Equilibrium point, ExactSigns signs) {
    EnclosedNumbers numbers = signs.numbers();
    UnaryOperator<List<Expr>> round =
        values -> values.stream().map(value -> numbers.rounded(value, DIGITS)).toList();
    return new Equilibrium(
        round.apply(
            point.at().stream()
                .map(
                    value ->
                        value.calls(Function.POLYROOT) ? new RealRoots(signs).named(value) : value)
                .toList()),
        point.isExact(),
        point.conditions(),
        point
            .linearPart()
            .map(
                part ->
                    new LinearPart(
                        part.jacobian().stream().map(round).toList(),
                        round.apply(part.eigenvalues()))),
        point.behaviour(),
        point.cases());
  }
}
