package dev.wronski.notation.result;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An answer that fits the constants of a given family, in one way of reading it. Other equations,
 * such as C1 + C2 = 1 and y' = …, are working, and are passed over.
 *
 * @param values of the constants, by name or in their order. The last one given counts
 * @param formula the text of the fitted solution, if the answer has it
 */
public record FittedValues(
    Map<Symbol, Expr> values, Optional<String> formula, Set<Rational> decimals) {

  /**
   * Reads an answer in every way that it could be meant.
   *
   * @throws UnreadableException if it is malformed or beyond a limit
   */
  public static Readings<FittedValues> read(
      String text, GeneralProblem problem, List<Symbol> constants) {
    Source source = Spellings.unify(text);
    List<Symbol> known = Stream.concat(problem.parameters().stream(), constants.stream()).toList();
    Scope scope =
        Scope.of(
            constants.size() > 1 && !text.contains("=") ? Scope.Part.NUMBERS : Scope.Part.ANSWER,
            problem.variable(),
            known);
    return new Readings<>(
        source,
        choices ->
            new Sorting(source, problem, constants, new FormulaSyntax(source, scope, choices))
                .of(Entry.of(source, scope, choices)));
  }

  private record Sorting(
      Source source, GeneralProblem problem, List<Symbol> constants, FormulaSyntax syntax) {

    FittedValues of(List<Entry> entries) {
      Map<Symbol, Expr> values = new LinkedHashMap<>();
      Map<String, String> formulas = new LinkedHashMap<>();
      List<Expr> bare = new ArrayList<>();
      for (Entry entry : entries) {
        Statement.Side last = entry.sides().get(entry.sides().size() - 1);
        List<Symbol> named =
            entry.sides().stream()
                .limit(entry.sides().size() - 1L)
                .flatMap(side -> constant(side).stream())
                .toList();
        if (!named.isEmpty()) {
          entry.refuseWeightyWords(source);
          if (entry.link() == Link.OR && named.stream().anyMatch(values::containsKey)) {
            throw source.error(entry.statement().start(), "Give each constant one value.");
          }
          named.forEach(constant -> values.put(constant, one(last).substituteAsGiven(values)));
        } else if (entry.sides().size() == 1 && !problem.varies(one(last))) {
          bare.add(one(last));
        } else if (isSolution(entry)
            && !holdsAConstant(entry.sides().size() == 2 ? entry.sides() : List.of(last))) {
          entry.refuseWeightyWords(source);
          formulas.put(
              entry.link() == Link.OR ? last.text() : entry.name().orElse(""),
              (entry.sides().size() > 1 ? entry.sides().get(0).text() + " = " : "") + last.text());
        }
      }
      if (values.isEmpty() && formulas.isEmpty() && bare.size() == constants.size()) {
        IntStream.range(0, bare.size()).forEach(k -> values.put(constants.get(k), bare.get(k)));
      }
      return new FittedValues(
          values,
          formulas.values().stream().reduce((some, more) -> some + ", " + more),
          syntax.decimals());
    }

    private Expr one(Statement.Side side) {
      List<Expr> formulas = syntax.read(side.from(), side.to());
      if (formulas.size() > 1) {
        throw source.error(side.from(), "Give each constant one value.");
      }
      return formulas.get(0);
    }

    /** The c1 of an answer is the C1 of the question, and so is a C if that is the only one. */
    private Optional<Symbol> constant(Statement.Side side) {
      Optional<String> name =
          side.label()
              .filter(label -> label.arguments().isEmpty() && !label.derived())
              .map(Label::name)
              .filter(text -> !problem.varies(Symbol.of(text)));
      return name.map(Symbol::of)
          .filter(constants::contains)
          .or(
              () ->
                  name.flatMap(
                      text ->
                          constants.stream()
                              .filter(
                                  constant ->
                                      constant.name().equalsIgnoreCase(text)
                                          || (constants.size() == 1 && text.matches("[Cc]1?")))
                              .findFirst()));
    }

    /**
     * A formula alone, one for an unknown, or a curve. A value such as y(0) = 1 and a derivative
     * are not.
     */
    private boolean isSolution(Entry entry) {
      Optional<Label> label = entry.label();
      return entry.sides().size() == 1
          || label
              .map(
                  name ->
                      !name.derived()
                          && problem.isUnknown(Symbol.of(name.name()))
                          && (name.arguments().isEmpty()
                              || name.argument().equals(Optional.of(problem.variable()))))
              .orElseGet(
                  () ->
                      !entry.sides().get(0).text().matches(".*(?:'|/ ?d).*")
                          && entry.sides().stream()
                              .anyMatch(side -> one(side).anyMatch(problem::isUnknown)));
    }

    private boolean holdsAConstant(List<Statement.Side> sides) {
      return sides.stream()
          .filter(side -> side.label().isEmpty())
          .flatMap(side -> one(side).symbols().stream())
          .anyMatch(letter -> constant(new Statement.Side(letter.name(), 0)).isPresent());
    }
  }

  /** The values printed back. */
  public String readAs(Notation notation) {
    return values.entrySet().stream()
        .map(
            value ->
                notation
                    .withDecimals(decimals)
                    .print(new Equation(value.getKey(), value.getValue())))
        .collect(Collectors.joining(", "));
  }
}
