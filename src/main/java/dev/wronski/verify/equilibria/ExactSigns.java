package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Premises;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Signs and values of formulas in numbers and in letters of which some inequalities are known.
 * Nothing is guessed: a sign that does not follow throws {@link OpenSignException}. The one
 * assumption that is made, and noted, is that a quantity which depends on the letters is not zero.
 */
public final class ExactSigns {
  private final EnclosedNumbers numbers;
  private final Premises premises;
  private final Collection<Symbol> coordinates;
  private final Set<Expr> takenAsNonZero;

  /** The coordinates are letters too, but nothing is ever assumed of them. */
  public ExactSigns(EnclosedNumbers numbers, Premises premises, Collection<Symbol> coordinates) {
    this(numbers, premises, List.copyOf(coordinates), new LinkedHashSet<>());
  }

  private ExactSigns(
      EnclosedNumbers numbers,
      Premises premises,
      Collection<Symbol> coordinates,
      Set<Expr> takenAsNonZero) {
    this.numbers = numbers;
    this.premises = premises;
    this.coordinates = coordinates;
    this.takenAsNonZero = takenAsNonZero;
  }

  /** With more inequalities. What is then taken as not zero is noted here too. */
  public ExactSigns assuming(List<Assumption> more) {
    return more.isEmpty()
        ? this
        : new ExactSigns(numbers, premises.and(more), coordinates, takenAsNonZero);
  }

  /** The same, with notes of its own. */
  public ExactSigns aside() {
    return new ExactSigns(numbers, premises, coordinates);
  }

  public EnclosedNumbers numbers() {
    return numbers;
  }

  /** The quantities that have been taken as not zero. */
  public List<Expr> takenAsNonZero() {
    return List.copyOf(takenAsNonZero);
  }

  /** Whether it holds no coordinate. */
  public boolean isConstant(Expr quantity) {
    return coordinates.stream().noneMatch(quantity::has);
  }

  /** Whether a constant is zero for all values of the letters. If not, it is taken as not zero. */
  public boolean isZero(Expr constant) {
    if (numbers.isNumber(constant)) {
      return numbers.sign(constant) == 0;
    } else if (NormalForm.provesZero(constant)) {
      return true;
    }
    for (Expr factor : Atoms.factored(Atoms.expanded(Atoms.numerator(constant))).factors()) {
      try {
        if (signOfFactor(factor.exponent() instanceof Rational ? factor.base() : factor) == 0) {
          return true;
        }
      } catch (OpenSignException open) {
        if (numbers.isNumber(open.quantity())) {
          throw open;
        }
        takeAsNonZero(open.quantity());
      }
    }
    return false;
  }

  private void takeAsNonZero(Expr quantity) {
    if (!premises.isNonZero(quantity) && !takenAsNonZero.contains(quantity.negate())) {
      takenAsNonZero.add(quantity);
    }
  }

  /** The sign of a constant. */
  public int sign(Expr constant) {
    if (numbers.isNumber(constant)) {
      return numbers.sign(constant);
    } else if (NormalForm.provesZero(constant)) {
      return 0;
    }
    int sign = 1;
    for (Expr factor : Atoms.factored(constant).factors()) {
      sign *= signOfFactor(factor);
    }
    return sign;
  }

  private int signOfFactor(Expr factor) {
    if (numbers.isNumber(factor)) {
      return numbers.sign(factor);
    } else if (factor instanceof Power && factor.exponent() instanceof Rational power) {
      return power.numerator().testBit(0) ? sign(factor.base()) : isZero(factor.base()) ? 0 : 1;
    } else if (factor.is(Function.LOG)) {
      return sign(factor.parts().get(0).minus(Rational.ONE));
    } else if (factor.is(Function.EXP)) {
      return 1;
    }
    int stated = premises.signOfFactors(factor);
    if (stated != 0) {
      takeAsNonZero(factor);
      return stated;
    }
    return factor instanceof Sum ? signOfSum(factor) : open(factor);
  }

