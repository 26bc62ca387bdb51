package dev.wronski.solve.spectral;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Solver;
import java.util.List;
import java.util.Optional;

/**
 * All the real eigenvalues of a boundary value problem, with their eigenfunctions, verified.
 *
 * @param letter what the problem calls the eigenvalue
 * @param first the first few in the order of their indices; none if the problem has other
 *     parameters
 * @param verification how it was confirmed
 */
public record Spectrum(
    Symbol letter,
    Symbol unknown,
    Symbol variable,
    Symbol index,
    List<Modes> families,
    List<Member> first,
    Evidence evidence,
    Sentence verification,
    List<Sentence> remarks,
    List<Step> steps) {
  /** The most digits of the eigenvalues that are listed. */
  public static final int MOST_DIGITS = 200;

  /**
   * One eigenvalue as a decimal with every digit right.
   *
   * @param functions its eigenfunctions, in which a root is rounded, for drawing; none if they have
   *     no formula
   */
  public record Member(String decimal, List<Expr> functions) {}

  /**
   * Finds the spectrum.
   *
   * @param letter the eigenvalue's letter; if it is not given, the likeliest
   * @param solver serves for equations with special functions
   * @throws IllegalArgumentException if this is no eigenvalue problem; the message says why
   */
  public static Computed<Spectrum> of(
      Problem problem, Optional<Symbol> letter, int digits, Solver solver) {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new IllegalArgumentException(
          "For all the eigenvalues, the number of digits must be from 1 to " + MOST_DIGITS + ".");
    }
    return new SpectrumSearch(EigenProblem.of(problem, letter), new Precision(digits), solver)
        .run();
  }

  /**
   * The letter that is likeliest to be the eigenvalue.
   *
   * @throws IllegalArgumentException if this is no eigenvalue problem; the message says why
   */
  public static Symbol letterOf(Problem problem) {
    return EigenProblem.of(problem, Optional.empty()).letter();
  }

  public ModeWording wording() {
    return new ModeWording(letter, unknown, variable, index);
  }

  /** Whether there is no real eigenvalue. */
  public boolean isEmpty() {
    return families.isEmpty() && first.isEmpty();
  }

  /** Whether every eigenvalue has a formula of its own. */
  public boolean isClosedForm() {
    return families.stream().noneMatch(Modes.Implicit.class::isInstance)
        && (!families.isEmpty() || first.isEmpty());
  }
}
