package dev.wronski.course.variant;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the values of the parameters must meet to be a variant. */
public sealed interface Demand {
  /** What {@link #sign} gives for a value that has none, or none that can be told. */
  int NO_SIGN = 2;

  boolean isMet(Map<Symbol, Expr> values);

  /** A comparison, by the signs that left minus right may have. */
  record Sign(Expr difference, Set<Integer> signs) implements Demand {
    @Override
    public boolean isMet(Map<Symbol, Expr> values) {
      int sign = sign(WholeNumbers.evaluated(difference, values));
      return signs.contains(sign) || (sign == NO_SIGN && signs.equals(Set.of(-1, 1)));
    }
  }

  /** That a value is a number of some kind. */
  record OfKind(Expr formula, Kind kind) implements Demand {
    @Override
    public boolean isMet(Map<Symbol, Expr> values) {
      return WholeNumbers.evaluated(formula, values) instanceof Rational number && kind.has(number);
    }
  }

  record Not(Demand demand) implements Demand {
    @Override
    public boolean isMet(Map<Symbol, Expr> values) {
      return !demand.isMet(values);
    }
  }

  record All(List<Demand> demands) implements Demand {
    @Override
    public boolean isMet(Map<Symbol, Expr> values) {
      return demands.stream().allMatch(demand -> demand.isMet(values));
    }
  }

  record Any(List<Demand> demands) implements Demand {
    @Override
    public boolean isMet(Map<Symbol, Expr> values) {
      return demands.stream().anyMatch(demand -> demand.isMet(values));
    }
  }

  /** The kinds of rational numbers. A square may be that of a fraction, as 9/4 is. */
  enum Kind {
    RATIONAL,
    WHOLE,
    EVEN,
    ODD,
    PRIME,
    SQUARE;

    private static final int PRIME_CERTAINTY = 100;

    boolean has(Rational number) {
      BigInteger top = number.numerator();
      return switch (this) {
        case RATIONAL -> true;
        case WHOLE -> number.isInteger();
        case EVEN -> number.isInteger() && !top.testBit(0);
        case ODD -> number.isInteger() && top.testBit(0);
        case PRIME ->
            number.isInteger() && top.signum() > 0 && top.isProbablePrime(PRIME_CERTAINTY);
        case SQUARE -> top.signum() >= 0 && isSquare(top) && isSquare(number.denominator());
      };
    }

    private static boolean isSquare(BigInteger whole) {
      return whole.sqrtAndRemainder()[1].signum() == 0;
    }
  }

  /** The sign of a canonical value: -1, 0, 1 or {@link #NO_SIGN}. */
  static int sign(Expr value) {
    if (value instanceof Rational number) {
      return number.signum();
    } else if (NormalForm.provesZero(value)) {
      return 0;
    } else if (!value.symbols().isEmpty()) {
      return NO_SIGN;
    }
    Complex enclosure = new Evaluator(new Budget(1_000_000)).value(value, 256);
    int sign = enclosure.im().containsZero() ? enclosure.re().certainSign() : 0;
    return sign == 0 ? NO_SIGN : sign;
  }
}
