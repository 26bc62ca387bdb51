package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A monic operator of order m, split into first-order factors by the Wronskians of m - 1 solutions.
 */
final class Factorisation {
  private final Symbol x;
  private final Symbol y;
  private final Symbol name;
  private final LinearEquation equation;
  private final List<Expr> known;
  private final Worksheet sheet;

  /** W₀ = 1, then the Wronskian of the first k solutions, and last Abel's exp(-∫a). */
  private final List<Expr> wronskians = new ArrayList<>(List.of(ONE));

  /** Finds the Wronskians, and writes them down. */
  Factorisation(Symbol y, Symbol x, LinearEquation monic, List<Expr> known, Worksheet sheet) {
    this.x = x;
    this.y = y;
    this.equation = monic;
    this.known = known;
    this.sheet = sheet;
    for (int k = 1; k <= known.size(); k++) {
      wronskians.add(Wronskian.of(known.subList(0, k), x));
      if (Simplifier.isZero(wronskians.get(k))) {
        throw new DeadEndException("the known solutions are not independent");
      }
    }
    Symbol slope = y.withPrimes(monic.order() - 1);
    sheet
        .explain("Write the equation with 1 in front of its highest derivative.")
        .show(Written.leftSide(monic, y), monic.forcing());
    Expr rate = monic.coefficient(monic.order() - 1).negate();
    Expr exponent = sheet.integrateInSteps(rate, x);
    wronskians.add(sheet.region(x).exponential(exponent));
    name = sheet.letter("W", "V");
    Expr whole = wronskians.get(monic.order());
    sheet.later(
        () ->
            List.of(
                Step.of(
                    Sentence.of(
                        "By Abel's formula, the Wronskian of a whole basis follows from the"
                            + " coefficient of {}, up to a constant factor.",
                        slope),
                    Written.chain(
                        name,
                        Call.asGiven(EXP, Written.integral(rate, x)),
                        Call.asGiven(EXP, exponent),
                        whole))));
    if (known.size() > 1) {
      Worksheet.Entry step =
          sheet.explain(
              "Write {} for the Wronskian of the first {} known solutions, with {} and {}.",
              Symbol.of(name + "_k"),
              Symbol.of("k"),
              new Equation(wronskian(0), ONE),
              new Equation(wronskian(monic.order()), name));
      IntStream.rangeClosed(1, known.size())
          .forEach(k -> step.show(wronskian(k), wronskians.get(k)));
    }
  }

  /** The known solutions, and the last one from them. */
  List<Expr> basis() {
    if (known.size() == 1) {
      sheet.explain(
          "Seek a second solution as {} times a function. Its Wronskian with {} is {} times the"
              + " derivative of that function, which is therefore {}.",
          known.get(0),
          known.get(0),
          known.get(0).pow(2),
          name.over(known.get(0).pow(2)));
    } else {
      sheet.explain(
          "The Wronskians split the operator into factors of the first order, and each is undone by"
              + " one integral.");
    }
    Expr found = nested(ONE);
    Expr last = Superposition.member(Superposition.shortened(found, known, x), sheet.region(x));
    List<Expr> basis = Stream.concat(known.stream(), Stream.of(last)).toList();
    sheet.explain(
        "Constant factors and multiples of known solutions can be left out. So the basis is {}.",
        basis);
    return basis;
  }

  /** The same nested integrals, started from the forcing. */
  Expr particular() {
    int m = equation.order();
    Expr integrand =
        Simplifier.simplify(
            wronskians.get(m - 1).over(wronskians.get(m)).times(equation.forcing()));
    Expr weight = known.size() == 1 ? known.get(0).over(name) : wronskian(m - 1).over(name);
    Expr start =
        sheet.integrateInSteps(
            Sentence.of(
                "For a particular solution, multiply the equation by {}. That makes its left side a"
                    + " derivative, so integrate the right side.",
                weight),
            integrand,
            x);
    return nested(start);
  }

  /**
   * Integrates once for each known solution, each time with a ratio of Wronskians as the weight.
   */
  private Expr nested(Expr start) {
    Expr inner = start;
    for (int k = equation.order() - 1; k >= 1; k--) {
      Expr ratio =
          wronskians.get(k - 1).times(wronskians.get(k + 1)).over(wronskians.get(k).pow(2));
      Expr integrand = Simplifier.simplify(ratio.times(inner));
      Expr weight =
          known.size() == 1
              ? name.over(known.get(0).pow(2))
              : wronskian(k - 1).times(wronskian(k + 1)).over(wronskian(k).pow(2));
      String move =
          inner.equals(ONE) ? "Integrate {}." : "Multiply the last result by {}, and integrate.";
      inner = sheet.integrateInSteps(Sentence.of(move, weight), integrand, x);
    }
    Expr solution = known.get(0).times(inner);
    sheet.explain("Multiply by {}.", known.get(0)).show(y, solution);
    return solution;
  }

  private Symbol wronskian(int k) {
    return Symbol.of(name.name() + k);
  }
}
