package dev.wronski.solve.value;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One of the smooth equations that a right side with switches in the unknown stands for. For y'' =
 * -y' |y'| they are y'' = -y'² while y' &gt; 0, and y'' = y'² while y' &lt; 0. A switch in x whose
 * place has no formula, as in |x - cos x|, is found in the same way.
 *
 * @param rates the right sides with a value for each switch
 * @param borders the switches' arguments; the setting ends where one of them changes its sign
 */
record SwitchSetting(List<Expr> rates, List<Expr> borders) {
  private static final int MOST_SWITCHES = 8;

  /** An argument whose series starts with more zeros than this is taken to stay zero. */
  private static final int FLATTEST = 8;

  /** The steps, signs and bars that are not constant, with inner ones before outer ones. */
  static List<Call> switches(List<Expr> rightSides) {
    List<Call> switches =
        new Tuple(rightSides)
            .find(node -> Switches.isSwitch(node) && !node.symbols().isEmpty()).stream()
                .map(Call.class::cast)
                .sorted(Comparator.comparingInt(Expr::size))
                .toList();
    if (switches.size() > MOST_SWITCHES) {
      throw new LimitExceededException(
          "it has more than " + MOST_SWITCHES + " switches whose places are not known");
    }
    return switches;
  }

  /**
   * The setting that the solution is about to follow: the one whose own solution gives each
   * argument the sign that the setting assumes.
   *
   * @param course gives, for right sides and a formula, that formula's series along the solution
   * @throws DeadEndException if there is no such setting, or more than one
   */
  static SwitchSetting ahead(
      List<Expr> rightSides,
      List<Call> switches,
      int direction,
      BiFunction<List<Expr>, Expr, TaylorSeries> course,
      Supplier<String> place) {
    if (switches.isEmpty()) {
      return new SwitchSetting(rightSides, List.of());
    }
    List<SwitchSetting> fitting = new ArrayList<>();
    for (Map<Call, Integer> signs : possibleSigns(switches, course)) {
      List<Expr> rates = rightSides.stream().map(rate -> set(rate, signs)).toList();
      List<Expr> borders = switches.stream().map(call -> set(call.argument(), signs)).toList();
      int[] found =
          borders.stream().mapToInt(g -> signAhead(course.apply(rates, g), direction)).toArray();
      // Bars around something that stays zero may be opened either way.
      if (IntStream.range(0, found.length)
          .allMatch(
              k ->
                  Objects.equals(
                      signs.get(switches.get(k)),
                      found[k] == 0 && switches.get(k).is(Function.ABS) ? 1 : found[k]))) {
        fitting.add(new SwitchSetting(rates, borders));
      }
    }
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    throw new DeadEndException(
        fitting.isEmpty()
            ? "at "
                + place.get()
                + " the solution comes to a switch that it can leave on neither side, as a mass"
                + " sticks under dry friction"
            : "at "
                + place.get()
                + " the solution can leave a switch on either side, so it is not unique");
  }

  /** The signs that the arguments have now, with both for one that is zero. */
  private static List<Map<Call, Integer>> possibleSigns(
      List<Call> switches, BiFunction<List<Expr>, Expr, TaylorSeries> course) {
    List<Map<Call, Integer>> choices = List.of(Map.of());
    for (Call call : switches) {
      List<Map<Call, Integer>> longer = new ArrayList<>();
      for (Map<Call, Integer> choice : choices) {
        int now =
            course.apply(List.of(), set(call.argument(), choice)).coefficient(0).certainSign();
        for (int sign : now == 0 ? List.of(1, -1) : List.of(now)) {
          Map<Call, Integer> extended = new LinkedHashMap<>(choice);
          extended.put(call, sign);
          longer.add(extended);
        }
      }
      choices = longer;
    }
    return choices;
  }

  private static Expr set(Expr formula, Map<Call, Integer> signs) {
    Map<Expr, Expr> values = new HashMap<>();
    signs.forEach(
        (call, sign) ->
            values.put(call, Switches.value(call.at(Switches.set(call.argument(), values)), sign)));
    return Switches.set(formula, values).canonical();
  }

  /** The sign that a series has just beside its centre, or 0. */
  private static int signAhead(TaylorSeries series, int direction) {
    return IntStream.rangeClosed(0, FLATTEST)
        .map(k -> series.coefficient(k).certainSign() * (k % 2 == 0 ? 1 : direction))
        .filter(sign -> sign != 0)
        .findFirst()
        .orElse(0);
  }
}
