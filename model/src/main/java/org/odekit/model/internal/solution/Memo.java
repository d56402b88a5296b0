package org.odekit.model.internal.solution;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Remembers the latest results of a pure function, for many threads. Forgetting one costs time and
 * changes nothing else.
 */
public final class Memo<K, V> {
  private static final int CAPACITY = 1024;

  private final Map<K, V> results = new ConcurrentHashMap<>();

  /** The work may use this memo too; two threads may both do it. */
  public V get(K key, Supplier<V> work) {
    V result = results.get(key);
    if (result == null) {
      result = work.get();
      if (results.size() >= CAPACITY) {
        results.clear();
      }
      results.put(key, result);
    }
    return result;
  }
}
