package dev.wronski.cli;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code solve}. */
record SolveReply(ReadProblem problem, Outcome outcome, boolean withSteps) implements Drawable {

  static Reply of(
      Wronski wronski,
      String text,
      Optional<String> method,
      List<String> known,
      boolean withSteps) {
    if (method.isPresent() && !wronski.methods().contains(method.get())) {
      throw new BadRequestException(
          "There is no method '"
              + method.get()
              + "'. The methods are: "
              + String.join(", ", wronski.methods())
              + ".");
    }
    ReadProblem problem = wronski.read(text);
    if (!known.isEmpty()) {
      if (method.filter(name -> !name.equals("reduction-of-order")).isPresent()) {
        throw new BadRequestException(
            "Known solutions are used only by the method 'reduction-of-order'.");
      }
      try {
        return new SolveReply(problem, wronski.solveFrom(problem, known), withSteps);
      } catch (UnreadableException malformed) {
        throw new BadRequestException("A known solution cannot be read. " + malformed.withCaret());
      }
    }
    return new SolveReply(
        problem,
        method.isPresent()
            ? wronski.solve(problem.problem(), method.get())
            : wronski.solve(problem.problem()),
        withSteps);
  }

  @Override
  public Status status() {
    return outcome instanceof Outcome.Unsolved
        ? Status.UNSOLVED
        : outcome instanceof Outcome.TimedOut ? Status.TIMEOUT : Status.OK;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (outcome instanceof Outcome.Solved solved) {
      fields.put("solutions", plain(solved.solutions()));
      fields.put("singular", plain(solved.singular()));
      fields.put("method", solved.method());
      fields.put("evidence", solved.evidence().word());
      fields.put("otherMethods", solved.otherMethods());
      fields.put("remarks", Json.sentences(solved.remarks()));
    } else if (outcome instanceof Outcome.NoSolution none) {
      fields.put("solutions", List.of());
      fields.put("singular", List.of());
      fields.put("method", none.method());
      fields.put("evidence", none.evidence().word());
      fields.put("remarks", List.of(Notation.PLAIN.print(none.reason())));
    } else if (outcome instanceof Outcome.Unsolved unsolved) {
      fields.put("message", Notation.PLAIN.print(unsolved.reason()));
      fields.put("withIntegrals", plain(unsolved.withIntegrals()));
    } else {
      fields.put("message", outOfTime());
    }
    fields.put("readAs", problem.readAs(Notation.PLAIN));
    fields.put("notes", Json.sentences(problem.notes()));
    if (withSteps) {
      fields.put("steps", Json.steps(outcome.steps()));
    }
    return fields;
  }

  private static List<String> plain(List<Equation> equations) {
    return equations.stream().map(Notation.PLAIN::print).toList();
  }

  private static String outOfTime() {
    return "The time limit ran out before a solution was found. Raise it with --time-limit.";
  }

  @Override
  public void print(Page page) {
    page.problem(problem);
    if (withSteps) {
      page.steps(outcome.steps());
    }
    page.gap();
    if (outcome instanceof Outcome.Solved solved) {
      display(
          page,
          problem.problem().conditions().isEmpty() ? "General solution:" : "Solution:",
          solved.solutions());
      display(page, "Singular solutions:", solved.singular());
      solved.remarks().forEach(page::say);
      page.gap();
      page.say(
          "Method: "
              + solved.method()
              + (solved.otherMethods().isEmpty()
                  ? "."
                  : " (also possible: " + String.join(", ", solved.otherMethods()) + ")."));
      page.say("Substituted back: " + solved.evidence().phrase() + ".");
    } else if (outcome instanceof Outcome.NoSolution none) {
      page.say(Sentence.of("The problem has no solution. {}", none.reason()));
      page.say("The general solution was substituted back: " + none.evidence().phrase() + ".");
    } else if (outcome instanceof Outcome.Unsolved unsolved) {
      page.say(unsolved.reason());
      display(page, "General solution, with the integral left in:", unsolved.withIntegrals());
      page.say(
          "'wronski series' gives series solutions, 'wronski value' the digits of a value, and"
              + " 'wronski check' tests a solution that you propose.");
      if (problem.problem().order() == 1) {
        page.say(
            "If the equation is polynomial, 'wronski lagutinsky --degree 20' looks further for a"
                + " rational first integral.");
      }
    } else {
      page.error(outOfTime());
    }
  }

  private static void display(Page page, String title, List<Equation> equations) {
    if (!equations.isEmpty()) {
      page.say(title);
      equations.forEach(equation -> page.display(Sentence.Formula.of(equation)));
    }
  }

  @Override
  public Plot draw(Graphs graphs) {
    return graphs.solution(outcome);
  }
}
