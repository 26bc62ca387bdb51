package dev.wronski.notation.formula;

import static dev.wronski.algebra.Function.DERIVATIVE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Remainders;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Reads stretches of one text as formulas, in one of the ways that the text can be read. */
public final class FormulaSyntax {
  private final Source source;
  private final Scope scope;
  private final Choices choices;
  private final Map<String, Integer> pairs = new LinkedHashMap<>();
  private final Gathered gathered = new Gathered();
  private final NavigableMap<Integer, List<Sentence.Formula>> ranges = new TreeMap<>();

  public FormulaSyntax(Source source, Scope scope, Choices choices) {
    this.source = source;
    this.scope = scope;
    this.choices = choices;
  }

  /** The numbers that were typed as decimals so far. */
  public Set<Rational> decimals() {
    return gathered.decimals();
  }

  /** The outer ends of the cases in the formulas that were read from these places. */
  public List<Sentence.Formula> ranges(int from, int to) {
    return ranges.subMap(from, to).values().stream().flatMap(List::stream).distinct().toList();
  }

  /**
   * The formulas between two places, where commas part them. If there is a ±, all of them come with
   * the upper signs, and then all with the lower ones.
   *
   * @throws UnreadableException if one is malformed, undefined or beyond a limit
   */
  public List<Expr> read(int from, int to) {
    List<Token> tokens = new Lexer(source.upTo(to), from, scope, choices).tokens();
    for (int i = 1; i < tokens.size(); i++) {
      if (isLetter(tokens.get(i - 1))
          && isLetter(tokens.get(i))
          && !tokens.get(i).spaced()
          && !(tokens.get(i).isName("e") && tokens.get(i + 1).is("^"))) {
        pairs.putIfAbsent(
            tokens.get(i - 1).text() + tokens.get(i).text(), tokens.get(i - 1).start());
      }
    }
    boolean twoSigns = tokens.stream().anyMatch(token -> token.is("±") || token.is("∓"));
    List<Expr> formulas = new ArrayList<>();
    for (boolean upper : twoSigns ? List.of(true, false) : List.of(true)) {
      Cursor in = new Cursor(source, tokens, choices);
      Parser parser = new Parser(in, scope, upper, gathered);
      do {
        int start = in.peek().start();
        List<Expr> sides = parser.statement(false);
        if (sides.size() > 1) {
          throw source.error(
              source.text().indexOf('=', start), "Type the formula alone, with no = in it.");
        }
        formulas.add(defined(Remainders.restored(sides.get(0)), start));
      } while (in.peek().kind() != Kind.END);
    }
    ranges.put(from, List.copyOf(gathered.ranges()));
    gathered.ranges().clear();
    return formulas;
  }

  private static boolean isLetter(Token token) {
    return token.kind() == Kind.NAME && token.text().length() == 1;
  }

  /** The letters that stood side by side so far, as in "so" or "Ax", each pair with its place. */
  public Map<String, Integer> pairs() {
    return pairs;
  }

  /** The formula, unless it is undefined or too large. The place is where an error would point. */
  public Expr defined(Expr typed, int place) {
    try {
      typed.canonical();
      return typed;
    } catch (UndefinedException undefined) {
      throw source.error(place, "Part of the answer is undefined: " + undefined.getMessage() + ".");
    } catch (LimitExceededException limit) {
      throw source.error(place, "The answer is beyond a limit: " + limit.getMessage() + ".");
    }
  }

  /** Whether there is a prime or a d/dx in the formula, other than on a given function. */
  public static boolean hasDerivative(Expr formula) {
    return formula.is(DERIVATIVE)
        || (formula instanceof Symbol symbol && symbol.primes() > 0)
        || formula.parts().stream()
            .skip(formula.is(Function.GIVEN) ? 1 : 0)
            .anyMatch(FormulaSyntax::hasDerivative);
  }
}
