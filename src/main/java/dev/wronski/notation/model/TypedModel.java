package dev.wronski.notation.model;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.UnbracedCases;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An answer that is a problem, in one way of reading it, and in the letters of the question. Units,
 * ranges and remarks are taken off, and the names that it defines are written out.
 *
 * @param equations as typed, but with primes. Lines of working give several for one unknown
 * @param decimals the numbers that were typed as decimals
 * @param mayHoldMore whether a condition may be said in a way that was not read, as in "from rest"
 */
public record TypedModel(
    List<Equation> equations,
    List<Condition> conditions,
    Set<Rational> decimals,
    boolean mayHoldMore) {

  /**
   * Reads an answer in every way that it could be meant. Of the problem that is asked for, only the
   * letters, the orders and the first point are used.
   *
   * @throws UnreadableException if the answer is malformed or beyond a limit
   */
  public static Readings<TypedModel> read(String text, GeneralProblem asked) {
    Scope scope = Scope.ofAnswer(asked, asked.symbols(), asked.variable());
    Source spelled = ModelText.of(text, scope);
    if (spelled.text().contains(VectorSpellings.CALL)) {
      return new Readings<>(spelled, choices -> withMatrices(text, asked));
    }
    Source source = UnbracedCases.braced(spelled, scope);
    return new Readings<>(source, choices -> read(source, asked, choices));
  }

  private static TypedModel read(Source source, GeneralProblem asked, Choices choices) {
    try {
      TypedModel model = new ModelStatements(source, asked, choices).model();
      model.formulas().canonical();
      return model;
    } catch (UndefinedException undefined) {
      throw source.error(0, "Part of the answer is undefined: " + undefined.getMessage() + ".");
    } catch (LimitExceededException limit) {
      throw source.error(0, "The answer is beyond a limit: " + limit.getMessage() + ".");
    }
  }

  /** The components of a vector X stand for the question's unknowns, in their order. */
  private static TypedModel withMatrices(String text, GeneralProblem asked) {
    ReadSystem read =
        ProblemReader.readSystem(
            text, asked.parameters().stream().map(Symbol::name).collect(Collectors.toSet()));
    GeneralProblem typed = read.problem();
    Map<Symbol, Expr> names = new HashMap<>(Map.of(typed.variable(), asked.variable()));
    if (read.vector().isPresent() && typed.unknowns().size() == asked.unknowns().size()) {
      for (int k = 0; k < typed.unknowns().size(); k++) {
        for (int primes = 0; primes <= typed.unknowns().get(k).order(); primes++) {
          names.put(
              typed.symbols().get(k).withPrimes(primes), asked.symbols().get(k).withPrimes(primes));
        }
      }
    }
    return new TypedModel(typed.equations(), typed.conditions(), read.decimals(), false)
        .with(names);
  }

  /** The model with formulas in place of some letters. */
  public TypedModel with(Map<Symbol, Expr> letters) {
    UnaryOperator<Equation> put =
        equation ->
            new Equation(
                equation.left().substituteAsGiven(letters),
                equation.right().substituteAsGiven(letters));
    return new TypedModel(
        equations.stream().map(put).toList(),
        conditions.stream()
            .map(condition -> new Condition(put.apply(condition.equation()), condition.bounded()))
            .toList(),
        decimals,
        mayHoldMore);
  }

  /** The left side less the right, of each equation and each condition. */
  public Tuple formulas() {
    return new Tuple(all().map(Equation::difference).toList());
  }

  private Stream<Equation> all() {
    return Stream.concat(equations.stream(), conditions.stream().map(Condition::equation));
  }

  /**
   * The model as a problem, under the assumptions of the one that was asked for. Of several lines
   * of working the last count. It is empty if equations are missing, or a letter has no meaning.
   */
  public Optional<ReadSystem> asProblem(GeneralProblem asked) {
    int count = asked.unknowns().size();
    List<Equation> differential =
        equations.stream()
            .filter(equation -> count > 1 || FormulaSyntax.hasDerivative(equation.difference()))
            .toList();
    if (differential.size() < count || !strangers(asked).isEmpty()) {
      return Optional.empty();
    }
    GeneralProblem plain =
        GeneralProblem.of(
            asked.variable(),
            asked.symbols(),
            differential.subList(differential.size() - count, differential.size()),
            conditions);
    return Optional.of(
            new GeneralProblem(
                asked.variable(),
                plain.unknowns(),
                plain.equations(),
                conditions,
                asked.assumptions(),
                asked.range()))
        .map(problem -> new ReadSystem(problem, false, decimals, List.of()));
  }

  /** The letters that the problem does not have. */
  public List<Symbol> strangers(GeneralProblem asked) {
    return formulas().symbols().stream()
        .filter(symbol -> !asked.varies(symbol) && !asked.parameters().contains(symbol))
        .toList();
  }

  /** The equations and the conditions printed back. */
  public String readAs(Notation notation) {
    return all()
        .map(notation.withDecimals(decimals)::print)
        .collect(Collectors.joining(notation.equals(Notation.LATEX) ? ", \\quad " : ", "));
  }
}
