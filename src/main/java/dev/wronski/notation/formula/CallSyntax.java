package dev.wronski.notation.formula;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOT;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.FunctionNames;
import dev.wronski.notation.text.InputLimits;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a function with its arguments, bracketed or not: sin^2 x, log_2(x), √2, J_0(x). */
final class CallSyntax {
  private final Parser parser;
  private final Cursor in;
  private final Scope scope;

  CallSyntax(Parser parser, Cursor in, Scope scope) {
    this.parser = parser;
    this.in = in;
    this.scope = scope;
  }

  Expr read() {
    Token name = in.take();
    if (name.kind() == Kind.DERIVE) {
      return Call.asGiven(DERIVATIVE, parser.power(), Symbol.of(name.text()));
    } else if (name.kind() == Kind.BESSEL) {
      return Call.asGiven(FunctionNames.function(name.text()), parser.single(), parser.single());
    } else if (name.kind() == Kind.MARK || name.text().equals("sqrt")) {
      return root(name);
    } else if (name.text().matches("integrate|sum|product") && in.peek().opens()) {
      return new BoundSyntax(parser, in, scope).call(name);
    } else if (name.text().matches("cases|piecewise") && in.peek().opens()) {
      return new CasesSyntax(parser, in, scope).read(name);
    } else if (name.text().matches("integrate|sum|product|piecewise")) {
      throw in.error(name, name.text() + " needs its arguments in brackets.");
    } else if (name.text().equals("dirac") && in.peek().is("'")) {
      return impulse(name, Rational.of(in.primes()), arguments(name).get(0));
    } else if (name.text().equals("log") && in.skip("_")) {
      Expr base = parser.single();
      return logarithm(arguments(name).get(0), base);
    } else if (name.text().equals("log")
        && scope.isAnswer()
        && in.isSpelled(name, "log")
        && in.decide("common logarithm", name, Doubt.SLIP, false)) {
      return logarithm(arguments(name).get(0), Rational.of(10));
    } else if (atLoweredInverse(name)) {
      in.take();
      in.take();
      return build(name, "a" + name.text());
    } else if (name.text().equals("log")
        && scope.isAnswer()
        && in.peek().isName("e")
        && (in.peek(1).opens() || in.peek(1).is("|"))
        && in.decide("base", name, Doubt.RARE, true)) {
      in.take(); // log e (x) has lost its subscript
      return build(name, "log");
    } else if (atInverseAfterArgument(name)) {
      Expr inverse = build(name, "a" + name.text());
      in.take();
      parser.signed(parser::single);
      return inverse;
    } else if (!in.skip("^")) {
      return build(name, name.text());
    }
    Expr exponent = parser.signed(parser::single);
    if (exponent.equals(MINUS_ONE)
        && hasInverse(name.text())
        && in.decide("inverse", name, Doubt.SLIP, true)) {
      return build(name, "a" + name.text());
    }
    return parser.raise(build(name, name.text()), exponent, name);
  }

  /** A copy of tan⁻¹x may come out as tan-1 x. */
  private boolean atLoweredInverse(Token name) {
    return hasInverse(name.text())
        && in.peek().is("-")
        && in.peek(1).text().equals("1")
        && (in.peek(2).opens() || in.peek(2).kind() == Kind.NAME)
        && in.decide("inverse", name, scope.isAnswer() ? Doubt.RARE : Doubt.PLAUSIBLE, true);
  }

  /** Some students type tan(x)^-1 for the arctangent. */
  private boolean atInverseAfterArgument(Token name) {
    int after = in.after(0);
    int sign = after + (in.peek(after + 1).opens() ? 2 : 1);
    return scope.isAnswer()
        && hasInverse(name.text())
        && in.peek().opens()
        && in.peek(after).is("^")
        && in.peek(sign).is("-")
        && in.peek(sign + 1).text().equals("1")
        && in.decide("inverse", name, Doubt.SLIP, false);
  }

  private static boolean hasInverse(String function) {
    return function.matches("(sin|cos|tan|cot)h?|sec|csc");
  }

