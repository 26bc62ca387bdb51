package dev.wronski.cli.mathematics;

import dev.wronski.SystemGraphs;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.reply.DrawableSystem;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.plot.Figure;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.equilibria.EquilibriumWording;
import dev.wronski.solve.equilibria.result.Behaviour;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.Stability;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The equilibria of a problem.
 *
 * @param equilibria none if they have no formula in the parameter
 */
record EquilibriaReply(
    ReadSystem system,
    List<Interval> range,
    Optional<Equilibria> equilibria,
    Optional<Bifurcations> bifurcations)
    implements DrawableSystem {
  private static final int DIGITS = 15;
  private static final String NO_FORMULA =
      "The equilibria have no simple formula in the parameter. Put a number for it to see them.";

  @Override
  public void write(JsonObject json) {
    equilibria.ifPresentOrElse(
        all ->
            write(all, json.put("coordinates", all.system().state()))
                .evidence(all.evidence(), all.remarks()),
        () -> json.put("points", null).put("message", NO_FORMULA));
    bifurcations.ifPresent(found -> json.put("bifurcations", json(found)));
    json.problem(system).steps(steps());
  }

  private List<Step> steps() {
    return Stream.concat(
            equilibria.map(Equilibria::steps).stream(),
            bifurcations.map(Bifurcations::steps).stream())
        .flatMap(List::stream)
        .toList();
  }

  private static JsonObject write(Equilibria all, JsonObject json) {
    List<Symbol> state = all.system().state();
    return json.put("points", all.points().stream().map(EquilibriaReply::json).toList())
        .put("periods", state.stream().map(x -> Optional.ofNullable(all.periods().get(x))).toList())
        .put(
            "sets",
            all.sets().stream()
                .map(
                    set ->
                        new JsonObject()
                            .put("equations", set.equations())
                            .put("remark", set.remark()))
                .toList())
        .put("complete", all.completeness().isTotal())
        .put("unsolved", all.completeness().unsolved())
        .put("searched", box(all.completeness().box()))
        .put(
            "undecided",
            all.completeness().undecided().stream().map(EquilibriaReply::box).toList());
  }

  private static List<?> box(List<Interval> sides) {
    return sides.stream().map(side -> List.of(side.from(), side.to())).toList();
  }

  private static JsonObject json(Equilibrium point) {
    Function<List<Expr>, List<String>> printed =
        values -> values.stream().map(value -> printed(value, point.isExact())).toList();
    EnclosedNumbers numbers = new EnclosedNumbers(List.of());
    JsonObject json =
        write(point.behaviour(), new JsonObject().put("at", printed.apply(point.at())))
            .put("exact", point.isExact());
    if (point.at().stream().allMatch(numbers::isNumber)) {
      json.put(
          "decimals",
          point.at().stream()
              .map(value -> printed(numbers.decimal(value, DIGITS), false))
              .toList());
    }
    point
        .linearPart()
        .ifPresent(
            part ->
                json.put("jacobian", part.jacobian().stream().map(printed).toList())
                    .put("eigenvalues", printed.apply(part.eigenvalues())));
    return json.put("conditions", point.conditions())
        .put(
            "cases",
            point.cases().stream()
                .map(
                    part ->
                        write(
                            part.behaviour(),
                            new JsonObject().put("conditions", part.conditions())))
                .toList());
  }

  private static JsonObject write(Behaviour behaviour, JsonObject json) {
    behaviour.kind().ifPresent(kind -> json.put("kind", kind.word()));
    return json.put("stability", behaviour.stability().word())
        .put("name", behaviour.name())
        .put("reason", behaviour.reason());
  }

  private static String printed(Expr value, boolean isExact) {
    return Notation.PLAIN
        .withDecimals(
            isExact
                ? Set.of()
                : value.find(Rational.class::isInstance).stream()
                    .map(number -> ((Rational) number).abs())
                    .collect(Collectors.toSet()))
        .print(value);
  }

  private static JsonObject json(Bifurcations found) {
    boolean isExact =
        !found.isComplete()
            || found.values().stream().allMatch(Bifurcations.CriticalValue::isExact);
    return new JsonObject()
        .put("parameter", found.parameter())
        .put(
            "values",
            found.values().stream()
                .map(
                    value ->
                        new JsonObject()
                            .put("value", printed(value.value(), value.isExact()))
                            .put("change", value.change().word())
                            .put("description", value.description())
                            .put(
                                "equilibria",
                                value.equilibria().map(all -> write(all, new JsonObject()))))
                .toList())
        .put(
            "ranges",
            found.ranges().stream()
                .map(
                    part ->
                        new JsonObject()
                            .put(
                                "from",
                                found.established(part).from().map(end -> printed(end, isExact)))
                            .put(
                                "to",
                                found.established(part).to().map(end -> printed(end, isExact)))
                            .put("sample", part.sample())
                            .put("equilibria", write(part.equilibria(), new JsonObject())))
                .toList())
        .put("complete", found.isComplete());
  }

  @Override
  public void print(Page page) {
    page.opening(system, steps());
    equilibria.ifPresentOrElse(all -> print(page, all), () -> page.say(NO_FORMULA));
    bifurcations.ifPresent(
        found -> {
          page.gap();
          page.say("As {} varies:", found.parameter());
          EquilibriumWording.of(found).forEach(page::say);
        });
  }

  private void print(Page page, Equilibria all) {
    List<Symbol> state = all.system().state();
    List<Symbol> members = system.problem().state();
    if (!page.showsSteps() && !state.equals(members)) {
      page.say(
          "The coordinates are {}.",
          IntStream.range(0, state.size())
              .mapToObj(
                  i ->
                      state.get(i).equals(members.get(i))
                          ? state.get(i)
                          : new Equation(state.get(i), members.get(i)))
              .toList());
    }
    if (!all.assumed().isEmpty()) {
      page.say("Assuming {}:", all.assumed());
    }
    for (Equilibrium point : all.points()) {
      page.say(EquilibriumWording.headline(all, point));
      List<Sentence.Formula> linear = EquilibriumWording.linearPart(point);
      if (!linear.isEmpty()) {
        page.say("    {}.", linear);
      }
      if (point.stability() != Stability.UNDECIDED || point.cases().isEmpty()) {
        page.say("    {}", point.behaviour().reason());
      }
      point.cases().forEach(part -> page.say("    {}", EquilibriumWording.of(part)));
    }
    all.sets().forEach(set -> page.say(EquilibriumWording.of(set)));
    page.say(EquilibriumWording.completeness(all));
    all.notes().forEach(page::say);
    if (!all.points().isEmpty()) {
      page.say(
          all.evidence() == Evidence.PROVED
              ? "Substituted back: proved by exact algebra."
              : "Substituted back: tested with ball arithmetic. Interval arithmetic proves that a"
                  + " zero lies at each point that is given in decimals.");
    }
  }

  @Override
  public Figure draw(SystemGraphs graphs) {
    return equilibria
        .<Figure>map(
            all ->
                graphs.equilibria(
                    all,
                    bifurcations,
                    range.stream().anyMatch(side -> side.ends().size() == 2) ? range : List.of()))
        .orElseGet(graphs::equilibria);
  }
}
