package dev.wronski.cli.mathematics;

import dev.wronski.SystemGraphs;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.reply.DrawableSystem;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.plot.Figure;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.solve.series.SystemSeries;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The Taylor series of a system. */
record SystemSeriesReply(ReadSystem system, SystemSeries found) implements DrawableSystem {
  private static final Sentence VERIFICATION =
      Sentence.of(
          "Substituted back by exact algebra: each residual has the order that these terms allow.");

  private Expr point() {
    return found.centre().point().orElseThrow();
  }

  private Map<Symbol, Expr> formulas(boolean withRemainders) {
    Map<Symbol, Expr> formulas = new LinkedHashMap<>();
    found
        .series()
        .keySet()
        .forEach(unknown -> formulas.put(unknown, found.formula(unknown, withRemainders)));
    return formulas;
  }

  @Override
  public void write(JsonObject json) {
    Map<Symbol, Expr> formulas = formulas(false);
    json.put("about", point())
        .put("point", SeriesOutcome.Kind.ORDINARY.words())
        .put(
            "solution",
            formulas.entrySet().stream()
                .map(each -> Notation.PLAIN.print(new Equation(each.getKey(), each.getValue())))
                .collect(Collectors.joining(", ")))
        .put("series", NumberReply.byName(formulas))
        .evidence(Evidence.PROVED, VERIFICATION, found.remarks())
        .problem(system)
        .steps(found.steps());
  }

  @Override
  public void print(Page page) {
    page.opening(system, found.steps());
    page.say(
        "The {}solution about the ordinary point {}:",
        system.problem().conditions().isEmpty() ? "general " : "",
        new Equation(system.problem().variable(), point()));
    formulas(true).forEach((unknown, formula) -> page.display(unknown, formula));
    page.evidence(Evidence.PROVED, VERIFICATION, found.remarks());
  }

  @Override
  public Figure draw(SystemGraphs graphs) {
    return graphs.partialSums(formulas(false), point());
  }
}
