package dev.wronski.cli.reply;

import dev.wronski.algebra.Expr;
import dev.wronski.cli.request.Subject;
import dev.wronski.cli.request.TypedFunction;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints sentences and formulas as text or as LaTeX. */
public final class Page {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean latex;
  private final boolean showsSteps;
  private final Notation notation;
  private boolean hasSubject;

  Page(PrintWriter out, PrintWriter err, Format format, boolean showsSteps) {
    this.out = out;
    this.err = err;
    this.showsSteps = showsSteps;
    this.latex = format == Format.LATEX;
    this.notation = latex ? Notation.LATEX : Notation.TEXT;
  }

  public Notation notation() {
    return notation;
  }

  public boolean showsSteps() {
    return showsSteps;
  }

  public void say(Sentence sentence) {
    out.println(notation.print(sentence) + (latex ? "\n" : ""));
  }

  public void say(String words) {
    say(Sentence.of("{}", words));
  }

  /** A sentence with these values in place of each {}. */
  public void say(String template, Object... values) {
    say(Sentence.of(template, values));
  }

  /** A label, then mathematics that is already printed in this page's notation. */
  public void labelled(String label, String mathematics) {
    out.println(label + " " + (latex ? "\\(" + mathematics + "\\)\n" : mathematics));
  }

  /** A formula on a line of its own. */
  public void display(Sentence.Formula formula) {
    out.println(
        latex ? "\\[ " + notation.print(formula) + " \\]" : "    " + notation.print(formula));
  }

  /** Expressions that are equal, or a single one, on a line of their own. */
  public void display(Expr... sides) {
    display(Sentence.Formula.equal(sides));
  }

  /**
   * A table whose cells are mathematics in this page's notation, aligned on the right. An empty row
   * stands for rows that are left out.
   */
  public void table(List<String> headings, List<List<String>> rows) {
    List<List<String>> lines =
        Stream.concat(
                Stream.of(headings),
                rows.stream().map(row -> row.isEmpty() ? List.of(latex ? "\\vdots" : "⋮") : row))
            .toList();
    if (latex) {
      out.println("\\[ \\begin{array}{" + "r".repeat(headings.size()) + "}");
      for (int i = 0; i < lines.size(); i++) {
        out.println(String.join(" & ", lines.get(i)) + (i == 0 ? " \\\\ \\hline" : " \\\\"));
      }
      out.println("\\end{array} \\]");
      return;
    }
    int[] widths = new int[headings.size()];
    lines.forEach(
        line ->
            Arrays.setAll(
                widths, k -> Math.max(widths[k], k < line.size() ? line.get(k).length() : 0)));
    for (List<String> line : lines) {
      out.println(
          "  "
              + IntStream.range(0, line.size())
                  .mapToObj(k -> " ".repeat(2 + widths[k] - line.get(k).length()) + line.get(k))
                  .collect(Collectors.joining())
                  .stripTrailing());
    }
  }

  public void gap() {
    out.println();
  }

  /** How the problem was read, the steps if they were asked for, and a gap before the result. */
  public void opening(ReadProblem problem, List<Step> steps) {
    opening(problem.system(), steps);
  }

  /** The same for a problem that may be a system. */
  public void opening(ReadSystem problem, List<Step> steps) {
    problem(problem);
    stepsAndGap(steps);
  }

  /** The same for a function. */
  public void opening(TypedFunction function, List<Step> steps) {
    subject(Subject.of(function));
    stepsAndGap(steps);
  }

  private void stepsAndGap(List<Step> steps) {
    for (int i = 0; showsSteps && i < steps.size(); i++) {
      gap();
      say("{}. {}", i + 1, steps.get(i).explanation());
      steps.get(i).formulas().forEach(this::display);
    }
    gap();
  }

  /** How the problem was read, alone. */
  public void problem(ReadProblem problem) {
    problem(problem.system());
  }

  public void problem(ReadSystem problem) {
    subject(Subject.of(problem));
  }

  /** A page says only once what it is about. */
  void subject(Subject subject) {
    if (!hasSubject) {
      labelled(subject.label(), subject.printer().apply(notation));
      subject.notes().forEach(note -> say("Note: {}", note));
    }
    hasSubject = true;
  }

  /** What was tested, such as "Substituted back", and how. */
  public void evidence(String claim, Evidence evidence) {
    say(claim + ": " + evidence.phrase() + ".");
  }

  /** The remarks, then the evidence with a sentence on how the result was verified. */
  public void evidence(Evidence evidence, Sentence verification, List<Sentence> remarks) {
    remarks.forEach(this::say);
    say("Evidence: {}. {}", evidence.word(), verification);
  }

  public void error(String message) {
    out.flush();
    err.println(message);
  }
}
