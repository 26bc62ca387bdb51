package dev.wronski.solve.equilibria;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.location.Eliminant;
import dev.wronski.solve.equilibria.location.RealRoots;
import dev.wronski.solve.equilibria.location.Subcase;
import dev.wronski.solve.equilibria.location.ZeroSet;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Completeness;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values of the only parameter at which the equilibria of a system may change.
 *
 * <p>By the implicit function theorem an equilibrium moves smoothly and keeps its kind unless the
 * Jacobian is singular, two eigenvalues add up to zero or coincide, or it meets a pole, an end of
 * the range or infinity. Each such event is one more equation, which is solved with the parameter
 * as one more unknown.
 */
final class CriticalValues {
  private static final Symbol Z = Symbol.of("~z");
  private static final int LONGEST_SHOWN = 40;

  private final AutonomousSystem system;
  private final Symbol parameter;
  private final List<Interval> range;
  private final ExactSigns signs;
  private final List<Symbol> unknowns;
  private final List<Expr> values = new ArrayList<>(List.of(Rational.ZERO));
  private final List<Step> steps = new ArrayList<>();
  private boolean isComplete;

  CriticalValues(AutonomousSystem system, List<Interval> range, EnclosedNumbers numbers) {
    this.system = system;
    this.parameter = system.parameters().get(0);
    this.range = range;
    this.unknowns = Stream.concat(system.state().stream(), Stream.of(parameter)).toList();
    this.signs = new ExactSigns(numbers, Premises.NONE, unknowns);
    Set<Expr> atoms = Atoms.holding(new Tuple(system.rates()), unknowns);
    boolean isOnCircle =
        system.size() == 1
            && range.stream().noneMatch(side -> side.ends().size() == 1)
            && atoms.stream().allMatch(atom -> atom.equals(parameter) || isWave(atom));
    this.isComplete = isOnCircle || unknowns.containsAll(atoms);
    List<Expr> tops = system.rates().stream().map(Atoms::numerator).toList();
    for (Event event : events()) {
      int known = values.size();
      solve(Stream.concat(tops.stream(), Stream.of(event.quantity())).toList(), unknowns, range);
      List<Formula> found =
          numbers.ascending(values.subList(known, values.size())).stream()
              .map(value -> new Display(numbers).value(parameter, value))
              .toList();
      if (!found.isEmpty()) {
        steps.add(
            new Step(
                Sentence.of(
                    "{}. Together with the equations for an equilibrium, {}",
                    event.what(),
                    event.quantity().size() <= LONGEST_SHOWN
                        ? Sentence.of(
                            "{} gives:", Formula.equal(signs.tidy(event.quantity()), Rational.ZERO))
                        : "this gives:"),
                found));
      }
    }
    if (!isOnCircle) {
      system.state().forEach(x -> escapes(tops, x));
    }
  }

  /**
   * Whether it is the sine or cosine of a multiple of the coordinate. A flow made of these lives on
   * a circle, from which no point escapes.
   */
  private boolean isWave(Expr atom) {
    return (atom.is(Function.SIN) || atom.is(Function.COS))
        && !atom.has(parameter)
        && atom.parts().get(0).derivative(system.state().get(0)) instanceof Rational;
  }

  /** The candidates, of which some may change nothing. */
  List<Expr> values() {
    return values;
  }

  /**
   * Whether every event was solved for, and the rates are rational functions or a flow on a circle,
   * for which there is no other event.
   */
  boolean isComplete() {
    return isComplete;
  }

  List<Step> steps() {
    return steps;
  }

  /** Adds the zeros of a function of the parameter. */
  void addZerosOf(Expr function) {
    solve(List.of(function), List.of(parameter), List.of());
  }

  /** What may happen to an equilibrium, and the quantity that is then zero. */
  private record Event(String what, Expr quantity) {}

  private List<Event> events() {
    List<Expr> p =
        Matrix.ofRows(Arithmetic.expressions(), system.jacobian()).characteristicPolynomial();
    List<Event> events =
        new ArrayList<>(
            List.of(
                new Event(
                    "Equilibria meet where "
                        + (system.size() == 1
                            ? "the slope of the rate"
                            : "the determinant of the Jacobian")
                        + " is zero",
                    p.get(0).times(system.size() % 2 == 0 ? 1 : -1))));
    if (system.size() == 2) {
      events.add(
          new Event("A spiral changes its stability where the trace is zero", p.get(1).negate()));
      events.add(
          new Event(
              "A node becomes a spiral where the discriminant is zero",
              p.get(1).pow(2).minus(p.get(0).times(4))));
    } else if (system.size() > 2) {
      Expr polynomial = Atoms.polynomial(p, Z);
      events.add(
          new Event(
              "A spiral changes its stability where two eigenvalues add up to zero",
              Atoms.resultant(everyOther(p, 0), everyOther(p, 1), Z)));
      events.add(
          new Event(
              "A node becomes a spiral where two eigenvalues coincide",
              Atoms.resultant(polynomial, polynomial.derivative(Z), Z)));
    }
    new Tuple(system.rates())
        .find(node -> node.exponent().coefficient().signum() < 0)
        .forEach(
            pole ->
                events.add(
                    new Event("An equilibrium is lost where a divisor is zero", pole.base())));
    IntStream.range(0, range.size())
        .forEach(
            i ->
                range
                    .get(i)
                    .ends()
                    .forEach(
                        end ->
                            events.add(
                                new Event(
                                    "An equilibrium leaves the range at its end",
                                    system.state().get(i).minus(end)))));
    return events;
  }

  /**
   * The even or the odd part, as a polynomial in the square. The two have a common root if λ and −λ
   * are roots.
   */
  private static Expr everyOther(List<Expr> p, int first) {
    return Atoms.polynomial(
        IntStream.iterate(first, k -> k < p.size(), k -> k + 2).mapToObj(p::get).toList(), Z);
  }

  /** A root goes to infinity where the leading coefficient of its polynomial vanishes. */
  private void escapes(List<Expr> tops, Symbol x) {
    Optional<List<Expr>> polynomial =
        Tried.of(
                () ->
                    Eliminant.of(
                        tops, system.state().stream().filter(other -> !other.equals(x)).toList()))
            .result()
            .flatMap(found -> Atoms.coefficients(found, x))
            .filter(found -> !found.isEmpty());
    isComplete &= polynomial.isPresent();
    polynomial.ifPresent(found -> addZerosOf(found.get(found.size() - 1)));
  }

  private void solve(List<Expr> equations, List<Symbol> letters, List<Interval> window) {
    Optional<ZeroSet> zeros =
        Tried.of(() -> Optional.of(ZeroSet.of(equations, letters, window, signs))).result();
    isComplete &= zeros.isPresent();
    zeros.ifPresent(
        found -> {
          for (Subcase branch :
              Stream.concat(found.points().stream(), found.sets().stream()).toList()) {
            Optional.ofNullable(branch.values().get(parameter))
                .filter(signs.numbers()::isNumber)
                .map(new RealRoots(signs)::named)
                .ifPresent(values::add);
          }
          Completeness searched = found.windows().completeness();
          isComplete &=
              searched.coversBox() && searched.box().get(letters.indexOf(parameter)).isWholeLine();
        });
  }
}
