package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Premises;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
    for (Expr factor : Atoms.factored(Expansion.of(Atoms.numerator(constant))).factors()) {
      Expr base = factor.exponent() instanceof Rational ? factor.base() : factor;
      Optional<Integer> sign = OpenSignException.unlessOpen(() -> signOfFactor(base));
      if (sign.equals(Optional.of(0))) {
        return true;
      } else if (sign.isEmpty()
          && !premises.isNonZero(base)
          && !takenAsNonZero.contains(base.negate())) {
        takenAsNonZero.add(base);
      }
    }
    return false;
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
    } else if (factor.is(Function.EXP)) {
      return 1;
    }
    int stated = premises.signOfFactors(factor);
    if (stated != 0) {
      if (!premises.isNonZero(factor) && !takenAsNonZero.contains(factor.negate())) {
        takenAsNonZero.add(factor);
      }
      return stated;
    }
    return factor instanceof Sum ? signOfSum(factor) : open(factor);
  }

  /** A + B√D has the common sign of its parts, and else that of A times that of A² − B²D. */
  private int signOfSum(Expr sum) {
    Optional<Expr> root =
        sum.find(node -> node.exponent().equals(Rational.HALF) && !numbers.isNumber(node)).stream()
            .findFirst();
    Symbol w = Symbol.of("~root");
    List<Expr> parts =
        root.flatMap(found -> Atoms.coefficients(sum.substitute(found, w), w)).orElse(List.of());
    if (parts.size() != 2 || parts.stream().anyMatch(part -> part.size() >= sum.size())) {
      return open(sum);
    }
    int first = sign(parts.get(0));
    int second = sign(parts.get(1));
    return first == second || first == 0
        ? second
        : first * sign(parts.get(0).pow(2).minus(parts.get(1).pow(2).times(root.get().base())));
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
    if (numbers.isNumber(radicand) || !power.equals(Rational.HALF)) {
      return radicand.pow(power);
    }
    List<Expr> outside = new ArrayList<>();
    for (Expr factor : Atoms.factored(radicand).factors()) {
      if (factor.exponent() instanceof Rational whole
          && whole.isInteger()
          && !whole.numerator().testBit(0)) {
        Expr half = factor.base().pow(whole.divide(Rational.TWO));
        knownSign(half).ifPresent(sign -> outside.add(half.times(sign)));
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
      return function.of(argument);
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
    if (formula.parts().isEmpty()) {
      return formula;
    }
    List<Expr> forms = new ArrayList<>();
    try {
      Expr lowest = Atoms.lowestTerms(Expansion.of(formula));
      forms.addAll(List.of(Expansion.of(lowest), lowest));
      if (isConstant(formula) && !numbers.isNumber(formula)) {
        forms.add(Atoms.factored(lowest));
      }
      if (isConstant(formula)
          && formula.anyMatch(node -> node instanceof Call call && call.function().isCircular())) {
        forms.add(Expansion.of(Atoms.lowestTerms(Trigonometry.expand(formula))));
      }
      if (formula.symbols().isEmpty() && !formula.calls(Function.POLYROOT)) {
        forms.add(Simplifier.exactly(formula));
      }
    } catch (LimitExceededException tooLong) {
      // The forms found so far stand.
    }
    forms.add(formula);
    return Collections.min(forms, Comparator.comparingInt(Simplifier::length));
  }
}