  /** A + B√D has the common sign of its parts, or that of the larger, which A² − B²D tells. */
  private int signOfSum(Expr sum) {
    Optional<Expr> root =
        sum.terms().stream()
            .flatMap(term -> term.factors().stream())
            .filter(
                factor ->
                    factor.exponent() instanceof Rational power
                        && power.denominator().equals(BigInteger.TWO)
                        && !numbers.isNumber(factor))
            .map(factor -> factor.base().sqrt())
            .max(Comparator.comparingInt(Expr::size));
    Symbol w = Symbol.of("~root");
    List<Expr> parts =
        root.flatMap(found -> Atoms.coefficients(Atoms.expanded(sum).substitute(found, w), w))
            .orElse(List.of());
    if (parts.size() != 2 || parts.stream().anyMatch(part -> part.has(root.get()))) {
      return open(sum);
    }
    Optional<Integer> first = knownSign(parts.get(0));
    Optional<Integer> second = knownSign(parts.get(1));
    if (first.isPresent() && (first.equals(second) || first.get() == 0)) {
      return sign(parts.get(1));
    }
    int larger = sign(parts.get(0).pow(2).minus(parts.get(1).pow(2).times(root.get().base())));
    return larger == 0 ? open(sum) : sign(parts.get(larger > 0 ? 0 : 1));
  }

  private static int open(Expr quantity) {
    throw new OpenSignException(quantity);
  }

  /**
   * The formula with values in place of letters, worked out from the inside, so that no pole is
   * cancelled unseen.
   *
   * @throws UndefinedException if a part has no real value
   */
  public Expr at(Expr formula, Map<Symbol, ? extends Expr> values) {
    if (formula.parts().isEmpty() || formula.is(Function.POLYROOT)) {
      return formula.substitute(values);
    }
    Expr node = formula.mapAsGiven(part -> at(part, values));
    if (node instanceof Power && node.exponent() instanceof Rational power) {
      return power.isInteger() && power.signum() > 0
          ? node.base().pow(power)
          : power(tidy(node.base()), power);
    } else if (node instanceof Call call && call.parts().size() == 1) {
      return call(call.function(), tidy(call.argument()));
    }
    return node.map(part -> part);
  }

  private Expr power(Expr base, Rational power) {
    boolean isEvenRoot = !power.denominator().testBit(0);
    if (isConstant(base) && isZero(base)) {
      return Rational.ZERO.pow(power);
    } else if (isEvenRoot && knownSign(base).orElse(1) < 0) {
      throw new UndefinedException("a root of a negative number");
    }
    return isEvenRoot && isConstant(base) ? root(base, power) : base.pow(power);
  }

  /** The square root of a constant that is not negative, with square factors taken out. */
  public Expr sqrt(Expr radicand) {
    return root(radicand, Rational.HALF);
  }

  private Expr root(Expr radicand, Rational power) {
    if (radicand instanceof Rational || !power.equals(Rational.HALF)) {
      return radicand.pow(power);
    }
    Optional<Expr> denested = TidyForms.denestedRoot(radicand);
    if (denested.isPresent()) {
      return denested.get();
    }
    Expr factored = numbers.isNumber(radicand) ? radicand : Atoms.factored(radicand);
    Rational content =
        Expansion.of(radicand).terms().stream()
            .map(Expr::coefficient)
            .reduce(Rational.ZERO, Rational::commonMeasure);
    List<Expr> outside = new ArrayList<>(List.of(content.sqrt().coefficient()));
    for (Expr factor : factored.factors()) {
      if (factor.exponent() instanceof Rational whole
          && whole.isInteger()
          && !whole.numerator().testBit(0)) {
        outside.add(call(Function.ABS, factor.base().pow(whole.divide(Rational.TWO))));
      }
    }
    Expr taken = Expr.product(outside);
    return taken.times(tidy(radicand.over(taken.pow(2))).sqrt());
  }

  private Expr call(Function function, Expr argument) {
    Optional<Integer> sign =
        function == Function.LOG || function == Function.ABS || function.jumps()
            ? knownSign(argument)
            : Optional.empty();
    if (sign.isEmpty() || function == Function.FLOOR) {
      Expr value = function.of(argument);
      return isConstant(value) && value.anyMatch(TidyForms::undoesInverse) ? tidy(value) : value;
    } else if (function == Function.LOG
        ? sign.get() <= 0
        : sign.get() == 0 && function != Function.ABS && function != Function.SIGN) {
      throw new UndefinedException(function.spelling() + " has no value there");
    }
    return function == Function.ABS
        ? argument.times(sign.get())
        : function.of(function == Function.LOG ? argument : Rational.of(sign.get()));
  }

  /** The sign, if the quantity is a constant and its sign follows. */
  public Optional<Integer> knownSign(Expr quantity) {
    return isConstant(quantity)
        ? OpenSignException.unlessOpen(() -> sign(quantity))
        : Optional.empty();
  }

  /** The shortest of some forms that are equal wherever the formula is defined. */
  public Expr tidy(Expr formula) {
    return TidyForms.shortest(formula, isConstant(formula));
  }
}
