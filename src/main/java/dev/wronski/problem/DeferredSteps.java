package dev.wronski.problem;

import dev.wronski.algebra.Once;
import dev.wronski.api.Internal;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;

/**
 * Steps that are worked out when they are first read, so that they cost nothing to whoever wants
 * only the result. The list cannot be changed, and may be shared between threads.
 */
@Internal
public final class DeferredSteps extends AbstractList<Step> implements RandomAccess {
  private final Supplier<List<Step>> steps;

  /** The work must be short, and must depend on nothing that can still change. */
  public DeferredSteps(Supplier<List<Step>> work) {
    this.steps = new Once<>(() -> List.copyOf(work.get()));
  }

  /** As {@link List#copyOf}, but deferred steps stay deferred. */
  public static List<Step> copyOf(List<Step> steps) {
    return steps instanceof DeferredSteps ? steps : List.copyOf(steps);
  }

  /** The passages one after another, none of which is read yet. */
  public static List<Step> joining(List<List<Step>> passages) {
    List<List<Step>> kept = List.copyOf(passages);
    return new DeferredSteps(() -> kept.stream().flatMap(List::stream).toList());
  }

  private synchronized List<Step> worked() {
    return steps.get();
  }

  @Override
  public Step get(int index) {
    return worked().get(index);
  }

  @Override
  public int size() {
    return worked().size();
  }
}
