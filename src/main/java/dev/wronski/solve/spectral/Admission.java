package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Passes from λ to the letter that the problem has, and keeps to what is stated of that. For y'' +
 * k²y = 0 the eigenvalue λ = n² becomes k = n, and a negative λ is dropped; so is λ = 0 beside the
 * assumption λ &gt; 0.
 */
record Admission(EigenProblem problem) {
  private static final int MOST_DROPPED = 1000;

  /** The family in terms of the letter, less what is seen to be ruled out. */
  Optional<Modes> of(Modes family) {
    if (excludes(family.eigenvalue())) {
      return Optional.empty();
    }
    Modes kept = family;
    if (family instanceof Modes.Sequence sequence) {
      int first =
          IntStream.range(sequence.first(), MOST_DROPPED)
              .filter(k -> !excludes(sequence.at(k).eigenvalue()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new DeadEndException(
                          "the assumptions rule out the first thousand eigenvalues"));
      kept =
          new Modes.Sequence(sequence.index(), first, sequence.eigenvalue(), sequence.functions());
    } else if (family instanceof Modes.Implicit roots && problem.power() > 1) {
      kept =
          new Modes.Implicit(
              roots.root(),
              roots.characteristic(),
              roots.equation(),
              roots.eigenvalue(),
              Simplifier.simplify(roots.inverse().substitute(problem.letter(), problem.shown())),
              roots.functions(),
              roots.isEndless(),
              roots.roots());
    }
    return Optional.of(kept.with(named(family.eigenvalue())));
  }

  /** The root of λ, which is taken factor by factor as far as that is plain. */
  private Expr named(Expr lambda) {
    if (problem.power() == 1 || lambda.isZero()) {
      return lambda;
    }
    Rational root = Rational.of(1, problem.power());
    Premises premises =
        problem.premises().and(List.of(new Assumption(problem.index().minus(ONE), 1)));
    Expr factored = Simplifier.factor(lambda);
    Expr plain =
        Forms.factorsWhere(
            factored,
            factor ->
                premises.usualSign(factor.base()) > 0
                    && (!(factor.base() instanceof Sum)
                        || Forms.isWhole(factor.exponent().times(root))));
    Expr size =
        Simplifier.withRootsJoined(
                Forms.eachFactor(plain, factor -> factor.base().pow(factor.exponent().times(root))))
            .times(Simplifier.simplify(factored.over(plain)).pow(root));
    boolean isNegative =
        problem.power() % 2 == 0 && Premises.of(problem.asked()).sign(problem.letter()) < 0;
    return isNegative ? size.negate() : size;
  }

  /** Whether this λ is ruled out, whatever the other letters in it are. */
  boolean excludes(Expr lambda) {
    return (problem.power() % 2 == 0 && problem.premises().sign(lambda) < 0)
        || forbids(named(lambda));
  }

  /** Whether the letter cannot have this value. */
  boolean forbids(Expr value) {
    return stated().stream()
        .anyMatch(
            chain ->
                IntStream.range(1, chain.sides().size())
                    .mapToObj(k -> Sum.difference(chain.sides().get(k - 1), chain.sides().get(k)))
                    .anyMatch(
                        gap -> fails(gap.substitute(problem.letter(), value), chain.relation())));
  }

  private boolean fails(Expr gap, Relation relation) {
    Premises premises = problem.premises();
    int sign = premises.isNonZero(gap) ? premises.sign(gap) : 0;
    return switch (relation) {
      case GREATER -> gap.isZero() || sign < 0;
      case LESS -> gap.isZero() || sign > 0;
      case AT_LEAST -> sign < 0;
      case AT_MOST -> sign > 0;
      default -> gap.isZero();
    };
  }

  private List<Formula> stated() {
    return problem.asked().assumptions().stream()
        .filter(chain -> new Tuple(chain.sides()).has(problem.letter()))
        .toList();
  }

  List<Sentence> remarks() {
    List<Sentence> remarks = new ArrayList<>();
    if (problem.power() % 2 == 0) {
      remarks.add(
          Sentence.of(
              "Only real values of {} count, and {} gives the same eigenfunctions.",
              problem.letter(),
              problem.letter().negate()));
    }
    if (!stated().isEmpty()) {
      remarks.add(Sentence.of("Only the eigenvalues with {} count.", stated()));
    }
    return remarks;
  }
}
