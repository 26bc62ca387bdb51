package dev.wronski.verify.generality;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Whether some member of a family has a given state. The family's relations and their derivatives
 * must all vanish there, which is a system of equations for the constants. The space of the
 * constants is cut into boxes, and a box is dropped when an enclosure over it excludes zero. If
 * none is left, no member has the state. Meanwhile {@link NewtonSearch} looks for one that has.
 */
final class Members {
  /** In the order in which one family's outcome overrules another's. */
  enum Outcome {
    MISSED,
    UNKNOWN,
    /** The formula has no real value at that place, as ln x has none for x &lt; 0. */
    NOT_REAL,
    ATTAINED
  }

  private static final int BOXES_PER_SEARCH = 16;

  private final Form form;
  private final int rank;
  private final List<Symbol> constants;
  private final List<Expr> relations;

  /** The equations with the denominators cleared and as they stand. Each suits other families. */
  private final List<List<Row>> versions;

  private final List<Range> space;

  /**
   * Prepares the equations.
   *
   * @param rank how many of them are independent
   * @param withHighest whether the highest derivative is part of the state
   */
  Members(Form form, int rank, boolean withHighest) {
    this.form = form;
    this.rank = rank;
    this.constants = form.constants();
    relations = form.equations().stream().map(each -> each.difference().canonical()).toList();
    versions =
        Stream.of(relations.stream().map(this::cleared).toList(), relations)
            .distinct()
            .map(version -> rows(version, withHighest))
            .toList();
    space = constants.stream().map(c -> isAngle(c) ? Range.of(-4, 4) : Range.LINE).toList();
  }

  /** An expression that must vanish, and its derivatives with respect to the constants. */
  private record Row(Expr value, List<Expr> gradient) {}

  private List<Row> rows(List<Expr> version, boolean withHighest) {
    List<Expr> equations = new ArrayList<>();
    for (int i = 0; i < version.size(); i++) {
      int count = form.setting().problem.unknowns().get(i).order() + (withHighest ? 1 : 0);
      for (int k = 0; k < count; k++) {
        equations.add(
            k == 0 ? version.get(i) : totalDerivative(equations.get(equations.size() - 1)));
      }
    }
    return equations.stream()
        .map(this::collected)
        .map(row -> new Row(row, constants.stream().map(row::derivative).toList()))
        .toList();
  }

  /** The relation times those denominators of its terms that hold a constant. */
  private Expr cleared(Expr relation) {
    Map<Expr, Rational> denominators = new LinkedHashMap<>();
    for (Expr term : relation.terms()) {
      for (Expr factor : term.factors()) {
        if (factor.exponent() instanceof Rational p
            && p.signum() < 0
            && p.isInteger()
            && factor.anyMatch(form::isConstant)) {
          denominators.merge(factor.base(), p.negate(), Rational::max);
        }
      }
    }
    Expr common =
        Expr.product(
            denominators.entrySet().stream()
                .map(each -> each.getKey().pow(each.getValue()))
                .toList());
    return Expr.sum(relation.terms().stream().map(common::times).toList());
  }

  /** An enclosure is tighter if a constant occurs once, as in (x² − y²)/C². */
  private Expr collected(Expr equation) {
    Map<Expr, Expr> coefficients = new LinkedHashMap<>();
    for (Expr term : equation.terms()) {
      Expr holding =
          Expr.product(
              term.factors().stream().filter(factor -> factor.anyMatch(form::isConstant)).toList());
      coefficients.merge(
          holding,
          Expr.product(
              term.factors().stream()
                  .filter(factor -> !factor.anyMatch(form::isConstant))
                  .toList()),
          Expr::plus);
    }
    return Expr.sum(
        coefficients.entrySet().stream()
            .map(term -> term.getKey().times(term.getValue()))
            .toList());
  }

  private Expr totalDerivative(Expr relation) {
    Expr total = relation.derivative(form.setting().x);
    for (Symbol symbol : relation.symbols()) {
      if (form.setting().problem.isUnknown(symbol)) {
        total =
            total.plus(relation.derivative(symbol).times(symbol.withPrimes(symbol.primes() + 1)));
      }
    }
    return total;
  }

  /** Whether the family repeats itself when the constant grows by 2π. */
  private boolean isAngle(Symbol constant) {
    return form.isConfined(
        constant,
        form.body()
            .find(
                node ->
                    node instanceof Call call
                        && call.function().isCircular()
                        && Form.isLinear(call.argument(), constant::equals)
                        && call.argument().derivative(constant) instanceof Rational rate
                        && rate.isInteger()));
  }

