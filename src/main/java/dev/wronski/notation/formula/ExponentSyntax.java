package dev.wronski.notation.formula;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads an exponent, and decides how far one without brackets reaches. */
record ExponentSyntax(Parser parser, Cursor in, Scope scope) {
  /** An exponent without brackets may have been meant to reach further: e^2x, x^1/2. */
  Expr read(Expr base, Token start) {
    if (in.peek().is("{") && !scope.varies(base) && in.peek(-1).start() == in.peek().start()) {
      return parser.group(); // typed as superscripts, which end where they are seen to end
    } else if (in.peek().opens()) {
      // LaTeX's braces show where an exponent ends, so nothing after them has strayed.
      return base.equals(NameSyntax.E) && !in.peek().is("{")
          ? parser.withStrayVariable(parser.power(), start)
          : parser.power();
    }
    List<Expr> factors = new ArrayList<>(List.of(parser.signed(parser::power)));
    boolean exponential = !base.anyMatch(Symbol.class::isInstance);
    boolean complete = scope.runs(factors.get(0));
    if (!exponential
        && factors.get(0) instanceof Rational
        && (scope.isIndex(in.peek().text())
            || (scope.isAnswer() && in.peek().isName("i") && !scope.declares("i")))
        && !in.peek().spaced()
        && in.decide("exponent", start, Doubt.PLAUSIBLE, true)) {
      factors.add(parser.single()); // the x^2n of a power series, or x^2i
    }
    if (exponential
        && (in.atPlainFactor() || (!complete && in.peek().opens()))
        && !(complete && in.peek().spaced())) {
      boolean tight = !in.peek().spaced();
      boolean natural = base.equals(NameSyntax.E);
      Doubt doubt = !tight ? Doubt.SLIP : in.peek().opens() ? Doubt.RARE : Doubt.PLAUSIBLE;
      if (in.decide(
          "exponent", start, doubt, natural && tight && !complete && !in.peek().opens())) {
        do {
          factors.add(parser.power());
        } while (in.atPlainFactor()
            && !in.peek().spaced()
            && !factors.contains(Symbol.of(in.peek().text())));
      }
    }
    if (parser.atUnspacedDivisor()
        && (exponential || in.peek(1).kind() == Kind.NUMBER)
        && couldBeFraction(factors)) {
      boolean pointless = factors.get(0).equals(ONE);
      boolean doubtful = pointless || factors.get(0).equals(MINUS_ONE);
      if (in.decide(
          "fraction",
          start,
          doubtful && !(pointless && scope.isAnswer()) ? Doubt.PLAUSIBLE : Doubt.SLIP,
          pointless)) {
        factors.add(parser.unspacedDivisor());
        if (exponential
            && !scope.varies(Product.asGiven(factors))
            && in.peek().isName(scope.variable())
            && (!in.peek().spaced() || base.equals(NameSyntax.E))) {
          factors.add(parser.power());
        }
      }
    }
    return Product.asGiven(factors);
  }

  /** Nobody means x^(3/3) by x^3/3. */
  private boolean couldBeFraction(List<Expr> exponent) {
    return !(Product.asGiven(exponent) instanceof Rational top && in.peek(1).kind() == Kind.NUMBER)
        || in.peek(1).text().contains("/")
        || top.commonMeasure(Rational.of(new BigDecimal(in.peek(1).text()))).isOne();
  }

  /** A copy of x² may come out as "x 2", and one of 2·10⁻³ as 2*10-3. */
  boolean isLowered(Token start) {
    boolean lowered =
        start.isName(scope.variable())
            ? in.peek().kind() == Kind.NUMBER && in.peek().text().matches("[2-9]")
            : (start.opens() || (start.text().equals("10") && in.peek(-2).is("*")))
                && in.peek().is("-")
                && !in.peek().spaced()
                && in.peek(1).kind() == Kind.NUMBER;
    return scope.isAnswer() && lowered && in.decide("lost exponent", start, Doubt.SLIP, false);
  }

  /** A copy of 2e^(-x) may come out as 2e-x. */
  boolean isLost(Token start) {
    Token next = in.peek(in.peek().is("-") ? 1 : 0);
    return scope.isAnswer()
        && !in.peek().spaced()
        && !next.spaced()
        && next.kind() == Kind.NAME
        && in.decide("lost exponent", start, Doubt.SLIP, false);
  }
}
