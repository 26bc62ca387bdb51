package dev.wronski.notation.formula;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.InputLimits;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The grammar of sums, products and powers. It builds the tree as typed and simplifies nothing.
 * Names are read by {@link NameSyntax} and function calls by {@link CallSyntax}.
 */
public final class Parser {
  /** The second side of a statement such as "y(0) bounded". */
  public static final Expr BOUNDED = new Tuple(List.of());

  private final Cursor in;
  private final Scope scope;
  private final boolean upperSign;
  private final CallSyntax calls;
  private final NameSyntax names;
  private final NumberSyntax numbers;
  private final ExponentSyntax exponents;
  private final Gathered gathered;
  private int depth;
  private boolean insideBars;

  /** Reads each ± as its upper or its lower sign. */
  public Parser(Cursor in, Scope scope, boolean upperSign, Gathered gathered) {
    this.gathered = gathered;
    this.in = in;
    this.scope = scope;
    this.upperSign = upperSign;
    this.numbers = new NumberSyntax(this, in, scope);
    this.exponents = new ExponentSyntax(this, in, scope);
    this.calls = new CallSyntax(this, in, scope);
    this.names = new NameSyntax(this, in, scope);
  }

  Gathered gathered() {
    return gathered;
  }

  /** A parser for what stands under an integral or a sum that binds this letter. */
  Parser binding(String letter) {
    Parser inner = new Parser(in, scope.binding(letter), upperSign, gathered);
    inner.depth = depth;
    return inner;
  }

  /** Reads the sides of one statement, and the commas after it. In a condition y(…) is a value. */
  public List<Expr> statement(boolean condition) {
    names.readValues(condition);
    List<Expr> sides = new ArrayList<>(List.of(sum()));
    while (in.skip("=")) {
      sides.add(sum());
    }
    if (condition && sides.size() == 1 && sides.get(0).is(VALUE_AT) && in.skip("bounded")) {
      sides.add(BOUNDED);
    }
    if (in.peek().kind() != Kind.END && !in.peek().is(",")) {
      throw in.unexpected();
    }
    while (in.peek().is(",")) {
      in.take();
    }
    return sides;
  }

  Expr sum() {
    List<Expr> terms = new ArrayList<>();
    do {
      terms.add(signed(this::product));
    } while (atSign());
    return Sum.asGiven(terms);
  }

  boolean atSign() {
    Token next = in.peek();
    return next.is("+") || next.is("-") || next.is("±") || next.is("∓");
  }

  Expr signed(Supplier<Expr> operand) {
    boolean negative = false;
    for (int count = 0; atSign(); count++) {
      Token sign = in.take();
      if (count > 1 || (count == 1 && !sign.is("-"))) {
        throw in.error(
            sign, "Two signs stand in a row. Remove one, or put the missing term between them.");
      } else if (scope.isProblem() && (sign.is("±") || sign.is("∓"))) {
        throw in.error(sign, "A problem takes one sign. Enter the two equations separately.");
      }
      negative ^= sign.is("-") || sign.is(upperSign ? "∓" : "±");
    }
    Expr value = operand.get();
    if (!negative) {
      return value;
    }
    return value instanceof Rational number
        ? number.negate()
        : new Product(List.of(MINUS_ONE, value));
  }

  Expr product() {
    List<Expr> factors = new ArrayList<>();
    Token start = in.peek();
    factors.add(power());
    while (true) {
      if (in.skip("*")) {
        Token star = in.peek(-1);
        start = in.peek();
        if (mayConvolve(star, Product.asGiven(factors))) {
          return IntegralSyntax.convolution(Product.asGiven(factors), signed(this::product), scope);
        }
        factors.add(signed(this::power));
      } else if (in.skip("mod")) {
        factors =
            new ArrayList<>(
                List.of(limited(Waves.modulo(Product.asGiven(factors), modulus()), start)));
      } else if (in.skip("/")) {
        Expr divisor = divisor(start);
        if (factors.size() == 1
            && factors.get(0) instanceof Rational top
            && divisor instanceof Rational bottom) {
          factors.set(0, top.divide(bottom));
        } else {
          factors.add(new Power(divisor, MINUS_ONE));
        }
      } else if (atImplicitFactor()) {
        if (in.peek().kind() == Kind.NUMBER
            && in.peek(-1).kind() == Kind.NUMBER
            && !in.peek(-2).is("^")) {
          throw in.error(
              in.peek(),
              "Two numbers stand side by side. Put an operator between them, or remove the space.");
        }
        factors.add(power());
      } else {
        return Product.asGiven(factors);
      }
    }
  }

