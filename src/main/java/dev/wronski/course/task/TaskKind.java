package dev.wronski.course.task;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The values of an exercise's {@code task}, each with the keys that it takes. */
@Internal
public enum TaskKind {
  SOLVE(SolveTask::new, "problem", "method"),
  FIRST_INTEGRAL(FirstIntegralTask::of, "problem", "method", "degree"),
  SERIES(SeriesTask::new, "problem", "about", "terms", "exponent"),
  EXPONENTS(ExponentsTask::new, "problem", "about"),
  GREEN(GreenTask::new, "problem"),
  VALUE(ValueTask::new, "problem", "at", "tolerance"),
  EIGENVALUE(EigenvalueTask::new, "problem", "index", "tolerance"),
  DERIVATIVE(DerivativeTask::new, "function"),
  NIMAGE(ImageTask::new, "problem", "term", "image", "base"),
  ASYMPTOTIC(AsymptoticTask::new, "problem", "about", "terms", "leading");

  @SuppressWarnings("ImmutableEnumChecker") // a constructor reference has no state
  private final Function<Given, Task> constructor;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<String> keys;

  TaskKind(Function<Given, Task> constructor, String... keys) {
    this.constructor = constructor;
    this.keys = List.of(keys);
  }

  /** The word used in sheets, such as {@code first-integral}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The keys that set a task of this kind. The first is required. */
  public List<String> keys() {
    return keys;
  }

  /**
   * The task. Nothing is solved yet.
   *
   * @throws TaskException if what is given does not fit this kind
   */
  public Task task(Given given) {
    return constructor.apply(given);
  }

  /** How the value of a key is typed. A key that holds a number, as most do, needs no mention. */
  public enum KeyForm {
    /** A formula in nothing but the parameters. */
    NUMBER,
    /** A formula that may hold the variable too. */
    FORMULA,
    /** An equation with its conditions. */
    PROBLEM,
    /** The name of one of Wronski's methods. */
    METHOD,
    NUMBER_OR_INFINITY,
    NUMBER_OR_NONE,
    NUMBER_OR_PERCENTAGE;

    public static KeyForm of(String key) {
      return switch (key) {
        case "function", "leading" -> FORMULA;
        case "problem" -> PROBLEM;
        case "method" -> METHOD;
        case "about" -> NUMBER_OR_INFINITY;
        case "base" -> NUMBER_OR_NONE;
        case "tolerance" -> NUMBER_OR_PERCENTAGE;
        default -> NUMBER;
      };
    }
  }
}
