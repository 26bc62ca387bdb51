package dev.wronski.cli;

import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.io.PrintWriter;
import java.util.List;

/** Prints sentences and formulas as text or as LaTeX. */
final class Page {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean latex;
  private final Notation notation;

  Page(PrintWriter out, PrintWriter err, Format format) {
    this.out = out;
    this.err = err;
    this.latex = format == Format.LATEX;
    this.notation = latex ? Notation.LATEX : Notation.TEXT;
  }

  Notation notation() {
    return notation;
  }

  void say(Sentence sentence) {
    out.println(notation.print(sentence) + (latex ? "\n" : ""));
  }

  void say(String words) {
    say(Sentence.of("{}", words));
  }

  /** A label, then mathematics that is already printed in this page's notation. */
  void labelled(String label, String mathematics) {
    out.println(label + " " + (latex ? "\\(" + mathematics + "\\)\n" : mathematics));
  }

  /** A formula on a line of its own. */
  void display(Sentence.Formula formula) {
    out.println(
        latex ? "\\[ " + notation.print(formula) + " \\]" : "    " + notation.print(formula));
  }

  void gap() {
    out.println();
  }

  void problem(ReadProblem problem) {
    labelled("Problem:", problem.readAs(notation));
    problem.notes().forEach(note -> say(Sentence.of("Note: {}", note)));
  }

  void steps(List<Step> steps) {
    for (int i = 0; i < steps.size(); i++) {
      gap();
      say(Sentence.of("{}. {}", i + 1, steps.get(i).explanation()));
      steps.get(i).formulas().forEach(this::display);
    }
  }

  void error(String message) {
    out.flush();
    err.println(message);
  }
}
