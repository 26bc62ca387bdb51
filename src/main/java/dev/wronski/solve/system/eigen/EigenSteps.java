package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.JordanChain;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds the eigenvalues, the eigenvectors and the solutions that they give, as a teacher would at
 * the board.
 */
final class EigenSteps {
  private final VectorLetters letters;
  private final Worksheet sheet;

  /** The names given to the vectors so far. */
  private final List<Symbol> vectors = new ArrayList<>();

  EigenSteps(VectorLetters letters, Worksheet sheet) {
    this.letters = letters;
    this.sheet = sheet;
  }

  /** The solutions, each shown under the next of the names. */
  FundamentalSet fundamentalSet(Matrix<Expr> matrix, Expr time, Supplier<Symbol> names) {
    Eigensystem system = Eigensystem.of(matrix, sheet.assumptions());
    explain(system);
    FundamentalSet set = FundamentalSet.of(system, time);
    Worksheet.Entry step = sheet.explain("{}", rules(system, time));
    set.members().forEach(member -> step.show(names.get(), member.shown()));
    return set;
  }

  /** Writes down the characteristic equation, its roots, and the vectors of each. */
  void explain(Eigensystem system) {
    system.assumeIndependent(sheet.assumptions());
    characteristicEquation(system);
    system.spaces().forEach(space -> vectorsOf(space, system.matrix()));
  }

  private void characteristicEquation(Eigensystem system) {
    Symbol lambda = letters.eigenvalue();
    Rational sign = system.matrix().width() % 2 == 0 ? ONE : MINUS_ONE;
    Expr expanded = descending(system.characteristic().times(sign));
    List<Expr> factors = new ArrayList<>(List.of(sign));
    system
        .factors()
        .forEach(
            (factor, power) -> {
              Expr base = descending(factor.monic());
              factors.add(
                  base instanceof Sum ? factors.size() : 0,
                  power == 1 ? base : new Power(base, Rational.of(power)));
            });
    Expr determinant = Call.asGiven(GIVEN, Symbol.of("det"), letters.shifted(lambda));
    boolean isFactored =
        expanded instanceof Sum && !system.factors().values().stream().toList().equals(List.of(1));
    sheet.step(
        "The eigenvalues are the roots of the characteristic equation.",
        isFactored
            ? Formula.equal(determinant, expanded, new Product(factors), ZERO)
            : Formula.equal(determinant, expanded, ZERO));
    List<Sentence> listed = new ArrayList<>();
    for (Eigenspace space : system.spaces()) {
      int count = space.multiplicity();
      String times = count == 1 ? "" : count == 2 ? " (twice)" : " (" + count + " times)";
      space
          .value()
          .written()
          .forEach(value -> listed.add(Sentence.of("{}{}", new Equation(lambda, value), times)));
    }
    sheet.explain(
        listed.size() == 1 ? "The only eigenvalue is {}." : "The eigenvalues are {}.", listed);
  }

  private Expr descending(Polynomial polynomial) {
    List<Expr> terms = new ArrayList<>();
    for (int k = polynomial.degree(); k >= 0; k--) {
      Expr coefficient = polynomial.coefficient(k);
      if (!coefficient.isZero()) {
        terms.addAll(
            k == 0
                ? coefficient.terms()
                : List.of(new Product(List.of(coefficient, letters.eigenvalue().pow(k)))));
      }
    }
    return terms.equals(List.of(new Product(List.of(ONE, letters.eigenvalue()))))
        ? letters.eigenvalue()
        : Sum.asGiven(terms);
  }

