package dev.wronski.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("Replies are kept up to a total length")
class RecentRepliesTest {
  @Test
  void theOneUsedLongestAgoGoesFirst() {
    RecentReplies recent = new RecentReplies(10);
    List<String> made = new ArrayList<>();
    for (String key : List.of("a", "b", "a", "c", "a", "b")) {
      Reply reply =
          recent.get(
              key,
              () -> {
                made.add(key);
                return new Reply(200, "text/plain", key.repeat(5));
              });
      assertThat(reply.body()).isEqualTo(key.repeat(5));
    }
    assertThat(made).containsExactly("a", "b", "c", "b");
  }
}
