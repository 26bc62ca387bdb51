package dev.wronski.cli;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.solve.transseries.FormalBasis;
import dev.wronski.solve.transseries.FormalSolution;
import dev.wronski.solve.transseries.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    FormalBasis basis = wronski.formalBasis(problem.problem(), centre, terms);
    return basis.members().isEmpty()
        ? new Failure(
            Status.UNSOLVED,
            Notation.TEXT.print(irregular) + " No formal basis is given: " + basis.obstacle() + ".")
        : new FormalBasisReply(problem, centre, irregular, basis);
  }

  @Override
  public Status status() {
    return Status.OK;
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
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("about", centre.point().map(Notation.PLAIN::print).orElse("infinity"));
    fields.put("point", SeriesOutcome.Kind.IRREGULAR_SINGULAR.words());
    fields.put("basis", basis.members().stream().map(this::member).toList());
    fields.put("evidence", Evidence.PROVED.word());
    fields.put("verification", VERIFICATION);
    fields.put(
        "remarks",
        Stream.concat(Stream.of(irregular), remarks().stream())
            .map(Notation.PLAIN::print)
            .toList());
    fields.put("readAs", problem.readAs(Notation.PLAIN));
    fields.put("notes", Json.sentences(problem.notes()));
    return fields;
  }

  private Map<String, Object> member(FormalSolution solution) {
    Map<String, Object> member = new LinkedHashMap<>();
    member.put(
        "exponential", Notation.PLAIN.print(Wording.series(solution.exponential(), basis.local())));
    member.put(
        "exponent",
        Notation.PLAIN.print(solution.power().times(Rational.of(centre.direction())).expression()));
    member.put("logPower", 0);
    member.put("series", Notation.PLAIN.print(solution.expression(basis.local(), false)));
    return member;
  }

  @Override
  public void print(Page page) {
    page.problem(problem);
    page.gap();
    page.say(irregular);
    page.say("A formal basis:");
    for (int i = 0; i < basis.members().size(); i++) {
      page.display(
          Sentence.Formula.equal(
              Symbol.of(problem.problem().unknown().name() + (i + 1)),
              basis.members().get(i).expression(basis.local(), true)));
    }
    remarks().forEach(page::say);
    page.say(Sentence.of("Evidence: {}. {}", Evidence.PROVED.word(), VERIFICATION));
  }

  @Override
  public Plot draw(Graphs graphs) {
    throw new IllegalArgumentException("a formal basis has no graph");
  }
}
