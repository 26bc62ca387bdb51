package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The stages of the recurrence for the terms ξₛ(−n), with every integral written out. */
record StageSteps(RightSide adjoint, WorkingVariable frame) {
  /**
   * The steps through a stage.
   *
   * @param wanted the n whose terms are wanted from that stage; the earlier ones give them all
   */
  List<Step> steps(int last, List<Integer> wanted, Budget budget) {
    List<NegativeImages.Stage> stages = NegativeImages.stages(adjoint, frame, budget, last);
    List<Integer> all = upTo(adjoint.order());
    List<Step> steps = new ArrayList<>();
    for (int s = 0; s <= last; s++) {
      NegativeImages.Stage stage = stages.get(s);
      List<Integer> orders = s < last ? all : wanted;
      List<Integer> columns = s < last ? all : List.of(1);
      steps.add(list(s, stage));
      integrals(stage, Collections.max(orders)).ifPresent(steps::add);
      steps.add(spread(s, stage, orders, columns));
      steps.add(terms(s, stages, orders));
    }
    return steps;
  }

  private Step list(int s, NegativeImages.Stage stage) {
    List<Formula> entries = new ArrayList<>();
    for (int j : upTo(adjoint.order())) {
      Expr made =
          s == 0
              ? named("b", j)
              : Sum.asGiven(
                  upTo(adjoint.order()).stream()
                      .map(k -> Written.product(named("b", k), spreadName(k, j)))
                      .toList());
      entries.add(Formula.equal(named("H", j), made, frame.written(stage.list().get(j - 1))));
    }
    return new Step(
        s == 0
            ? Sentence.of(
                "The coefficients of the adjoint equation are the first list {}.", Symbol.of("H"))
            : Sentence.of("Those {} give the list for the next terms.", Symbol.of("E_nj")),
        entries);
  }

  /** Each entry that is not 0, integrated as often as the wanted E need. */
  private Optional<Step> integrals(NegativeImages.Stage stage, int highest) {
    List<Formula> lines = new ArrayList<>();
    for (int j : upTo(adjoint.order())) {
      TermSum function = stage.list().get(j - 1);
      for (int times = 1; times < highest + j && !function.isZero(); times++) {
        TermSum integral = frame.integral(function);
        Expr unworked =
            Written.product(
                Rational.of(frame.direction()),
                Written.integral(frame.written(function), frame.x()));
        lines.add(Formula.equal(integralName(j, times), unworked, frame.written(integral)));
        function = integral;
      }
    }
    Sentence start =
        frame
            .base()
            .map(
                base ->
                    Sentence.of("each time from {}", new Equation(frame.x(), frame.global(base))))
            .orElse(Sentence.of("with no added constant"));
    return Optional.of(lines)
        .filter(found -> !found.isEmpty())
        .map(
            found ->
                new Step(
                    Sentence.of(
                        "Integrate each entry again and again, {}. Write {} for {} integrated {}"
                            + " times.",
                        start,
                        Symbol.of("J_jk"),
                        Symbol.of("H_j"),
                        Symbol.of("k")),
                    found));
  }

  private Step spread(
      int s, NegativeImages.Stage stage, List<Integer> orders, List<Integer> columns) {
    List<Formula> lines = new ArrayList<>();
    for (int n : orders) {
      for (int j : columns) {
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; j + i <= adjoint.order(); i++) {
          if (!stage.list().get(j + i - 1).isZero()) {
            terms.add(integralName(j + i, n + i).times(Rational.binomial(-n, i)));
          }
        }
        lines.add(
            Written.chain(
                spreadName(n, j),
                Sum.asGiven(terms),
                frame.written(stage.spread().get(n - 1).get(j - 1))));
      }
    }
    Symbol n = Symbol.of("n");
    return new Step(
        s > 0
            ? Sentence.of("Combine them in the same way.")
            : Sentence.of(
                "For {}, take {} integrated {} times. Add the next entry, integrated {} times and"
                    + " multiplied by {}, and so on with the binomial coefficients of {}.",
                Symbol.of("E_nj"),
                Symbol.of("H_j"),
                n,
                n.plus(ONE),
                n.negate(),
                n.negate()),
        lines);
  }

  private Step terms(int s, List<NegativeImages.Stage> stages, List<Integer> orders) {
    List<Formula> lines = new ArrayList<>();
    for (int n : orders) {
      List<Expr> terms =
          new ArrayList<>(List.of(frame.written(stages.get(s).spread().get(n - 1).get(0))));
      for (int t = 0; t < s; t++) {
        for (int j = 0; j < adjoint.order(); j++) {
          TermSum spread = stages.get(t).spread().get(n - 1).get(j);
          TermSum term = stages.get(s - 1 - t).terms().get(j);
          if (!spread.isZero() && !term.isZero()) {
            terms.add(Written.product(MINUS_ONE, bracketed(spread), bracketed(term)));
          }
        }
      }
      lines.add(
          Written.chain(
              new Condition.Value(Symbol.of("xi" + s), Rational.of(-n)).expression(),
              Written.sum(terms.toArray(Expr[]::new)),
              frame.written(stages.get(s).terms().get(n - 1))));
    }
    return new Step(
        s == 0
            ? Sentence.of("The first term at {} is {}.", Symbol.of("n").negate(), Symbol.of("E_n1"))
            : Sentence.of(
                "From {}, take away the products of the earlier {} with the earlier terms at {},"
                    + " the oldest with the newest.",
                Symbol.of("E_n1"),
                Symbol.of("E_nj"),
                Symbol.of("j").negate()),
        lines);
  }

  private Expr bracketed(TermSum function) {
    return new Sum(frame.written(function).terms());
  }

  private static Symbol spreadName(int n, int j) {
    return named("E" + n, j);
  }

  private static Symbol integralName(int j, int times) {
    return named("J" + j, times);
  }

  private static Symbol named(String stem, int index) {
    return Symbol.of(stem + index);
  }

  static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }
}
