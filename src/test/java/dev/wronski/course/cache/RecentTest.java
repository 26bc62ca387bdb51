package dev.wronski.course.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("Results are kept up to a total size")
class RecentTest {
  private final Recent<String, String> recent = new Recent<>(10, String::length);

  @Test
  void theOneUsedLongestAgoGoesFirst() {
    List<String> made = new ArrayList<>();
    for (String key : List.of("a", "b", "a", "c", "a", "b")) {
      String result =
          recent.get(
              key,
              () -> {
                made.add(key);
                return key.repeat(5);
              });
      assertThat(result).isEqualTo(key.repeat(5));
    }
    assertThat(made).containsExactly("a", "b", "c", "b");
  }

  @Test
  void interruptedWorkIsNotKept() {
    Thread.currentThread().interrupt();
    assertThat(recent.get("a", () -> "part")).isEqualTo("part");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(recent.get("a", () -> "whole")).isEqualTo("whole");
  }
}