  private Expr root(Token sign) {
    Expr exponent = Rational.of(1, sign.is("∛") ? 3 : sign.is("∜") ? 4 : 2);
    if (!in.peek().opens()) {
      requireOperand(sign);
      List<Expr> factors = new ArrayList<>(List.of(parser.power()));
      if (in.peek().kind() == Kind.NAME
          && in.atPlainFactor()
          && !in.peek().spaced()
          && in.decide("root", sign, Doubt.PLAUSIBLE, false)) {
        factors.add(parser.power());
      }
      boolean barLost =
          (in.peek().is("+") || in.peek().is("-"))
              && scope.isAnswer()
              && in.decide("root sum", sign, Doubt.SLIP, false);
      return new Power(
          barLost
              ? new Sum(List.of(Product.asGiven(factors), parser.sum()))
              : Product.asGiven(factors),
          exponent);
    }
    boolean square = in.peek().is("[");
    Expr first = parser.group();
    return square && in.peek().is("{")
        ? new Power(parser.group(), new Power(first, MINUS_ONE))
        : new Power(first, exponent);
  }

  private Expr build(Token name, String function) {
    boolean square = in.peek().is("[");
    List<Expr> arguments = arguments(name);
    if (function.equals("log") && arguments.size() == 2) {
      return logarithm(arguments.get(square ? 1 : 0), arguments.get(square ? 0 : 1));
    } else if (function.matches("airy[ab]i")
        && arguments.size() == 2
        && arguments.get(0).equals(ONE)) {
      return Call.asGiven(FunctionNames.function(function + "prime"), arguments.get(1));
    }
    if (function.matches("min|max") && arguments.size() > 2 && arguments.size() < 6) {
      return arguments.stream()
          .reduce((a, b) -> extreme(a, b, function.equals("max")))
          .orElseThrow();
    } else if (function.equals("heaviside") && arguments.size() == 2) {
      return Call.asGiven(
          Function.HEAVISIDE, arguments.get(0)); // The second is its value at the jump.
    } else if (function.startsWith("dirac") && arguments.size() == 2) {
      int order = scope.varies(arguments.get(0)) ? 1 : 0;
      return impulse(name, arguments.get(order), arguments.get(1 - order));
    } else if (function.matches("square|sawtooth|.*wave")) {
      if (scope.isAnswer() && !scope.hasSteps() && function.equals("square")) {
        throw in.error(name, "Type ^2 for a square, or (-1)^floor(t) for a square wave.");
      }
      in.remark(
          "{} is read with the period {}. For another wave, type one period in cases, and then f(t"
              + " + 2) = f(t).",
          function,
          function.endsWith("wave") ? ONE : PI.times(2));
    }
    int arity =
        switch (function) {
          case "cbrt",
              "lg",
              "log10",
              "log2",
              "arcctg",
              "factorial",
              "ceil",
              "frac",
              "ramp",
              "square",
              "sawtooth",
              "squarewave",
              "sawtoothwave",
              "trianglewave" ->
              1;
          case "root", "min", "max", "mod", "conv", "binomial" -> 2;
          case "hyp1f1" -> 3;
          case "hyp2f1" -> 4;
          default -> FunctionNames.function(function).arity();
        };
    if (arguments.size() != arity) {
      throw in.error(
          name,
          function
              + " takes "
              + arity
              + (arity == 1 ? " argument" : " arguments")
              + " in brackets, not "
              + arguments.size()
              + ".");
    }
    Expr u = arguments.get(arity - 1);
    return switch (function) {
      case "cbrt" -> new Power(u, Rational.of(1, 3));
      case "root" -> new Power(arguments.get(0), new Power(u, MINUS_ONE));
      case "lg", "log10" -> logarithm(u, Rational.of(10));
      case "factorial" -> Factorials.of(u);
      case "binomial" -> Factorials.binomial(arguments.get(0), u);
      case "mod" -> Waves.modulo(arguments.get(0), u);
      case "conv" -> IntegralSyntax.convolution(arguments.get(0), u, scope);
      case "log2" -> logarithm(u, TWO);
      case "min", "max" -> extreme(arguments.get(0), u, function.equals("max"));
      // Books give the inverse cotangent the range (0, π), algebra systems (-π/2, π/2].
      case "acot", "arcctg" ->
          in.decide("acot", name, Doubt.RARE, function.equals("acot"))
              ? Call.asGiven(ACOT, u)
              : Sum.difference(new Product(List.of(HALF, PI)), Call.asGiven(ATAN, u));
      case "hyp1f1", "hyp2f1" ->
          Call.asGiven(
              HYPER,
              new Tuple(arguments.subList(0, arity - 2)),
              new Tuple(arguments.subList(arity - 2, arity - 1)),
              u);
      default ->
          Waves.named(function, u)
              .orElseGet(
                  () -> checked(name, new Call(FunctionNames.function(function), arguments)));
    };
  }

