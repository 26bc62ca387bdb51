package dev.wronski.solve.stepping;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a one-step method gave. Each number is a decimal whose digits are all right. One that could
 * not be told from zero is written 0.000…, and one that is exactly zero is 0.
 *
 * @param values each unknown at the end, in their order
 * @param fractions those of them that are short fractions
 * @param rows the rows that are shown, with one for each member of the state at a point
 * @param path each member of the state at every point of the grid, roughly, for a plot
 * @param accuracy empty unless the result was compared with the true solution at the end
 * @param remarks on a shorter last step, on a missing true solution, and on instability
 */
public record Tabulation(
    OneStepMethod method,
    Symbol variable,
    Symbol stepName,
    Grid grid,
    Map<Symbol, String> values,
    Map<Symbol, Rational> fractions,
    List<Row> rows,
    Map<Symbol, List<Plot.Point>> path,
    Optional<Accuracy> accuracy,
    List<Sentence> remarks,
    List<Step> steps) {

  /**
   * One member of the state after so many steps.
   *
   * @param slopes those of the step that starts here; none in the last row
   * @param truth the true solution's value, if that is known here
   */
  public record Row(
      int index,
      Expr point,
      Symbol member,
      String value,
      List<String> slopes,
      Optional<Truth> truth) {}

  /** A true value, and the error: the true value less the method's. */
  public record Truth(String value, String error) {}

  /**
   * The comparison with the true solution at the end.
   *
   * @param truths one for each unknown, with as many digits as the method's values
   * @param halving empty if the steps of half the size could not be taken, or leave no error
   */
  public record Accuracy(Map<Symbol, Truth> truths, Optional<Halving> halving) {
    /** What the errors show of the method's order. */
    public Sentence verdict(OneStepMethod method) {
      if (halving.isEmpty()) {
        return Sentence.of(
            truths.values().stream().allMatch(truth -> truth.error.matches("[0.]+"))
                ? "No error shows at this point, so no order can be seen."
                : "Steps of half the size fail, pass the limit on work or leave no error, so no"
                    + " order can be seen.");
      }
      Halving seen = halving.get();
      return Sentence.of(
          "With half the step, the {} goes from {} to {}. {}",
          truths.size() == 1 ? "error's size" : "largest error",
          seen.error,
          seen.halvedError,
          Math.abs(Double.parseDouble(seen.order) - method.order()) <= 1
              ? Sentence.of(
                  "That shows the order {}, and for short steps the method has the order {}.",
                  seen.order,
                  method.order())
              : Sentence.of(
                  "The method's order, {}, does not show here: with short enough steps on a smooth"
                      + " problem, the error falls by a factor of about {}.",
                  method.order(),
                  1 << method.order()));
    }
  }

  /**
   * What steps of half the size do to the largest error among the unknowns.
   *
   * @param order the binary logarithm of the ratio of the errors, to two places
   */
  public record Halving(String error, String halvedError, String order) {
    static Optional<Halving> of(Ball error, Ball halved) {
      String order = Decimals.fixed(error.midpoint().log2() - halved.midpoint().log2(), 2);
      return Decimals.fixedBy(error, TrueSolution.ERROR_DIGITS)
          .flatMap(
              first ->
                  Decimals.fixedBy(halved, TrueSolution.ERROR_DIGITS)
                      .map(second -> new Halving(first, second, order)));
    }
  }

  /** The headings of the table. A word such as "error" is a symbol. */
  public List<Expr> headings() {
    List<Expr> headings =
        new ArrayList<>(List.of(Symbol.of(variable.name().equals("n") ? "i" : "n"), variable));
    headings.addAll(
        path.size() > 1 ? List.of(Symbol.of("unknown"), Symbol.of("value")) : path.keySet());
    IntStream.range(0, method.stages())
        .forEach(i -> headings.add(StepWorking.slopeName(method, i)));
    if (rows.stream().anyMatch(row -> row.truth.isPresent())) {
      headings.addAll(List.of(Symbol.of("true"), Symbol.of("error")));
    }
    return headings;
  }

  /** What the table is, to stand above it. */
  public Sentence caption() {
    return Sentence.of(
        "By {}, with {} step{} of {}:",
        method.title(),
        grid.count(),
        grid.count() == 1 ? "" : "s",
        StepWorking.at(stepName, grid.step()));
  }

  /** An unknown at the end, such as y(0.5). */
  public Sentence.Formula name(Symbol unknown) {
    return StepWorking.decimal(
        new Condition.Value(unknown, StepWorking.place(grid.end())).expression());
  }

  /**
   * The cells under the headings, as mathematics in a notation. A line without cells stands for
   * rows that are left out irregularly.
   */
  public List<List<String>> cells(Notation notation) {
    int width = headings().size();
    int distance = rows.get(path.size()).index;
    List<List<String>> lines = new ArrayList<>();
    int last = -1;
    for (Row row : rows) {
      if (row.index > last + distance) {
        lines.add(List.of());
      }
      List<String> cells =
          new ArrayList<>(
              row.index == last
                  ? List.of("", "")
                  : List.of(
                      String.valueOf(row.index),
                      notation.print(StepWorking.decimal(StepWorking.place(row.point)))));
      if (path.size() > 1) {
        cells.add(notation.print(row.member));
      }
      List<String> numbers = new ArrayList<>(List.of(row.value));
      numbers.addAll(row.slopes.isEmpty() ? Collections.nCopies(method.stages(), "") : row.slopes);
      row.truth.ifPresent(truth -> numbers.addAll(List.of(truth.value, truth.error)));
      numbers.forEach(number -> cells.add(notation.decimal(number)));
      cells.addAll(Collections.nCopies(width - cells.size(), ""));
      lines.add(cells);
      last = row.index;
    }
    return lines;
  }
}
