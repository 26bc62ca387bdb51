package dev.wronski.solve.equilibria;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.notation.points.LabelledPoint;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Completeness;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.solve.equilibria.result.EquilibriumSet;
import dev.wronski.solve.equilibria.result.LinearPart;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** States results in sentences. */
public final class EquilibriumWording {
  private EquilibriumWording() {}

  /** The point, or its whole family such as (π + 2πn, 0). */
  public static Sentence place(Equilibria all, Equilibrium point) {
    List<Symbol> state = all.system().state();
    return Display.of(point.isExact())
        .family(state, point.at(), state.stream().map(x -> shift(all, x)).toList());
  }

  private static Expr shift(Equilibria all, Symbol x) {
    Expr period = all.periods().get(x);
    return period == null
        ? Rational.ZERO
        : period.times(indices(all).get(List.copyOf(all.periods().keySet()).indexOf(x)));
  }

  private static List<Symbol> indices(Equilibria all) {
    return Stream.concat(
            Stream.of("n", "m", "k"), IntStream.iterate(1, k -> k + 1).mapToObj(k -> "n" + k))
        .map(Symbol::of)
        .filter(
            letter ->
                !all.system().state().contains(letter)
                    && !all.system().parameters().contains(letter))
        .limit(all.periods().size())
        .toList();
  }

  /** The point with its classification. */
  public static Sentence headline(Equilibria all, Equilibrium point) {
    boolean saysNothing =
        point.stability() == Stability.UNDECIDED
            && point.kind().isEmpty()
            && !point.cases().isEmpty();
    return Sentence.of(
        "{}{}{}: {}.",
        point.at().size() == 1
            ? ""
            : Sentence.of(
                "{} {} ",
                LabelledPoint.sentence(all.system().state(), Sentence.Relation.EQUAL),
                Display.of(point.isExact()).isExact(point.at()) ? "=" : "is"),
        place(all, point),
        point.conditions().isEmpty() ? "" : Sentence.of(", if {}", point.conditions()),
        saysNothing ? "it depends on the letters" : point.behaviour().name());
  }

  /** The Jacobian and the eigenvalues, for a system. */
  public static List<Formula> linearPart(Equilibrium point) {
    Display display = Display.of(point.isExact());
    return point
        .linearPart()
        .filter(part -> point.at().size() > 1)
        .map(
            part ->
                Stream.concat(
                        Stream.concat(
                            Stream.of(display.matrix(Symbol.of("J"), part.jacobian())),
                            point.cases().isEmpty() || point.at().size() > 2 || !point.isExact()
                                ? Stream.<Formula>empty()
                                : invariants(part)),
                        display.eigenvalues(part.eigenvalues()).stream())
                    .toList())
        .orElse(List.of());
  }

  /** The trace and the determinant, whose signs tell the cases in the plane apart. */
  private static Stream<Formula> invariants(LinearPart part) {
    Matrix<Expr> jacobian = Matrix.ofRows(Arithmetic.expressions(), part.jacobian());
    return Stream.of(
        Formula.equal(
            Call.asGiven(Function.GIVEN, Symbol.of("tr"), Symbol.of("J")), jacobian.trace()),
        Formula.equal(
            Call.asGiven(Function.GIVEN, Symbol.of("det"), Symbol.of("J")),
            Expansion.of(jacobian.determinant())));
  }

  public static Sentence of(Equilibrium.Case part) {
    return Sentence.of("If {}: {}.", part.conditions(), part.behaviour().name());
  }

  public static Sentence of(EquilibriumSet set) {
    Sentence where =
        set.equations().isEmpty()
            ? Sentence.of("Every point is an equilibrium.")
            : Sentence.of("Every point with {} is an equilibrium.", set.equations());
    return Sentence.join(Stream.concat(Stream.of(where), set.remark().stream()).toList());
  }

