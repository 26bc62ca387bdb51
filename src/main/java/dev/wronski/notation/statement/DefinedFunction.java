package dev.wronski.notation.statement;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.Notation;
import dev.wronski.notation.formula.Cursor;
import dev.wronski.notation.formula.Gathered;
import dev.wronski.notation.formula.Parser;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.CaseMarks;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.LazyPattern;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One function with all that is said of it, as in "f(t) = t for 0 &lt; t &lt; 1, f(t + 1) = f(t)"
 * or "L^-1{1/(s^2 + k)}, k > 0". A range that starts at 0, or any range of s, is passed over.
 *
 * @param typed its formula, with a period and the functions that it names written out
 * @param assumptions the inequalities between its parameters
 * @param inverse whether it stood in L⁻¹{…}
 * @param notes what the reader had to decide
 */
public record DefinedFunction(
    Expr typed,
    List<Formula> assumptions,
    boolean inverse,
    Set<Rational> decimals,
    List<Sentence> notes) {
  private static final LazyPattern WRAPPER =
      new LazyPattern("^\\s*+(?:\\\\math(?:cal|scr) ?\\{?L\\}?|L)(\\^[({]?-1[)}]?)? *+(?=[{\\[])");
  private static final LazyPattern LABEL = new LazyPattern("^\\s*+(\\p{L}) *+=");

  /**
   * Reads a function of this variable.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public static DefinedFunction read(String text, Symbol variable) {
    Source source = Spellings.unify(text);
    Optional<Matcher> wrapper = source.match(WRAPPER.get(), 0);
    if (wrapper.isPresent()) {
      int open = wrapper.get().end();
      int close = Brackets.partner(source.text(), open, source.text().length());
      source =
          CaseMarks.opens(source, open) || close == source.text().length()
              ? source.spliced(0, open, "")
              : source.spliced(close, close + 1, "").spliced(0, open + 1, "");
    }
    ProblemText parts = new ProblemText(source.replace(LABEL.get(), "$1(" + variable + ") ="));
    boolean inverse = wrapper.filter(match -> match.group(1) != null).isPresent();
    try {
      Readings<DefinedFunction> readings =
          new Readings<>(parts.equations(), choices -> read(parts, variable, inverse, choices));
      DefinedFunction read = readings.usual();
      read.typed().canonical();
      return new DefinedFunction(
          read.typed(),
          read.assumptions(),
          inverse,
          read.decimals(),
          Stream.concat(readings.notes().stream(), read.notes().stream()).toList());
    } catch (UndefinedException undefined) {
      throw source.error(0, "Part of it is undefined: " + undefined.getMessage() + ".");
    } catch (LimitExceededException limit) {
      throw source.error(0, "It is beyond a limit: " + limit.getMessage() + ".");
    }
  }

  private static DefinedFunction read(
      ProblemText parts, Symbol variable, boolean inverse, Choices choices) {
    Source source = parts.equations();
    boolean transform = variable.name().equals("s");
    Scope scope =
        Scope.of(Scope.Part.FORMULA, variable, List.of())
            .withFunctions(
                Stream.of("f", "g", "y", "F", "G", "H", "U", "X", "Y")
                    .filter(
                        name ->
                            (transform || !name.matches("[HU]"))
                                && (source.text().contains(name + "(" + variable + ")")
                                    || (transform
                                        && name.matches("[FGXY]")
                                        && source.text().contains(name + "(s"))
                                    || source.text().contains(name + "(0)")
                                    || source.text().contains(name + "'(0)")))
                    .toList());
    Cursor in = new Cursor(source, new Lexer(source, scope, choices).tokens(), choices);
    Gathered gathered = new Gathered();
    Parser parser = new Parser(in, scope, true, gathered);
    GivenFunctions functions = new GivenFunctions(variable, why -> source.error(0, why));
    List<Expr> first = parser.statement(false);
    if (first.size() > 1 && !first.get(0).is(Function.GIVEN)) {
      throw source.error(
          0, "Type the function alone, or after a name such as f(" + variable + ") =.");
    }
    while (in.peek().kind() != Kind.END) {
      Token start = in.peek();
      if (!functions.take(parser.statement(false))) {
        throw source.error(
            start.start(),
            "Only one function can be given. After it may come a period, assumptions, and the"
                + " formulas of the functions in it.");
      }
    }
    Map<Boolean, List<Formula>> ofVariable =
        parts.inequalities(scope, choices, gathered.decimals()).stream()
            .collect(Collectors.partitioningBy(each -> new Tuple(each.sides()).has(variable)));
    Interval range =
        Inequalities.interval(
                variable,
                gathered.ranges().isEmpty()
                    ? requireNonNull(ofVariable.get(true))
                    : gathered.ranges())
            .orElse(Interval.WHOLE_LINE);
    Expr formula = first.get(first.size() - 1);
    if (functions.arePeriodic() && functions.names().isEmpty()) {
      formula = functions.repeated(formula, range);
    } else if (functions.arePeriodic()) {
      functions.repeat(range);
    } else if (!transform
        && (range.to().isPresent()
            || range.from().filter(end -> !(Signs.roughly(end) <= 0)).isPresent())) {
      throw source.error(
          0,
          "The function is given only for "
              + Notation.TEXT.print(range.around(List.of(variable)))
              + ". Add the rest, as in {…; 0 otherwise}, or a period, as in f("
              + variable
              + " + 2) = f("
              + variable
              + ").");
    }
    return new DefinedFunction(
        functions.writtenOut(formula),
        requireNonNull(ofVariable.get(false)),
        inverse,
        gathered.decimals(),
        choices.remarks());
  }
}
