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

/** Reads a function with its arguments, bracketed or not: sin^2 x, log_2(x), √2, J_0(x). */
final class CallSyntax {
  private final Parser parser;
  private final Cursor in;
  private final Scope scope;
  private final ArgumentSyntax operands;

  CallSyntax(Parser parser, Cursor in, Scope scope) {
    this.parser = parser;
    this.in = in;
    this.scope = scope;
    this.operands = new ArgumentSyntax(parser, in, scope);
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
      return impulse(name, Rational.of(in.primes()), operands.read(name).get(0));
    } else if (name.text().equals("log") && in.skip("_")) {
      Expr base = parser.single();
      return logarithm(operands.read(name).get(0), base);
    } else if (name.text().equals("log")
        && scope.isAnswer()
        && in.isSpelled(name, "log")
        && in.decide("common logarithm", name, Doubt.SLIP, false)) {
      return logarithm(operands.read(name).get(0), Rational.of(10));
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
      operands.requireOperand(sign);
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
    List<Expr> arguments = operands.read(name);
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
}
