package dev.wronski.web;

import dev.wronski.Wronski;
import dev.wronski.course.Exercise;
import dev.wronski.course.Sheet;
import dev.wronski.course.Variant;
import dev.wronski.course.cache.Recent;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Mark;
import dev.wronski.course.task.Mistake;
import dev.wronski.course.task.Solution;
import dev.wronski.course.task.Task;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.ReadSystem;
import dev.wronski.picture.phase.ChosenTrajectory;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;

/**
 * What the page can ask for. Only {@link #solution} sends anything that a solver found, and only
 * what comes from the sheets is kept.
 */
final class Practice {
  private static final int CHARACTERS_KEPT = 16_000_000;

  private final List<Sheet> sheets;
  private final Wronski wronski;

  /** Whether there is an exercise whose answer a student could learn by typing it in. */
  private final boolean hidesSolutions;

  private final Recent<String, HttpReply> recent =
      new Recent<>(CHARACTERS_KEPT, reply -> reply.body().length());

  Practice(List<Sheet> sheets, Wronski wronski) {
    this.sheets = List.copyOf(sheets);
    this.wronski = wronski;
    this.hidesSolutions =
        sheets.stream()
            .flatMap(sheet -> sheet.questions().stream())
            .anyMatch(exercise -> !exercise.showsSolution());
  }

  /** Loads the fonts and the checker, so that the first student's time is not spent on that. */
  static void rehearse() {
    Practice practice = new Practice(List.of(), new Wronski());
    Query query =
        new Query(Map.of("equation", "y' = y/2", "answer", "C sqrt(x) + e^x"), Map.of(), List.of());
    practice.question(query);
    practice.check(query);
    practice.plot(query);
  }

  /** The reply to a check that the clock has stopped. */
  static HttpReply outOfTime() {
    Prose feedback =
        Prose.of(
            "The check ran out of time, so your answer may be right or wrong. Simplify it, or try"
                + " again when the server is less busy.");
    return HttpReply.of(
        Map.of("verdict", Verdict.UNDECIDED.word(), "html", Markup.ofStudent("f", feedback)));
  }

  HttpReply sheets() {
    return HttpReply.of(Map.of("sheets", sheets.stream().map(Practice::summary).toList()));
  }

  private static Map<String, Object> summary(Sheet sheet) {
    return Map.of(
        "title",
        sheet.title().plainText(),
        "exercises",
        sheet.questions().size(),
        "labels",
        sheet.questions().stream().map(each -> each.name().label()).toList(),
        "hasNotes",
        !notesOf(sheet).isEmpty());
  }

  private static Prose notesOf(Sheet sheet) {
    return Prose.join(List.of(sheet.introduction(), sheet.notes()));
  }

  HttpReply notes(Query query) {
    Sheet sheet = query.pick("sheet", sheets);
    return recent.get(
        "notes " + query.number("sheet"),
        () -> HttpReply.of(Map.of("html", Markup.ofSheet("n", notesOf(sheet)))));
  }

  HttpReply question(Query query) {
    if (query.has("equation")) {
      return HttpReply.of(Map.of("html", Markup.ofStudent("q", typed(query).prose())));
    }
    Topic.FromSheet question =
        query.has("variant")
            ? Topic.FromSheet.named(query, sheets)
            : Topic.FromSheet.drawn(query, sheets);
    Variant variant = question.variant();
    return recent.get(
        "question " + question.place(),
        () ->
            HttpReply.of(
                Map.of(
                    "variant", variant.number(),
                    "varies", variant.exercise().varies(),
                    "hints", variant.hints().size(),
                    "showsSolution", variant.exercise().showsSolution(),
                    "html",
                        Markup.ofSheet("q", variant.question())
                            + variant.questionFigure().map(Markup::of).orElse(""))));
  }

  HttpReply hint(Query query) {
    Topic.FromSheet question = Topic.FromSheet.named(query, sheets);
    Prose hint = query.pick("hint", question.variant().hints());
    long number = query.number("hint");
    return recent.get(
        "hint " + question.place() + "/" + number,
        () -> HttpReply.of(Map.of("html", Markup.ofSheet("h" + number + "x", hint))));
  }

