package dev.wronski.web;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The replies that were used last, up to a total length. It may be shared between threads. */
final class RecentReplies {
  private final Map<String, Reply> replies = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private long length;

  RecentReplies(long capacity) {
    this.capacity = capacity;
  }

  /** No lock is held while a reply is made, so two threads may both make it. */
  Reply get(String key, Supplier<Reply> maker) {
    return known(key).orElseGet(() -> keep(key, maker.get()));
  }

  private synchronized Optional<Reply> known(String key) {
    return Optional.ofNullable(replies.get(key));
  }

  private synchronized Reply keep(String key, Reply reply) {
    // Work that was interrupted may have left out a figure.
    if (!Thread.currentThread().isInterrupted() && replies.putIfAbsent(key, reply) == null) {
      length += reply.body().length();
    }
    for (Iterator<Reply> oldest = replies.values().iterator(); length > capacity; ) {
      length -= oldest.next().body().length();
      oldest.remove();
    }
    return reply;
  }
}
