package dev.wronski.solve.green;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A two-point problem cut at the junctions of its coefficients, as a rod of two materials is. Each
 * layer is a smooth problem between its own ends, of which the first and the last keep the
 * condition at the outer one.
 *
 * @param line the interval, with what had to be assumed of the order of its junctions
 */
record Layers(
    BoundaryProblem whole,
    Stretches stretches,
    NumberLine line,
    List<Expr> junctions,
    List<BoundaryProblem> parts) {
  private static final int MOST_LAYERS = 6;

  static Layers of(BoundaryProblem whole) {
    List<Expr> ends = whole.ends();
    Stretches stretches = Stretches.of(whole.homogeneous(List.of()), ends, List.of());
    NumberLine line = stretches.equation().line().on(Interval.between(ends.get(0), ends.get(1)));
    List<Expr> junctions = stretches.junctions().stream().filter(line::surrounds).toList();
    if (junctions.size() >= MOST_LAYERS) {
      throw new LimitExceededException(
          "formulas are built for up to " + MOST_LAYERS + " pieces; ask for a number");
    } else if (!stretches.passed(ends.get(0), 1).equals(stretches.unknown().state())) {
      throw new DeadEndException("a coefficient has an impulse at an end; ask for a number");
    }
    List<BoundaryProblem> parts = new ArrayList<>();
    for (int k = 0; k <= junctions.size(); k++) {
      List<Expr> own = line.range().part(junctions, k).ends();
      List<Expr> coefficients =
          stretches.linear(stretches.indexOf(own.get(1))).orElseThrow().coefficients();
      LinearEquation equation = new LinearEquation(coefficients, whole.equation().forcing());
      if (equation.coefficient(whole.order()).isZero()) {
        throw new DeadEndException("the highest derivative drops out on a part of the interval");
      }
      parts.add(
          junctions.isEmpty()
              ? new BoundaryProblem(
                  whole.problem(),
                  Switches.occurIn(new Tuple(whole.equation().coefficients()), whole.x())
                      ? equation
                      : whole.equation(),
                  ends,
                  whole.rows())
              : new BoundaryProblem(between(whole, own), equation, own, whole.rows()));
    }
    return new Layers(whole, stretches, line, junctions, parts);
  }

  /** The problem with conditions that only mark two ends. */
  static Problem between(BoundaryProblem whole, List<Expr> ends) {
    return whole.homogeneous(
        ends.stream()
            .map(end -> new Condition(new Equation(whole.valueAt(0, end), ZERO)))
            .toList());
  }

  int last() {
    return junctions.size();
  }

  /** The values of y, y', … just past a junction, for a function that comes from the other side. */
  List<Expr> passed(Expr function, int junction, int direction) {
    Expr place = junctions.get(junction);
    Map<Expr, Expr> before = new HashMap<>();
    List<Expr> jet = jet(function, place);
    stretches.unknown().state().forEach(y -> before.put(y, jet.get(y.primes())));
    return stretches.passed(place, direction).stream()
        .map(value -> value.substitute(before))
        .toList();
  }

  List<Expr> jet(Expr function, Expr place) {
    return Stream.iterate(function, f -> f.derivative(whole.x()))
        .limit(whole.order())
        .map(f -> Limits.at(f, whole.x(), place))
        .toList();
  }

  /** What a solution does at a junction, as in y'(1⁺) = y'(1⁻)/2, unless it is smooth there. */
  Optional<Sentence> jumpAt(int junction) {
    List<Expr> after = stretches.passed(junctions.get(junction), 1);
    List<Sentence> changes =
        stretches.unknown().state().stream()
            .filter(y -> !after.get(y.primes()).equals(y))
            .map(y -> Sentence.of("{} becomes {}", y, Simplifier.exactly(after.get(y.primes()))))
            .toList();
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Sentence.of(
                "On passing {}, {}.", new Equation(whole.x(), junctions.get(junction)), changes));
  }

  Expr asCases(List<Expr> pieces) {
    return new Piecewise(line, junctions, pieces, List.of()).asCases();
  }
}
