package dev.wronski.cli.mathematics;

import static dev.wronski.cli.request.BadRequestException.unlessUnfit;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Status;
import dev.wronski.cli.reply.Unfinished;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.Points;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.solve.value.Approximation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code wronski green}. */
public final class GreenCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "The equation, then its conditions at two points.");
  private static final Option<Integer> TERMS =
      Option.count("--terms", "N", "Build it from series with this many terms.");
  private static final Option<String> X =
      Option.formula("--x", "POINT", "With --xi, give its value at this point.");
  private static final Option<String> XI =
      Option.formula("--xi", "POINT", "Where the unit impulse acts.");
  private static final Option<Integer> DIGITS =
      Option.count(
              "--digits",
              "N",
              "Significant digits of the value (default: " + Approximation.USUAL_DIGITS + ").")
          .orElse(Approximation.USUAL_DIGITS);

  public GreenCommand() {
    super(
        "green",
        "Finds the Green's function of a linear boundary value problem.",
        """
        Examples:
          wronski green "y'' + k^2 y = 0, y(0) = 0, y(1) = 0" --steps
          wronski green "y'' - y = x, y(0) = 0, y(1) = 2" --terms 8
          wronski green "y'' = e^x y, y(0) = 0, y'(1) = 0" --x 1/3 --xi 1/2 --digits 30
        """,
        PROBLEM,
        TERMS,
        X,
        XI,
        DIGITS,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    Optional<String> x = given.find(X);
    Optional<String> xi = given.find(XI);
    int digits = given.get(DIGITS);
    OptionalInt terms = given.count(TERMS);
    if (x.isPresent() != xi.isPresent() || (x.isPresent() && terms.isPresent())) {
      throw new BadRequestException("For a number give both x and xi, and no terms.");
    }
    ReadProblem problem = given.problem(text);
    GreenResult result =
        unlessUnfit(
            () ->
                x.isPresent()
                    ? wronski.green(
                        problem.problem(),
                        Points.read(wronski, problem, x.get()),
                        Points.read(wronski, problem, xi.orElseThrow()),
                        digits)
                    : terms.isPresent()
                        ? wronski.green(problem.problem(), terms.getAsInt())
                        : wronski.green(problem.problem()));
    return new GreenReply(problem, result);
  }

  private record GreenReply(ReadProblem problem, GreenResult result) implements Drawable {
    private Optional<Reply> unfinished() {
      if (result instanceof GreenResult.NotFound missing) {
        return Optional.of(new Unfinished(problem, new Computed.GaveUp<>(missing.reason())));
      }
      return result instanceof GreenResult.TimedOut late
          ? Optional.of(new Unfinished(problem, new Computed.TimedOut<>(late.limit())))
          : Optional.empty();
    }

    @Override
    public Status status() {
      return unfinished().map(Reply::status).orElse(Status.OK);
    }

    @Override
    public void write(JsonObject json) {
      if (result instanceof GreenResult.Formulas g) {
        json.put("below", g.below()).put("above", g.above()).put("solution", g.solution());
        json.evidence(g.evidence(), g.remarks()).steps(g.steps());
      } else if (result instanceof GreenResult.Value value) {
        json.put("value", value.digits()).put("evidence", value.evidence());
      } else if (result instanceof GreenResult.Resonant resonant) {
        json.put("value", null).evidence(resonant.evidence(), List.of(resonance(resonant)));
      } else {
        unfinished().orElseThrow().write(json);
      }
      json.put("readAs", problem.readAs(Notation.PLAIN));
    }

    private static Sentence resonance(GreenResult.Resonant resonant) {
      return Sentence.of("The problem is resonant. {}", resonant.explanation());
    }

    @Override
    public void print(Page page) {
      if (result instanceof GreenResult.Formulas g) {
        page.opening(problem, g.steps());
        print(g, page);
      } else if (result instanceof GreenResult.Value value) {
        page.opening(problem, List.of());
        page.labelled("G =", value.digits());
        page.say("Evidence: " + value.evidence().word() + ".");
      } else if (result instanceof GreenResult.Resonant resonant) {
        page.opening(problem, List.of());
        page.say(resonance(resonant));
      } else {
        unfinished().orElseThrow().print(page);
      }
    }

    private void print(GreenResult.Formulas g, Page page) {
      Symbol x = problem.problem().variable();
      if (g.cases().isEmpty()) {
        page.say(
            "Green's function{}, for {}:",
            g.truncated() ? " from truncated series" : "",
            Formula.of(x, Relation.AT_MOST, g.xi()));
        page.display(Symbol.of("G"), g.below());
        page.say("and for {}:", Formula.of(x, Relation.AT_LEAST, g.xi()));
        page.display(Symbol.of("G"), g.above());
      }
      for (GreenResult.Case each : g.cases()) {
        page.say(
            "{} {}:",
            each.equals(g.cases().get(0)) ? "Green's function, for" : "for",
            each.region());
        page.display(Symbol.of("G"), each.formula());
      }
      g.solution()
          .ifPresent(
              solution -> {
                page.say(g.truncated() ? "Approximate solution:" : "Solution:");
                page.display(Formula.of(solution));
              });
      g.remarks().forEach(page::say);
      if (!g.truncated()) {
        page.evidence("The four defining properties", g.evidence());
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
}
