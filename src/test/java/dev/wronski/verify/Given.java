package dev.wronski.verify;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import java.util.List;
import java.util.Map;

/** The verifier's inputs from text, and its results as text. */
public final class Given {
  private Given() {}

  public static Problem problem(String text) {
    return ProblemReader.read(text).problem();
  }

  public static GeneralProblem system(String text) {
    return ProblemReader.readSystem(text).problem();
  }

  public static Setting setting(String problem) {
    return new Setting(problem(problem).general(), new Budget(6_000_000));
  }

  public static List<Equation> branches(String problem, String answer) {
    return new AnswerReader(ProblemReader.read(problem), answer).usual().branches();
  }

  public static Branch branch(String problem, String answer) {
    return Branch.of(setting(problem), Candidate.smooth(branches(problem, answer).get(0)))
        .orElseThrow();
  }

  public static Family family(String problem, String answer) {
    return branch(problem, answer).pieces().get(0);
  }

  /** A formula in x, y and other letters, with nothing simplified. */
  public static Expr typed(String formula) {
    return branches("dZ/dx = y + t", formula).get(0).right();
  }

  public static Expr exact(String formula) {
    return typed(formula).canonical();
  }

  public static Complex number(String formula) {
    return new Evaluator(new Budget(1_000_000)).value(typed(formula), 256);
  }

  /** The point of a text such as "x = 1, C = 1/2". */
  public static Point point(String values) {
    Point point = new Point(Map.of(), false);
    for (String value : values.isEmpty() ? new String[0] : values.split(", ", -1)) {
      String[] sides = value.split(" = ", -1);
      point = point.with(Symbol.of(sides[0]), (Rational) exact(sides[1]));
    }
    return point;
  }

  public static Check check(String problem, String answer) {
    return Checker.check(ProblemReader.readSystem(problem), answer);
  }

  /** The verdict, or the reason if that is incorrect. */
  public static String grade(Check check) {
    return check.reason().map(Reason::word).orElse(check.verdict().word());
  }

  public static String feedback(String problem, String answer) {
    return check(problem, answer).feedback(Notation.TEXT);
  }

  public static String text(List<Sentence> sentences) {
    return Notation.TEXT.print(Sentence.join(sentences));
  }

  /** The evidence if it holds, the reason if it does not, and else why that is open. */
  public static String outcome(Finding finding) {
    return finding instanceof Finding.Holds holds
        ? holds.evidence().word()
        : finding instanceof Finding.Fault fault
            ? fault.reason().word()
            : ((Finding.Open) finding).why();
  }
}
