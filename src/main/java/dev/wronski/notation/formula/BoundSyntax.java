package dev.wronski.notation.formula;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads what binds a letter: an integral, a sum or a product, typed with its sign and its bounds or
 * as a call such as integrate(f, s, 0, x).
 */
record BoundSyntax(Parser parser, Cursor in, Scope scope) {

  /** Reads from ∫, ∑ or ∏ onwards. */
  Expr read() {
    Token sign = in.take();
    return sign.is("∫")
        ? new IntegralSyntax(parser, in, scope, this).read(sign)
        : new SumSyntax(parser, in, scope, this).read(sign);
  }

  /** The letter, unless it means something else outside, as the x of ∫_0^x f(x) dx does. */
  static Symbol free(Symbol letter, List<String> others, Expr body, Scope scope) {
    return !scope.declares(letter.name())
        ? letter
        : Stream.concat(
                others.stream(), IntStream.iterate(1, n -> n + 1).mapToObj(n -> others.get(0) + n))
            .filter(name -> !scope.declares(name))
            .map(Symbol::of)
            .filter(name -> !body.anyMatch(name::equals))
            .findFirst()
            .orElseThrow();
  }

  /** Reads the arguments of integrate, sum or product. The last three may be bracketed together. */
  Expr call(Token name) {
    int comma = 1;
    while (!in.peek(comma).is(",")
        && !in.peek(comma).closes()
        && in.peek(comma).kind() != Kind.END) {
      comma = in.after(comma);
    }
    boolean alone = !in.peek(comma).is(",");
    Token named = in.peek(comma + (in.peek(comma + 1).opens() ? 2 : 1));
    Symbol letter = Symbol.of(alone ? scope.variable() : named.text());
    List<Expr> bounds = new ArrayList<>();
    Expr body =
        parser.bracketed(
            () -> {
              Expr read = parser.binding(letter.name()).sum();
              if (in.skip(",")) {
                bounds.addAll(
                    in.peek().opens()
                        ? parser.bracketed(this::letterAndBounds)
                        : letterAndBounds());
              }
              return read;
            });
    boolean integral = name.text().equals("integrate");
    if (bounds.size() != 2 && !(integral && bounds.isEmpty())) {
      throw in.error(
          name,
          name.text()
              + " takes a formula, its letter and two bounds, as in "
              + name.text()
              + (integral ? "(f, s, 0, x)." : "(f, n, 0, infinity)."));
    }
    return integral
        ? new IntegralSyntax(parser, in, scope, this)
            .integral(
                name,
                body,
                letter,
                new IntegralSyntax.Ends(
                    bounds.stream().findFirst(), bounds.stream().skip(1).findFirst()))
        : new SumSyntax(parser, in, scope, this)
            .series(name, body, letter, bounds.get(0), bounds.get(1));
  }

  private List<Expr> letterAndBounds() {
    letter();
    List<Expr> bounds = new ArrayList<>();
    while (in.skip(",")) {
      bounds.add(bound());
    }
    return bounds;
  }

  String letter() {
    if (in.peek().kind() != Kind.NAME) {
      throw in.error(
          in.peek(),
          "A letter is needed here, for the variable of the integral or the index of the sum.");
    }
    return in.take().text();
  }

  /** A bound that is written below or above a sign: 0, x, −∞, 2π or anything in brackets. */
  Expr script() {
    if (in.peek().opens()) {
      return parser.bracketed(this::bound);
    }
    Expr bound = parser.signed(() -> in.skip("∞") ? Constant.INFINITY : parser.single());
    return bound instanceof Rational && in.peek().isName("pi") && !in.peek().spaced()
        ? new Product(List.of(bound, parser.single()))
        : bound;
  }

  /** A formula, or infinity with either sign. */
  Expr bound() {
    return in.peek(parser.atSign() ? 1 : 0).is("∞") ? script() : parser.sum();
  }
}