  /**
   * A star may be meant as a convolution beside a given function, or if it stands apart in a
   * function of t.
   */
  private boolean mayConvolve(Token star, Expr before) {

    return scope.isAnswer()
        && scope.bound().isEmpty()
        && scope.varies(before)
        && (before.calls(Function.GIVEN)
            || scope.functions().contains(in.peek().text())
            || (star.spaced() && scope.variable().equals("t")))
        && in.decide("convolution", star, Doubt.SLIP, false);
  }

  /** The 2 or the 2π after "mod". */
  private Expr modulus() {
    Expr first = power();
    return in.peek().kind() == Kind.NAME && !in.peek().spaced()
        ? new Product(List.of(first, power()))
        : first;
  }

  /**
   * Functions such as max and mod repeat their argument, so nesting them doubles the size each
   * time.
   */
  private Expr limited(Expr formula, Token start) {
    if (formula.size() > InputLimits.PARTS) {
      throw in.error(
          start,
          "Written out, this has more than " + InputLimits.PARTS + " parts, which is the limit.");
    }
    return formula;
  }

  boolean atImplicitFactor() {
    return in.atFactor() || (in.peek().is("|") && !insideBars);
  }

  /** In 1/2x the divisor is 2, or perhaps 2x. */
  private Expr divisor(Token start) {
    Token first = in.peek();
    List<Expr> factors = new ArrayList<>(List.of(signed(this::power)));
    if (factors.get(0).isZero()) {
      throw in.error(first, "This divides by zero.");
    }
    if (factors.get(0).equals(ONE)
        && atSign()
        && scope.isAnswer()
        && in.decide("by one", start, Doubt.SLIP, false)) {
      return new Sum(List.of(ONE, sum())); // nobody divides by 1 in e^x/1 + e^x
    } else if (atSign()
        && scope.isAnswer()
        && !in.peek().spaced()
        && !in.peek(1).spaced()
        && scope.unknowns().contains(in.peek(1).text())
        && in.decide("by a sum", start, Doubt.SLIP, false)) {
      return new Sum(List.of(factors.get(0), signed(this::product))); // as in P/100-P
    }
    if (atDivisorFactor()
        && in.decide("divisor", start, in.peek().spaced() ? Doubt.SLIP : Doubt.PLAUSIBLE, false)) {
      do {
        factors.add(power());
      } while (atDivisorFactor() && !in.peek().spaced());
    }
    return Product.asGiven(factors);
  }

  private boolean atDivisorFactor() {
    return atImplicitFactor() && in.peek().kind() != Kind.DIFFERENTIAL && !in.peek(1).is("'");
  }

  /** One factor, with its exponent if it has one. */
  Expr power() {
    Token start = in.peek();
    if (++depth > InputLimits.NESTING) {
      throw in.error(
          start,
          "Brackets, powers and functions nest more than "
              + InputLimits.NESTING
              + " deep here, which is the limit.");
    }
    Expr result = atom();
    if (in.skip("°")) {
      // Without a circular function in the formula, degrees are a temperature.
      boolean angle =
          IntStream.range(-in.taken(), 0)
                  .anyMatch(
                      back ->
                          in.peek(back).kind() == Kind.FUNCTION
                              && in.peek(back).text().matches("sin|cos|tan|cot|sec|csc"))
              || !scope.isAnswer()
              || in.decide("degrees", start, Doubt.RARE, true);
      result = angle ? new Product(List.of(result, Constant.PI, Rational.of(1, 180))) : result;
    } else if (in.skip("!")) {
      result =
          in.skip("!")
              ? Factorials.skipping(result)
                  .orElseThrow(
                      () ->
                          in.error(
                              start,
                              "A double factorial is read for 2n or 2n - 1, as in (2n - 1)!!."))
              : Factorials.of(result);
    }
    if (in.skip("^")
        || (!(result instanceof Call) && exponents.isLowered(start))
        || (start.isName("e") && result.equals(NameSyntax.E) && exponents.isLost(start))) {
      result = raise(result, exponents.read(result, start), start);
    }
    depth--;
    return result instanceof Symbol ? result : limited(result, start);
  }