  /** The outcome after looking at so many boxes at most. */
  Outcome through(State state, int mostBoxes) {
    RangeEvaluation evaluation = new RangeEvaluation(form.setting(), state.place());
    List<Equations> systems =
        versions.stream().map(rows -> new Equations(rows, evaluation, state)).toList();
    Queue<Box> boxes = new ArrayDeque<>(List.of(new Box(space, 0)));
    try {
      if (systems.get(0).value(0, space).spans().isEmpty()) {
        return Outcome.NOT_REAL;
      }
      for (int seen = 0; seen < mostBoxes && !boxes.isEmpty(); ) {
        Box box = boxes.remove();
        if (systems.stream().anyMatch(system -> system.excludes(box.sides))) {
          continue;

        } else if (constants.size() >= rank
            && (seen < mostBoxes / BOXES_PER_SEARCH || seen % BOXES_PER_SEARCH == 0)
            && systems.stream()
                .anyMatch(system -> NewtonSearch.isNear(system, box.guess(), rank))) {
          return Outcome.ATTAINED;
        }
        seen++;
        boxes.addAll(box.halves());
      }
    } catch (IndeterminateException | NotRealException notInRealTerms) {
      return Outcome.NOT_REAL;
    }
    return boxes.isEmpty() ? Outcome.MISSED : Outcome.UNKNOWN;
  }

  /** The equations for the constants, at one state. */
  final class Equations {
    private final List<Row> rows;
    private final RangeEvaluation evaluation;
    private final Map<Symbol, Range> values;

    private Equations(List<Row> rows, RangeEvaluation evaluation, State state) {
      this.rows = rows;
      this.evaluation = evaluation;
      this.values = new HashMap<>(state.values());
    }

    int size() {
      return rows.size();
    }

    /** Whether the family's own relations are defined and smooth throughout the box. */
    boolean isRegular(List<Range> box) {
      return relations.stream().allMatch(relation -> over(relation, box).isFinite());
    }

    Range value(int row, List<Range> box) {
      return over(rows.get(row).value, box);
    }

    List<Range> gradient(int row, List<Range> box) {
      return rows.get(row).gradient.stream().map(entry -> over(entry, box)).toList();
    }

    private Range over(Expr expression, List<Range> box) {
      for (int i = 0; i < box.size(); i++) {
        values.put(constants.get(i), box.get(i));
      }
      return evaluation.of(expression, values);
    }

    private boolean excludes(List<Range> box) {
      for (int row = 0; row < size(); row++) {
        Range value = value(row, box);
        if (!value.containsZero() || (value.isSmooth() && !byMeanValue(row, box).containsZero())) {
          return true;
        }
      }
      return false;
    }

    /** The mean value theorem sees that C² + C is positive for C &lt; −2, where ∞ − ∞ does not. */
    private Range byMeanValue(int row, List<Range> box) {
      List<Range> corner =
          box.stream()
              .map(side -> Range.of(Math.max(side.low(), Math.min(0, side.high()))))
              .toList();
      List<Range> gradient = gradient(row, box);
      Range value = value(row, corner);
      for (int i = 0; i < box.size(); i++) {
        value = value.plus(gradient.get(i).times(box.get(i).minus(corner.get(i))));
      }
      return value.isSmooth() ? value : Range.UNKNOWN;
    }
  }

  /** A range for each constant. The sides are cut in turn. */
  private record Box(List<Range> sides, int depth) {
    double[] guess() {
      return sides.stream().mapToDouble(Box::inside).toArray();
    }

    List<Box> halves() {
      if (sides.isEmpty()) {
        return List.of(this);
      }
      int turn = depth % sides.size();
      Range side = sides.get(turn);
      double cut = side.low() < 0 && side.high() > 0 ? 0 : inside(side);
      List<Box> halves = new ArrayList<>();
      for (Range half : List.of(Range.of(cut, side.high()), Range.of(side.low(), cut))) {
        List<Range> changed = new ArrayList<>(sides);
        changed.set(turn, half);
        halves.add(new Box(changed, depth + 1));
      }
      return halves;
    }

    /** A point that is not round, and not much further from zero than the side's nearer end. */
    static double inside(Range side) {
      if (side.high() <= 0 && side.low() < 0) {
        return -inside(side.negate());
      }
      double near = Math.max(0, side.low());
      return Math.min(
          near + 0.47 * (side.high() - near), Math.min(1.13 + 4 * near, Double.MAX_VALUE));
    }
  }
}
