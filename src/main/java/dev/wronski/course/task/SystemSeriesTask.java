package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.series.SystemSeries;
import dev.wronski.verify.series.ComponentSeries;
import dev.wronski.verify.series.SeriesFeedback;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The Taylor series of each unknown of an initial value problem, to so many terms. */
final class SystemSeriesTask extends Task {
  private final Centre centre;
  private final int terms;
  private final Roundings roundings;

  SystemSeriesTask(Given given) {
    super(given);
    centre = given.centre();
    roundings = new Roundings(given, centre.variable());
    terms = given.whole("terms", 2, SeriesTask.MOST_TERMS, SeriesTask.USUAL_TERMS);
    if (given.formula("exponent").isPresent()) {
      throw TaskException.at(
          "exponent", "'exponent' picks a solution of one equation, not of a system.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find the solution as series about {}.", SeriesFeedback.point(centre));
  }

  @Override
  public Optional<Sentence> demand() {
    return roundings.after(
        Optional.of(
            Sentence.of(
                "Give a series for each of {}, with {} coefficients, through the power {}.",
                general().symbols(),
                roundings.exactOrThe(),
                centre.power(Rational.of(terms - 1L)))));
  }

  @Override
  Prose.Formula reading(String answer) {
    return Prose.Formula.printed(new AnswerReader(system().orElseThrow(), answer).usual()::readAs);
  }

  @Override
  Key solve() {
    SystemSeries found = result(series(terms));
    if (!found.constants().isEmpty()) {
      throw TaskException.at(
          "problem",
          "The series of a system needs all its initial values. They may be letters, as in x(0) ="
              + " a.");
    }
    SystemSeries longer = series(terms + SeriesTask.SPARE_TERMS).found().orElse(found);
    ComponentSeries key = new ComponentSeries(general(), longer.series(), terms);
    List<Equation> shown =
        general().symbols().stream()
            .map(unknown -> new Equation(unknown, found.formula(unknown, true)))
            .toList();
    Map<Symbol, Expr> sums = new LinkedHashMap<>();
    general()
        .symbols()
        .forEach(unknown -> sums.put(unknown, found.formula(unknown, false).canonical()));
    Solution solution =
        new Solution(
            found.steps(),
            List.of(
                new Step(
                    Sentence.of("Solution"), shown.stream().map(Sentence.Formula::of).toList())),
            found.remarks(),
            Sentence.of("Substituted back: {}.", Evidence.PROVED.phrase()),
            shown.stream().map(Notation.PLAIN::print).collect(Collectors.joining(", ")));
    return new Key(solution, answer -> mark(answer, key))
        .drawn(graphs -> graphs.partialSums(sums, centre.point().orElseThrow()));
  }

  private Computed<SystemSeries> series(int count) {
    return wronski.compute(() -> SystemSeries.of(general(), centre, count));
  }

  private Mark mark(String answer, ComponentSeries key) {
    return BestReading.ofSolutions(new AnswerReader(system().orElseThrow(), answer))
        .mark(reading -> key.with(reading.branches(), roundings.in(answer)));
  }
}