  Expr raise(Expr base, Expr exponent, Token start) {
    if (base.equals(NameSyntax.E)) {
      return Call.asGiven(EXP, exponent);
    }
    Power power = new Power(base, exponent);
    if (InputLimits.isTooLarge(power)) {
      throw in.error(
          start,
          "This power would have more than " + InputLimits.DIGITS + " digits, which is the limit.");
    }
    return power;
  }

  /** In e^(1 + √2)x and cos(√3/2)x the variable was probably meant to be inside. */
  Expr withStrayVariable(Expr bracket, Token start) {
    if (scope.varies(bracket) && !scope.runs(bracket)) {
      return new ArgumentSyntax(this, in, scope).harmonic(bracket, start);
    }
    if (scope.isAnswer()
        && !scope.varies(bracket)
        && in.peek().isName("pi")
        && in.peek(1).isName(scope.variable())) {
      return new ArgumentSyntax(this, in, scope).harmonic(bracket, start); // sin (2n - 1)πx/2
    }
    boolean stray =
        !scope.varies(bracket)
            && in.peek().isName(scope.variable())
            && in.decide("stray", start, Doubt.SLIP, false);
    return stray ? new Product(List.of(bracket, power())) : bracket;
  }

  boolean atUnspacedDivisor() {
    Token next = in.peek(1);
    return in.peek().is("/")
        && !in.peek().spaced()
        && !next.spaced()
        && (next.kind() == Kind.NUMBER || next.kind() == Kind.NAME);
  }

  /** Reads /2 or /RC as a reciprocal. */
  Expr unspacedDivisor() {
    in.take();
    List<Expr> factors = new ArrayList<>(List.of(power()));
    while (in.peek().kind() == Kind.NAME
        && !in.peek().spaced()
        && !scope.varies(in.peek().text())
        && in.atPlainFactor()) {
      factors.add(power());
    }
    return new Power(Product.asGiven(factors), MINUS_ONE);
  }

  private Expr atom() {
    Token next = in.peek();
    return switch (next.kind()) {
      case NUMBER -> numbers.read();
      case NAME -> names.read();
      case DIFFERENTIAL -> NameSyntax.differential(in.take().text());
      case FUNCTION -> next.text().equals("vector") ? names.withPrimes(vector()) : calls.read();
      case BESSEL, DERIVE -> calls.read();
      case MARK ->
          next.opens()
              ? IntegralSyntax.convolved(this, in, scope).orElseGet(() -> names.withPrimes(group()))
              : marked();
      case END -> throw in.missingOperand();
    };
  }

  private Expr vector() {
    Token name = in.take();
    if (scope.isAnswer() && scope.unknowns().size() == 1) {
      throw in.error(name, "The problem has one unknown, so the answer is no vector.");
    }
    List<Expr> entries =
        bracketed(
            () -> {
              List<Expr> items = new ArrayList<>();
              do {
                items.add(sum());
              } while (in.skip(","));
              return items;
            });
    return VectorArithmetic.listed(entries, why -> in.error(name, why));
  }

  private Expr marked() {
    Token mark = in.peek();
    if (mark.is("|")) {
      Expr inner = enclosed("|", true, this::sum);
      return Call.asGiven(ABS, inner);
    } else if (mark.is("frac")) {
      return numbers.fraction();
    } else if (mark.is("∫") || mark.is("∑") || mark.is("∏")) {
      return new BoundSyntax(this, in, scope).read();
    } else if (mark.is("∞")) {
      throw in.error(mark, "Infinity cannot stand here. Conditions are taken at finite points.");
    } else if (in.atFactor()) {
      return calls.read();
    }
    throw in.missingOperand();
  }

  /** A bracket, number or letter, with no exponent: what a LaTeX command or a subscript takes. */
  Expr single() {
    if (in.peek().opens()) {
      return group();
    } else if (in.peek().kind() == Kind.NAME) {
      return names.bare(in.take());
    } else if (in.peek().kind() == Kind.NUMBER) {
      return numbers.number(in.take().text());
    }
    throw in.missingOperand();
  }

  Expr group() {
    return bracketed(this::sum);
  }

  /** Reads what stands between the next bracket and its partner. */
  <T> T bracketed(Supplier<T> content) {
    return enclosed(String.valueOf(")]}".charAt("([{".indexOf(in.peek().text()))), false, content);
  }

  private <T> T enclosed(String closer, boolean bars, Supplier<T> content) {
    Token opener = in.take();
    boolean outer = insideBars;
    insideBars = bars;
    T value = content.get();
    insideBars = outer;
    in.close(opener, closer);
    return value;
  }
}
