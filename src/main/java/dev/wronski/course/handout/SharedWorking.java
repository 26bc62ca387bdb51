package dev.wronski.course.handout;

import dev.wronski.course.page.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps of the parts of one exercise, in which none repeats the start of an earlier one. */
final class SharedWorking {
  /** A reference saves nothing in the place of fewer steps. */
  private static final int FEWEST = 2;

  private final List<Part> earlier = new ArrayList<>();

  /** A part's steps, and by how many its printed list is shorter. */
  private record Part(String letter, List<Prose> steps, int saved) {
    /** How many of its first steps another part has too, which keeps at least its last. */
    int sharedWith(List<Prose> other) {
      int most = Math.min(steps.size(), other.size() - 1);
      return (int)
          IntStream.range(0, most).takeWhile(k -> steps.get(k).equals(other.get(k))).count();
    }

    Prose reference(int shared) {
      return Prose.of(
          shared == steps.size()
              ? "Start with the working of part (%s).".formatted(letter)
              : "Start with steps 1 to %s of part (%s).".formatted(shared - saved, letter));
    }
  }

  /** The steps of the next part, as they are printed. */
  List<Prose> of(String letter, List<Prose> steps) {
    List<Prose> printed =
        earlier.stream()
            .filter(part -> part.sharedWith(steps) >= FEWEST)
            .max(Comparator.comparingInt(part -> part.sharedWith(steps)))
            .map(
                part -> {
                  int shared = part.sharedWith(steps);
                  return Stream.concat(
                          Stream.of(part.reference(shared)), steps.stream().skip(shared))
                      .toList();
                })
            .orElse(steps);
    earlier.add(new Part(letter, steps, steps.size() - printed.size()));
    return printed;
  }
}
