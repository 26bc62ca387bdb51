package dev.wronski.notation.formula;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads an integral, from its sign to its differential. */
record IntegralSyntax(Parser parser, Cursor in, Scope scope, BoundSyntax bounds) {
  /** The bounds that stand below and above the sign. */
  record Ends(Optional<Expr> lower, Optional<Expr> upper) {}

  Expr read(Token sign) {
    Optional<Expr> lower = in.skip("_") ? Optional.of(bounds.script()) : Optional.empty();
    Optional<Expr> upper = in.skip("^") ? Optional.of(bounds.script()) : Optional.empty();
    lower = lower.isEmpty() && in.skip("_") ? Optional.of(bounds.script()) : lower;
    int ahead = differential(sign);
    String letter = in.peek(ahead).text();
    Parser inner = parser.binding(letter);
    Expr integrand =
        in.upTo(
            integrandEnd(ahead),
            () -> {
              Expr read = inner.sum();
              if (in.peek().kind() != Kind.END) {
                throw in.unexpected();
              }
              return read;
            });
    return integral(
        sign,
        without(NameSyntax.differential(letter), integrand),
        Symbol.of(letter),
        new Ends(lower, upper));
  }

  /** How far ahead the differential of this integral stands. */
  private int differential(Token sign) {
    int inner = 0;
    for (int ahead = 0; in.peek(ahead).kind() != Kind.END; ahead++) {
      inner += in.peek(ahead).is("∫") ? 1 : 0;
      if (in.peek(ahead).kind() == Kind.DIFFERENTIAL && inner-- == 0) {
        return ahead;
      }
    }
    throw in.error(
        sign,
        "This integral does not say what its variable is. End it with ds, as in ∫_0^"
            + scope.variable()
            + " f(s) ds.");
  }

  /**
   * An integrand ends with the factor that holds its differential. In ∫ ds/(1 + s^4) the divisor
   * after it belongs inside too, but in ∫ f dx/x^2 it is rather the whole integral that is divided.
   */
  private int integrandEnd(int differential) {
    int end = 0;
    while (end <= differential) {
      end = factorEnd(end);
    }
    boolean divided =
        in.peek(end).is("/")
            && (differential == 0
                || !scope.varies(in.peek(differential).text())
                || in.decide("integrand", in.peek(differential), Doubt.RARE, false));
    return divided ? factorEnd(end + 1) : end;
  }

  private int factorEnd(int start) {
    Token first = in.peek(start);
    int end =
        first.is("frac")
            ? in.after(in.after(start + 1))
            : first.kind() == Kind.FUNCTION || first.is("√")
                ? factorEnd(start + 1)
                : in.after(start);
    if (first.kind() == Kind.NAME && in.peek(end).is("(") && !in.peek(end).spaced()) {
      end = in.after(end);
    }
    return in.peek(end).is("^") ? in.after(end + 1) : end;
  }

  private static Expr without(Symbol differential, Expr node) {
    if (node instanceof Product && node.factors().contains(differential)) {
      return Product.asGiven(
          node.factors().stream().filter(factor -> !factor.equals(differential)).toList());
    }
    return node.equals(differential) ? ONE : node.mapAsGiven(part -> without(differential, part));
  }

  Expr integral(Token sign, Expr typed, Symbol letter, Ends ends) {
    if (ends.upper().isEmpty() && ends.lower().isPresent()) {
      throw in.error(
          sign,
          "This integral lacks its upper bound. Type ∫_0^" + scope.variable() + ", for example.");
    } else if (ends.lower().isEmpty()) {
      Expr at = ends.upper().orElse(letter);
      if (!scope.varies(at)) {
        throw in.error(
            sign,
            "An integral without bounds must be taken with respect to "
                + scope.variable()
                + ". Give its bounds, as in ∫_0^"
                + scope.variable()
                + ".");
      } else if (scope.isProblem() && typed.anyMatch(node -> isUnknown(node, scope))) {
        throw in.error(
            sign,
            "An integral of the unknown needs its bounds, as in ∫_0^" + scope.variable() + ".");
      }
      return Call.asGiven(INTEGRAL, typed.substituteAsGiven(Map.of(letter, at)), at);
    }
    Symbol free = BoundSyntax.free(letter, List.of("s", "tau", "u", "v", "w", "xi"), typed, scope);
    Expr integrand = typed.substituteAsGiven(Map.of(letter, free));
    return Call.asGiven(
        Function.DEFINITE_INTEGRAL,
        scope.isProblem() ? unknownAt(free, integrand, scope) : integrand,
        free,
        ends.lower().get(),
        ends.upper().get());
  }

  private static boolean isUnknown(Expr node, Scope scope) {
    return node instanceof Symbol symbol && scope.unknowns().contains(symbol.name());
  }

  /** The formula with each bare unknown taken at a point, as the y of ∫ y ds is. */
  private static Expr unknownAt(Expr point, Expr node, Scope scope) {
    if (isUnknown(node, scope)) {
      return Call.asGiven(VALUE_AT, node, point);
    }
    return node.is(VALUE_AT) ? node : node.mapAsGiven(part -> unknownAt(point, part, scope));
  }

  /** The integral of f(t − s)g(s) from 0 to t, where t is the variable. */
  static Expr convolution(Expr one, Expr other, Scope scope) {
    Symbol t = Symbol.of(scope.variable());
    Map<Expr, Expr> calls =
        scope.functions().stream()
            .map(Symbol::of)
            .collect(Collectors.toMap(name -> name, name -> Call.asGiven(Function.GIVEN, name, t)));
    Expr f = one.substituteAsGiven(calls);
    Expr g = other.substituteAsGiven(calls);
    Symbol s = BoundSyntax.free(t, List.of("s", "tau", "u", "v"), new Tuple(List.of(f, g)), scope);
    Expr shifted = unknownAt(t, f, scope).substituteAsGiven(Map.of(t, Sum.difference(t, s)));
    return Call.asGiven(
        Function.DEFINITE_INTEGRAL,
        new Product(List.of(shifted, unknownAt(t, g, scope).substituteAsGiven(Map.of(t, s)))),
        s,
        ZERO,
        t);
  }

  /** Reads (f * g)(t) as a convolution, if that is what comes next. */
  static Optional<Expr> convolved(Parser parser, Cursor in, Scope scope) {
    int end = in.after(0);
    if (!in.peek(end).is("(")
        || in.peek(end).spaced()
        || !in.peek(end + 1).isName(scope.variable())
        || !in.peek(end + 2).is(")")) {
      return Optional.empty();
    }
    int[] stars =
        IntStream.iterate(1, ahead -> ahead < end - 1, in::after)
            .filter(ahead -> in.peek(ahead).is("*"))
            .toArray();
    if (stars.length != 1 || !in.decide("convolution", in.peek(), Doubt.RARE, true)) {
      return Optional.empty();
    }
    Expr result =
        parser.bracketed(
            () -> {
              Expr first = in.upTo(stars[0] - 1, parser::sum);
              in.skip("*");
              return convolution(first, parser.sum(), scope);
            });
    parser.group();
    return Optional.of(result);
  }
}
