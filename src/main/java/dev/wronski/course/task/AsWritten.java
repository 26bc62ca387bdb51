package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import dev.wronski.notation.amount.QuantitySyntax;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.form.Equations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A key of an exercise as its author wrote it, before the parameters were put in, so that a worked
 * solution can show the formula and then the numbers.
 *
 * @param values of the parameters in it
 */
@Internal
public record AsWritten(String text, List<Symbol> letters, List<Equation> values) {

  /** Keeps a key beside its formula, in the maps of a {@link Given}. */
  public static void keep(
      String key,
      String text,
      List<Symbol> parameters,
      Map<String, Expr> formulas,
      Map<String, String> words) {
    words.put(key + " text", text);
    words.put(
        key + " letters", parameters.stream().map(Symbol::name).collect(Collectors.joining(" ")));
    formulas.put(key + " values", new Tuple(List.copyOf(parameters)));
  }

  /** Empty if the key holds no parameter. */
  static Optional<AsWritten> of(Given given, String key) {
    return given
        .word(key + " letters")
        .filter(names -> !names.isEmpty())
        .map(
            names -> {
              List<Symbol> letters = Stream.of(names.split(" ")).map(Symbol::of).toList();
              return new AsWritten(
                  given.word(key + " text").orElseThrow(),
                  letters,
                  Equations.paired(letters, given.formula(key + " values").orElseThrow().parts()));
            });
  }

  private QuantitySyntax syntax(Optional<GeneralProblem> problem) {
    return new QuantitySyntax(
        problem,
        Stream.concat(
                letters.stream(), problem.stream().flatMap(given -> given.parameters().stream()))
            .toList());
  }

  /** The step that puts the numbers into the formula, which then has this value. */
  Step step(Optional<GeneralProblem> problem, Expr value) {
    return Step.of(
        Sentence.of("Put {} into the formula.", values),
        Sentence.Formula.equal(syntax(problem).formula(text), value));
  }

  /** The comparisons of each case of a condition. */
  List<List<Sentence.Formula>> cases(Optional<GeneralProblem> problem) {
    return syntax(problem).criterion(text).cases();
  }
}
