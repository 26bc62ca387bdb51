package dev.wronski.algebra;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.normal.Abbreviations;
import dev.wronski.algebra.normal.KernelForm;
import dev.wronski.algebra.normal.KernelForm.Domain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Rewrites canonical expressions into shorter or more useful forms. Except for {@link #exactly}, it
 * works as a textbook does, as if every quantity under a root or logarithm were positive; what
 * comes of that is a candidate, to be verified.
 */
public final class Simplifier {
  /** An expression as a quotient in lowest terms, both parts multiplied out. */
  public record Ratio(Expr numerator, Expr denominator) {}

  private Simplifier() {}

  private static KernelForm formal(Expr expression) {
    return KernelForm.of(expression, Domain.POSITIVE, SIN);
  }

  /** Whether the expression reduces to zero. */
  public static boolean isZero(Expr expression) {
    return expression instanceof Rational
        ? expression.isZero()
        : formal(Trigonometry.expand(expression)).isZero();
  }

  /** One fraction in lowest terms: the numerator multiplied out, the denominator factored. */
  public static Expr normal(Expr expression) {
    return expression.parts().isEmpty() ? expression : formal(expression).inLowestTerms();
  }

  /** One fraction in lowest terms, fully factored over the rationals. */
  public static Expr factor(Expr expression) {
    return expression.parts().isEmpty() ? expression : formal(expression).factored();
  }

  /**
   * Something that vanishes where the expression does, with the denominators cleared but not
   * cancelled.
   */
  public static Expr numerator(Expr expression) {
    return formal(expression).numerator();
  }

  /** Numerator and denominator, with no negative powers in either. */
  public static Ratio ratio(Expr expression) {
    if (expression instanceof Rational number) {
      return new Ratio(Rational.of(number.numerator()), Rational.of(number.denominator()));
    }
    return formal(expression).ratio();
  }

  /** The shortest of several equivalent forms. */
  public static Expr simplify(Expr expression) {
    return shortest(expression, Domain.POSITIVE);
  }

  /** The shortest of several forms that equal the expression wherever it is real. */
  public static Expr exactly(Expr expression) {
    return shortest(expression, KernelForm.exactDomain(expression));
  }

  private static Expr shortest(Expr expression, Domain domain) {
    if (expression.parts().isEmpty()) {
      return expression;
    }
    List<Expr> forms = new ArrayList<>();
    try {
      forms.addAll(KernelForm.of(expression, domain, SIN).forms());
      Expr expanded = Trigonometry.expand(expression);
      if (!expanded.equals(expression)) {
        forms.addAll(KernelForm.of(expanded, domain, SIN).forms());
      }
      if (expanded.calls(SIN) || expanded.calls(COS)) {
        forms.addAll(KernelForm.of(expanded, domain, COS).forms());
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
