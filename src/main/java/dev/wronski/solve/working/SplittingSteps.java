package dev.wronski.solve.working;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.canonical.Calls;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How a rational function is split into partial fractions: the division, the form with its unknown
 * constants, the equations for them, and the result.
 *
 * @param taken the letters that the constants may not have
 */
public record SplittingSteps(Expr fraction, SplitFraction split, Symbol x, Set<Symbol> taken) {
  private static final String LETTERS = "ABCDEGJKMNPQR";

  /** A term of the form: its numerator in letters, and the same times the whole denominator. */
  private record Term(Expr form, Expr cleared) {}

  public List<Step> steps() {
    if (split.factors().keySet().equals(Set.of(Polynomial.of(ZERO, ONE)))) {
      return List.of(
          Step.of(Sentence.of("Divide term by term."), Written.chain(fraction, result())));
    }
    Expr proper =
        new Product(
            List.of(split.remainder().at(x), new Power(product(split.factors()), MINUS_ONE)));
    if (split.whole().isZero()) {
      return constants(fraction, proper);
    }
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of(
                "The degree above the bar is not lower than that below it, so divide first."),
            Formula.equal(fraction, Written.sum(split.whole().at(x), proper))));
    if (split.factors().size() > 1 || split.parts().size() > 1) {
      steps.addAll(constants(proper, proper));
    }
    return steps;
  }

  /** The polynomial part and the partial fractions. */
  Expr result() {
    return Written.sum(split.whole().at(x), parts());
  }

  private Expr parts() {
    return Sum.asGiven(split.parts().stream().map(part -> written(part, x)).toList());
  }

  private List<Step> constants(Expr given, Expr proper) {
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    List<Term> terms = terms(values);
    Expr form = Sum.asGiven(terms.stream().map(Term::form).toList());
    Expr cleared = Sum.asGiven(terms.stream().map(Term::cleared).toList());
    boolean unchanged = given.canonical().equals(proper.canonical());
    boolean factored =
        unchanged
            || given.factors().stream().filter(Forms::isDivisor).filter(f -> f.has(x)).count()
                == split.factors().size();
    return List.of(
        Step.of(
            Sentence.of(
                "{} the form of the partial fractions.",
                factored ? "Write down" : "Factor the denominator, and write down"),
            Written.chain(given, unchanged ? given : proper, form)),
        Step.of(
            Sentence.of("Multiply by the denominator."),
            Formula.equal(split.remainder().at(x), cleared)),
        equations(cleared.canonical()),
        Step.of(
            Sentence.of("This gives {}.", Equations.of(values)), Formula.equal(given, parts())));
  }

  /** Simple real roots each isolate one constant; otherwise the coefficients are compared. */
  private Step equations(Expr cleared) {
    List<Formula> equations = new ArrayList<>();
    if (split.factors().entrySet().stream()
        .allMatch(factor -> factor.getKey().degree() * factor.getValue() == 1)) {
      List<Expr> roots =
          split.factors().keySet().stream()
              .map(line -> Simplifier.normal(line.coefficient(0).over(line.leading()).negate()))
              .toList();
      for (Expr root : roots) {
        equations.add(
            Formula.equal(
                Simplifier.normal(split.remainder().at(root)),
                Simplifier.factor(cleared.substitute(x, root))));
      }
      return new Step(
          Sentence.of(
              "Put {} in turn. Each leaves only one of the constants.",
              Equations.branches(x, roots)),
          equations);
    }
    Polynomial right = Polynomial.in(cleared, x).orElseThrow();
    for (int k = right.degree(); k >= 0; k--) {
      equations.add(Formula.equal(split.remainder().coefficient(k), right.coefficient(k)));
    }
    return new Step(
        Sentence.of(
            "Multiply out, and compare the coefficients of each power of {}, from the highest"
                + " down.",
            x),
        equations);
  }

  /** The terms of the form. The values of their letters are noted. */
  private List<Term> terms(Map<Symbol, Expr> values) {
    List<Term> terms = new ArrayList<>();
    Iterator<Symbol> letters =
        Stream.concat(
                LETTERS.chars().mapToObj(Character::toString),
                Stream.iterate(1, k -> k + 1).map(k -> "A" + k))
            .limit(100)
            .map(Symbol::of)
            .filter(letter -> !taken.contains(letter))
            .iterator();
    split
        .factors()
        .forEach(
            (factor, highest) -> {
              for (int power = 1; power <= highest; power++) {
                Expr top = unknownNumerator(factor, numerator(factor, power), letters, values);
                Map<Polynomial, Integer> others = new LinkedHashMap<>(split.factors());
                others.put(factor, highest - power);
                terms.add(
                    new Term(
                        new Product(List.of(top, new Power(factor.at(x), Rational.of(-power)))),
                        new Product(List.of(top, product(others)))));
              }
            });
    return terms;
  }

  /** A partial fraction with no fraction in its numerator. */
  public static Expr written(Part part, Symbol x) {
    Expr plain = part.numerator().at(x);
    Expr top = plain.anyMatch(Forms::isDivisor) ? plain : Expansion.of(plain);
    Rational content =
        Forms.content(top.terms()).multiply(Calls.looksNegative(top) ? MINUS_ONE : ONE);
    return Expr.product(
        List.of(
            content,
            Expr.sum(top.terms().stream().map(term -> term.over(content)).toList()),
            part.factor().at(x).pow(-part.power())));
  }

  private Polynomial numerator(Polynomial factor, int power) {
    return split.parts().stream()
        .filter(part -> part.power() == power && part.factor().equals(factor))
        .map(Part::numerator)
        .findFirst()
        .orElseGet(Polynomial::of);
  }

  private Expr unknownNumerator(
      Polynomial factor, Polynomial found, Iterator<Symbol> letters, Map<Symbol, Expr> values) {
    List<Expr> terms = new ArrayList<>();
    for (int k = factor.degree() - 1; k >= 0; k--) {
      Symbol letter = letters.next();
      values.put(letter, found.coefficient(k));
      terms.add(Written.product(letter, x.pow(k)));
    }
    return Sum.asGiven(terms);
  }

  private Expr product(Map<Polynomial, Integer> factors) {
    return Product.asGiven(
        factors.entrySet().stream()
            .filter(factor -> factor.getValue() > 0)
            .map(factor -> factor.getKey().at(x).pow(factor.getValue()))
            .toList());
  }
}
