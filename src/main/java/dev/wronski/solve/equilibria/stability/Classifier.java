package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Behaviour;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.solve.equilibria.result.LinearPart;
import dev.wronski.solve.equilibria.result.Proviso;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import dev.wronski.verify.equilibria.Stability;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Classifies the equilibria of a system. Where a sign depends on the letters, both signs are tried,
 * and a case is reported if some sample values of the letters fall into it.
 *
 * @param facts what the letters are known or taken to satisfy
 */
public record Classifier(AutonomousSystem system, List<Formula> facts, ExactSigns signs) {
  private static final int MOST_SPLITS = 4;

  /** A longer inequality is not worth reading if it only tells a node from a spiral. */
  private static final int LONGEST_FOR_KIND = 20;

  private static final int LONGEST_FOR_STABILITY = 100;

  /** The equilibrium at a point, in exact numbers or names of enclosed ones. */
  public Equilibrium classify(List<Expr> point, List<Assumption> demands) {
    List<Assumption> conditions =
        demands.stream().map(Assumption::quantity).allMatch(signs.numbers()::isExact)
            ? LetterInterval.of(demands)
            : demands;
    ExactSigns known = signs.assuming(conditions);
    Optional<LinearPart> linear =
        OpenSignException.unlessOpen(() -> new Neighbourhood(system, point, known).jacobian())
            .flatMap(found -> found)
            .map(
                jacobian ->
                    new LinearPart(
                        jacobian.rows(),
                        OpenSignException.unlessOpen(
                                () ->
                                    new EigenvalueSigns(jacobian.characteristicPolynomial(), known)
                                        .values())
                            .orElse(List.of())));
    Optional<Behaviour> whole =
        OpenSignException.unlessOpen(() -> behaviour(point, known, SystemStability::behaviour));
    Behaviour common =
        whole
            .or(
                () ->
                    OpenSignException.unlessOpen(
                        () -> behaviour(point, known, SystemStability::commonBehaviour)))
            .orElse(undecided("A sign that decides it is not known."));
    return new Equilibrium(
        point,
        point.stream().allMatch(signs.numbers()::isExact),
        formulas(conditions),
        linear,
        common,
        whole.isPresent() ? List.of() : cases(point, conditions, List.of()));
  }

  private Behaviour behaviour(
      List<Expr> point, ExactSigns known, Function<SystemStability, Behaviour> extent) {
    Neighbourhood near = new Neighbourhood(system, point, known);
    return system.size() == 1
        ? new ScalarStability(system, point.get(0), near).behaviour()
        : near.jacobian()
            .map(jacobian -> extent.apply(new SystemStability(near, jacobian)))
            .orElse(
                undecided(
                    "The rates are not seen to have a derivative here, so there is no"
                        + " linearisation."));
  }

  private static Behaviour undecided(String reason) {
    return new Behaviour(
        Optional.empty(), Stability.UNDECIDED, Stability.UNDECIDED.word(), Sentence.of(reason));
  }

  private List<Equilibrium.Case> cases(
      List<Expr> point, List<Assumption> conditions, List<Assumption> chosen) {
    List<Assumption> all = Stream.concat(conditions.stream(), chosen.stream()).toList();
    if (!new Witnesses(system.parameters(), facts).satisfy(all)) {
      return List.of();
    }
    ExactSigns known = signs.aside().assuming(all);
    try {
      return List.of(
          new Equilibrium.Case(
              formulas(chosen), behaviour(point, known, SystemStability::behaviour)));
    } catch (OpenSignException open) {
      Expr quantity = open.quantity();
      Optional<Behaviour> partial =
          OpenSignException.unlessOpen(
                  () -> behaviour(point, known, SystemStability::commonBehaviour))
              .filter(found -> found.stability() != Stability.UNDECIDED);
      boolean isWorthSplitting =
          chosen.size() < MOST_SPLITS
              && signs.numbers().isExact(quantity)
              && !quantity.symbols().isEmpty()
              && all.stream().noneMatch(old -> old.quantity().equals(quantity))
              && quantity.size()
                  <= (partial.isPresent() ? LONGEST_FOR_KIND : LONGEST_FOR_STABILITY);
      return isWorthSplitting
          ? Stream.of(-1, 1)
              .flatMap(
                  sign ->
                      cases(
                          point,
                          conditions,
                          Stream.concat(chosen.stream(), Stream.of(new Assumption(quantity, sign)))
                              .toList())
                          .stream())
              .toList()
          : partial
              .filter(found -> !chosen.isEmpty())
              .map(found -> new Equilibrium.Case(formulas(chosen), found))
              .stream()
              .toList();
    }
  }

  private List<Formula> formulas(List<Assumption> assumptions) {
    return assumptions.isEmpty() ? List.of() : Proviso.of(assumptions, Premises.of(facts));
  }

  /** How many eigenvalues of a Jacobian without letters have a positive real part. */
  public static Optional<Integer> growingDirections(LinearPart part) {
    ExactSigns exact = new ExactSigns(new EnclosedNumbers(List.of()), Premises.NONE, List.of());
    return OpenSignException.unlessOpen(
        () ->
            new EigenvalueSigns(
                    Matrix.ofRows(new ExactEntries(exact), part.jacobian())
                        .characteristicPolynomial(),
                    exact)
                .count()
                .positive());
  }
}
