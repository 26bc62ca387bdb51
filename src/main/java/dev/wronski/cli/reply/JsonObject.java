package dev.wronski.cli.reply;

import dev.wronski.algebra.Expr;
import dev.wronski.json.Json;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON reply, or of an object in one, in the order in which they were put. */
public final class JsonObject {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  private final boolean showsSteps;

  /** An object inside a reply. */
  public JsonObject() {
    this(false);
  }

  JsonObject(boolean showsSteps) {
    this.showsSteps = showsSteps;
  }

  /**
   * Adds a field. Formulas and sentences are printed in the plain notation, also inside lists, and
   * an empty {@link Optional} is null.
   */
  public JsonObject put(String name, @Nullable Object value) {
    fields.put(name, plain(value));
    return this;
  }

  /** Adds a field that is there only if the steps were asked for. */
  public JsonObject putWithSteps(String name, List<?> working) {
    return showsSteps ? put(name, working) : this;
  }

  public JsonObject steps(List<Step> steps) {
    return putWithSteps("steps", steps);
  }

  /** How the problem was read. */
  public JsonObject problem(ReadProblem problem) {
    return problem(problem.system());
  }

  public JsonObject problem(ReadSystem problem) {
    return put("readAs", problem.readAs(Notation.PLAIN)).put("notes", problem.notes());
  }

  public JsonObject evidence(Evidence evidence, List<Sentence> remarks) {
    return put("evidence", evidence).put("remarks", remarks);
  }

  /** The same, with a sentence on how the result was verified. */
  public JsonObject evidence(Evidence evidence, Sentence verification, List<Sentence> remarks) {
    return put("evidence", evidence).put("verification", verification).put("remarks", remarks);
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  String line() {
    return Json.inAscii(fields);
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    } else if (value instanceof List<?> items) {
      return items.stream().map(JsonObject::plain).toList();
    } else if (value instanceof JsonObject object) {
      return object.fields;
    } else if (value instanceof Expr expression) {
      return Notation.PLAIN.print(expression);
    } else if (value instanceof Equation equation) {
      return Notation.PLAIN.print(equation);
    } else if (value instanceof Sentence.Formula formula) {
      return Notation.PLAIN.print(formula);
    } else if (value instanceof Sentence sentence) {
      return Notation.PLAIN.print(sentence);
    } else if (value instanceof Step step) {
      return plain(
          new JsonObject().put("explanation", step.explanation()).put("formulas", step.formulas()));
    } else if (value instanceof Evidence evidence) {
      return evidence.word();
    }
    return value instanceof Path file ? file.toString() : value;
  }
}
