package dev.wronski.solve.quantity;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.points.LabelledPoint;
import dev.wronski.notation.points.PointList;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.Evaluator;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.solve.equilibria.result.LinearPart;
import dev.wronski.verify.equilibria.Stability;
import dev.wronski.verify.points.Classification;
import dev.wronski.verify.points.KnownEquilibrium;
import dev.wronski.verify.points.PointFamily;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The equilibria as an answer lists them: a point that repeats with a period is a family in n. */
public final class ListedEquilibria {
  /** A longer formula, such as Cardano's, is no closed form that a student would be asked for. */
  private static final int LONGEST_CLOSED_FORM = 18;

  private static final int DECIMALS = 4;
  private static final int BITS = 128;
  private static final long STEPS = 1_000_000;

  private final Equilibria found;

  /** The index of each coordinate that has a period. */
  private final Map<Symbol, Symbol> indices = new LinkedHashMap<>();

  /** The indices are letters other than the problem's own. */
  public ListedEquilibria(Equilibria found, Set<Symbol> letters) {
    this.found = found;
    Iterator<Symbol> free =
        Stream.of("n", "m", "k", "j", "l", "N")
            .map(Symbol::of)
            .filter(letter -> !letters.contains(letter) && !found.system().state().contains(letter))
            .iterator();
    found.periods().keySet().forEach(coordinate -> indices.put(coordinate, free.next()));
  }

  /** The rates, with these names for the coordinates. */
  public List<Expr> rates(List<Symbol> coordinates) {
    Map<Symbol, Expr> names = found.system().valuesAt(List.copyOf(coordinates));
    return found.system().rates().stream().map(rate -> rate.substitute(names)).toList();
  }

  public List<KnownEquilibrium> known() {
    return found.points().stream()
        .map(
            point ->
                new KnownEquilibrium(
                    new PointFamily(family(point.at()), List.copyOf(indices.values())),
                    hasClosedForm(point),
                    classification(point)))
        .toList();
  }

  private Classification classification(Equilibrium point) {
    return new Classification(
        point.kind(),
        point.stability(),
        point
            .linearPart()
            .filter(any -> point.isExact())
            .map(LinearPart::jacobian)
            .orElse(List.of()),
        found.system().size() == 1);
  }

  private static boolean hasClosedForm(Equilibrium point) {
    return point.isExact()
        && point.at().stream()
            .allMatch(
                value ->
                    !value.symbols().isEmpty()
                        || (value.size() <= LONGEST_CLOSED_FORM
                            && !value.calls(Function.LAMBERT_W)
                            && !value.calls(Function.POLYROOT)));
  }

  private List<Expr> family(List<Expr> at) {
    List<Expr> family = new ArrayList<>(at);
    found
        .periods()
        .forEach(
            (coordinate, period) -> {
              int i = found.system().state().indexOf(coordinate);
              Expr shift = period.times(requireNonNull(indices.get(coordinate)));
              family.set(i, at.get(i).isZero() ? shift : new Sum(List.of(at.get(i), shift)));
            });
    return family;
  }

  /** The coordinates as they are shown: exact, or else rounded. */
  private List<Expr> shown(Equilibrium point) {
    return family(
        hasClosedForm(point)
            ? point.at()
            : point.at().stream().map(ListedEquilibria::rounded).toList());
  }

  private static Expr rounded(Expr value) {
    return value.symbols().isEmpty()
        ? Rational.of(
            new BigDecimal(
                Decimals.fixed(
                    new Evaluator(new Budget(STEPS)).value(value, BITS).re().doubleValue(),
                    DECIMALS)))
        : value;
  }

  /** The answer as a student could type it, with or without a word on each point. */
  public PointList typed(boolean classified) {
    Set<Rational> decimals = new HashSet<>();
    List<LabelledPoint> points = new ArrayList<>();
    for (Equilibrium point : found.points()) {
      if (!hasClosedForm(point)) {
        point.at().stream()
            .map(ListedEquilibria::rounded)
            .filter(Rational.class::isInstance)
            .forEach(value -> decimals.add(((Rational) value).abs()));
      }
      points.add(
          new LabelledPoint(
              shown(point),
              List.copyOf(indices.values()),
              classified ? classification(point).traits() : Set.of()));
    }
    return new PointList(points, decimals);
  }

  /** The answer for a page: a line for each point, with the name of its behaviour. */
  public List<Step> answer() {
    return found.points().isEmpty()
        ? List.of(Step.of(Sentence.of("There is no equilibrium")))
        : found.points().stream().map(point -> Step.of(line(point))).toList();
  }

  private Sentence line(Equilibrium point) {
    Sentence.Relation relation =
        hasClosedForm(point) ? Sentence.Relation.EQUAL : Sentence.Relation.ABOUT;
    List<Expr> at = shown(point);
    return Sentence.of(
        "{}{}{}{}",
        at.size() == 1
            ? Sentence.Formula.of(found.system().state().get(0), relation, at.get(0))
            : LabelledPoint.sentence(at, relation),
        indices.isEmpty()
            ? ""
            : Sentence.of(
                ", for {} {}",
                indices.size() == 1 ? "every integer" : "all integers",
                indices.values()),
        point.conditions().isEmpty() ? "" : Sentence.of(", if {}", point.conditions()),
        point.stability() == Stability.UNDECIDED && point.kind().isEmpty()
            ? ""
            : ": " + point.behaviour().name());
  }
}
