package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.LeadingMatrix;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What equations demand of their solutions at a junction. Without an impulse, each unknown and its
 * derivatives below its order are continuous. In m y'' + c y' + k y = J δ(t - a), y' jumps by J/m.
 *
 * <p>The {@linkplain ImpulseBalance balance} that gives the jumps can be drawn from either side.
 * Where the two disagree, as for y' = y δ(x), an impulse multiplies something that jumps, and the
 * equation has no one meaning.
 *
 * @param jumps of each part of the state, from left to right. An unknown in them stands for its
 *     value just before the place.
 * @param jumpsFromAfter the same, with the values just after the place
 * @param impulsesByUnknown those of the solution itself, as y' + y = δ' has one
 */
public record JumpRule(
    List<Expr> jumps, List<Expr> jumpsFromAfter, Map<Symbol, List<Impulse>> impulsesByUnknown) {
  /** The rule of a scalar equation. */
  public static JumpRule at(Expr place, Piecewise equation, Unknown unknown) {
    return at(place, List.of(equation), List.of(unknown));
  }

  /**
   * The rule at a junction or an end of the range.
   *
   * @param equations the left side less the right side of each
   * @throws LimitExceededException if the equations give the impulse no one meaning
   */
  public static JumpRule at(Expr place, List<Piecewise> equations, List<Unknown> unknowns) {
    if (unknowns.size() > 1
        && LeadingMatrix.of(beside(place, 1, equations), unknowns).isSingular()) {
      return new Prolongation(place, equations, unknowns).rule();
    }
    List<Symbol> state = unknowns.stream().flatMap(y -> y.state().stream()).toList();
    List<List<Impulse>> given = equations.stream().map(each -> each.impulsesAt(place)).toList();
    if (given.stream().allMatch(List::isEmpty)) {
      List<Expr> none = Collections.nCopies(state.size(), ZERO);
      return new JumpRule(none, none, Map.of());
    }
    ImpulseBalance balance = new ImpulseBalance(place, equations.get(0).line(), unknowns, given);
    JumpRule rule = balance.with(beside(place, 1, equations));
    List<Expr> mirrored = balance.with(beside(place, -1, equations)).jumps;
    Map<Symbol, Expr> after = new HashMap<>();
    IntStream.range(0, state.size())
        .forEach(i -> after.put(state.get(i), state.get(i).plus(rule.jumps.get(i))));
    for (int i = 0; i < mirrored.size(); i++) {
      if (!NormalForm.provesZero(mirrored.get(i).substitute(after).minus(rule.jumps.get(i)))) {
        throw ambiguous();
      }
    }
    return new JumpRule(rule.jumps, mirrored, rule.impulsesByUnknown);
  }

  private static List<Expr> beside(Expr place, int side, List<Piecewise> equations) {
    return equations.stream().map(each -> each.beside(place, side).canonical()).toList();
  }

  /** The impulses of the solution itself, in any of its unknowns. */
  public List<Impulse> impulses() {
    return impulsesByUnknown.values().stream().flatMap(List::stream).toList();
  }

  /** The impulses of the solution itself, on the equation's range short of its right end. */
  public static List<Impulse> impulsesOfSolution(Piecewise equation, Unknown unknown) {
    return impulsesOfSolution(List.of(equation), List.of(unknown)).get(0);
  }

  /** The same for each unknown of a system. */
  public static List<List<Impulse>> impulsesOfSolution(
      List<Piecewise> equations, List<Unknown> unknowns) {
    Optional<Expr> end = equations.get(0).line().range().to();
    List<JumpRule> rules =
        equations.stream()
            .flatMap(
                each ->
                    Stream.concat(
                        each.impulses().stream().map(Impulse::at), each.junctions().stream()))
            .distinct()
            .filter(place -> !end.equals(Optional.of(place)))
            .map(place -> at(place, equations, unknowns))
            .toList();
    return unknowns.stream()
        .map(
            y ->
                rules.stream()
                    .flatMap(
                        rule -> rule.impulsesByUnknown.getOrDefault(y.symbol(), List.of()).stream())
                    .toList())
        .toList();
  }

  /** The state y, y', … of a scalar equation just after the place, given that just before it. */
  public List<Expr> after(List<Expr> before, Symbol unknown) {
    return after(before, new Unknown(unknown, jumps.size()).state());
  }

  /** The values of the state just after the place, given those just before it. */
  public List<Expr> after(List<Expr> before, List<Symbol> state) {
    Map<Symbol, Expr> values = new HashMap<>();
    IntStream.range(0, jumps.size()).forEach(i -> values.put(state.get(i), before.get(i)));
    return IntStream.range(0, jumps.size())
        .mapToObj(i -> before.get(i).plus(jumps.get(i).substitute(values)))
        .toList();
  }

  /** The state of a scalar equation just before the place, given that just after it. */
  public List<Expr> before(List<Expr> after, Symbol unknown) {
    return before(after, new Unknown(unknown, jumps.size()).state());
  }

  /** The values of the state just before the place, given those just after it. */
  public List<Expr> before(List<Expr> after, List<Symbol> state) {
    List<Expr> back = jumpsFromAfter.stream().map(Expr::negate).toList();
    return new JumpRule(back, back, impulsesByUnknown).after(after, state);
  }

  static LimitExceededException ambiguous() {
    return new LimitExceededException(
        "the equation multiplies an impulse by something that jumps at the same place, and such a"
            + " product has no one meaning");
  }
}
