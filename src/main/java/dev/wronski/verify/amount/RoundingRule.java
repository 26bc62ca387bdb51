package dev.wronski.verify.amount;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.verify.amount.DecimalFit.Demand;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * What a sheet makes of an answer that is right but for rounding.
 *
 * @param digits how many significant digits make it correct; empty if only exact numbers do
 */
public record RoundingRule(TypedDecimals decimals, Optional<Integer> digits) {
  private static final int FEWEST_DIGITS = 2;

  /** Without {@code digits}, a smaller whole number is exact, unless it was typed as 20.0 is. */
  private static final Rational LEAST_ROUNDED_WHOLE = Rational.of(100);

  /** An answer with letters for its decimals, and the exact numbers that were found for them. */
  record Fitted(
      Expr opened, Map<Symbol, Rounded> letters, DecimalFit fit, DecimalFit.Outcome outcome) {
    boolean fits() {
      return outcome == DecimalFit.Outcome.FITS;
    }
  }

  /**
   * The verdict on an answer that is not exactly right, if rounding explains that.
   *
   * @param demands what must vanish, for the answer with letters in place of its decimals
   */
  Optional<Comparison> verdict(
      Expr typed, BiFunction<Expr, Map<Symbol, Rounded>, List<Demand>> demands) {
    return best(typed, demands).map(this::verdict).or(() -> nearMiss(typed, demands));
  }

  Comparison verdict(Fitted fitted) {
    if (!fitted.fits()) {
      return Comparison.undecided(
          "its decimals may be the right numbers rounded, but that could not be shown");
    }
    return digits.isPresent()
        ? Comparison.correct("Your answer is right, with its decimals correctly rounded.")
        : Comparison.incorrect(
            Flaw.ROUNDED,
            "Your answer is right but for rounding. Exact numbers were asked for, such as 1/3,"
                + " sqrt(3)/2 or ln(2).");
  }

  /** With {@code digits}, an answer that is right to two digits only is near. */
  Optional<Comparison> nearMiss(
      Expr typed, BiFunction<Expr, Map<Symbol, Rounded>, List<Demand>> demands) {
    UnaryOperator<Rounded> coarse = decimal -> new Rounded(decimal.typed(), FEWEST_DIGITS);
    return digits
        .filter(least -> least > FEWEST_DIGITS)
        .flatMap(least -> fitted(typed, demands, new Opening(true, false, coarse)))
        .filter(Fitted::fits)
        .map(
            any ->
                Comparison.incorrect(
                    Flaw.IMPRECISE,
                    "Your answer has the right form, but its decimals are not right to {} digits."
                        + " Round only at the end.",
                    digits.orElseThrow()));
  }

  /**
   * The fit that succeeds, or else one that is open if the sheet allows rounding. Equal decimals
   * first stand for one number, and whole numbers are first exact.
   */
  Optional<Fitted> best(Expr typed, BiFunction<Expr, Map<Symbol, Rounded>, List<Demand>> demands) {
    Optional<Fitted> open = Optional.empty();
    Set<List<Rounded>> tried = new HashSet<>();
    for (Opening way :
        List.of(
            new Opening(true, false, same -> same),
            new Opening(true, true, same -> same),
            new Opening(false, false, same -> same),
            new Opening(false, true, same -> same))) {
      Map<Symbol, Rounded> letters = new LinkedHashMap<>();
      opened(typed, way, letters);
      if (tried.add(List.copyOf(letters.values()))) {
        Optional<Fitted> found = fitted(typed, demands, way);
        if (found.filter(Fitted::fits).isPresent()) {
          return found;
        }
        open =
            open.isPresent()
                ? open
                : found.filter(
                    fitted -> fitted.outcome() == DecimalFit.Outcome.OPEN && digits.isPresent());
      }
    }
    return open;
  }

  /** Whether an answer has any number that could be a rounded one. */
  boolean mayExplain(Expr typed) {
    return !opened(typed, new Opening(true, true, same -> same), new HashMap<>()).equals(typed);
  }

  /** Which numbers become letters, and how each is taken. */
  private record Opening(boolean joinsEqual, boolean opensWhole, UnaryOperator<Rounded> taken) {}

  private Optional<Fitted> fitted(
      Expr typed, BiFunction<Expr, Map<Symbol, Rounded>, List<Demand>> demands, Opening way) {
    Map<Symbol, Rounded> letters = new LinkedHashMap<>();
    Expr opened = opened(typed, way, letters);
    if (letters.isEmpty()) {
      return Optional.empty();
    }
    DecimalFit fit = new DecimalFit(letters, demands.apply(opened, letters));
    return Optional.of(new Fitted(opened, letters, fit, fit.outcome()));
  }

  private Expr opened(Expr node, Opening way, Map<Symbol, Rounded> letters) {
    if (node instanceof Power && node.exponent() instanceof Rational power && power.isInteger()) {
      return new Power(opened(node.base(), way, letters), power);
    }
    if (!(node instanceof Rational number) || number.equals(Rational.MINUS_ONE)) {
      return node.mapAsGiven(part -> opened(part, way, letters));
    }
    Rational size = number.abs();
    List<Rational> sides = decimals.quotients().get(size);
    if (sides != null && !decimals.digits().containsKey(size) && !sides.contains(size)) {
      return new Product(
          List.of(
              Rational.of(number.signum()),
              letter(sides.get(0), way, letters),
              new Power(letter(sides.get(1), way, letters), Rational.MINUS_ONE)));
    }
    Expr letter = letter(size, way, letters);
    return letter.equals(size)
        ? number
        : number.signum() > 0 ? letter : new Product(List.of(Rational.MINUS_ONE, letter));
  }

  private Expr letter(Rational size, Opening way, Map<Symbol, Rounded> letters) {
    boolean isTypedDecimal = decimals.digits().containsKey(size);
    boolean mayBeRounded =
        isTypedDecimal
            || size.compareTo(digits.isPresent() ? Rational.TWO : LEAST_ROUNDED_WHOLE) >= 0;
    boolean isOpen = !size.isInteger() || (way.opensWhole() && mayBeRounded);
    int least =
        isTypedDecimal
            ? digits.orElse(FEWEST_DIGITS)
            : Math.max(digits.orElse(0), FEWEST_DIGITS + 1);
    return Rounded.of(size, decimals, least)
        .filter(any -> isOpen)
        .<Expr>map(
            decimal -> {
              Symbol letter =
                  Symbol.of("the decimal " + (way.joinsEqual() ? size : "at " + letters.size()));
              letters.put(letter, way.taken().apply(decimal));
              return letter;
            })
        .orElse(size);
  }

  /** The formula with the typed values for its letters again. */
  static Expr asTyped(Expr opened, Map<Symbol, Rounded> letters) {
    Map<Symbol, Expr> values = new HashMap<>();
    letters.forEach((letter, decimal) -> values.put(letter, decimal.value()));
    return opened.substituteAsGiven(values);
  }

  /** The demand that each gap vanish, at points that suit the scales of some formulas. */
  static List<Demand> everywhere(
      List<Expr> gaps, Map<Symbol, Rounded> letters, Symbol x, double start) {
    return ScalePoints.of(asTyped(new Tuple(gaps), letters), x, start, 2 * letters.size() + 4)
        .stream()
        .flatMap(point -> gaps.stream().map(gap -> new Demand(gap, point)))
        .toList();
  }
}
