package dev.wronski.solve.laplace.inverse;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Inverts a function of s that has no factor e⁻ᵃˢ, by giving each kind of term to its rule. */
final class UndelayedInverse {

  private static final long STEPS = 400;

  private final LaplaceSheet sheet;
  private final Symbol s;
  private final RationalInverse rational;
  private final Map<Expr, Expr> known = new HashMap<>();
  private final Budget budget = new Budget(STEPS);

  UndelayedInverse(LaplaceSheet sheet) {
    this.sheet = sheet;
    this.s = sheet.s();
    this.rational = new RationalInverse(sheet);
  }

  Expr of(Expr image) {
    Expr function = known.get(image);
    if (function == null) {
      budget.spend(1);
      function = inverted(image);
      known.put(image, function);
      if (sheet.keepsSteps()) {
        sheet.conclude(LaplaceSheet.original(image), TimeLayout.asSum(function, sheet.t()));
      }
    }
    return function;
  }

  private Expr inverted(Expr image) {
    if (RationalFunction.isRational(image, s)) {
      return Expr.sum(image.terms().stream().map(rational::of).toList());
    }
    SpecialInverse special = new SpecialInverse(sheet, this);
    Optional<Expr> whole = image instanceof Sum ? special.fromTable(image) : Optional.empty();
    if (whole.isPresent()) {
      return whole.get();
    }
    LogarithmInverse logarithms = new LogarithmInverse(sheet, this);
    List<Expr> fractions = new ArrayList<>();
    List<Expr> logarithmic = new ArrayList<>();
    List<Expr> functions = new ArrayList<>();
    for (Expr term : image.terms()) {
      if (RationalFunction.isRational(term, s)) {
        fractions.add(term);
      } else if (logarithms.takes(term)) {
        logarithmic.add(term);
      } else {
        functions.add(special.of(term));
      }
    }
    if (!logarithmic.isEmpty()) {
      Expr polynomial = logarithms.polynomialPart(Expr.sum(logarithmic));
      functions.add(logarithms.of(Expr.sum(logarithmic).minus(polynomial)));
      fractions.add(polynomial);
    }
    Expr.sum(fractions).terms().forEach(fraction -> functions.add(rational.of(fraction)));
    return Expr.sum(functions);
  }

  /** The polynomial part and the partial fractions of a rational function, written down. */
  List<Expr> apart(Expr fraction) {
    return rational.apart(fraction);
  }

  static DeadEndException missing(Expr image) {
    return new DeadEndException("no rule fits " + Notation.TEXT.print(image));
  }
}
