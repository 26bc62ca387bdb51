package dev.wronski.algebra;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Kernels.Domain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites canonical expressions into shorter or more useful forms. Except for {@link #exactly}, it
 * works as a textbook does, as if every quantity under a root or logarithm were positive; what
 * comes of that is a candidate, to be verified.
 */
public final class Simplifier {
  /** An expression as a quotient in lowest terms, both parts multiplied out. */
  public record Ratio(Expr numerator, Expr denominator) {}

  private final Field field = new Field(new Budget(NormalForm.STEPS));
  private final Fraction value;

  private Simplifier(Expr expression, Domain domain, Function squared) {
    value = new Kernels(field, domain, squared).of(expression);
  }

  private static Simplifier formal(Expr expression) {
    return new Simplifier(expression, Domain.POSITIVE, SIN);
  }

  /** Whether the expression reduces to zero. */
  public static boolean isZero(Expr expression) {
    return expression instanceof Rational
        ? expression.isZero()
        : formal(Trigonometry.expand(expression)).value.isZero();
  }

  /** One fraction in lowest terms: the numerator multiplied out, the denominator factored. */
  public static Expr normal(Expr expression) {
    if (expression.parts().isEmpty()) {
      return expression;
    }
    Simplifier form = formal(expression);
    return form.field.expression(Factoring.cancel(form.value));
  }

  /** One fraction in lowest terms, fully factored over the rationals. */
  public static Expr factor(Expr expression) {
    if (expression.parts().isEmpty()) {
      return expression;
    }
    Simplifier form = formal(expression);
    return form.factored(Factoring.cancel(form.value), true);
  }

  /**
   * Something that vanishes where the expression does, with the denominators cleared but not
   * cancelled.
   */
  public static Expr numerator(Expr expression) {
    Simplifier form = formal(expression);
    Terms top = form.value.numerator();
    return form.field.expression(
        top.scaled(ONE, top.commonMonomial().common(Monomial.UNIT).inverse()));
  }

  /** Numerator and denominator, with no negative powers in either. */
  public static Ratio ratio(Expr expression) {
    if (expression instanceof Rational number) {
      return new Ratio(Rational.of(number.numerator()), Rational.of(number.denominator()));
    }
    Simplifier form = formal(expression);
    Fraction lowest = Factoring.cancel(form.value);
    if (lowest.isZero()) {
      return new Ratio(ZERO, ONE);
    }
    Monomial clearing = lowest.numerator().commonMonomial().common(Monomial.UNIT).inverse();
    Rational scale = Rational.of(lowest.numerator().content().denominator());
    Terms denominator = Terms.of(scale, clearing);
    Budget budget = new Budget(NormalForm.STEPS);
    for (Map.Entry<Terms, Integer> factor : lowest.denominator().entrySet()) {
      for (int k = 0; k < factor.getValue(); k++) {
        denominator = denominator.times(factor.getKey(), budget);
      }
    }
    return new Ratio(
        form.field.expression(lowest.numerator().scaled(scale, clearing)),
        form.field.expression(denominator));
  }

  /** The shortest of several equivalent forms. */
  public static Expr simplify(Expr expression) {
    return shortest(expression, Domain.POSITIVE);
  }

  /** The shortest of several forms that equal the expression wherever it is real. */
  public static Expr exactly(Expr expression) {
    return shortest(expression, NormalForm.exactDomain(expression));
  }

  private static Expr shortest(Expr expression, Domain domain) {
    if (expression.parts().isEmpty()) {
      return expression;
    }
    List<Expr> forms = new ArrayList<>();
    try {
      forms.addAll(new Simplifier(expression, domain, SIN).forms());
      Expr expanded = Trigonometry.expand(expression);
      if (!expanded.equals(expression)) {
        forms.addAll(new Simplifier(expanded, domain, SIN).forms());
      }
      if (expanded.calls(SIN) || expanded.calls(COS)) {
        forms.addAll(new Simplifier(expanded, domain, COS).forms());
      }
    } catch (LimitExceededException tooLong) {
      // The forms found so far stand.
    }
    forms.add(expression);
    return forms.stream()
        .map(
            form ->
                form.rewrite(
                    node ->
                        Abbreviations.ofProduct(
                            domain == Domain.POSITIVE
                                ? Abbreviations.withRootsJoined(node)
                                : node)))
        .min(Comparator.comparingInt(Simplifier::length))
        .orElseThrow();
  }

  private List<Expr> forms() {
    Fraction lowest = Factoring.cancel(value);
    List<Expr> forms = new ArrayList<>(List.of(field.expression(lowest)));
    if (lowest.numerator().size() > 1 || !lowest.denominator().isEmpty()) {
      forms.add(factored(lowest, false));
    }
    if (lowest.denominator().size() > 1
        && lowest.denominator().values().stream().distinct().count() == 1) {
      Budget budget = new Budget(NormalForm.STEPS);
      Terms product =
          lowest.denominator().keySet().stream().reduce(Terms.UNIT, (a, b) -> a.times(b, budget));
      forms.add(
          factored(
              new Fraction(
                  lowest.numerator(),
                  Map.of(product, lowest.denominator().values().iterator().next())),
              false));
    }
    return forms;
  }

  private Expr factored(Fraction fraction, boolean fully) {
    Terms numerator = fraction.numerator();
    if (fraction.isZero()) {
      return ZERO;
    }
    List<Expr> factors =
        new ArrayList<>(List.of(numerator.content(), field.expression(numerator.commonMonomial())));
    Map<Terms, Integer> powers =
        new LinkedHashMap<>(
            fully || !fraction.denominator().isEmpty()
                ? Factoring.irreducible(numerator)
                : Map.of(numerator.primitive(), 1));
    fraction.denominator().forEach((factor, power) -> powers.merge(factor, -power, Integer::sum));
    powers.forEach(
        (factor, power) -> {
          Expr sum = field.expression(factor);
          boolean flip = sum.terms().get(0).coefficient().signum() < 0;
          factors.add(
              (flip ? sum.negate() : sum).pow(power).times(flip && power % 2 != 0 ? -1 : 1));
        });
    return Abbreviations.withoutLeadingMinus(Expr.product(factors));
  }

  /** The product with like roots joined: √(x - 1)√(x + 1) is √(x² - 1). */
  public static Expr withRootsJoined(Expr product) {
    return Abbreviations.withRootsJoined(product);
  }

  /** Roughly how much ink an expression takes. */
  public static int length(Expr node) {
    if (node instanceof Rational number) {
      return (number.isInteger() ? 2 : 3) + number.bitLength() / 6;
    }
    int length =
        node instanceof Product || node instanceof Power
            ? 0
            : node instanceof Sum ? node.parts().size() : 2;
    for (Expr part : node.parts()) {
      // As a factor or an exponent, -1 is only a sign or a bar; between terms the sign is there
      // anyway.
      length += part.equals(MINUS_ONE) && !(node instanceof Sum) ? 1 : length(part);
      length +=
          node instanceof Sum
              ? (part.factors().get(0).equals(MINUS_ONE) && part instanceof Product ? -1 : 0)
              : part instanceof Sum && !(node instanceof Call) ? 1 : 0;
    }
    if (node.base() instanceof Sum sum
        && node.exponent().coefficient().signum() < 0
        && sum.terms().stream()
            .flatMap(term -> term.factors().stream())
            .anyMatch(
                factor ->
                    factor instanceof Rational number
                        ? !number.isInteger()
                        : factor.exponent().coefficient().signum() < 0)) {
      length += 5; // a fraction under a bar
    }
    return length + (node instanceof Sum && node.parts().get(0).coefficient().signum() < 0 ? 1 : 0);
  }
}
