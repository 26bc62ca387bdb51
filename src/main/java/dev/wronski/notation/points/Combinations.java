package dev.wronski.notation.points;

import java.util.List;
import java.util.stream.Stream;

/** The ways to take one item from each of some lists. */
public final class Combinations {
  private Combinations() {}

  /** All of them, with the last list changing fastest. */
  public static <T> List<List<T>> of(List<List<T>> lists) {
    List<List<T>> all = List.of(List.of());
    for (List<T> list : lists) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      list.stream()
                          .map(item -> Stream.concat(start.stream(), Stream.of(item)).toList()))
              .toList();
    }
    return all;
  }
}
