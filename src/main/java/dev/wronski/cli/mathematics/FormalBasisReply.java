package dev.wronski.cli.mathematics;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.solve.transseries.FormalBasis;
import dev.wronski.solve.transseries.FormalSolution;
import dev.wronski.solve.transseries.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The outcome of {@code series} at an irregular singular point. */
record FormalBasisReply(ReadProblem problem, Centre centre, Sentence irregular, FormalBasis basis)
    implements Drawable {
  private static final String REMARK =
      "The series are formal and generally diverge; they are asymptotic to solutions in sectors.";
  private static final String VERIFICATION =
      "Substituted back by exact algebra: each residual has the order that these terms allow, and"
          + " the basis is independent.";

  static Reply of(
      Wronski wronski, ReadProblem problem, Centre centre, int terms, Sentence irregular) {
    Computed<FormalBasis> ending =
        wronski.compute(
            () -> new Computed.Found<>(FormalBasis.of(problem.problem(), centre, terms)));
    if (ending instanceof Computed.GaveUp<?> stopped) {
      return Failure.unsolved(
          Sentence.of("{} No formal basis is given. {}", irregular, stopped.reason()));
    }
    return ending
        .found()
        .map(
            basis ->
                basis.members().isEmpty()
                    ? Failure.unsolved(
                        Sentence.of(
                            "{} No formal basis is given: {}.", irregular, basis.obstacle()))
                    : new FormalBasisReply(problem, centre, irregular, basis))
        .orElse(Failure.outOfTime("terms"));
  }

  private List<Sentence> remarks() {
    List<Sentence> remarks = new ArrayList<>(List.of(Sentence.of(REMARK)));
    if (!problem.problem().parameters().isEmpty()) {
      remarks.add(
          Sentence.of("The basis is for general values of {}.", problem.problem().parameters()));
    }
    return remarks;
  }

  @Override
  public void write(JsonObject json) {
    List<Sentence> remarks = Stream.concat(Stream.of(irregular), remarks().stream()).toList();
    json.put("about", centre.point().map(Notation.PLAIN::print).orElse("infinity"))
        .put("point", SeriesOutcome.Kind.IRREGULAR_SINGULAR.words())
        .put("basis", basis.members().stream().map(this::member).toList())
        .evidence(Evidence.PROVED, Sentence.of(VERIFICATION), remarks)
        .problem(problem);
  }

  private JsonObject member(FormalSolution solution) {
    return new JsonObject()
        .put("exponential", Wording.series(solution.exponential(), basis.local()))
        .put("exponent", solution.power().times(Rational.of(centre.direction())).expression())
        .put("logPower", 0)
        .put("series", solution.expression(basis.local(), false));
  }

  @Override
  public void print(Page page) {
    page.opening(problem, List.of());
    page.say(irregular);
    page.say("A formal basis:");
    for (int i = 0; i < basis.members().size(); i++) {
      page.display(
          Symbol.of(problem.problem().unknown().name() + (i + 1)),
          basis.members().get(i).expression(basis.local(), true));
    }
    page.evidence(Evidence.PROVED, Sentence.of(VERIFICATION), remarks());
  }

  @Override
  public Plot draw(Graphs graphs) {
    throw new IllegalArgumentException("a formal basis has no graph");
  }
}
