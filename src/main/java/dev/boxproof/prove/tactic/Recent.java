package dev.boxproof.prove.tactic;

import java.util.LinkedHashMap;
import java.util.Map;

/** Caches of bounded size, so that a long search does not fill the memory. */
final class Recent {
  private Recent() {}

  /** A map that forgets the entry used longest ago once it is full. */
  static <K, V> Map<K, V> map(int capacity) {
    return new LinkedHashMap<>(16, 0.75f, true) {
      private static final long serialVersionUID = 1;

      @Override
      protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > capacity;
      }
    };
  }
}
