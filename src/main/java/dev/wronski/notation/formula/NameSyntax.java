package dev.wronski.notation.formula;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.InputLimits;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Condition;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a name with what belongs to it: the numbers e, i and π, and y'', y^(4), y(x), y'(0). */
public final class NameSyntax {
  static final Expr E = Call.asGiven(EXP, ONE);
  private static final List<String> ROMAN = List.of("", "i", "ii", "iii", "iv", "v", "vi");

  private final Parser parser;
  private final Cursor in;
  private final Scope scope;
  private boolean values;

  NameSyntax(Parser parser, Cursor in, Scope scope) {
    this.parser = parser;
    this.in = in;
    this.scope = scope;
  }

  /** The symbol that stands for dx until the equation is divided by it. */
  public static Symbol differential(String variable) {
    return Symbol.of("d " + variable);
  }

  /** Whether y(…) is the unknown's value at a point, and not a product. */
  void readValues(boolean inCondition) {
    values = inCondition;
  }

  Expr read() {
    Token name = in.take();
    Optional<Expr> applied = new Applications(parser, in, scope).read(name);
    if (applied.isPresent()) {
      return applied.get();
    } else if (scope.unknowns().contains(name.text())) {
      return unknown(name);
    } else if (scope.defined().contains(name.text())
        && in.peek().opens()
        && !in.peek().spaced()
        && in.peek(1).kind() == Kind.NAME
        && scope.varies(in.peek(1).text())
        && in.peek(2).closes()) {
      parser.group();
    } else if (atCoefficient(name)) {
      int index = in.primes() + ((Rational) parser.group()).intValue();
      return Symbol.of(name.text() + index);
    } else if (scope.isAnswer()
        && in.peek().is("'")
        && !scope.varies(name.text())
        && !scope.unknowns().isEmpty()
        && name.text().matches("[A-DKa-dk]\\d?")) {
      return new Symbol(name.text(), in.primes()); // the constant C'
    }
    return bare(name);
  }

  /** In an answer that has a(0), both a(0) and a(1) name coefficients, and so does y'(0). */
  private boolean atCoefficient(Token name) {
    int primes = 0;
    while (in.peek(primes).is("'")) {
      primes++;
    }
    return scope.isAnswer()
        && !scope.declares(name.text())
        && isDigitInBrackets(primes, "\\d")
        && name.text().matches("[A-Za-z&&[^ei]]")
        && (isDigitInBrackets(primes, "0")
            || IntStream.range(-in.taken(), in.left())
                .anyMatch(i -> in.peek(i).isName(name.text()) && isDigitInBrackets(i + 1, "0")));
  }

  private boolean isDigitInBrackets(int ahead, String digit) {
    return in.peek(ahead).is("(")
        && !in.peek(ahead).spaced()
        && in.peek(ahead + 2).is(")")
        && in.peek(ahead + 1).text().matches(digit);
  }

  Expr bare(Token name) {
    String text = name.text();
    if (scope.declares(text)) {
      boolean base =
          text.equals("E") && scope.isAnswer() && in.peek().is("^") && in.peek(1).opens();
      return base && in.decide("E", name, Doubt.RARE, false) ? E : Symbol.of(text);
    }
    boolean answer = !scope.isProblem();
    return switch (text) {
      case "e" -> E;
      case "i" -> Constant.I;
      case "pi" -> PI;
      case "EulerGamma" -> Constant.EULER_GAMMA;
      case "E" -> {
        boolean base = in.peek().is("^") && (answer || in.peek(1).kind() != Kind.NUMBER);
        yield (base || answer) && in.decide("E", name, Doubt.RARE, base) ? E : Symbol.of(text);
      }
      case "I" -> answer && in.decide("I", name, Doubt.RARE, false) ? Constant.I : Symbol.of(text);
      default -> Symbol.of(text);
    };
  }

