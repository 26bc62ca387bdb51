package dev.wronski.course.variant;

import dev.wronski.course.page.Prose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The choices of a question as their author wrote them, with formulas and blanks.
 *
 * @param typed each as it stands in the sheet
 */
public record ChoiceTexts(List<String> typed, List<Blanks> texts) {
  /** A lettered line for each choice. */
  Prose lines(Draw draw) {
    return Prose.join(
        IntStream.range(0, texts.size())
            .mapToObj(
                i -> texts.get(i).filled(draw).after("(" + Character.toString('a' + i) + ") "))
            .toList());
  }

  /** A task's words, with each choice as a student would type it. */
  Map<String, String> putInto(Map<String, String> words, Draw draw) {
    Map<String, String> filled = new HashMap<>(words);
    filled.replaceAll(
        (key, word) ->
            typed.contains(word) ? texts.get(typed.indexOf(word)).filled(draw).plainText() : word);
    return filled;
  }
}
