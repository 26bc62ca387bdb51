package dev.wronski.cli;

import static dev.wronski.algebra.Constant.PI;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.notation.Notation;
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
import dev.wronski.solve.transseries.Transseries.Request;
import dev.wronski.solve.transseries.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code transseries}. */
record TransseriesReply(
    ReadProblem problem, Transseries.Found found, Question question, List<Summation> sums)
    implements Reply {
  private static final String VERIFICATION =
      "Substituted back by exact algebra: at each power of the additions, the residual vanishes to"
          + " the order that the terms allow.";

  /** The options of a request. */
  record Question(
      Optional<String> about, int terms, int powers, Optional<String> at, boolean steps) {}

  static Reply of(Wronski wronski, Fields fields) {
    return of(
        wronski,
        fields.text("problem"),
        new Question(
            fields.formula("about"),
            fields.count("terms").orElse(Request.USUAL_TERMS),
            fields.count("powers").orElse(Request.USUAL_POWERS),
            fields.formula("at"),
            fields.isTrue("steps")));
  }

  static Reply of(Wronski wronski, String text, Question question) {
    ReadProblem problem = wronski.read(text);
    Optional<Expr> point = question.about().flatMap(about -> Points.centre(problem, about).point());
    if (point.isPresent() && !point.get().isZero()) {
      throw new BadRequestException(
          "A transseries is about 0 or infinity. For another point, shift the variable.");
    }
    Optional<Expr> at = question.at().map(place -> Points.read(wronski, problem, place));
    Reply late = Failure.outOfTime("terms");
    try {
      Request request = new Request(point.isEmpty(), question.terms(), question.powers());
      Transseries outcome = wronski.transseries(problem.problem(), request);
      if (outcome instanceof Transseries.Found found) {
        return at.map(place -> wronski.transseriesSums(problem.problem(), request, place))
            .orElse(Optional.of(List.of()))
            .<Reply>map(sums -> new TransseriesReply(problem, found, question, sums))
            .orElse(late);
      }
      return outcome instanceof Transseries.Unsolved unsolved
          ? new Failure(Status.UNSOLVED, Notation.TEXT.print(unsolved.reason()))
          : late;
    } catch (IllegalArgumentException unfit) {
      throw new BadRequestException(String.valueOf(unfit.getMessage()));
    }
  }

  @Override
  public Status status() {
    return Status.OK;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("about", found.request().atInfinity() ? "infinity" : "0");
    fields.put("families", found.families().stream().map(this::family).toList());
    fields.put("outside", Json.sentences(found.outside()));
    fields.put("cleared", Notation.PLAIN.print(found.cleared()));
    fields.put("support", places(found.polygon().support()));
    fields.put("faces", found.polygon().faces().stream().map(TransseriesReply::face).toList());
    if (question.at().isPresent()) {
      fields.put("sums", sums.stream().map(SumReport::fields).toList());
    }
    fields.put("evidence", Evidence.PROVED.word());
    fields.put("verification", VERIFICATION);
    fields.put("remarks", Json.sentences(found.remarks()));
    fields.put("readAs", problem.readAs(Notation.PLAIN));
    fields.put("notes", Json.sentences(problem.notes()));
    if (question.steps()) {
      fields.put("steps", Json.steps(found.steps()));
    }
    return fields;
  }

  private static List<String> pair(Expr first, Expr second) {
    return List.of(Notation.PLAIN.print(first), Notation.PLAIN.print(second));
  }

  private static List<List<String>> places(List<NewtonPolygon.Place> places) {
    return places.stream().map(place -> pair(place.q1(), place.q2())).toList();
  }

  private static Map<String, Object> face(NewtonPolygon.Face face) {
    return new TreeMap<>(
        Map.of(
            "ends",
            places(face.ends()),
            "normals",
            places(face.normals()),
            "truncation",
            Notation.PLAIN.print(face.truncation()),
            "verdict",
            Notation.PLAIN.print(face.verdict())));
  }

  private static List<List<String>> pairs(Puiseux series) {
    return series.terms().entrySet().stream()
        .map(term -> pair(series.inX(term.getKey()), term.getValue().expression()))
        .toList();
  }

  private static List<List<String>> arcs(Sectors sectors) {
    return sectors.arcs().stream().map(arc -> pair(arc.from().exact(), arc.to().exact())).toList();
  }

  private Map<String, Object> family(Family family) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("phi", pairs(family.phi()));
    fields.put("exact", family.phi().isExact());
    fields.put(
        "critical",
        family.critical().entrySet().stream()
            .map(
                place ->
                    List.of(
                        place.getKey().toString(),
                        place.getValue().map(Symbol::name).orElse("logarithm")))
            .toList());
    fields.put("additions", family.additions().stream().map(this::addition).toList());
    fields.put("depth", family.depth());
    fields.put("notes", Json.sentences(family.notes()));
    return fields;
  }

  private Map<String, Object> addition(Addition addition) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("phi" + addition.level(), pairs(addition.rate()));
    fields.put("exact", addition.rate().isExact());
    fields.put("height", addition.height());
    fields.put("sheets", addition.sectors().sheets());
    fields.put("sectors", arcs(addition.sectors()));
    fields.put("common", arcs(addition.common()));
    if (addition.level() == 1) {
      fields.put("B", addition.powers().stream().map(TransseriesReply::pairs).toList());
      fields.put("residuals", residuals(addition).stream().map(Notation.PLAIN::print).toList());
    }
    fields.put("additions", addition.next().stream().map(this::addition).toList());
    fields.put("notes", Json.sentences(addition.notes()));
    return fields;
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
    page.problem(problem);
    if (question.steps()) {
      page.steps(found.steps());
    }
    page.gap();
    int count = found.families().size();
    page.say(
        Sentence.of(
            "At {} there {}.",
            found.request().atInfinity() ? "infinity" : "0",
            count == 0
                ? "is no family that the method can give"
                : count == 1 ? "is 1 family" : "are " + count + " families"));
    if (found.families().stream().anyMatch(family -> !family.additions().isEmpty())) {
      printLegend(page);
    }
    for (int i = 0; i < count; i++) {
      Family family = found.families().get(i);
      page.gap();
      page.say(
          Sentence.of(
              "Family {}, {}:",
              i + 1,
              family.additions().isEmpty()
                  ? "with no addition found"
                  : Sentence.of(
                      "of depth {}", Formula.equal(Symbol.of("mu"), Rational.of(family.depth())))));
      page.display(Formula.equal(Wording.phi(0), Wording.series(family.phi(), x())));
      family
          .critical()
          .forEach(
              (exponent, constant) ->
                  constant.ifPresent(
                      name ->
                          page.say(
                              Sentence.of(
                                  "    The constant {} is free{}, at the critical exponent {}.",
                                  name,
                                  exponent.equals(family.phi().inX(family.phi().valuation()))
                                      ? " but not 0"
                                      : "",
                                  exponent))));
      family.notes().forEach(note -> page.say(Sentence.of("    {}", note)));
      print(page, family.additions(), String.valueOf(i + 1));
    }
    if (!found.outside().isEmpty()) {
      page.gap();
      page.say("Not followed to the end:");
      found.outside().forEach(note -> page.say(Sentence.of("    {}", note)));
    }
    page.gap();
    found.remarks().forEach(page::say);
    page.say(Sentence.of("Evidence: {}. {}", Evidence.PROVED.word(), VERIFICATION));
    if (question.at().isPresent()) {
      page.gap();
      page.say(
          Sentence.of(
              sums.isEmpty()
                  ? "There is no series to sum at {}."
                  : "Sums at {}. The errors are estimates, not bounds.",
              question.at().get()));
      sums.forEach(sum -> SumReport.print(page, sum));
    }
  }

  private void printLegend(Page page) {
    Symbol psi = Symbol.of("psi");
    page.say(
        Sentence.of(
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
            Wording.phi(1)));
  }

  private void print(Page page, List<Addition> additions, String parent) {
    for (int i = 0; i < additions.size(); i++) {
      Addition addition = additions.get(i);
      String number = parent + "." + (i + 1);
      page.say(Sentence.of("  Addition {}:", number));
      page.display(
          Formula.equal(Wording.phi(addition.level()), Wording.series(addition.rate(), x())));
      for (int k = 0; k < addition.powers().size(); k++) {
        page.display(
            Formula.equal(Symbol.of("B" + (k + 2)), Wording.series(addition.powers().get(k), x())));
      }
      print(page, "E" + addition.level(), addition.sectors());
      if (addition.level() > 1) {
        print(page, "D" + addition.level(), addition.common());
      } else if (question.steps()) {
        page.say(
            Sentence.of(
                "    With guard terms, the residuals at the powers 0, 1, ... of {} are {}.",
                Symbol.of("psi"),
                residuals(addition)));
      }
      addition.notes().forEach(note -> page.say(Sentence.of("    {}", note)));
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
