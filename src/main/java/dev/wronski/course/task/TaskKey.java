package dev.wronski.course.task;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.Optional;

/**
 * A key of an exercise that belongs to its task, with how its value is typed. Two tasks may give
 * one name different forms, as {@code solve} and {@code approximate} do with {@code method}.
 *
 * @param need present if the key is required
 * @param choices the words of a {@link Form#CHOICE}
 */
@Internal
public record TaskKey(String name, Form form, Optional<Need> need, List<String> choices) {
  static final TaskKey EQUATION = of("problem", Form.EQUATION).required("a problem", "y'' + y = x");
  static final TaskKey SYSTEM = of("problem", Form.SYSTEM).required("a problem", "y'' + y = x");

  /** The problem of a task that asks for it. No part of the exercise prints it. */
  static final TaskKey HIDDEN_SYSTEM =
      of("problem", Form.SYSTEM)
          .required("the problem that is to be set up", "Q' = 1 - Q/50, Q(0) = 0");

  static final TaskKey FUNCTION = of("function", Form.FORMULA).required("a function", "x e^(2x)");
  static final TaskKey METHOD = of("method", Form.METHOD);
  static final TaskKey ABOUT = of("about", Form.NUMBER_OR_INFINITY);
  static final TaskKey AT = number("at").required("a point", "1");
  static final TaskKey TOLERANCE = of("tolerance", Form.NUMBER_OR_PERCENTAGE);

  /** The interval of the pictures, which every exercise may have. A task may list it as its own. */
  public static final TaskKey RANGE = of("range", Form.RANGE);

  /** What the message about a missing key calls its value, and the example that it shows. */
  public record Need(String what, String example) {}

  /** How a value is typed. */
  public enum Form {
    /** One equation with its conditions. */
    EQUATION,
    /** One equation or a system, with the conditions. */
    SYSTEM,
    /** A formula in nothing but the parameters. */
    NUMBER,
    /** A formula that may hold the variable too. */
    FORMULA,
    /** Formulas, as a list or with commas between them. The task gets them as one tuple. */
    FORMULAS,

    /** A function of t as the command {@code laplace} takes it: with steps, cases or a period. */
    FUNCTION_OF_T,

    /** Likewise, a function of s. */
    FUNCTION_OF_S,

    /**
     * A solution of the problem, with constants. The task gets a tuple with a pair of sides for
     * each equation.
     */
    FAMILY,

    /** Some of the key's own words. The task gets them joined by commas. */
    WORDS,

    /** A formula in any letters, which may speak of the solution, as Q(10) does. */
    QUANTITY,
    /** Comparisons of such formulas. */
    CRITERION,
    /** A list of texts, or a mapping from each text to its condition. */
    CHOICES,
    /** Any words. */
    TEXT,
    /** Two numbers, as in 0..2pi. */
    RANGE,
    /** The name of one of the solver's methods. */
    METHOD,
    /** One of the key's own words. */
    CHOICE,
    /** True or false. */
    FLAG,
    NUMBER_OR_INFINITY,
    NUMBER_OR_NONE,
    NUMBER_OR_PERCENTAGE
  }

  public static TaskKey of(String name, Form form) {
    return new TaskKey(name, form, Optional.empty(), List.of());
  }

  static TaskKey number(String name) {
    return of(name, Form.NUMBER);
  }

  static TaskKey choice(String name, List<String> words) {
    return new TaskKey(name, Form.CHOICE, Optional.empty(), words);
  }

  static TaskKey words(String name, List<String> words) {
    return new TaskKey(name, Form.WORDS, Optional.empty(), words);
  }

  TaskKey required(String what, String example) {
    return new TaskKey(name, form, Optional.of(new Need(what, example)), choices);
  }

  public boolean isProblem() {
    return form == Form.EQUATION || form == Form.SYSTEM;
  }
}