  HttpReply preview(Query query) {
    return HttpReply.of(Map.of("html", reading(asked(query).task().preview(query.text("answer")))));
  }

  private static String reading(Prose.Formula formula) {
    return Markup.ofStudent("p", Prose.of(formula));
  }

  HttpReply check(Query query) {
    Topic topic = asked(query);
    Mark mark =
        topic instanceof Topic.FromSheet part
            ? part.check(query.text("answer"), before(part, query), query.earlier())
            : topic.check(query.text("answer"));
    Map<String, Object> fields = new HashMap<>();
    mark.mistake()
        .filter(Mistake.FOLLOWS_THROUGH::equals)
        .ifPresent(any -> fields.put("followsThrough", true));
    fields.put("verdict", mark.verdict().word());
    if (mark.verdict() == Verdict.UNREADABLE) {
      fields.put("unreadable", mark.feedback(Notation.TEXT));
    }
    fields.put(
        "html",
        Markup.ofStudent("f", Prose.join(mark.feedback().stream().map(Prose::of).toList())));
    mark.readAs().ifPresent(formula -> fields.put("readAs", reading(formula)));
    return HttpReply.of(fields);
  }

  /** The parts before this one, to which the query may hold the answers. */
  private List<Exercise> before(Topic.FromSheet part, Query query) {
    int number = part.variant().exercise().name().number();
    List<Exercise> parts =
        query.pick("sheet", sheets).exercises().get(number - 1).parts().stream()
            .takeWhile(each -> !each.equals(part.variant().exercise()))
            .toList();
    if (query.earlier().size() > parts.size()) {
      throw Refusal.malformed("'earlier' has more answers than there are parts before this one.");
    }
    return parts;
  }

  HttpReply plot(Query query) {
    String answer = query.has("answer") ? query.text("answer") : "";
    Topic topic = asked(query);
    return HttpReply.of(
        Map.of(
            "html",
            new PhasePlot(topic, wronski, hidesSolutions)
                .html(answer)
                .orElseGet(() -> AnswerPlot.html(topic, answer, wronski))));
  }

  HttpReply trajectory(Query query) {
    ChosenTrajectory chosen =
        new PhasePlot(asked(query), wronski, hidesSolutions).trajectory(query);
    return HttpReply.of(Map.of("html", chosen.svg(), "description", chosen.description()));
  }

  HttpReply solution(Query query) {
    if (!(asked(query) instanceof Topic.FromSheet question)
        || !question.variant().exercise().showsSolution()) {
      throw new Refusal(HttpStatus.FORBIDDEN_403, "The solution of this problem is not shown.");
    }
    Variant variant = question.variant();
    return recent.get(
        "solution " + question.place(),
        () -> {
          variant.task().retryIfUnsolved();
          Solution solution = variant.solution();
          String figure = variant.solutionFigure().map(Markup::of).orElse("");
          return HttpReply.of(Map.of("html", Markup.of(variant.explanation(), solution) + figure));
        });
  }

  private Topic asked(Query query) {
    return query.has("equation") ? typed(query) : Topic.FromSheet.named(query, sheets);
  }

  private Topic.Typed typed(Query query) {
    if (query.has("sheet") || query.has("exercise") || query.has("variant")) {
      throw Refusal.malformed("Name an exercise or give an equation, not both.");
    }
    ReadSystem read = ProblemReader.readSystem(query.text("equation"));
    return new Topic.Typed(
        switch (query.has("task") ? query.text("task") : "solve") {
          case "solve" -> Task.solving(read, wronski);
          case "equilibria" -> equilibria(read);
          default -> throw Refusal.malformed("'task' must be \"solve\" or \"equilibria\".");
        });
  }

  private Task equilibria(ReadSystem read) {
    GeneralProblem problem = read.problem();
    if (problem.order() == 0
        || FirstOrderForm.of(problem).filter(FirstOrderForm::isAutonomous).isEmpty()) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_ENTITY_422,
          "Equilibria need differential equations that can be solved for their highest derivatives,"
              + " and that do not hold "
              + problem.variable().name()
              + " itself.");
    }
    return Task.equilibria(read, wronski);
  }
}
