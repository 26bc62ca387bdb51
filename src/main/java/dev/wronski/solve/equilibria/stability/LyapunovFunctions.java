package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.Stability;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Tries the functions that a course tries: the energy, and sums of squares. */
record LyapunovFunctions(Neighbourhood near) {
  private static final Symbol V = Symbol.of("V");
  private static final int MOST_WEIGHTED = 3;
  private static final List<Integer> WEIGHTS = List.of(1, 2, 3, 4);

  /**
   * In the plane, V = ∫f(0, y) dy − ∫g(x, 0) dx for x′ = f, y′ = g, which for x″ = −u(x) − … is the
   * energy. If V has a strict minimum, solutions cross the axes, so by LaSalle's principle V′ may
   * be zero on them.
   */
  Optional<Ruling> energy() {
    ExactSigns signs = near.signs();
    List<Expr> gradient =
        List.of(near.onAxis(near.rate(1), 0).negate(), near.onAxis(near.rate(0), 1));
    List<Integer> bends =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    near.isAnalytic(gradient.get(i))
                        ? near.lowestTerm(gradient.get(i), near.coordinate(i))
                            .filter(LowestTerm::isOdd)
                            .map(term -> signs.sign(term.coefficient()))
                            .orElse(0)
                        : 0)
            .toList();
    int upright = bends.get(0);
    if (upright * bends.get(1) <= 0) {
      return Optional.empty();
    }
    Expr change =
        gradient
            .get(0)
            .times(near.rate(0))
            .plus(gradient.get(1).times(near.rate(1)))
            .times(upright);
    Supplier<Expr> function =
        () ->
            Expr.sum(
                IntStream.range(0, 2)
                    .mapToObj(
                        i ->
                            Integrator.own()
                                .integrate(
                                    near.shown(gradient.get(i).times(upright)), near.coordinate(i)))
                    .toList());
    if (NormalForm.provesZero(change)) {
      return Ruling.of(
          "centre",
          Stability.NEUTRAL,
          "The energy {} is constant along solutions and has a strict minimum here, so the orbits"
              + " around the point are closed.",
          Formula.equal(V, function.get()));
    }
    return LocalSign.of(change, near)
        .filter(local -> local.zeros() != LocalSign.Zeros.UNKNOWN)
        .flatMap(local -> ruling(function.get(), change, local));
  }

  /** V = Σ wᵢxᵢ² with small whole weights, if V′ is definite. */
  Optional<Ruling> squares() {
    int n = near.system().size();
    List<List<Integer>> choices = List.of(Collections.nCopies(n, 1));
    for (int i = 0; i < n && n <= MOST_WEIGHTED; i++) {
      int place = i;
      choices =
          choices.stream()
              .flatMap(
                  old ->
                      WEIGHTS.stream()
                          .map(
                              weight ->
                                  IntStream.range(0, n)
                                      .mapToObj(k -> k == place ? weight : old.get(k))
                                      .toList()))
              .toList();
    }
    for (List<Integer> weights : choices) {
      Expr function =
          Expr.sum(
              IntStream.range(0, n)
                  .mapToObj(i -> near.coordinate(i).pow(2).times(weights.get(i)))
                  .toList());
      Expr change = near.system().derivativeOf(function);
      Optional<LocalSign> local =
          LocalSign.of(change, near)
              .filter(found -> found.zeros() == LocalSign.Zeros.ONLY_THE_ORIGIN);
      if (local.isPresent()) {
        return ruling(near.shown(function), change, local.get());
      }
    }
    return Optional.empty();
  }

  private Optional<Ruling> ruling(Expr function, Expr change, LocalSign local) {
    return Ruling.of(
        local.sign() < 0 ? Stability.STABLE : Stability.UNSTABLE,
        "The Lyapunov function {} has a strict minimum here, and {} is {} nearby{}.",
        Formula.equal(V, function),
        Formula.equal(V.withPrimes(1), near.shown(change)),
        local.sign() < 0 ? "negative" : "positive",
        local.zeros() == LocalSign.Zeros.ONLY_THE_ORIGIN
            ? ""
            : ", except on lines that the solutions cross (LaSalle's principle)");
  }

  /**
   * For q″ = F(q), where F is a gradient, the energy is constant. With imaginary eigenvalues, the
   * potential has a strict minimum (the theorem of Lagrange and Dirichlet).
   */
  Optional<Ruling> potential() {
    AutonomousSystem system = near.system();
    List<Integer> places =
        IntStream.range(0, system.size())
            .filter(i -> system.state().contains(near.rate(i)))
            .boxed()
            .toList();
    List<Expr> speeds = places.stream().map(near::rate).distinct().toList();
    List<Expr> forces =
        speeds.stream().map(speed -> near.rate(system.state().indexOf(speed))).toList();
    boolean isConservative =
        2 * speeds.size() == system.size()
            && places.size() == speeds.size()
            && speeds.stream().noneMatch(new Tuple(forces)::has)
            && places.stream().map(near::coordinate).noneMatch(speeds::contains)
            && IntStream.range(0, places.size())
                .allMatch(
                    i ->
                        IntStream.range(0, i)
                            .allMatch(
                                j ->
                                    NormalForm.provesZero(
                                        forces
                                            .get(i)
                                            .derivative(near.coordinate(places.get(j)))
                                            .minus(
                                                forces
                                                    .get(j)
                                                    .derivative(near.coordinate(places.get(i)))))));
    return isConservative
        ? Ruling.of(
            "centre",
            Stability.NEUTRAL,
            "The forces come from a potential that has a strict minimum here, and the energy is"
                + " constant.")
        : Optional.empty();
  }
}
