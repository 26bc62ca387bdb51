package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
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
import java.util.Set;
import java.util.stream.Stream;

/** Writes down how a rational function is split and inverted, in the order of a textbook. */
record FractionSteps(LaplaceSheet sheet, Expr fraction, SplitFraction split) {
  private static final String LETTERS = "ABCDEGJKMNPQR";

  void writeSplit() {
    Symbol s = sheet.s();
    if (split.factors().keySet().equals(Set.of(Polynomial.of(ZERO, ONE)))) {
      sheet.cite(Sentence.of("Divide term by term."), fraction, withWholePart(parts()));
      return;
    }
    Expr proper =
        new Product(
            List.of(split.remainder().at(s), new Power(product(split.factors()), MINUS_ONE)));
    if (!split.whole().isZero()) {
      sheet.cite(
          Sentence.of("The degree above the bar is not lower than that below it, so divide first."),
          fraction,
          withWholePart(List.of(proper)));
      if (split.factors().size() == 1 && split.parts().size() == 1) {
        return;
      }
    }
    writeCoefficients(proper);
  }

  private List<Expr> parts() {
    return split.parts().stream().map(part -> written(part, sheet.s())).toList();
  }

  private Expr withWholePart(List<Expr> fractions) {
    return Sum.asGiven(
        Stream.concat(split.whole().at(sheet.s()).terms().stream(), fractions.stream())
            .filter(term -> !term.isZero())
            .toList());
  }

  /** Undetermined coefficients, for the part that is left after any division. */
  private void writeCoefficients(Expr proper) {
    Symbol s = sheet.s();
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
            factored || given.equals(proper)
                ? "Write down"
                : "Factor the denominator, and write down"),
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
    sheet.step(Sentence.of("This gives {}.", values), Formula.equal(given, Sum.asGiven(parts())));
  }

  /** Writes down the inverse of the polynomial part, and that of each partial fraction. */
  void writeInverses(Expr impulses, List<Expr> functions) {
    if (!impulses.isZero()) {
      sheet.cite(LaplaceSheet.TABLE, LaplaceSheet.original(split.whole().at(sheet.s())), impulses);
    }
    split.parts().forEach(this::completeSquare);
    for (int k = 0; k < functions.size(); k++) {
      Part part = split.parts().get(k);
      sheet.cite(
          rule(part),
          LaplaceSheet.original(split.isSimple() ? fraction : written(part, sheet.s())),
          TimeLayout.asSum(functions.get(k), sheet.t()));
    }
  }

  private Sentence rule(Part part) {
    if (part.factor().degree() > 2) {
      return Sentence.of(
          "The factor {} does not split further over the rationals. Each of its roots {} gives a"
              + " multiple of {}, which is the residue there, and complex roots are taken in"
              + " pairs.",
          part.factor().at(sheet.s()),
          Symbol.of("r"),
          EXP.of(Symbol.of("r").times(sheet.t())));
    }
    return part.factor().degree() == 2 && part.power() > 1
        ? Sentence.of(
            "A repeated quadratic factor comes of differentiating a simple one, which gives a"
                + " factor {}.",
            sheet.t().negate())
        : LaplaceSheet.TABLE;
  }

  private void completeSquare(Part part) {
    Polynomial p = part.factor();
    if (p.degree() != 2 || p.coefficient(1).isZero()) {
      return;
    }
    Expr centre = p.coefficient(1).over(-2);
    Expr moved = TimeLayout.lag(sheet.s(), centre);
    Expr square = new Sum(List.of(new Power(moved, TWO), p.shifted(centre).coefficient(0)));
    Expr below = new Power(square, Rational.of(-part.power()));
    Polynomial top = part.numerator().shifted(centre);
    List<Expr> terms = new ArrayList<>();
    for (int k = top.degree(); k >= 0; k--) {
      if (!top.coefficient(k).isZero()) {
        terms.add(new Product(List.of(top.coefficient(k), k == 0 ? ONE : moved, below)));
      }
    }
    sheet.cite(
        Sentence.of("Complete the square, for the first shift."),
        written(part, sheet.s()),
        Sum.asGiven(terms));
  }

  /** A partial fraction with no fraction in its numerator. */
  private static Expr written(Part part, Symbol s) {
    Expr plain = part.numerator().at(s);
    Expr top = plain.anyMatch(Forms::isDivisor) ? plain : Expansion.of(plain);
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