  /** The impulse's derivative of some order, which may be 0. */
  Expr impulse(Token name, Expr order, Expr argument) {
    if (!(order instanceof Rational whole
        && whole.signum() >= 0
        && whole.isIntegerWithin(InputLimits.ORDER))) {
      throw in.error(
          name,
          "The order of an impulse's derivative is a whole number up to "
              + InputLimits.ORDER
              + ".");
    }
    return order.isZero()
        ? Call.asGiven(Function.DIRAC, argument)
        : Call.asGiven(Function.DIRAC_DERIVATIVE, order, argument);
  }

  private Expr checked(Token name, Call call) {
    if (call.is(DERIVATIVE) && !call.argument().equals(Symbol.of(scope.variable()))) {
      throw in.error(
          name, "The derivative must be taken with respect to " + scope.variable() + ".");
    } else if (call.is(POLYROOT)) {
      List<Expr> coefficients = call.parts().get(0).parts();
      int degree = coefficients.size() - 1;
      if (degree > InputLimits.ORDER
          || !coefficients.stream().allMatch(Rational.class::isInstance)
          || !(call.argument() instanceof Rational k && k.signum() > 0 && k.isIntegerWithin(degree))
          || coefficients.get(0).isZero()) {
        throw in.error(
            name,
            "polyroot takes a list of numbers and the number of a root, as in polyroot([1, 0, -2],"
                + " 1).");
      }
    }
    return call;
  }

  /** The larger or the smaller of a and b is (a + b ± |a − b|)/2. */
  private static Expr extreme(Expr a, Expr b, boolean larger) {
    Expr distance = Call.asGiven(ABS, Sum.difference(a, b));
    return new Product(
        List.of(
            HALF,
            new Sum(List.of(a, b, larger ? distance : new Product(List.of(MINUS_ONE, distance))))));
  }

  private static Expr logarithm(Expr argument, Expr base) {
    return new Product(
        List.of(Call.asGiven(LOG, argument), new Power(Call.asGiven(LOG, base), MINUS_ONE)));
  }

  private List<Expr> arguments(Token name) {
    if (in.peek().opens()) {
      int lists = name.text().equals("hyper") ? 2 : name.text().equals("polyroot") ? 1 : 0;
      List<Expr> given = parser.bracketed(() -> list(lists));
      return given.size() == 1 && !name.text().matches("log|factorial")
          ? List.of(parser.withStrayVariable(given.get(0), name))
          : given;
    }
    requireOperand(name);
    if (!in.peek().is("|")) {
      return List.of(unbracketed(name));
    }
    Expr size = parser.power();
    return List.of(
        !scope.varies(size)
                && in.peek().is("|")
                && !in.peek().spaced()
                && parser.atImplicitFactor()
                && in.decide("argument", name, Doubt.RARE, false)
            ? new Product(List.of(size, parser.power()))
            : size);
  }

