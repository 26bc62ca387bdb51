package dev.wronski.solve.tidy;

import dev.wronski.algebra.Rational;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solutions as people see them, wherever they are shown. Programs get the complete formulas.
 *
 * @param named the solutions with names for long quantities, which a remark defines
 * @param decimals the same in decimals; empty unless the problem was typed with decimals or has
 *     roots that are numbered or nested
 */
public record ShownSolution(List<Equation> named, List<Formula> decimals) {
  private static final List<String> RATES = List.of("mu", "nu", "kappa");

  /** For the solutions of a problem, in which some numbers may have been typed as decimals. */
  public static ShownSolution of(
      GeneralProblem problem, List<Equation> solutions, Set<Rational> typed) {
    List<Equation> withRoots = RootNames.of(problem, solutions).in(solutions);
    boolean wantsDecimals =
        solutions.stream().map(Equation::right).anyMatch(DecimalForm::hasHardRoot)
            || typed.stream().anyMatch(number -> !number.isInteger());
    return new ShownSolution(
        NamedRate.put(NamedRate.of(problem, solutions, RATES), withRoots),
        wantsDecimals ? inDecimals(solutions) : List.of());
  }

  private static List<Formula> inDecimals(List<Equation> solutions) {
    List<Formula> decimals =
        solutions.stream().flatMap(line -> DecimalForm.of(line).stream()).toList();
    boolean saysMore =
        decimals.size() == solutions.size()
            && IntStream.range(0, decimals.size())
                .anyMatch(
                    k ->
                        !Notation.TEXT
                            .print(decimals.get(k))
                            .equals(Notation.TEXT.print(solutions.get(k))));
    return saysMore ? decimals : List.of();
  }

  /**
   * The outcome with the remarks that define its names, and with the names of roots in its steps.
   */
  public static Outcome withDefinitions(GeneralProblem problem, Outcome outcome) {
    if (outcome instanceof Outcome.Unsolved open && open.indirect().isPresent()) {
      Outcome.Solved named = defining(problem, open.indirect().get());
      return new Outcome.Unsolved(
          open.reason(), open.withIntegrals(), named.steps(), Optional.of(named));
    }
    return outcome instanceof Outcome.Solved solved ? defining(problem, solved) : outcome;
  }

  private static Outcome.Solved defining(GeneralProblem problem, Outcome.Solved solved) {
    List<NamedRate> rates = NamedRate.of(problem, solved.solutions(), RATES);
    Stream<Sentence> rate =
        rates.isEmpty()
            ? Stream.empty()
            : Stream.of(Sentence.of("Here {}.", NamedRate.definitions(rates)));
    Outcome.Solved named = RootNames.of(problem, solved.solutions()).in(solved);
    return new Outcome.Solved(
        named.solutions(),
        named.singular(),
        named.method(),
        named.otherMethods(),
        named.evidence(),
        Stream.concat(rate, named.remarks().stream()).toList(),
        named.steps(),
        named.reach());
  }
}
