package dev.wronski.notation.formula;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads what binds a letter: an integral, a sum or a product, typed with its sign and its bounds or
 * as a call such as integrate(f, s, 0, x).
 */
record BoundSyntax(Parser parser, Cursor in, Scope scope) {
  private static final List<String> INDICES = List.of("n", "k", "m", "j");

  /** The bounds that stand below and above a sign. */
  private record Bounds(Optional<Expr> lower, Optional<Expr> upper) {}

  /** Reads from ∫, ∑ or ∏ onwards. */
  Expr read() {
    Token sign = in.take();
    return sign.is("∫") ? integral(sign) : series(sign);
  }

  private Expr integral(Token sign) {
    Optional<Expr> lower = in.skip("_") ? Optional.of(script()) : Optional.empty();
    Optional<Expr> upper = in.skip("^") ? Optional.of(script()) : Optional.empty();
    lower = lower.isEmpty() && in.skip("_") ? Optional.of(script()) : lower;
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
        new Bounds(lower, upper));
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

  private Expr integral(Token sign, Expr typed, Symbol letter, Bounds bounds) {
    if (bounds.upper().isEmpty() && bounds.lower().isPresent()) {
      throw in.error(
          sign,
          "This integral lacks its upper bound. Type ∫_0^" + scope.variable() + ", for example.");
    } else if (bounds.lower().isEmpty()) {
      Expr at = bounds.upper().orElse(letter);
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
    Symbol free = free(letter, List.of("s", "tau", "u", "v", "w", "xi"), typed, scope);
    Expr integrand = typed.substituteAsGiven(Map.of(letter, free));
    return Call.asGiven(
        Function.DEFINITE_INTEGRAL,
        scope.isProblem() ? unknownAt(free, integrand, scope) : integrand,
        free,
        bounds.lower().get(),
        bounds.upper().get());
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

  /** The letter, unless it means something else outside, as the x of ∫_0^x f(x) dx does. */
  private static Symbol free(Symbol letter, List<String> others, Expr body, Scope scope) {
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

  /** The integral of f(t − s)g(s) from 0 to t, where t is the variable. */
  static Expr convolution(Expr f, Expr g, Scope scope) {
    Symbol t = Symbol.of(scope.variable());
    Symbol s = free(t, List.of("s", "tau", "u", "v"), new Tuple(List.of(f, g)), scope);
    Expr shifted = unknownAt(t, f, scope).substituteAsGiven(Map.of(t, Sum.difference(t, s)));
    return Call.asGiven(
        Function.DEFINITE_INTEGRAL,
        new Product(List.of(shifted, unknownAt(t, g, scope).substituteAsGiven(Map.of(t, s)))),
        s,
        ZERO,
        t);
  }

  /** A sum without bounds starts at 0, or perhaps at 1. Below the sign, n=1;3 gives a stride. */
  private Expr series(Token sign) {
    Optional<String> index = Optional.empty();
    List<Expr> starts = new ArrayList<>();
    if (in.skip("_")) {
      index = Optional.of(in.peek().opens() ? parser.bracketed(() -> below(starts)) : letter());
    }
    Expr last = in.skip("^") ? script() : Constant.INFINITY;
    Symbol n = Symbol.of(index.orElseGet(() -> unnamedIndex(sign)));
    Expr term = parser.signed(parser.binding(n.name())::product);
    if (starts.size() == 2) {
      if (last != Constant.INFINITY) {
        throw in.error(
            sign, "Write this sum over all whole numbers, with 2n - 1 for the odd ones.");
      }
      Expr stride = starts.get(1).canonical().minus(starts.get(0).canonical());
      return series(
          sign,
          term.substituteAsGiven(
              Map.of(n, n.times(stride).plus(starts.get(0).canonical()).minus(stride))),
          n,
          ONE,
          last);
    }
    boolean fromZero =
        starts.isEmpty()
            && isDefinedAtZero(term, n)
            && in.decide("first term", sign, Doubt.RARE, true);
    return series(sign, term, n, starts.isEmpty() ? fromZero ? ZERO : ONE : starts.get(0), last);
  }

  private String below(List<Expr> starts) {
    String index = letter();
    if (in.skip("=")) {
      do {
        starts.add(bound());
      } while (starts.size() < 2 && in.skip(","));
    }
    return index;
  }

  private String unnamedIndex(Token sign) {
    return INDICES.stream()
        .filter(
            name ->
                !scope.declares(name)
                    && IntStream.range(0, in.left()).anyMatch(ahead -> in.peek(ahead).isName(name)))
        .findFirst()
        .orElseThrow(
            () ->
                in.error(
                    sign, "This does not say what its index is. Type ∑_(n=0)^∞, for example."));
  }

  private static boolean isDefinedAtZero(Expr term, Symbol index) {
    try {
      term.substitute(index, ZERO);
      return true;
    } catch (UndefinedException undefined) {
      return false;
    }
  }

  private Expr series(Token sign, Expr typed, Symbol letter, Expr first, Expr last) {
    if (scope.varies(letter.name()) && !scope.bound().contains(letter.name())) {
      throw in.error(sign, "The index must be a letter of its own, such as n.");
    }
    Symbol index =
        scope.defined().contains(letter.name()) ? letter : free(letter, INDICES, typed, scope);
    Expr term = typed.substituteAsGiven(Map.of(letter, index));
    if (sign.is("∑") || sign.text().equals("sum")) {
      return Call.asGiven(Function.SUM, term, index, first, last);
    }
    return Optional.of(term)
        .filter(any -> !last.has(Constant.INFINITY))
        .flatMap(
            factor ->
                Factorials.product(factor.canonical(), index, first.canonical(), last.canonical()))
        .orElseThrow(
            () ->
                in.error(
                    sign,
                    "A product is read if it is finite and its factors are linear in the index, as"
                        + " in ∏_(k=1)^n (2k - 1)."));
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
        ? integral(
            name,
            body,
            letter,
            new Bounds(bounds.stream().findFirst(), bounds.stream().skip(1).findFirst()))
        : series(name, body, letter, bounds.get(0), bounds.get(1));
  }

  private List<Expr> letterAndBounds() {
    letter();
    List<Expr> bounds = new ArrayList<>();
    while (in.skip(",")) {
      bounds.add(bound());
    }
    return bounds;
  }

  private String letter() {
    if (in.peek().kind() != Kind.NAME) {
      throw in.error(
          in.peek(),
          "A letter is needed here, for the variable of the integral or the index of the sum.");
    }
    return in.take().text();
  }

  /** A bound that is written below or above a sign: 0, x, −∞, 2π or anything in brackets. */
  private Expr script() {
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