  /** In a sum over n, books write sin(2n − 1)πx/L with only the multiple in brackets. */
  Expr harmonic(Expr multiple, Token name) {
    int letters = 0;
    while (in.peek(letters).kind() == Kind.NAME
        && !in.peek(letters).isName(scope.variable())
        && letters < 3) {
      letters++;
    }
    if (!in.peek(letters).isName(scope.variable())
        || in.peek(letters + 1).is("^")
        || !name.text().matches("sinh?|cosh?|e")
        || !in.decide("argument", name, scope.isAnswer() ? Doubt.RARE : Doubt.PLAUSIBLE, true)) {
      return multiple;
    }
    List<Expr> factors = new ArrayList<>(List.of(multiple));
    IntStream.rangeClosed(0, letters).forEach(any -> factors.add(parser.single()));
    if (parser.atUnspacedDivisor()
        && !scope.isIndex(in.peek(1).text())
        && in.decide("argument divisor", name, Doubt.PLAUSIBLE, letters > 0)) {
      factors.add(parser.unspacedDivisor());
    }
    return new Product(factors);
  }

  /** Comma-separated arguments, of which the first few are lists themselves. */
  private List<Expr> list(int lists) {
    List<Expr> items = new ArrayList<>();
    do {
      if (items.size() >= lists) {
        items.add(parser.sum());
      } else if (in.peek().opens()) {
        items.add(
            new Tuple(parser.bracketed(() -> in.peek().closes() ? List.<Expr>of() : list(0))));
      } else {
        throw in.error(
            in.peek(), "A list in square brackets is needed here, as in hyper([1, 2], [3], x).");
      }
    } while (in.skip(","));
    return items;
  }

  private void requireOperand(Token name) {
    boolean negative = in.peek().is("-") && !in.peek(1).spaced();
    if (!in.atFactor() && !in.peek().is("|") && !negative) {
      String function = name.kind() == Kind.MARK ? "sqrt" : name.text();
      throw in.error(
          in.peek(),
          function + " needs an argument, as in " + function + "(" + scope.variable() + ").");
    }
  }

  /** The argument runs until it holds the variable: sin 2ωt, but sin x · cos x. */
  private Expr unbracketed(Token name) {
    List<Expr> factors = new ArrayList<>(List.of(parser.signed(parser::power)));
    // cos √3/2 x: a fraction that the variable follows belongs to the argument.
    if (!scope.runs(factors.get(0))
        && parser.atUnspacedDivisor()
        && in.peek(2).kind() == Kind.NAME
        && in.decide("argument divisor", name, Doubt.RARE, !name.text().equals("log"))) {
      factors.add(parser.unspacedDivisor());
    }
    while (continues(name, factors.stream().anyMatch(scope::runs))) {
      factors.add(parser.power());
    }
    if (parser.atUnspacedDivisor()) {
      boolean constantAngle = factors.contains(PI) && factors.stream().noneMatch(scope::runs);
      if (in.decide("argument divisor", name, Doubt.PLAUSIBLE, constantAngle)) {
        factors.add(parser.unspacedDivisor());
      }
    }
    if (in.peek().is("*")
        && factors.stream().noneMatch(scope::runs)
        && in.peek(1).isName(scope.variable())
        && in.decide("argument product", name, Doubt.PLAUSIBLE, !name.text().equals("log"))) {
      in.take();
      factors.add(parser.power());
    }
    return Product.asGiven(factors);
  }

  private boolean continues(Token name, boolean complete) {
    boolean spaced = in.peek().spaced();
    if (in.peek().opens()) {
      return !(complete && spaced)
          && in.decide("argument", name, Doubt.RARE, !complete && !name.text().equals("log"));
    } else if (!in.atPlainFactor()) {
      // ln C|x| and cos 2 ln x
      return !complete
          && parser.atImplicitFactor()
          && (in.peek().is("|") || in.peek().kind() == Kind.FUNCTION)
          && in.decide("argument", name, Doubt.RARE, in.peek().is("|") && !spaced);
    } else if (complete) {
      return in.decide("argument", name, spaced ? Doubt.SLIP : Doubt.PLAUSIBLE, !spaced);
    }
    boolean logarithm = name.text().equals("log");
    return !spaced
        || in.decide("argument", name, logarithm ? Doubt.PLAUSIBLE : Doubt.RARE, !logarithm);
  }
}
