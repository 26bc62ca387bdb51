package dev.wronski.cli;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.green.GreenResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code green}. */
record GreenReply(ReadProblem problem, GreenResult result, boolean withSteps) implements Drawable {

  /**
   * What is asked for: a number if both points are given, else series if there are terms, else the
   * closed form.
   */
  record Question(Optional<String> x, Optional<String> xi, int digits, OptionalInt terms) {}

  static GreenReply of(Wronski wronski, String text, Question question, boolean withSteps) {
    if (question.x().isPresent() != question.xi().isPresent()
        || (question.x().isPresent() && question.terms().isPresent())) {
      throw new BadRequestException("For a number give both x and xi, and no terms.");
    }
    ReadProblem problem = wronski.read(text);
    try {
      GreenResult result =
          question.x().isPresent()
              ? wronski.green(
                  problem.problem(),
                  Points.read(wronski, problem, question.x().get()),
                  Points.read(wronski, problem, question.xi().orElseThrow()),
                  question.digits())
              : question.terms().isPresent()
                  ? wronski.green(problem.problem(), question.terms().getAsInt())
                  : wronski.green(problem.problem());
      return new GreenReply(problem, result, withSteps);
    } catch (IllegalArgumentException unfit) {
      throw new BadRequestException(String.valueOf(unfit.getMessage()));
    }
  }

  @Override
  public Status status() {
    return result instanceof GreenResult.NotFound
        ? Status.UNSOLVED
        : result instanceof GreenResult.TimedOut ? Status.TIMEOUT : Status.OK;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (result instanceof GreenResult.Formulas g) {
      fields.put("below", Notation.PLAIN.print(g.below()));
      fields.put("above", Notation.PLAIN.print(g.above()));
      fields.put("solution", g.solution().map(Notation.PLAIN::print).orElse(null));
      fields.put("evidence", g.evidence().word());
      fields.put("remarks", Json.sentences(g.remarks()));
      if (withSteps) {
        fields.put("steps", Json.steps(g.steps()));
      }
    } else if (result instanceof GreenResult.Value value) {
      fields.put("value", value.digits());
      fields.put("evidence", value.evidence().word());
    } else if (result instanceof GreenResult.Resonant resonant) {
      fields.put("value", null);
      fields.put("evidence", resonant.evidence().word());
      fields.put("remarks", List.of(Notation.PLAIN.print(resonance(resonant))));
    } else {
      fields.put("message", Notation.PLAIN.print(failure()));
    }
    fields.put("readAs", problem.readAs(Notation.PLAIN));
    return fields;
  }

  private static Sentence resonance(GreenResult.Resonant resonant) {
    return Sentence.of("The problem is resonant. {}", resonant.explanation());
  }

  private Sentence failure() {
    return result instanceof GreenResult.NotFound missing
        ? missing.reason()
        : Sentence.of("The time limit ran out. Raise it with --time-limit.");
  }

  @Override
  public void print(Page page) {
    page.problem(problem);
    if (withSteps && result instanceof GreenResult.Formulas g) {
      page.steps(g.steps());
    }
    page.gap();
    if (result instanceof GreenResult.Formulas g) {
      print(g, page);
    } else if (result instanceof GreenResult.Value value) {
      page.labelled("G =", value.digits());
      page.say("Evidence: " + value.evidence().word() + ".");
    } else {
      page.say(result instanceof GreenResult.Resonant resonant ? resonance(resonant) : failure());
    }
  }

  private void print(GreenResult.Formulas g, Page page) {
    Symbol x = problem.problem().variable();
    page.say(
        Sentence.of(
            "Green's function{}, for {}:",
            g.truncated() ? " from truncated series" : "",
            Formula.of(x, Relation.AT_MOST, g.xi())));
    page.display(Formula.equal(Symbol.of("G"), g.below()));
    page.say(Sentence.of("and for {}:", Formula.of(x, Relation.AT_LEAST, g.xi())));
    page.display(Formula.equal(Symbol.of("G"), g.above()));
    g.solution()
        .ifPresent(
            solution -> {
              page.say(g.truncated() ? "Approximate solution:" : "Solution:");
              page.display(Formula.of(solution));
            });
    g.remarks().forEach(page::say);
    if (!g.truncated()) {
      page.say("The four defining properties: " + g.evidence().phrase() + ".");
    }
  }

  @Override
  public Plot draw(Graphs graphs) {
    if (!(result instanceof GreenResult.Formulas || result instanceof GreenResult.Value)) {
      throw new IllegalArgumentException("there is no Green's function to draw");
    }
    return graphs.green(result);
  }
}
