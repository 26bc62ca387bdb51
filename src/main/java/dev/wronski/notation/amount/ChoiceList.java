package dev.wronski.notation.amount;

import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The choices of a question, of which an answer names one by its words or by its letter.
 *
 * @param texts in the order of their letters a, b, …
 */
public record ChoiceList(List<String> texts) {
  public static final int MOST = 26;

  /** A word with any bracket or colon that closes it, a number, or a sign that is no hyphen. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<=^|[\\s(\\[])[a-z][)\\].:](?!\\p{L}\\.)|\\p{L}++(?:'\\p{L}++)?|\\d++(?:\\.\\d++)?|[+=<>≤≥/^':]|(?<!\\p{L})-(?!"
              + " \\p{L}{2})");

  private static final Pattern MARKED_LETTER = Pattern.compile("[a-z][)\\].:]");
  private static final Pattern ENDING = Pattern.compile("(?<=\\p{L}{4})(?:ly|ed|ing|s)$");
  private static final Pattern REASON =
      Pattern.compile(
          "(?s)(?<=\\S)[\\s,;(]++(?:because|since|as(?! well)|due to)\\s(?!.*\\bor\\b).*");
  private static final Pattern CONCLUSION =
      Pattern.compile("(?s).*(?:\\b(?:so|thus|hence|therefore)\\b|⇒|=>|->|→|∴)(?=.*\\p{L})");
  private static final Pattern DENIAL =
      Pattern.compile("not?|non|never|neither|nor|cannot|except|than|unless");
  private static final Set<String> VERBS = Set.of("is", "are", "be", "it's", "its", "that's", ":");
  private static final Set<String> IDLE =
      Set.of(
          ("a an the it this that they answer ans option choice letter my i think believe choose"
                  + " pick say would i'd correct final equation system point solution motion case"
                  + " oscillator equilibrium ode one has have we get / or and either both maybe"
                  + " perhaps possibly probably also")
              .split(" "));

  /**
   * What an answer names.
   *
   * @param byWords the choices whose words it has, from 0
   * @param byLetter those whose letter it has
   * @param isPlain whether nothing else in it could change what it says
   */
  public record Named(Set<Integer> byWords, Set<Integer> byLetter, boolean isPlain) {
    public Set<Integer> all() {
      Set<Integer> all = new TreeSet<>(byWords);
      all.addAll(byLetter);
      return all;
    }
  }

  public static char letter(int index) {
    return (char) ('a' + index);
  }

  /** A choice as it is listed, as in "(b) overdamped". */
  public String labelled(int index) {
    return "(" + letter(index) + ") " + texts.get(index);
  }

  /** Reads an answer. In "overdamped, not underdamped" only the first is named. */
  public Named named(String answer) {
    Source.of(answer);
    int same = texts.stream().map(ChoiceList::bare).toList().indexOf(bare(answer));
    if (same >= 0) {
      return new Named(Set.of(same), Set.of(), true);
    }
    String claim = REASON.matcher(answer.toLowerCase(Locale.ROOT)).replaceFirst("");
    List<String> words = tokens(CONCLUSION.matcher(claim).replaceFirst(""));
    List<List<String>> choices = texts.stream().map(ChoiceList::tokens).toList();
    Set<Integer> byWords = new TreeSet<>();
    Set<Integer> byLetter = new TreeSet<>();
    List<String> unknown = new ArrayList<>();
    Set<Integer> denied = new TreeSet<>();
    Set<Integer> begun = new TreeSet<>();
    boolean denies = false;
    for (int at = 0; at < words.size(); ) {
      String word = words.get(at);
      Optional<Mention> mention = mention(words, at, choices);
      if (mention.isPresent() || isLetter(words, at)) {
        Set<Integer> kind =
            mention.map(found -> found.isWhole() ? byWords : begun).orElse(byLetter);
        (denies ? denied : kind).add(mention.map(Mention::choice).orElse(word.charAt(0) - 'a'));
        denies = false;
      } else if (DENIAL.matcher(word).matches()) {
        denies = true;
      } else if (VERBS.contains(word) && byWords.isEmpty() && byLetter.isEmpty()) {
        unknown.clear(); // they were the subject, as in "this spring is overdamped"
      } else if (!IDLE.contains(word) && !VERBS.contains(word)) {
        unknown.add(word);
      }
      at += mention.map(Mention::length).orElse(1);
    }
    // The "unstable" of "saddle (unstable)" may describe the choice, or begin another.
    boolean isClear = byWords.isEmpty() || byWords.containsAll(begun);
    byWords.addAll(begun);
    if (texts.size() == 2 && denied.size() == 1 && byWords.isEmpty() && byLetter.isEmpty()) {
      byWords.add(1 - denied.iterator().next());
    }
    return new Named(byWords, byLetter, isClear && unknown.isEmpty() && !denies);
  }

  private record Mention(int choice, int length, boolean isWhole) {}

  /**
   * The choice whose words start here, the longest if there are several. Failing that, the only one
   * that starts with these words, as "irregular singular point" does with "irregular".
   */
  private static Optional<Mention> mention(List<String> words, int at, List<List<String>> choices) {
    int longest = choices.stream().mapToInt(List::size).max().orElse(0) + 1;
    for (int length = Math.min(longest, words.size() - at); length > 0; length--) {
      String typed = stem(words.subList(at, at + length));
      List<Integer> whole = indices(choices, choice -> stem(choice).equals(typed));
      List<Integer> begun =
          indices(
              choices,
              choice ->
                  IntStream.range(1, choice.size())
                      .anyMatch(n -> stem(choice.subList(0, n)).equals(typed)));
      if (whole.size() == 1) {
        return Optional.of(new Mention(whole.get(0), length, true));
      } else if (whole.isEmpty()
          && begun.size() == 1
          && typed.length() > 3
          && !IDLE.contains(typed)) {
        return Optional.of(new Mention(begun.get(0), length, false));
      }
    }
    return Optional.empty();
  }

  private static List<Integer> indices(List<List<String>> choices, Predicate<List<String>> test) {
    return IntStream.range(0, choices.size())
        .filter(i -> test.test(choices.get(i)))
        .boxed()
        .toList();
  }

  /** An "a" or an "I" before another word is a word itself. */
  private boolean isLetter(List<String> words, int at) {
    String word = words.get(at);
    boolean standsAlone =
        word.length() == 1
            && (!word.matches("[ai]")
                || at + 1 == words.size()
                || words.get(at + 1).matches("or|and|is|[/=a-z].?"));
    return (standsAlone || MARKED_LETTER.matcher(word).matches())
        && word.charAt(0) >= 'a'
        && word.charAt(0) <= letter(texts.size() - 1);
  }

  /**
   * "Critical damping" and "critically damped" have one stem, and so have "over-damped" and
   * "overdamped".
   */
  private static String stem(List<String> words) {
    return words.stream()
        .map(
            word ->
                MARKED_LETTER.matcher(word).matches()
                    ? word.substring(0, 1)
                    : ENDING.matcher(word).replaceFirst(""))
        .collect(Collectors.joining())
        .replace("centre", "center");
  }

  private static List<String> tokens(String text) {
    String plain =
        text.toLowerCase(Locale.ROOT)
            .replace('’', '\'')
            .replace("n't", " not")
            .replace('−', '-')
            .replaceAll("</?[a-z]{1,6}>", " ");
    return TOKEN.matcher(plain).results().map(MatchResult::group).toList();
  }

  private static String bare(String text) {
    return text.replaceAll("[\\s$]", "");
  }
}
