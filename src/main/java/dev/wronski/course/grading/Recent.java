package dev.wronski.course.grading;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The results that were last asked for, up to a fixed number. Threads may share it. */
final class Recent<K, V> {
  private final Map<K, V> results = new LinkedHashMap<>(16, 0.75f, true);
  private final int most;

  Recent(int most) {
    this.most = most;
  }

  /** The work is done outside the lock, so two threads may both do it. */
  V get(K key, Supplier<V> work) {
    synchronized (results) {
      V known = results.get(key);
      if (known != null) {
        return known;
      }
    }
    V result = work.get();
    synchronized (results) {
      results.put(key, result);
      if (results.size() > most) {
        results.remove(results.keySet().iterator().next());
      }
    }
    return result;
  }
}
