package dev.wronski.notation.print;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Rational.HALF;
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
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lays out an expression in the order given: signs, quotients and the brackets they need. */
public final class Printer {
  private final Style style;
  private final Set<Rational> decimals;

  /** The index of the sum whose term is being printed. */
  private final Optional<Expr> index;

  public Printer(Style style, Set<Rational> decimals) {
    this(style, decimals, Optional.empty());
  }

  private Printer(Style style, Set<Rational> decimals, Optional<Expr> index) {
    this.index = index;
    this.style = style;
    this.decimals = decimals;
  }

  public String print(Expr expression) {
    Optional<Call> cases =
        expression instanceof Sum ? Windows.asCases(expression) : Optional.empty();
    if (cases.isPresent() && style.isForPeople()) {
      return style.cases(cases.get(), this::print);
    }
    StringBuilder text = new StringBuilder();
    for (Expr term : expression.terms()) {
      Quotient quotient = new Quotient(term);
      if (text.length() > 0) {
        text.append(quotient.negative ? " - " : " + ");
      } else if (quotient.negative) {
        text.append('-');
      }
      text.append(quotient.print());
    }
    return text.toString();
  }

  /** A term sorted into its sign and what stands above and below the bar. */
  private final class Quotient {
    private boolean negative;
    private final List<Expr> above = new ArrayList<>();
    private final List<Expr> below = new ArrayList<>();

    Quotient(Expr term) {
      include(term);
    }

    private void include(Expr factor) {
      if (factor instanceof Product product) {
        product.factors().forEach(this::include);
      } else if (factor instanceof Rational number) {
        negative ^= number.signum() < 0;
        Rational size = number.abs();
        Rational top = isDecimal(size) ? size : Rational.of(size.numerator());
        if (!top.isOne()) {
          above.add(top);
        }
        if (!top.equals(size)) {
          below.add(Rational.of(size.denominator()));
        }
      } else if (factor.exponent() instanceof Rational power && power.signum() < 0) {
        below.add(
            power.equals(MINUS_ONE) ? factor.base() : new Power(factor.base(), power.negate()));
      } else {
        above.add(factor);
      }
    }

    String print() {
      List<Expr> operators =
          style.isForPeople() ? above.stream().filter(Printer::reachesRight).toList() : List.of();
      if (operators.size() == 1 && above.size() + below.size() > 1) {
        // A book writes (4/π) Σ …, and puts nothing after the sum that could be taken for part of
        // it.
        above.remove(operators.get(0));
        return style.times(
            below.isEmpty() ? factors(above) : style.leading(print()), unit(operators.get(0)));
      } else if (below.isEmpty()) {
        return factors(above);
      }
      boolean compound = below.size() > 1 || !isUnit(below.get(0)) || reachesRight(below.get(0));
      return style.fraction(
          alone(above), above.size() == 1 && above.get(0) instanceof Sum, alone(below), compound);
    }

    private String alone(List<Expr> factors) {
      return factors.size() == 1 ? Printer.this.print(factors.get(0)) : factors(factors);
    }
  }

  /** Whether the node's own text would seem to take in what follows it. */
  private static boolean reachesRight(Expr node) {
    return node.is(Function.SUM) || node.is(Function.DEFINITE_INTEGRAL);
  }

  private boolean isDecimal(Rational size) {
    return !size.isInteger() && decimals.contains(size);
  }

  /** Whether the expression prints as one piece, with no sign, bar or product in it. */
  private boolean isUnit(Expr node) {
    if (node instanceof Rational number) {
      return number.signum() >= 0 && (number.isInteger() || isDecimal(number));
    }
    return !(node instanceof Sum
        || node instanceof Product
        || (node.exponent() instanceof Rational power && power.signum() < 0));
  }

  private String factors(List<Expr> factors) {
    String text = "";
    for (Expr factor : factors) {
      String next =
          isUnit(factor) && !(factors.size() > 1 && style.isForPeople() && reachesRight(factor))
              ? unit(factor)
              : style.bracket(print(factor));
      text = text.isEmpty() ? next : style.times(text, next);
    }
    return text.isEmpty() ? "1" : text;
  }

  private String unit(Expr node) {
    if (node instanceof Rational number) {
      return number.isInteger()
          ? number.toString()
          : new BigDecimal(number.numerator())
              .divide(new BigDecimal(number.denominator()))
              .toPlainString();
    } else if (node instanceof Symbol symbol) {
      return style.symbol(symbol);
    } else if (node instanceof Constant constant) {
      return style.constant(constant);
    } else if (node instanceof Call call && call.is(Function.SUM) && style.isForPeople()) {
      return style.call(
          call, "", new Printer(style, decimals, Optional.of(call.parts().get(1)))::print);
    } else if (node.is(Function.MATRIX)) {
      return style.matrix(node.parts().get(0).parts(), this::print);
    } else if (node.is(Function.GIVEN)
        && node.parts().get(0) instanceof Symbol name
        && name.name().endsWith("_")) {
      return style.term(Symbol.of(name.name().replace("_", "")), node.parts().get(1), this::print);
    } else if (factorial(node).isPresent()) {
      Expr n = factorial(node).get();
      return (n instanceof Symbol ? print(n) : style.bracket(print(n))) + "!";
    } else if (node instanceof Call call) {
      return style.call(call, "", this::print);
    } else if (node instanceof Tuple) {
      return "[" + Style.arguments(node.parts(), this::print) + "]";
    }
    return power(node.base(), node.exponent());
  }

  /** Γ(n + 1), laid out so that people are shown the factorial of n. */
  public static Expr factorialOf(Expr n) {
    return Call.asGiven(Function.GAMMA, new Sum(List.of(new Sum(List.of(n)), ONE)));
  }

  /** In a sum over n, Γ(2n + 1) is the factorial of 2n. */
  private Optional<Expr> factorial(Expr node) {
    if (style.isForPeople()
        && node.is(Function.GAMMA)
        && node.parts().get(0) instanceof Sum sum
        && sum.terms().size() == 2
        && sum.terms().get(1).equals(ONE)
        && sum.terms().get(0) instanceof Sum bracket
        && bracket.terms().size() == 1) {
      return Optional.of(bracket.terms().get(0));
    }
    return index
        .filter(n -> node.is(Function.GAMMA) && node.has(n))
        .map(n -> node.parts().get(0).canonical().minus(ONE))
        .filter(
            n ->
                n.terms().stream()
                    .allMatch(
                        term ->
                            term.coefficient().isInteger()
                                && (term instanceof Rational
                                    || term.withoutCoefficient() instanceof Symbol)));
  }

  private String power(Expr base, Expr exponent) {
    if (exponent.equals(HALF)) {
      return style.squareRoot(print(base));
    } else if (base instanceof Call call
        && factorial(base).isEmpty()
        && !call.is(Function.GIVEN)
        && !call.is(Function.MATRIX)
        && !reachesRight(call)
        && !style.isRaised(call)
        && exponent instanceof Rational whole
        && Style.isSimple(whole)) {
      return style.call(call, whole.toString(), this::print);
    }
    boolean bare =
        isUnit(base)
            && !(base instanceof Power)
            && !(base instanceof Call call
                && (style.isRaised(call)
                    || !(call.is(ABS) || call.is(Function.GIVEN) || call.is(Function.MATRIX))))
            && !(base instanceof Symbol symbol && symbol.primes() > 3);
    return style.power(
        bare ? unit(base) : style.bracket(print(base)), print(exponent), Style.isSimple(exponent));
  }
}
