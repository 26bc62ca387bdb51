package dev.wronski.trial;

import java.util.Optional;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Lets {@code -Dtrials=N} lengthen a property. */
final class Length implements AroundPropertyHook {
  private static final Optional<Integer> TRIALS = Optional.ofNullable(Integer.getInteger("trials"));

  /** Prints a finding of a long run. */
  static void tell(String finding) {
    TRIALS.ifPresent(asked -> System.out.println(finding));
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    TRIALS.ifPresent(context.attributes()::setTries);
    return property.execute();
  }
}
