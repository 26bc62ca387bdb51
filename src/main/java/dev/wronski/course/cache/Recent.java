package dev.wronski.course.cache;

import dev.wronski.api.Internal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** The results that were last asked for, up to a total size. Threads may share it. */
@Internal
public final class Recent<K, V> {
  private final Map<K, V> results = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private final ToIntFunction<V> sizeOf;
  private long size;

  /** Keeps so many results. */
  public Recent(long capacity) {
    this(capacity, result -> 1);
  }

  /** Keeps results whose sizes add up to the capacity at most. */
  public Recent(long capacity, ToIntFunction<V> sizeOf) {
    this.capacity = capacity;
    this.sizeOf = sizeOf;
  }

  /** The work is done outside the lock. If two threads both do it, both get the first result. */
  public V get(K key, Supplier<V> work) {
    return known(key).orElseGet(() -> keep(key, work.get()));
  }

  private synchronized Optional<V> known(K key) {
    return Optional.ofNullable(results.get(key));
  }

  private synchronized V keep(K key, V result) {
    // Work that was interrupted may have left something out, such as a figure.
    if (Thread.currentThread().isInterrupted()) {
      return result;
    }
    V earlier = results.putIfAbsent(key, result);
    if (earlier != null) {
      return earlier;
    }
    size += sizeOf.applyAsInt(result);
    for (Iterator<V> oldest = results.values().iterator(); size > capacity; ) {
      size -= sizeOf.applyAsInt(oldest.next());
      oldest.remove();
    }
    return result;
  }
}