  private Expr unknown(Token name) {
    int order = in.primes();
    if (order == 0 && scope.isProblem()) {
      order = raisedOrder(name);
    }
    if ((values && in.peek().opens()) || atBoundArgument()) {
      return new Condition.Value(derivative(name, order), parser.group()).expression();
    } else if (scope.isAnswer()
        && in.peek().is("(")
        && !in.peek().spaced()
        && in.peek(2).is(")")
        && (in.peek(1).kind() == Kind.NUMBER
            || (in.peek(1).kind() == Kind.NAME
                && !scope.varies(in.peek(1).text())
                && !in.peek(1).text().matches("[xtzsr]|theta")))) {
      return new Condition.Value(derivative(name, order), parser.group()).expression();
    } else if (atVariableInBrackets()) {
      parser.group();
      order += in.primes();
    } else if (scope.isProblem() && in.peek().is("(") && !in.peek().spaced()) {
      new Applications(parser, in, scope).examineUnknown(name);
    }
    return derivative(name, order);
  }

  /** Under an integral over s, the bracket of y(s) or y(t − s) is an argument. */
  private boolean atBoundArgument() {
    return in.peek().opens()
        && !in.peek().spaced()
        && IntStream.range(1, in.after(0))
            .anyMatch(
                ahead ->
                    in.peek(ahead).kind() == Kind.NAME
                        && scope.bound().contains(in.peek(ahead).text()));
  }

  private Symbol derivative(Token name, int order) {
    if (order > InputLimits.ORDER) {
      throw in.error(
          name,
          "The order of this derivative is above " + InputLimits.ORDER + ", which is the limit.");
    }
    return new Symbol(name.text(), order);
  }

  private boolean atVariableInBrackets() {
    return in.peek().opens() && in.peek(1).isName(scope.variable()) && in.peek(2).closes();
  }

  /** Reads the 4 of y^(4), y^{(4)} or y^(iv); 0 if a power or nothing follows. */
  private int raisedOrder(Token name) {
    int braces = in.peek(1).is("{") ? 1 : 0;
    if (!in.peek().is("^") || !in.peek(1 + braces).is("(")) {
      return 0;
    }
    int length = 2 + braces;
    StringBuilder written = new StringBuilder();
    while (in.peek(length).kind() == Kind.NAME || in.peek(length).kind() == Kind.NUMBER) {
      written.append(in.peek(length++).text().toLowerCase(Locale.ROOT));
    }
    String digits = written.toString();
    int order =
        digits.matches("\\d{1,9}")
            ? Integer.parseInt(digits)
            : digits.length() > 1 ? ROMAN.indexOf(digits) : 0;
    if (order <= 0 || !in.peek(length).is(")") || (braces == 1 && !in.peek(length + 1).is("}"))) {
      return 0;
    }
    // y^(2) after a y' is more likely a square, as in y' = y^(2); elsewhere it is a derivative.
    boolean likeAPower =
        braces == 0
            && !values
            && Character.isDigit(digits.charAt(0))
            && order > 1
            && followsLowerDerivative(order);
    if (likeAPower && !in.decide("order", name, Doubt.PLAUSIBLE, order > 3)) {
      return 0;
    }
    for (int k = 0; k <= length + braces; k++) {
      in.take();
    }
    return order;
  }

  private boolean followsLowerDerivative(int order) {
    int longest = 0;
    int run = 0;
    for (int back = -1; back >= -in.taken(); back--) {
      if (in.peek(back).is("(")
          && in.peek(back - 1).is("^")
          && scope.unknowns().contains(in.peek(back - 2).text())) {
        return false;
      }
      run = in.peek(back).is("'") ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest > 0 && (longest < order || order == 2);
  }

  /** A bracket with primes after it, as in (xy')', is differentiated. */
  Expr withPrimes(Expr bracket) {
    if (!scope.isProblem()) {
      return bracket;
    }
    Token start = in.peek();
    int order = in.primes();
    if (bracket instanceof Symbol symbol && scope.unknowns().contains(symbol.name())) {
      Symbol function =
          derivative(
              new Token(Kind.NAME, symbol.name(), start.start(), false), symbol.primes() + order);
      return values && in.peek().opens()
          ? new Condition.Value(function, parser.group()).expression()
          : function;
    }
    Expr result = bracket;
    for (int k = derivative(start, order).primes(); k > 0; k--) {
      result = Call.asGiven(DERIVATIVE, result, Symbol.of(scope.variable()));
    }
    return result;
  }
}
