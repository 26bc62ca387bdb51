package dev.wronski.solve.equilibria;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.location.ZeroSet;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.solve.equilibria.result.LinearPart;
import dev.wronski.solve.equilibria.stability.PhaseLine;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The working: set the rates to zero and solve, then read the phase line, or linearise at each
 * point.
 */
record EquilibriumSteps(AutonomousSystem system, ExactSigns signs) {
  private static final int MOST_POINTS = 12;
  private static final Symbol J = Symbol.of("J");

  List<Step> of(ZeroSet zeros, List<Equilibrium> points) {
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step(
            Sentence.of(
                system.size() == 1
                    ? "At an equilibrium the rate is zero."
                    : "At an equilibrium every rate is zero."),
            system.rates().stream().map(rate -> Formula.equal(rate, Rational.ZERO)).toList()));
    steps.addAll(zeros.steps());
    if (points.isEmpty()) {
      return steps;
    }
    steps.add(
        Step.of(
            Sentence.of(
                "Substituting back confirms {}.", points.stream().map(this::place).toList())));
    List<Equilibrium> shown = points.subList(0, Math.min(points.size(), MOST_POINTS));
    if (system.size() == 1) {
      steps.addAll(
          shown.size() < points.size()
              ? slopes(shown)
              : phaseLine(zeros).orElseGet(() -> slopes(shown)));
    } else {
      steps.add(
          Step.of(
              Sentence.of("The Jacobian holds the partial derivatives of the rates."),
              Formula.equal(
                  J,
                  Tuple.matrix(
                      system.jacobian().stream()
                          .map(row -> row.stream().map(signs::tidy).toList())
                          .toList()))));
      shown.forEach(point -> steps.addAll(linearisation(point)));
    }
    return steps;
  }

  private Display display() {
    return new Display(signs.numbers());
  }

  private Sentence place(Equilibrium point) {
    return display().point(system.state(), point.at());
  }

  private Optional<List<Step>> phaseLine(ZeroSet zeros) {
    Symbol x = system.state().get(0);
    if (!system.parameters().isEmpty()) {
      return Optional.empty();
    }
    return Tried.of(
            () ->
                OpenSignException.unlessOpen(
                        () ->
                            PhaseLine.of(
                                system, zeros.windows().completeness().box().get(0), signs))
                    .flatMap(line -> line))
        .result()
        .filter(line -> line.pieces().size() <= MOST_POINTS)
        .map(
            line ->
                Stream.concat(
                        line.pieces().stream().map(piece -> arrow(x, piece)),
                        Stream.of(
                            Step.of(
                                Sentence.of(
                                    "An equilibrium is stable if the arrows on both sides point"
                                        + " towards it, unstable if they point away, and else"
                                        + " semistable."))))
                    .toList());
  }

  private Step arrow(Symbol x, PhaseLine.Piece piece) {
    Formula where = display().within(x, piece.interval(), false);
    return Step.of(
        piece
            .rate()
            .map(
                rate ->
                    Sentence.of(
                        "For {}, try {}. There {}, so {} {}.",
                        where,
                        Formula.equal(x, piece.sample()),
                        new Display(signs.numbers(), !(rate instanceof Rational))
                            .value(x.withPrimes(1), rate),
                        x,
                        piece.direction() > 0 ? "increases" : "decreases"))
            .orElse(Sentence.of("For {} the equation has no value.", where)));
  }

  private List<Step> slopes(List<Equilibrium> points) {
    Symbol x = system.state().get(0);
    Symbol slope = Symbol.of("lambda");
    List<Step> steps =
        new ArrayList<>(
            List.of(
                Step.of(
                    Sentence.of(
                        "Differentiate the rate by {}. An equilibrium is stable where this slope is"
                            + " negative, and unstable where it is positive.",
                        x),
                    Formula.equal(slope, signs.tidy(system.rates().get(0).derivative(x))))));
    for (Equilibrium point : points) {
      steps.add(
          Step.of(
              Sentence.of(
                  "At {}{}. {}",
                  place(point),
                  point
                      .linearPart()
                      .map(
                          part ->
                              Sentence.of(
                                  " the slope is {}",
                                  display().value(slope, part.jacobian().get(0).get(0))))
                      .orElse(Sentence.of(" there is no slope")),
                  conclusion(point))));
    }
    return steps;
  }

  private List<Step> linearisation(Equilibrium point) {
    if (point.linearPart().isEmpty()) {
      return List.of(Step.of(Sentence.of("At {}: {}", place(point), point.behaviour().reason())));
    }
    LinearPart part = point.linearPart().get();
    Symbol lambda = Symbol.of("lambda");
    List<Formula> lines = new ArrayList<>(List.of(display().matrix(J, part.jacobian())));
    List<Expr> characteristic =
        Matrix.ofRows(Arithmetic.expressions(), part.jacobian()).characteristicPolynomial().stream()
            .map(signs::tidy)
            .toList();
    if (point.isExact() && !new Tuple(characteristic).calls(Function.POLYROOT)) {
      lines.add(
          Formula.equal(
              Sum.asGiven(
                  IntStream.iterate(system.size(), k -> k >= 0, k -> k - 1)
                      .mapToObj(k -> characteristic.get(k).times(lambda.pow(k)))
                      .filter(term -> !term.isZero())
                      .toList()),
              Rational.ZERO));
    }
    lines.addAll(display().eigenvalues(part.eigenvalues()));
    return List.of(
        new Step(Sentence.of("Evaluate it at {}, and find its eigenvalues.", place(point)), lines),
        Step.of(Sentence.of("{}{}", conclusion(point), directions(part))));
  }

  private static Sentence conclusion(Equilibrium point) {
    return Sentence.join(
        Stream.concat(
                point.stability() == Stability.UNDECIDED && !point.cases().isEmpty()
                    ? Stream.empty()
                    : Stream.of(
                        Sentence.of(
                            "{} Result: {}.",
                            point.behaviour().reason(),
                            point.behaviour().name())),
                point.cases().stream().map(EquilibriumWording::of))
            .toList());
  }

  /** The eigenvectors of two real eigenvalues, along which a sketch is drawn. */
  private Sentence directions(LinearPart part) {
    List<Expr> values = part.eigenvalues();
    if (values.size() != 2
        || values.get(0).equals(values.get(1))
        || new Tuple(values)
            .anyMatch(node -> node == Constant.I || node instanceof Symbol || node instanceof Call)
        || part.jacobian().stream()
            .flatMap(List::stream)
            .anyMatch(entry -> !(entry instanceof Rational))) {
      return Sentence.of("");
    }
    return Sentence.of(
        " The eigenvectors are {}.",
        values.stream()
            .map(
                value ->
                    Sentence.of(
                        "{} for {}",
                        eigenvector(
                            Matrix.ofRows(Arithmetic.expressions(), part.jacobian())
                                .shifted(value)),
                        value))
            .toList());
  }

  private static Expr eigenvector(Matrix<Expr> singular) {
    List<Expr> row =
        singular.rows().stream()
            .filter(entries -> !entries.stream().allMatch(Expr::isZero))
            .findFirst()
            .orElseThrow();
    List<Expr> vector = List.of(row.get(1), row.get(0).negate());
    List<Rational> numbers =
        vector.stream()
            .flatMap(entry -> Expansion.of(entry).terms().stream())
            .map(Expr::coefficient)
            .filter(number -> !number.isZero())
            .toList();
    Expr unit =
        numbers.stream()
            .reduce(Rational.ZERO, Rational::commonMeasure)
            .times(numbers.get(0).signum());
    return Tuple.column(vector.stream().map(entry -> Expansion.of(entry.over(unit))).toList());
  }
}
