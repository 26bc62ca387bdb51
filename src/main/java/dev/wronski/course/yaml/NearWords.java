package dev.wronski.course.yaml;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that an author probably meant. */
public final class NearWords {
  private static final int SHORTEST_START = 4;

  private NearWords() {}

  /** The nearest of the words, if it differs by a slip or two, or starts as the typed one does. */
  public static Optional<String> nearest(String typed, Collection<String> words) {
    String word = typed.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]+", "-");
    int slips = word.length() < SHORTEST_START ? 0 : word.length() < 7 ? 1 : 2;
    List<String> starting =
        words.stream()
            .filter(
                each ->
                    word.length() >= SHORTEST_START
                        && (each.startsWith(word) || word.startsWith(each + "-")))
            .toList();
    return words.stream()
        .filter(
            each ->
                Math.abs(each.length() - word.length()) <= slips && distance(word, each) <= slips)
        .min(Comparator.comparingInt(each -> distance(word, each)))
        .or(() -> starting.stream().findFirst().filter(only -> starting.size() == 1));
  }

  /** How many letters must be added, dropped, changed or swapped with a neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                    cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
