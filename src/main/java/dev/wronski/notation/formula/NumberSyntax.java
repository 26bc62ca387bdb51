package dev.wronski.notation.formula;

import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads numbers and typeset fractions, and remembers which numbers were typed as decimals. */
final class NumberSyntax {
  private static final Pattern FRACTION =
      Pattern.compile("\\d+ / \\d+ |frac \\{ \\d+ \\} \\{ \\d+ \\} ");

  private final Parser parser;
  private final Cursor in;
  private final Scope scope;

  NumberSyntax(Parser parser, Cursor in, Scope scope) {
    this.parser = parser;
    this.in = in;
    this.scope = scope;
  }

  /**
   * Reads a number, unless it is part of something else: 3√y, the step 1(t − 2), or 2n! for (2n)!.
   */
  Expr read() {
    if (atCubeRoot()) {
      in.take();
      return new Power(new CallSyntax(parser, in, scope).read().base(), Rational.of(1, 3));
    }
    Token number = in.take();
    if (number.text().equals("1") && new Applications(parser, in, scope).isStepOfOne(number)) {
      return Call.asGiven(Function.HEAVISIDE, parser.group());
    } else if (scope.isAnswer()
        && scope.isIndex(in.peek().text())
        && in.peek(1).is("!")
        && in.decide("factorial", number, Doubt.SLIP, false)) {
      Expr index = parser.single();
      in.take();
      return Factorials.of(new Product(List.of(number(number.text()), index)));
    }
    return mixed(number);
  }

  /** A copy of ∛y may come out as 3√y. */
  private boolean atCubeRoot() {
    return scope.isAnswer()
        && in.peek().text().equals("3")
        && in.peek(1).is("√")
        && !in.peek(1).spaced()
        && in.decide("cube root", in.peek(), Doubt.SLIP, false);
  }

  /** A number, with the fraction that makes it a mixed one: 2 1/2, or 2\frac{1}{2}. */
  private Rational mixed(Token whole) {
    if (in.peek().kind() != Kind.NUMBER && !in.peek().is("frac")) {
      return number(whole.text());
    }
    Matcher part =
        FRACTION.matcher(
            IntStream.range(0, 7)
                .mapToObj(i -> in.peek(i).text() + " ")
                .collect(Collectors.joining()));
    if (!part.lookingAt()
        || !whole.text().matches("\\d+")
        || in.peek(-2).is("^")
        || in.peek(-2).is("/")
        || in.peek(-2).is("_")) {
      return number(whole.text());
    }
    List<Rational> terms =
        Stream.of(part.group().split("\\D+", -1))
            .filter(digits -> !digits.isEmpty())
            .map(this::number)
            .toList();
    boolean typeset = in.peek().is("frac");
    if (terms.get(0).compareTo(terms.get(1)) >= 0
        || (typeset
            ? !in.decide(
                "mixed", whole, scope.isAnswer() ? Doubt.RARE : Doubt.PLAUSIBLE, scope.isAnswer())
            : !scope.isAnswer())) {
      return number(whole.text());
    }
    IntStream.range(0, typeset ? 7 : 3).forEach(i -> in.take());
    return number(whole.text()).add(terms.get(0).divide(terms.get(1)));
  }

  /** The number of a token, which is a fraction if its decimals recur. */
  Rational number(String digits) {
    int bar = digits.indexOf('/');
    if (bar > 0) {
      return Rational.of(new BigInteger(digits.substring(0, bar)))
          .divide(Rational.of(new BigInteger(digits.substring(bar + 1))));
    }
    Rational value = Rational.of(new BigDecimal(digits));
    if (!value.isInteger()) {
      parser.gathered().decimals().add(value);
    }
    return value;
  }

  /** Reads \frac with its two parts. */
  Expr fraction() {
    Token start = in.take();
    Expr top;
    Expr bottom;
    if (in.peek().kind() == Kind.NUMBER && in.peek().text().matches("\\d\\d")) {
      String digits = in.take().text();
      top = number(digits.substring(0, 1));
      bottom = number(digits.substring(1));
    } else {
      top = parser.single();
      bottom = parser.single();
    }
    if (bottom.isZero()) {
      throw in.error(start, "This divides by zero.");
    }
    return top instanceof Rational p && bottom instanceof Rational q
        ? p.divide(q)
        : new Product(List.of(top, new Power(bottom, MINUS_ONE)));
  }
}
