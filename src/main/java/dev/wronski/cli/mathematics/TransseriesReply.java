package dev.wronski.cli.mathematics;

import static dev.wronski.algebra.Constant.PI;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.transseries.NewtonPolygon;
import dev.wronski.solve.transseries.Sectors;
import dev.wronski.solve.transseries.Summation;
import dev.wronski.solve.transseries.Transseries;
import dev.wronski.solve.transseries.Transseries.Addition;
import dev.wronski.solve.transseries.Transseries.Family;
import dev.wronski.solve.transseries.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code transseries} found.
 *
 * @param at the point of the sums as it was typed, if they were asked for
 */
record TransseriesReply(
    ReadProblem problem, Transseries.Found found, Optional<String> at, List<Summation> sums)
    implements Reply {
  private static final String VERIFICATION =
      "Substituted back by exact algebra: at each power of the additions, the residual vanishes to"
          + " the order that the terms allow.";

  @Override
  public void write(JsonObject json) {
    json.put("about", found.request().atInfinity() ? "infinity" : "0")
        .put("families", found.families().stream().map(this::family).toList())
        .put("outside", found.outside())
        .put("cleared", found.cleared())
        .put("support", places(found.polygon().support()))
        .put("faces", found.polygon().faces().stream().map(TransseriesReply::face).toList());
    if (at.isPresent()) {
      json.put("sums", sums.stream().map(SumReport::object).toList());
    }
    json.evidence(Evidence.PROVED, Sentence.of(VERIFICATION), found.remarks());
    json.problem(problem).steps(found.steps());
  }

  private static List<?> places(List<NewtonPolygon.Place> places) {
    return places.stream().map(place -> List.of(place.q1(), place.q2())).toList();
  }

  private static JsonObject face(NewtonPolygon.Face face) {
    return new JsonObject()
        .put("ends", places(face.ends()))
        .put("normals", places(face.normals()))
        .put("truncation", face.truncation())
        .put("verdict", face.verdict());
  }

  private static List<?> pairs(Puiseux series) {
    return series.terms().entrySet().stream()
        .map(term -> List.of(series.inX(term.getKey()), term.getValue().expression()))
        .toList();
  }

  private static List<?> arcs(Sectors sectors) {
    return sectors.arcs().stream()
        .map(arc -> List.of(arc.from().exact(), arc.to().exact()))
        .toList();
  }

  private JsonObject family(Family family) {
    List<?> critical =
        family.critical().entrySet().stream()
            .map(
                place ->
                    List.of(
                        place.getKey().toString(),
                        place.getValue().map(Symbol::name).orElse("logarithm")))
            .toList();
    return new JsonObject()
        .put("phi", pairs(family.phi()))
        .put("exact", family.phi().isExact())
        .put("critical", critical)
        .put("additions", family.additions().stream().map(this::addition).toList())
        .put("depth", family.depth())
        .put("notes", family.notes());
  }

  private JsonObject addition(Addition addition) {
    JsonObject json =
        new JsonObject()
            .put("phi" + addition.level(), pairs(addition.rate()))
            .put("exact", addition.rate().isExact())
            .put("height", addition.height())
            .put("sheets", addition.sectors().sheets())
            .put("sectors", arcs(addition.sectors()))
            .put("common", arcs(addition.common()));
    if (addition.level() == 1) {
      json.put("B", addition.powers().stream().map(TransseriesReply::pairs).toList());
      json.put("residuals", residuals(addition));
    }
    json.put("additions", addition.next().stream().map(this::addition).toList());
    return json.put("notes", addition.notes());
  }

  private Symbol x() {
    return problem.problem().variable();
  }

  private List<Expr> residuals(Addition addition) {
    return addition.residuals().stream()
        .map(order -> Wording.series(Puiseux.of(addition.rate().omega(), Map.of(), order), x()))
        .toList();
  }

  @Override
  public void print(Page page) {
    page.opening(problem, found.steps());
    int count = found.families().size();
    page.say(
        "At {} there {}.",
        found.request().atInfinity() ? "infinity" : "0",
        count == 0
            ? "is no family that the method can give"
            : count == 1 ? "is 1 family" : "are " + count + " families");
    if (found.families().stream().anyMatch(family -> !family.additions().isEmpty())) {
      printLegend(page);
    }
    for (int i = 0; i < count; i++) {
      Family family = found.families().get(i);
      page.gap();
      page.say(
          "Family {}, {}:",
          i + 1,
          family.additions().isEmpty()
              ? "with no addition found"
              : Sentence.of(
                  "of depth {}", Formula.equal(Symbol.of("mu"), Rational.of(family.depth()))));
      page.display(Wording.phi(0), Wording.series(family.phi(), x()));
      family
          .critical()
          .forEach(
              (exponent, constant) ->
                  constant.ifPresent(
                      name ->
                          page.say(
                              "    The constant {} is free{}, at the critical exponent {}.",
                              name,
                              exponent.equals(family.phi().inX(family.phi().valuation()))
                                  ? " but not 0"
                                  : "",
                              exponent)));
      family.notes().forEach(note -> page.say("    {}", note));
      print(page, family.additions(), String.valueOf(i + 1));
    }
    if (!found.outside().isEmpty()) {
      page.gap();
      page.say("Not followed to the end:");
      found.outside().forEach(note -> page.say("    {}", note));
    }
    page.gap();
    page.evidence(Evidence.PROVED, Sentence.of(VERIFICATION), found.remarks());
    if (at.isPresent()) {
      page.gap();
      page.say(
          sums.isEmpty()
              ? "There is no series to sum at {}."
              : "Sums at {}. The errors are estimates, not bounds.",
          at.get());
      sums.forEach(sum -> SumReport.print(page, sum));
    }
  }

  private void printLegend(Page page) {
    Symbol psi = Symbol.of("psi");
    page.say(
        "With an addition, {}, where {}; the next level adds to {} in the same way. An addition"
            + " is small in its sectors E, and together with those before it in D.",
        Formula.equal(
            problem.problem().unknown(),
            Sum.asGiven(
                List.of(
                    Wording.phi(0),
                    psi,
                    Product.asGiven(List.of(Symbol.of("B2"), psi.pow(2))),
                    Remainder.DOTS))),
        Formula.equal(psi.withPrimes(1), Product.asGiven(List.of(Wording.phi(1), psi))),
        Wording.phi(1));
  }

  private void print(Page page, List<Addition> additions, String parent) {
    for (int i = 0; i < additions.size(); i++) {
      Addition addition = additions.get(i);
      String number = parent + "." + (i + 1);
      page.say("  Addition {}:", number);
      page.display(Wording.phi(addition.level()), Wording.series(addition.rate(), x()));
      for (int k = 0; k < addition.powers().size(); k++) {
        page.display(Symbol.of("B" + (k + 2)), Wording.series(addition.powers().get(k), x()));
      }
      print(page, "E" + addition.level(), addition.sectors());
      if (addition.level() > 1) {
        print(page, "D" + addition.level(), addition.common());
      } else if (page.showsSteps()) {
        page.say(
            "    With guard terms, the residuals at the powers 0, 1, ... of {} are {}.",
            Symbol.of("psi"),
            residuals(addition));
      }
      addition.notes().forEach(note -> page.say("    {}", note));
      print(page, addition.next(), number);
    }
  }

  private void print(Page page, String name, Sectors sectors) {
    List<Sentence> arcs =
        sectors.arcs().stream()
            .map(arc -> Sentence.of("({}, {})", arc.from().exact(), arc.to().exact()))
            .toList();
    page.say(
        arcs.isEmpty()
            ? Sentence.of("    {} is empty.", Symbol.of(name))
            : Sentence.of(
                "    {}: arg {} in {}, modulo {}.",
                Symbol.of(name),
                x(),
                arcs,
                PI.times(2L * sectors.sheets())));
  }
}
