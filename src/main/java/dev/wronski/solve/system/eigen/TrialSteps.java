package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.QuasiPolynomial.Wave;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The steps of undetermined coefficients for one part of the forcing, in real terms. */
record TrialSteps(int order, Symbol t, VectorLetters letters, Worksheet sheet) {
  /**
   * One term of the trial solution: its function of t, and the vectors that the forcing and the
   * solution have there.
   */
  private record Term(Symbol name, Expr shape, List<Expr> forcing, List<Expr> value) {}

  void explain(List<Wave> forcing, List<Wave> response, boolean isOneOfSeveral) {
    List<Term> terms = terms(forcing, response);
    boolean isResonant = UndeterminedVectors.degree(response) > UndeterminedVectors.degree(forcing);
    Expr trial =
        Sum.asGiven(
            terms.stream()
                .<Expr>map(term -> new Product(List.of(term.name(), term.shape())))
                .toList());
    Sentence subject =
        isOneOfSeveral
            ? Sentence.of(
                "the part {} of {}",
                Tuple.column(forcing.stream().map(wave -> wave.at(t)).toList()),
                letters.forcing())
            : Sentence.of("a particular solution");
    Worksheet.Entry demands =
        sheet.explain(
            "For {}, try {}, where {}.{} Substitute, and match the coefficients.",
            subject,
            new Equation(letters.state(), trial),
            Sentence.of(
                terms.size() == 1 ? "{} is a constant vector" : "{} are constant vectors",
                terms.stream().map(Term::name).toList()),
            isResonant ? resonance(forcing.get(0)) : "");
    Expr derivative = trial.canonical();
    for (int k = 0; k < order; k++) {
      derivative = derivative.derivative(t);
    }
    Map<Expr, Expr> derived = Expansion.collect(derivative, factor -> factor.has(t));
    for (Term term : terms) {
      Expr product = new Product(List.of(letters.matrix(), term.name()));
      demands.show(
          derived.getOrDefault(term.shape(), ZERO),
          Columns.isZero(term.forcing())
              ? product
              : new Sum(List.of(product, Tuple.column(term.forcing()))));
    }
    Worksheet.Entry values =
        sheet.explain(
            isResonant
                ? "These equations are singular. Those of the highest power leave a multiple of an"
                    + " eigenvector open, which is fixed by the demand that the next have a"
                    + " solution. The last leave a free choice, which only adds a solution of the"
                    + " homogeneous system. One choice is"
                : terms.size() == 1 ? "This is solved by" : "These are solved by");
    terms.forEach(term -> values.show(term.name(), Tuple.column(term.value())));
  }

  private Sentence resonance(Wave wave) {
    return Sentence.of(
        " The degree in {} is raised, since {} is an eigenvalue{}.",
        t,
        Expansion.of(wave.rate().pow(order)),
        wave.frequency().isZero() ? "" : ": this is resonance");
  }

  private List<Term> terms(List<Wave> forcing, List<Wave> response) {
    Wave kind = forcing.get(0);
    List<Term> terms = new ArrayList<>();
    for (int k =
            Math.max(UndeterminedVectors.degree(forcing), UndeterminedVectors.degree(response));
        k >= 0;
        k--) {
      Polynomial power = Polynomial.of(ONE).raised(k);
      terms.add(term(kind.with(power), Wave::cosinePart, k, forcing, response));
      if (!kind.frequency().isZero()) {
        terms.add(
            term(
                kind.with(power.times(Constant.I.negate())), Wave::sinePart, k, forcing, response));
      }
    }
    return terms;
  }

  private Term term(
      Wave shape,
      Function<Wave, Polynomial> part,
      int power,
      List<Wave> forcing,
      List<Wave> response) {
    Function<Wave, Expr> coefficient = wave -> part.apply(wave).coefficient(power);
    return new Term(
        sheet.letter("a", "b", "c", "d", "p", "q"),
        shape.at(t),
        forcing.stream().map(coefficient).toList(),
        response.stream().map(coefficient).toList());
  }
}
