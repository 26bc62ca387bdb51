package dev.wronski.report;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.Example;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Notes each property's seed and the trials it checked, and fails one without a fixed seed. */
public final class PropertyHook implements AroundPropertyHook {
  /** jqwik and JUnit each make their own services, so the two meet in a static field. */
  private static final Map<String, Trials> TRIALS = new ConcurrentHashMap<>();

  /** The count leaves out trials that an assumption discarded. */
  record Trials(String seed, int checked) {}

  /** The trials of a test that has just finished, if it was a property. */
  static Optional<Trials> take(String className, String methodName) {
    return Optional.ofNullable(TRIALS.remove(className + "#" + methodName));
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    if (context.findAnnotation(Example.class).isPresent()) {
      return property.execute();
    }
    Optional<String> seed = context.attributes().seed();
    String key = context.containerClass().getName() + "#" + context.targetMethod().getName();
    TRIALS.put(key, new Trials(seed.orElse("none"), 0));
    if (seed.isEmpty()) {
      throw new AssertionError(
          "A property needs a fixed seed, so that every run checks the same cases:"
              + " write @Property(seed = \"1\").");
    }
    PropertyExecutionResult result = property.execute();
    TRIALS.put(key, new Trials(seed.get(), result.countChecks()));
    return result;
  }
}
