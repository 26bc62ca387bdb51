package dev.wronski.cli;

import static dev.wronski.algebra.Function.POLYROOT;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.series.SeriesSolver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code series}. */
record SeriesReply(ReadProblem problem, SeriesOutcome.Found found, boolean withSteps)
    implements Drawable {

  static Reply of(Wronski wronski, String text, Optional<String> about, int terms, boolean steps) {
    if (terms < 1 || terms > SeriesOutcome.MOST_TERMS) {
      throw new BadRequestException(
          "The number of terms must be from 1 to " + SeriesOutcome.MOST_TERMS + ".");
    }
    ReadProblem problem = wronski.read(text);
    Centre centre =
        about
            .map(point -> Points.centre(problem, point))
            .orElseGet(() -> SeriesSolver.usualCentre(problem.problem()));
    SeriesOutcome outcome = wronski.series(problem.problem(), centre, terms);
    if (outcome instanceof SeriesOutcome.Found found) {
      return new SeriesReply(problem, found, steps);
    } else if (outcome instanceof SeriesOutcome.Irregular irregular) {
      return FormalBasisReply.of(wronski, problem, centre, terms, irregular.reason());
    } else if (outcome instanceof SeriesOutcome.Unsolved unsolved) {
      return new Failure(Status.UNSOLVED, Notation.TEXT.print(unsolved.reason()));
    }
    return Failure.outOfTime("terms");
  }

  @Override
  public Status status() {
    return Status.OK;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("about", found.centre().point().map(Notation.PLAIN::print).orElse("infinity"));
    fields.put("point", found.kind().words());
    fields.put("basis", found.basis().stream().map(this::member).toList());
    if (!found.particular().isEmpty()) {
      fields.put("particular", plain(sum(found.particular(), false)));
    }
    found.solution().ifPresent(summands -> fields.put("solution", plain(sum(summands, false))));
    fields.put("evidence", found.evidence().word());
    fields.put("verification", Notation.PLAIN.print(found.verification()));
    fields.put("remarks", Json.sentences(found.remarks()));
    fields.put("readAs", problem.readAs(Notation.PLAIN));
    fields.put("notes", Json.sentences(problem.notes()));
    if (withSteps) {
      fields.put("steps", Json.steps(found.steps()));
    }
    return fields;
  }

  private Map<String, Object> member(TruncatedSeries series) {
    Map<String, Object> member = new LinkedHashMap<>();
    member.put("exponent", plain(series.exponent()));
    member.put("logPower", series.logPower());
    member.put("series", plain(series.expression()));
    return member;
  }

  private String plain(Expr expression) {
    return Notation.PLAIN.print(replaced(expression, found.radicals()));
  }

  private static Expr replaced(Expr expression, Map<Expr, Expr> values) {
    return values.isEmpty() ? expression : expression.substituteAsGiven(values);
  }

  private static Expr sum(List<TruncatedSeries> summands, boolean withRemainders) {
    List<Expr> terms = new ArrayList<>();
    summands.forEach(series -> terms.addAll(series.summands(withRemainders)));
    return Sum.asGiven(terms);
  }

  @Override
  public void print(Page page) {
    page.problem(problem);
    if (withSteps) {
      page.steps(found.steps());
    }
    page.gap();
    Sentence about =
        Sentence.of(
            "about the {} point {}",
            found.kind().words(),
            found
                .centre()
                .point()
                .map(point -> Sentence.of("{}", Formula.equal(found.centre().variable(), point)))
                .orElse(Sentence.of("at infinity")));
    Map<Expr, Expr> names = rootNames();
    String y = problem.problem().unknown().name();
    if (!found.basis().isEmpty() && (found.solution().isEmpty() || withSteps)) {
      boolean forced = !found.particular().isEmpty();
      page.say(Sentence.of("A basis{} {}:", forced ? " of the homogeneous equation" : "", about));
      for (int i = 0; i < found.basis().size(); i++) {
        display(page, y + (i + 1), List.of(found.basis().get(i)), names);
      }
      if (forced) {
        page.say("A particular solution:");
        display(page, y + "_p", found.particular(), names);
      }
    }
    if (found.solution().isPresent()) {
      page.say(Sentence.of("The solution {}:", about));
      display(page, y, found.solution().get(), names);
    }
    if (!names.isEmpty()) {
      page.say("where");
      names.forEach(
          (root, name) -> page.display(Formula.equal(name, replaced(root, found.radicals()))));
    }
    found.remarks().forEach(page::say);
    page.say(Sentence.of("Evidence: {}. {}", found.evidence().word(), found.verification()));
  }

  /** Short names for the exponents that are numbered roots. */
  private Map<Expr, Expr> rootNames() {
    Map<Expr, Expr> names = new LinkedHashMap<>();
    int index = 0;
    for (TruncatedSeries series : found.basis()) {
      if (series.exponent().is(POLYROOT) && !names.containsKey(series.exponent())) {
        do {
          index++;
        } while (problem.problem().parameters().contains(Symbol.of("r" + index)));
        names.put(series.exponent(), Symbol.of("r" + index));
      }
    }
    return names;
  }

  private static void display(
      Page page, String name, List<TruncatedSeries> summands, Map<Expr, Expr> names) {
    page.display(Formula.equal(Symbol.of(name), replaced(sum(summands, true), names)));
  }

  @Override
  public Plot draw(Graphs graphs) {
    return graphs.partialSums(found);
  }
}
