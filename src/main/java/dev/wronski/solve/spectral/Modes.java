package dev.wronski.solve.spectral;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Equation;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A family of eigenvalues with their eigenfunctions. */
public sealed interface Modes {
  /** The eigenvalue, in the family's index or root if it has one. */
  Expr eigenvalue();

  /** A basis of the eigenfunctions of one eigenvalue, in the same letter. */
  List<Expr> functions();

  /** Whether there are infinitely many. */
  boolean isEndless();

  /** The same family with another formula for the eigenvalue. */
  Modes with(Expr eigenvalue);

  /**
   * An eigenvalue that stands apart.
   *
   * @param proviso what the other parameters must satisfy for it to be one
   */
  record Single(Expr eigenvalue, List<Expr> functions, Optional<Equation> proviso)
      implements Modes {
    @Override
    public Single with(Expr other) {
      return new Single(other, functions, proviso);
    }

    @Override
    public boolean isEndless() {
      return false;
    }
  }

  /** An eigenvalue for each whole number from the first on. */
  record Sequence(Symbol index, int first, Expr eigenvalue, List<Expr> functions) implements Modes {
    @Override
    public Sequence with(Expr other) {
      return new Sequence(index, first, other, functions);
    }

    @Override
    public boolean isEndless() {
      return true;
    }

    /** The member with this index. */
    public Single at(int value) {
      UnaryOperator<Expr> put = formula -> new WholeIndex(index).at(formula, value);
      return new Single(
          put.apply(eigenvalue), functions.stream().map(put).toList(), Optional.empty());
    }
  }

  /**
   * An eigenvalue for each positive root of an equation.
   *
   * @param characteristic the function that vanishes at the roots, and has no poles
   * @param equation the same as a book writes it, such as tan μ = −μ
   * @param inverse the root in terms of the eigenvalue
   * @param roots the first of them or else all, ascending; none if they depend on a parameter
   */
  record Implicit(
      Symbol root,
      Expr characteristic,
      Equation equation,
      Expr eigenvalue,
      Expr inverse,
      List<Expr> functions,
      boolean isEndless,
      List<Ball> roots)
      implements Modes {
    @Override
    public Implicit with(Expr other) {
      return new Implicit(
          root, characteristic, equation, other, inverse, functions, isEndless, roots);
    }

    /** The first few roots, with every digit right. */
    public List<String> decimals(int digits) {
      return roots.stream().limit(Precision.LISTED).map(new Precision(digits)::decimal).toList();
    }
  }
}
