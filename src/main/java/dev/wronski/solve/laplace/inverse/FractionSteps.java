package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.canonical.Calls;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes down how a rational function is split: the division, the form, and the coefficients. */
record FractionSteps(LaplaceSheet sheet, Expr fraction, SplitFraction split) {
  private static final String LETTERS = "ABCDEGJKMNPQR";

  void write() {
    Symbol s = sheet.s();
    Expr proper =
        new Product(
            List.of(split.remainder().at(s), new Power(product(split.factors()), MINUS_ONE)));
    if (!split.whole().isZero()) {
      sheet.cite(
          Sentence.of("The degree above the bar is not lower than that below it, so divide first."),
          fraction,
          new Sum(Stream.concat(split.whole().at(s).terms().stream(), Stream.of(proper)).toList()));
      if (split.factors().size() == 1 && split.parts().size() == 1) {
        return;
      }
    }
    List<Expr> form = new ArrayList<>();
    List<Expr> cleared = new ArrayList<>();
    List<Formula> values = new ArrayList<>();
    Iterator<Symbol> letters = letters();
    split
        .factors()
        .forEach(
            (factor, highest) -> {
              for (int power = 1; power <= highest; power++) {
                Expr top = unknownNumerator(factor, numerator(factor, power), letters, values);
                Map<Polynomial, Integer> others = new LinkedHashMap<>(split.factors());
                others.put(factor, highest - power);
                form.add(new Product(List.of(top, new Power(factor.at(s), Rational.of(-power)))));
                cleared.add(new Product(List.of(top, product(others))));
              }
            });
    Expr given = split.whole().isZero() ? fraction : proper;
    boolean factored =
        given.factors().stream().filter(Forms::isDivisor).filter(f -> f.has(s)).count()
            == split.factors().size();
    sheet.cite(
        Sentence.of(
            "{} the form of the partial fractions.",
            factored ? "Write down" : "Factor the denominator, and write down"),
        given,
        factored ? given : proper,
        Sum.asGiven(form));
    boolean simpleRoots =
        split.factors().entrySet().stream()
            .allMatch(factor -> factor.getKey().degree() * factor.getValue() == 1);
    sheet.step(
        Sentence.of(
            simpleRoots
                ? "Multiply by the denominator, and put each of its roots for {}."
                : "Multiply by the denominator, and compare the coefficients of each power of {}.",
            s),
        Formula.equal(split.remainder().at(s), Sum.asGiven(cleared)));
    sheet.step(
        Sentence.of("This gives {}.", values),
        Formula.equal(
            given, Sum.asGiven(split.parts().stream().map(part -> written(part, s)).toList())));
  }

  /** A partial fraction with no fraction in its numerator. */
  static Expr written(Part part, Symbol s) {
    Expr top = part.numerator().at(s);
    Rational content =
        Forms.content(top.terms()).multiply(Calls.looksNegative(top) ? MINUS_ONE : ONE);
    return Expr.product(
        List.of(
            content,
            Expr.sum(top.terms().stream().map(term -> term.over(content)).toList()),
            part.factor().at(s).pow(-part.power())));
  }

  private Polynomial numerator(Polynomial factor, int power) {
    return split.parts().stream()
        .filter(part -> part.power() == power && part.factor().equals(factor))
        .map(Part::numerator)
        .findFirst()
        .orElseGet(Polynomial::of);
  }

  /** A numerator with letters for its coefficients, whose values are noted. */
  private Expr unknownNumerator(
      Polynomial factor, Polynomial found, Iterator<Symbol> letters, List<Formula> values) {
    List<Expr> terms = new ArrayList<>();
    for (int k = factor.degree() - 1; k >= 0; k--) {
      Symbol letter = letters.next();
      values.add(Formula.equal(letter, found.coefficient(k)));
      terms.add(k == 0 ? letter : new Product(List.of(letter, sheet.s().pow(k))));
    }
    return Sum.asGiven(terms);
  }

  private Iterator<Symbol> letters() {
    return Stream.concat(
            LETTERS.chars().mapToObj(Character::toString),
            Stream.iterate(1, k -> k + 1).map(k -> "A" + k))
        .limit(100)
        .map(Symbol::of)
        .filter(letter -> !fraction.has(letter))
        .iterator();
  }

  private Expr product(Map<Polynomial, Integer> factors) {
    return Product.asGiven(
        factors.entrySet().stream()
            .filter(factor -> factor.getValue() > 0)
            .map(factor -> factor.getKey().at(sheet.s()).pow(factor.getValue()))
            .toList());
  }
}