  private void vectorsOf(Eigenspace space, Matrix<Expr> matrix) {
    Expr value = space.value().written().get(0);
    Expr down = space.number().negate();
    Expr shifted =
        Tuple.matrix(
            Matrix.of(
                    matrix.field(),
                    matrix.width(),
                    matrix.width(),
                    (i, j) -> i.equals(j) ? matrix.get(i, j).plus(down) : matrix.get(i, j))
                .rows());
    int count = space.chains().size();
    Worksheet.Entry step =
        sheet
            .explain(
                "For {}, solve {}.{}{}",
                new Equation(letters.eigenvalue(), value),
                new Equation(new Product(List.of(letters.shifted(value), letters.vector())), ZERO),
                space.value().isReal() ? "" : " The conjugate eigenvalue gives nothing new.",
                space.multiplicity() == 1
                    ? ""
                    : count == 1
                        ? " There is only one independent eigenvector."
                        : " There are "
                            + (space.isDefective() ? "only " : "")
                            + count
                            + " independent eigenvectors.")
            .show(letters.shifted(value), shifted);
    for (JordanChain<Expr> chain : space.chains()) {
      int first = vectors.size();
      chain.vectors().forEach(vector -> vectors.add(VectorLetters.next(letters.vector(), sheet)));
      step.show(vectors.get(first), Tuple.column(chain.eigenvector()));
      if (chain.length() > 1) {
        chainAbove(
            chain, vectors.subList(first, vectors.size()), letters.shifted(value), count > 1);
      }
    }
  }

  private void chainAbove(
      JordanChain<Expr> chain, List<Symbol> names, Expr shifted, boolean isChosen) {
    List<Equation> links =
        IntStream.range(1, names.size())
            .mapToObj(
                k -> new Equation(new Product(List.of(shifted, names.get(k))), names.get(k - 1)))
            .toList();
    Worksheet.Entry step =
        sheet.explain(
            "Extend {} to a chain of generalised eigenvectors: solve {}.{}",
            names.get(0),
            links,
            isChosen
                ? Sentence.of(
                    " Not every eigenvector allows this. That is why {} was chosen as a combination"
                        + " of the columns of {}.",
                    names.get(0),
                    shifted)
                : "");
    IntStream.range(1, names.size())
        .forEach(k -> step.show(names.get(k), Tuple.column(chain.vectors().get(k))));
  }

  private Sentence rules(Eigensystem system, Expr time) {
    Expr growth = Call.asGiven(EXP, new Product(List.of(letters.eigenvalue(), time)));
    List<Sentence> rules = new ArrayList<>();
    rules.add(
        Sentence.of(
            "Each eigenvector {} gives the solution {}.",
            letters.vector(),
            new Product(List.of(growth, letters.vector()))));
    int place = 0;
    List<Expr> ofChains = new ArrayList<>();
    for (JordanChain<Expr> chain :
        system.spaces().stream().flatMap(space -> space.chains().stream()).toList()) {
      for (int k = 1; k < chain.length(); k++) {
        List<Expr> terms = new ArrayList<>();
        for (int j = k; j >= 0; j--) {
          terms.add(
              new Product(
                  List.of(
                      j == 0 ? ONE : time.pow(j).over(Rational.factorial(j)),
                      vectors.get(place + k - j))));
        }
        ofChains.add(new Product(List.of(growth, new Sum(terms))));
      }
      place += chain.length();
    }
    if (!ofChains.isEmpty()) {
      rules.add(Sentence.of("The generalised eigenvectors give {}.", ofChains));
    }
    if (!system.spaces().stream().allMatch(space -> space.value().isReal())) {
      rules.add(
          Sentence.of(
              "For a complex eigenvalue, use {}: the real and the imaginary part of that solution"
                  + " are two real solutions.",
              euler(system, time)));
    }
    return Sentence.join(rules);
  }

  /** Euler's formula for the first complex eigenvalue. */
  private static Equation euler(Eigensystem system, Expr time) {
    Root root =
        system.spaces().stream()
            .map(Eigenspace::value)
            .filter(value -> !value.isReal())
            .findFirst()
            .orElseThrow();
    Expr angle = root.imaginary().times(time);
    Expr turn = new Sum(List.of(COS.of(angle), new Product(List.of(Constant.I, SIN.of(angle)))));
    return new Equation(
        Call.asGiven(EXP, new Product(List.of(root.written().get(0), time))),
        root.real().isZero() ? turn : new Product(List.of(EXP.of(root.real().times(time)), turn)));
  }
}
