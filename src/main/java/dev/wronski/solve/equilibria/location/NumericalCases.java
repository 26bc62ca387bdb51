package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Tried;
import dev.wronski.verify.equilibria.BoxSearch;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.RestCheck;
import dev.wronski.verify.generality.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The last resort for equations that algebra does not solve: a {@link BoxSearch} of the whole
 * space, or else of the windows.
 */
record NumericalCases(
    Subcase branch, List<Symbol> unknowns, SearchWindows windows, ExactSigns signs) {
  private static final int PARTS_OF_SPACE = 600;
  private static final int PARTS_OF_WINDOW = 6000;

  /**
   * A case for each zero; empty if there are fewer equations than unknowns.
   *
   * @param bounds ranges that are known to hold every solution
   */
  Optional<List<Subcase>> cases(Map<Symbol, Range> bounds, Consumer<Sentence> note) {
    List<Expr> equations =
        branch.equations().stream()
            .filter(equation -> held(equation).size() == 1)
            .limit(1)
            .toList();
    equations = equations.isEmpty() ? branch.equations() : equations;
    List<Symbol> held = held(new Tuple(equations));
    List<Formula> shown =
        equations.stream().map(equation -> Formula.equal(equation, Rational.ZERO)).toList();
    if (equations.isEmpty() || equations.size() < held.size()) {
      return Optional.empty();
    } else if (!new Tuple(equations)
        .symbols().stream()
            .allMatch(letter -> held.contains(letter) || signs.numbers().isNumber(letter))) {
      return Optional.of(obviousCases(equations, note));
    }
    BoxSearch.Zeros zeros =
        bounds.keySet().containsAll(held)
            ? BoxSearch.of(
                equations, held, held.stream().map(bounds::get).toList(), PARTS_OF_WINDOW, signs)
            : search(equations, held);
    zeros
        .undecided()
        .forEach(
            part ->
                windows.leaveUndecided(
                    byUnknown(held, part.stream().map(NumericalCases::outwards).toList())));
    Subcase rest = equations.stream().reduce(branch, Subcase::replacing, (one, other) -> one);
    List<Formula> found = new ArrayList<>();
    List<Subcase> cases = new ArrayList<>();
    for (List<Expr> point : zeros.points()) {
      Map<Symbol, Expr> values = byUnknown(held, point);
      if (held.stream().allMatch(x -> windows.admits(x, x.substitute(values), signs))) {
        values.forEach(
            (x, value) ->
                found.add(
                    value instanceof Symbol
                        ? Formula.of(
                            value, Sentence.Relation.ABOUT, signs.numbers().rounded(value, 10))
                        : Formula.equal(x, value)));
        rest.where(values, signs).ifPresent(cases::add);
      }
    }
    note.accept(
        Sentence.of(
            "{} cannot be solved by a formula. A search with interval arithmetic finds {}.",
            shown,
            found.isEmpty() ? "no solution" : found));
    return Optional.of(cases);
  }

  /**
   * Equations with letters cannot be searched. They are left unsolved, but for the solution 0 that
   * rx = sin x has.
   */
  private List<Subcase> obviousCases(List<Expr> equations, Consumer<Sentence> note) {
    List<Formula> shown = equations.stream().map(CaseJournal::zero).toList();
    windows.leaveUnsolved(
        Stream.concat(
                branch.values().entrySet().stream()
                    .map(value -> Formula.equal(value.getKey(), value.getValue())),
                branch.equations().stream().map(CaseJournal::zero))
            .toList());
    List<Symbol> held = held(new Tuple(equations));
    Map<Symbol, Expr> origin =
        byUnknown(held, Collections.<Expr>nCopies(held.size(), Rational.ZERO));
    if (!Tried.passes(
        () -> new RestCheck(equations).at(origin, signs.aside()) == Evidence.PROVED)) {
      note.accept(Sentence.of("{} cannot be solved by a formula in its letters.", shown));
      return List.of();
    }
    note.accept(
        Sentence.of(
            "{} cannot be solved by a formula in its letters, but it always holds at {}.",
            shown,
            held.stream().map(CaseJournal::zero).toList()));
    return equations.stream()
        .reduce(branch, Subcase::replacing, (one, other) -> one)
        .where(origin, signs)
        .stream()
        .toList();
  }

  private BoxSearch.Zeros search(List<Expr> equations, List<Symbol> held) {
    if (held.stream().map(windows::of).anyMatch(side -> side.ends().size() < 2)) {
      BoxSearch.Zeros everywhere =
          BoxSearch.of(
              equations, held, box(held, windows::of), PARTS_OF_SPACE * held.size(), signs);
      if (everywhere.undecided().stream()
          .flatMap(List::stream)
          .allMatch(side -> side.high() - side.low() < 1)) {
        return everywhere;
      }
    }
    return BoxSearch.of(equations, held, box(held, windows::bounded), PARTS_OF_WINDOW, signs);
  }

  private List<Range> box(List<Symbol> held, Function<Symbol, Interval> window) {
    return held.stream()
        .map(x -> SearchWindows.enclosure(window.apply(x), signs.numbers()))
        .toList();
  }

  private List<Symbol> held(Expr expression) {
    return Subcase.held(expression, unknowns);
  }

  private static <T> Map<Symbol, T> byUnknown(List<Symbol> held, List<T> values) {
    Map<Symbol, T> map = new LinkedHashMap<>();
    IntStream.range(0, held.size()).forEach(i -> map.put(held.get(i), values.get(i)));
    return map;
  }

  /** The interval, rounded outwards to thousandths. */
  private static Interval outwards(Range side) {
    return Interval.between(
        Rational.of(new BigDecimal(side.low()).setScale(3, RoundingMode.FLOOR)),
        Rational.of(new BigDecimal(side.high()).setScale(3, RoundingMode.CEILING)));
  }
}
