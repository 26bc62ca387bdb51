package dev.wronski.solve;

import dev.wronski.api.Internal;
import dev.wronski.problem.LinearEquation;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which of the rival methods for linear equations a course teaches. A preferred method is tried
 * before all others, also on the equations that another method leads to.
 */
@Internal
public record Preference(Set<String> names) {
  public static final String INTEGRATING_FACTOR = "integrating-factor";
  public static final String UNDETERMINED_COEFFICIENTS = "undetermined-coefficients";

  private static final List<String> FIRST_ORDER = List.of(INTEGRATING_FACTOR, "linear");
  private static final List<String> HIGHER_ORDER =
      List.of(UNDETERMINED_COEFFICIENTS, "operator", "variation");

  /** The methods that can be preferred. Of two that are, the earlier is tried first. */
  public static final List<String> CHOICES =
      Stream.concat(FIRST_ORDER.stream(), HIGHER_ORDER.stream()).toList();

  /** The solver's own order. */
  public static final Preference NONE = new Preference(Set.of());

  /**
   * Checks the names.
   *
   * @throws IllegalArgumentException if one is not among the {@link #CHOICES}
   */
  public Preference {
    for (String name : names) {
      if (!CHOICES.contains(name)) {
        throw new IllegalArgumentException(
            "'"
                + name
                + "' is not a method that can be preferred. Those are: "
                + String.join(", ", CHOICES)
                + ".");
      }
    }
    names = Set.copyOf(names);
  }

  /** What is left when a method is asked for by name, which overrules its rivals. */
  public Preference yieldingTo(String method) {
    Set<String> left = new HashSet<>(names);
    Stream.of(FIRST_ORDER, HIGHER_ORDER)
        .filter(rivals -> rivals.contains(method))
        .forEach(left::removeAll);
    return new Preference(left);
  }

  /** The methods, after those of them that are preferred. */
  public List<Method> arrange(List<Method> methods) {
    Stream<Method> first =
        CHOICES.stream()
            .filter(names::contains)
            .flatMap(name -> methods.stream().filter(method -> method.name().equals(name)))
            .flatMap(method -> method.whenPreferred().stream())
            .map(Preferred::new);
    return Stream.concat(first, methods.stream()).toList();
  }

  /** A method, on the equations for which a course would teach it. */
  record Preferred(Method method) implements Method {
    @Override
    public String name() {
      return method.name();
    }

    @Override
    public Optional<Plan> recognise(Ode ode) {
      return ode.linear().filter(this::suits).flatMap(equation -> method.recognise(ode));
    }

    /** Every course integrates y' = f(x) directly, and separates y' = a(x)y. */
    private boolean suits(LinearEquation equation) {
      return FIRST_ORDER.contains(name())
          ? equation.order() == 1 && !equation.isHomogeneous() && !equation.coefficient(0).isZero()
          : equation.order() > 1;
    }
  }
}