  /** How far it is proved that none is missing. */
  public static Sentence completeness(Equilibria all) {
    Completeness proved = all.completeness();
    List<Symbol> state = all.system().state();
    String none =
        all.points().isEmpty() && all.sets().isEmpty()
            ? "there is no equilibrium"
            : "there is no other equilibrium";
    List<Sentence> sentences = new ArrayList<>();
    if (!all.periods().isEmpty() && !(all.points().isEmpty() && all.sets().isEmpty())) {
      sentences.add(
          all.points().isEmpty()
              ? Sentence.of(
                  "The picture repeats in {}, with period {}.",
                  all.periods().keySet(),
                  all.periods().values())
              : Sentence.of(
                  all.periods().size() == 1
                      ? "Here {} is any whole number."
                      : "Here {} are any whole numbers.",
                  indices(all)));
    }
    if (!proved.unsolved().isEmpty()) {
      sentences.add(
          Sentence.of(
              "Any other equilibrium satisfies {}, for which no formula in the letters was found.",
              Sentence.of(
                  String.join(", or ", Collections.nCopies(proved.unsolved().size(), "{}")),
                  proved.unsolved().toArray())));
      return Sentence.join(sentences);
    }
    List<Formula> box = box(state, proved.box(), true);
    sentences.add(
        Sentence.of(
            "It is proved that {}{}{}.",
            none,
            box.isEmpty() ? "" : Sentence.of(" with {}", box),
            proved.coversBox()
                ? ""
                : Sentence.of(
                    ", except perhaps {}, which the search could not decide",
                    proved.undecided().stream()
                        .map(part -> Sentence.of("where {}", box(state, part, false)))
                        .toList())));
    if (!box.isEmpty()) {
      sentences.add(Sentence.of("Nothing is said of the rest; --range sets where to look."));
    }
    return Sentence.join(sentences);
  }

  private static List<Formula> box(List<Symbol> state, List<Interval> sides, boolean isExact) {
    return IntStream.range(0, state.size())
        .filter(i -> !sides.get(i).isWholeLine())
        .mapToObj(i -> Display.of(isExact).within(state.get(i), sides.get(i), true))
        .toList();
  }

  /**
   * A line for each range and each critical value, in ascending order. Unless the critical values
   * are complete, a line speaks only of the sample from its range.
   */
  public static List<Sentence> of(Bifurcations found) {
    List<Sentence> lines = new ArrayList<>();
    Symbol letter = found.parameter();
    boolean isExact = found.values().stream().allMatch(Bifurcations.CriticalValue::isExact);
    for (Bifurcations.ParameterRange range : found.ranges()) {
      lines.add(
          Sentence.of(
              "{}: {}.",
              !found.isComplete()
                  ? Sentence.of("At {}", Formula.equal(letter, range.sample()))
                  : range.interval().isWholeLine()
                      ? Sentence.of("For every {}", letter)
                      : Sentence.of(
                          "For {}", Display.of(isExact).within(letter, range.interval(), false)),
              census(range.equilibria())));
      found.values().stream()
          .filter(value -> range.interval().to().equals(Optional.of(value.value())))
          .forEach(
              value ->
                  lines.add(
                      Sentence.of(
                          "At {}: {}{}",
                          Display.of(value.isExact()).value(letter, value.value()),
                          value
                              .equilibria()
                              .map(there -> Sentence.of("{}. ", census(there)))
                              .orElse(Sentence.of("")),
                          value.description())));
    }
    if (!found.isComplete()) {
      lines.add(
          Sentence.of(
              "Nothing is proved for other values of {}, among which there may be more critical"
                  + " ones.",
              letter));
    }
    return lines;
  }

  private static Sentence census(Equilibria all) {
    List<String> names =
        all.points().stream()
            .map(
                point ->
                    point
                        .behaviour()
                        .name()
                        .replaceAll(" \\(.*\\)| star| improper|asymptotically ", ""))
            .toList();
    int count = names.size();
    String points =
        count == 0
            ? "no equilibrium"
            : (count == 1 ? "1 equilibrium" : count + " equilibria")
                + (all.periods().isEmpty() ? "" : " in each period")
                + " ("
                + String.join("; ", names)
                + ")";
    List<Formula> box = box(all.system().state(), all.completeness().box(), true);
    return Sentence.of(
        "{}{}{}",
        all.sets().isEmpty()
            ? points
            : (count == 0 ? "" : points + ", and ") + "a whole set of equilibria",
        box.isEmpty() ? "" : Sentence.of(" with {}", box),
        all.completeness().coversBox() ? "" : ", and perhaps more");
  }
}
