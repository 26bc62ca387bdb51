package dev.wronski.cli.mathematics;

import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.cli.request.BadRequestException.requireWithin;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Unfinished;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.Points;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.series.SeriesSolver;
import dev.wronski.solve.series.SystemSeries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code wronski series}. */
public final class SeriesCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "The equation or the system, with conditions after commas.");
  private static final Option<String> ABOUT =
      Option.formula(
          "--about",
          "POINT",
          "A constant, or infinity (default: the point of the conditions, or 0).");
  private static final Option<Integer> TERMS =
      Option.count(
              "--terms",
              "N",
              "How many powers of each series, zeros included, at most "
                  + SeriesOutcome.MOST_TERMS
                  + " (default: "
                  + SeriesOutcome.USUAL_TERMS
                  + ").")
          .orElse(SeriesOutcome.USUAL_TERMS);

  public SeriesCommand() {
    super(
        "series",
        "Finds the series solutions about a point; formal ones if it is irregular.",
        """
        Examples:
          wronski series "x^2 y'' + x y' + x^2 y = 0" --steps
          wronski series "(1 - x^2)y'' - 2x y' + 6y = 0" --about infinity
          wronski series "y' = x^2 + y^2, y(0) = 1" --terms 6
          wronski series "x' = y, y' = -sin x, x(0) = 0, y(0) = 1"
        """,
        PROBLEM,
        ABOUT,
        TERMS,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    Optional<String> about = given.find(ABOUT);
    int terms = given.get(TERMS);
    requireWithin("number of terms", terms, SeriesOutcome.MOST_TERMS);
    ReadSystem system = given.system(text);
    Centre centre =
        about
            .map(point -> Points.centre(system, point))
            .orElseGet(() -> SeriesSolver.usualCentre(system.problem()));
    if (system.scalar().isEmpty()) {
      Computed<SystemSeries> result =
          wronski.compute(() -> SystemSeries.of(system.problem(), centre, terms));
      return result
          .found()
          .<Reply>map(found -> new SystemSeriesReply(system, found))
          .orElseGet(() -> new Unfinished(system, result));
    }
    ReadProblem problem = system.scalar().get();
    SeriesOutcome outcome = wronski.series(problem.problem(), centre, terms);
    if (outcome instanceof SeriesOutcome.Found found) {
      return new SeriesReply(problem, found);
    } else if (outcome instanceof SeriesOutcome.Irregular irregular) {
      return FormalBasisReply.of(wronski, problem, centre, terms, irregular.reason());
    } else if (outcome instanceof SeriesOutcome.Unsolved unsolved) {
      return Failure.unsolved(unsolved.reason());
    }
    return Failure.outOfTime("terms");
  }

  private record SeriesReply(ReadProblem problem, SeriesOutcome.Found found) implements Drawable {
    @Override
    public void write(JsonObject json) {
      json.put("about", found.centre().point().map(Notation.PLAIN::print).orElse("infinity"))
          .put("point", found.kind().words())
          .put("basis", found.basis().stream().map(this::member).toList());
      if (!found.particular().isEmpty()) {
        json.put("particular", inRadicals(sum(found.particular(), false)));
      }
      found
          .solution()
          .ifPresent(summands -> json.put("solution", inRadicals(sum(summands, false))));
      json.evidence(found.evidence(), found.verification(), found.remarks());
      json.problem(problem).steps(found.steps());
    }

    private JsonObject member(TruncatedSeries series) {
      return new JsonObject()
          .put("exponent", inRadicals(series.exponent()))
          .put("logPower", series.logPower())
          .put("series", inRadicals(series.expression()));
    }

    private Expr inRadicals(Expr expression) {
      return replaced(expression, found.radicals());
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
      page.opening(problem, found.steps());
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
      if (!found.basis().isEmpty() && (found.solution().isEmpty() || page.showsSteps())) {
        boolean forced = !found.particular().isEmpty();
        page.say("A basis{} {}:", forced ? " of the homogeneous equation" : "", about);
        for (int i = 0; i < found.basis().size(); i++) {
          display(page, y + (i + 1), List.of(found.basis().get(i)), names);
        }
        if (forced) {
          page.say("A particular solution:");
          display(page, y + "_p", found.particular(), names);
        }
      }
      if (found.solution().isPresent()) {
        page.say("The solution {}:", about);
        display(page, y, found.solution().get(), names);
      }
      if (!names.isEmpty()) {
        page.say("where");
        names.forEach((root, name) -> page.display(name, inRadicals(root)));
      }
      page.evidence(found.evidence(), found.verification(), found.remarks());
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
      page.display(Symbol.of(name), replaced(sum(summands, true), names));
    }

    @Override
    public Plot draw(Graphs graphs) {
      return graphs.partialSums(found);
    }
  }
}
