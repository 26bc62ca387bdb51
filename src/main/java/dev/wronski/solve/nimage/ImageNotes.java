package dev.wronski.solve.nimage;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Tried;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The steps and the remarks of the n-image method. */
record ImageNotes(Problem problem, WorkingVariable frame, ImageRequest request) {
  private static final int IMAGES_SHOWN = 3;
  private static final int HIGHEST_ORDER_WORKED = 4;
  private static final long WORK_OF_STAGES = 100_000;
  private static final Symbol N = Symbol.of("n");

  private static final Symbol K = Symbol.of("k");

  List<Sentence> remarks(int last, boolean settled, boolean hasFirst, boolean poles) {
    List<Sentence> remarks = new ArrayList<>();
    remarks.add(
        Sentence.of(
            "These are approximations, with {} and {}.",
            Formula.equal(Symbol.of("N"), Rational.of(last)),
            frame
                .base()
                .map(
                    base ->
                        Sentence.of(
                            "every integral taken from {}",
                            new Equation(frame.x(), frame.global(base))))
                .orElse(Sentence.of("antiderivatives with no added constant"))));
    if (frame.singular()) {
      remarks.add(
          Sentence.of(
              "They are for {}.",
              Formula.of(frame.local(frame.x()), Sentence.Relation.GREATER, Rational.ZERO)));
    }
    if (!settled) {
      remarks.add(
          Sentence.of(
              "The sums have not settled on this interval, so do not rely on them, however small"
                  + " the residual. {}",
              request.constantFree()
                  ? "With no base point they may never do so; leave out --base none."
                  : "Take more terms."));
    }
    remarks.add(
        Sentence.of(
            "The relative residual δ is what is left after substitution, divided by the equation's"
                + " last term, or for a particular solution by the forcing. It is not the error.{}",
            poles
                ? " It is infinite where that divisor vanishes, which happens between the places"
                    + " sampled."
                : ""));
    if (!problem.parameters().isEmpty()) {
      remarks.add(Sentence.of("The residuals are measured with each parameter set to 1."));
    }
    if (hasFirst && !request.removeFirst()) {
      remarks.add(
          Sentence.of(
              "Removing the first coefficient, with --remove-first, often speeds convergence."));
    }
    return remarks;
  }

  List<Step> steps(
      RightSide given, RightSide worked, Expr factor, List<List<Expr>> table, Budget budget) {
    int m = given.order();
    List<Step> steps = new ArrayList<>();
    RightSide adjoint = worked.adjoint();
    Expr t = frame.local(frame.x());
    steps.add(
        Step.of(
            Sentence.of(
                "Solve for the highest derivative{}, and read off the coefficients of the others,"
                    + " from the highest down.",
                frame.singular() && !t.equals(frame.x())
                    ? Sentence.of(" with respect to {}", t)
                    : ""),
            named("a", given)));
    if (request.removeFirst()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "Put {}. The equation for the new unknown has these coefficients.",
                  new Equation(
                      problem.unknown(),
                      factor.times(Symbol.of(problem.unknown().name().equals("z") ? "w" : "z")))),
              named("a", worked)));
    }
    steps.add(adjoint(worked));
    List<RightSide> images = adjoint.images(budget).limit(IMAGES_SHOWN + 1L).toList();
    for (int n = 1; n <= IMAGES_SHOWN; n++) {
      steps.add(
          Step.of(
              n == 1
                  ? Sentence.of(
                      "Differentiate it {} times, and use it to remove the derivatives of order {}"
                          + " and above. That is its n-image. For {} the coefficients are these.",
                      N,
                      m,
                      order(n))
                  : Sentence.of("For {}:", order(n)),
              named("alpha", images.get(n))));
    }
    steps.addAll(firstStages(adjoint, table.size() - 1));
    for (int n = 0; n < m; n++) {
      int column = n;
      steps.add(
          Step.of(
              Sentence.of(
                  "Continued to {} by such integrals, {} is the sum of these terms.",
                  order(-n - 1),
                  Symbol.of("alpha1")),
              IntStream.range(0, table.size())
                  .mapToObj(s -> Formula.equal(Symbol.of("xi" + s), table.get(s).get(column)))
                  .toArray(Formula[]::new)));
    }
    steps.add(
        Step.of(
            Sentence.of(
                "Write {} for the sum at {}. Combine these with powers of the variable into the"
                    + " basis.",
                Symbol.of("A_k"),
                Formula.equal(N, K.negate())),
            IntStream.rangeClosed(1, m).mapToObj(this::member).toArray(Formula[]::new)));
    return steps;
  }

  /** The stages of the recurrence, with only what the last term at −n needs from the last. */
  List<Step> derivation(RightSide given, int n, Budget budget) {
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of(
                "Solve for the highest derivative, and read off the coefficients of the others."),
            named("a", given)));
    steps.add(adjoint(given));
    steps.addAll(new StageSteps(given.adjoint(), frame).steps(request.terms(), List.of(n), budget));
    return steps;
  }

  /** Each coefficient of the adjoint, by its formula in the coefficients and their derivatives. */
  private Step adjoint(RightSide given) {
    int m = given.order();
    List<Formula> lines = new ArrayList<>();
    RightSide adjoint = given.adjoint();
    for (int k = 1; k <= m; k++) {
      List<Expr> terms = new ArrayList<>();
      for (int i = k; i >= 1; i--) {
        terms.add(
            new Symbol("a" + i, k - i)
                .times(RightSide.sign(i).multiply(Rational.binomial(m - i, m - k))));
      }
      lines.add(Formula.equal(Symbol.of("b" + k), Sum.asGiven(terms), frame.written(adjoint.a(k))));
    }
    return new Step(Sentence.of("Form the adjoint equation. Its coefficients are these."), lines);
  }

  /** The integrals behind the first terms. Later stages are long, and go the same way. */
  private List<Step> firstStages(RightSide adjoint, int last) {
    if (adjoint.order() > HIGHEST_ORDER_WORKED) {
      return List.of();
    }
    return Tried.of(
            () ->
                Optional.of(
                    new StageSteps(adjoint, frame)
                        .steps(
                            Math.min(last, 1),
                            StageSteps.upTo(adjoint.order()),
                            new Budget(WORK_OF_STAGES))))
        .result()
        .orElse(List.of());
  }

  private static Formula order(int n) {
    return Formula.equal(N, Rational.of(n));
  }

  private Formula member(int i) {
    Expr variable = frame.written(frame.variable()).canonical();
    List<Expr> terms = new ArrayList<>();
    Expr power = Rational.ONE;
    for (int k = i; k >= 1; power = power.times(variable).over(i - --k)) {
      terms.add(
          0,
          power
              .times(RightSide.sign(k + i))
              .times(Symbol.of("A" + k).minus(k == 1 ? Rational.ONE : Rational.ZERO)));
    }
    return Formula.equal(Symbol.of((request.removeFirst() ? "Z" : "Y") + i), Sum.asGiven(terms));
  }

  private Formula[] named(String letter, RightSide operator) {
    return IntStream.rangeClosed(1, operator.order())
        .mapToObj(k -> Formula.equal(Symbol.of(letter + k), frame.written(operator.a(k))))
        .toArray(Formula[]::new);
  }
}
