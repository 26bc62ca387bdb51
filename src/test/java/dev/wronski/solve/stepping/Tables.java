package dev.wronski.solve.stepping;

import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;

/** Asks for tables. */
final class Tables {
  private Tables() {}

  static StepRequest request(OneStepMethod method, String step, String at) {
    return new StepRequest(method, Formulas.read(step), Formulas.read(at));
  }

  static GeneralProblem problem(String text) {
    return ProblemReader.readSystem(text).problem();
  }

  static Tabulation alone(String problem, OneStepMethod method, String step, String at) {
    return Tabulator.alone(problem(problem), request(method, step, at)).found().orElseThrow();
  }

  static Tabulation compared(String problem, OneStepMethod method, String step, String at) {
    return Tabulator.compared(problem(problem), request(method, step, at)).found().orElseThrow();
  }

  static String remarks(Tabulation table) {
    return Notation.TEXT.print(Sentence.join(table.remarks()));
  }
}
