package dev.wronski.notation.formula;

import static dev.wronski.algebra.Constant.PI;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the arguments of a function, and decides how far one without brackets reaches. */
record ArgumentSyntax(Parser parser, Cursor in, Scope scope) {
  /** The arguments of the function whose name has just been taken. */
  List<Expr> read(Token name) {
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

  void requireOperand(Token name) {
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
    if (in.peek().is("/")
        && in.peek(1).opens()
        && !in.peek().spaced()
        && scope.isAnswer()
        && in.decide("argument quotient", name, Doubt.SLIP, false)) {
      factors.add(parser.unspacedDivisor()); // ln y/(1 + y)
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
