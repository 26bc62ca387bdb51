package dev.wronski.notation.claim;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Restriction;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.FunctionNames;
import dev.wronski.notation.text.Leftover.Effect;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Notes what stands beside the graded formula and has no known role. A word is harmless only if it
 * is listed, so that a gap in the lists costs a grade and never gives a wrong one.
 *
 * @param constants the letters of the graded formula that are not the problem's
 */
record Leftovers(String text, List<Entry> entries, Set<String> constants, Choices choices) {
  /** Words that tell how the answer was found, or what the student thinks of it. */
  private static final Set<String> COMMENTS =
      Set.of(
          ("a i i'm im me you it's that's think believe guess hope hopefully maybe possibly perhaps"
               + " probably sure please thanks thank lol ok okay right correct good easy hard best"
               + " should would could might can will must do does did got gave seems looks sir"
               + " professor teacher method methods separation separating separable separate"
               + " variable variables variation undetermined coefficients inspection substitution"
               + " integrate integrals parts partial fractions equation equations characteristic"
               + " auxiliary indicial exact order explicit explicitly implicit implicitly form"
               + " formula rearranged both sides take condition conditions boundary ivp bvp ode de"
               + " problem question exercise page notes book lecture class slides above below see"
               + " shown work working steps step checked verified expected desired needed asked"
               + " unique trivial equilibrium stable unstable damped underdamped overdamped"
               + " critically resonance growth decay decays grows exponential oscillates"
               + " oscillation slope intercept amplitude phase period time seconds defined domain"
               + " interval everywhere values in there")
              .split(" ", -1));

  /** What calls a letter a constant that may take any value, in several languages. */
  private static final Pattern FREE =
      Pattern.compile(
          "[ck]o(?:n)?st.*|cte|arbitr.*|beliebig.*|quelconque|cualquier.*|qualquer|qualsiasi|any.*|free|re+[ae]?l.*|complex.*|parameters?|determin.*|depend.*|initial|value|.*[^"
              + " -~].*");

  /** What narrows a constant although it stands beside such a word. */
  private static final Pattern NARROWING =
      Pattern.compile(
          "(?:ir)?rational|whole|equal|same|identical|opposite|large|small|function|one|prime");

  /** What follows one of these tells how the answer came about, whatever its words are. */
  private static final Pattern OPENS_A_COMMENT =
      Pattern.compile("by|using|via|from|i|hope|thanks?");

  private static final Pattern TAIL =
      Pattern.compile(
          "(?<=[^-+*/^=(\\s]) ++(?!(?:[A-DKa-dk]|[xyuNPT]0)\\d?$)([A-Za-z]{1,2}\\d?|thx)$");

  private static final Pattern LAST_LETTER =
      Pattern.compile("(?<=[)}]|\\d\\p{L}|\\^\\w) ++(\\p{L})$");
  private static final Pattern RUNS_ON = Pattern.compile(" *+(?:in |→)");

  private static final Pattern ACTS = Pattern.compile("superpos.*|combin.*|scal.*|shift.*");

  /**
   * Looks at the words from the first graded entry onwards.
   *
   * @param severalBranches whether words could mend the answer by choosing a branch
   */
  void noteWords(int first, boolean severalBranches) {
    if (first > 0
        && entries.get(first).sides().size() == 1
        && entries.get(first - 1).sides().size() == 1) {
      choices.leave(entries.get(first - 1).sides().get(0).text(), Effect.COMPLETES); // "C . e^x"
    }
    noteOddConstants(entries.get(first));
    entries.subList(first, entries.size()).forEach(this::noteRunOn);
    entries.subList(first + 1, entries.size()).forEach(this::noteTie);
    List<String> lead = entries.get(first).words();
    // In "the real part of e^(ix)" the words before the formula act on it.
    if (lead.size() > 1
        && lead.get(lead.size() - 1).equals("of")
        && !lead.get(lead.size() - 2).matches("sol.*|form|answer")) {
      choices.leave(lead.get(lead.size() - 2), Effect.COMPLETES, Effect.REPAIRS);
    }
    for (int index = first; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      List<String> words =
          Stream.concat(
                  index > first ? entry.words().stream() : entry.statement().wordsAfter().stream(),
                  entry.remarks().stream())
              .toList();
      unknownAmong(words)
          .ifPresent(
              word ->
                  choices.leave(
                      word,
                      severalBranches
                          ? new Effect[] {Effect.COMPLETES, Effect.REPAIRS}
                          : new Effect[] {Effect.COMPLETES}));
      if (constants.stream()
          .anyMatch(
              name -> name.matches("[A-Z]") && !LetterRoles.isUsualConstant(Symbol.of(name)))) {
        unknownAmong(words)
            .ifPresent(
                word ->
                    choices.leave(
                        word,
                        Effect.NARROWS)); // the letter may belong to the word, as in "- J. Smith"
      }
      if (words.stream().anyMatch(word -> word.startsWith("const"))) {
        words.stream()
            .filter(NARROWING.asMatchPredicate())
            .filter(word -> !word.equals("one"))
            .findFirst()
            .ifPresent(word -> choices.leave(word, Effect.values()));
        if (index > first
            && entry.sides().size() == 1
            && entry.words().stream().anyMatch(word -> word.startsWith("const"))) {
          choices.leave(entry.sides().get(0).text(), Effect.values()); // "the constant is 3"
        }
      }
      entry.restrictions().forEach(this::noteRemarkOnConstant);
    }
  }

  /**
   * A value that found no place in the formula may be meant for a constant that is still there: one
   * of another name, or one that is tied to it, as B is in A = −B = 1.
   */
  void noteStrayValues(int claim, List<Claims.Definition> definitions) {
    String formula = letters(entries.get(claim)).toLowerCase(Locale.ROOT);
    for (Claims.Definition each : definitions) {
      if (each.index() <= claim
          || constants.isEmpty()
          || !LetterRoles.isUsualConstant(Symbol.of(each.name()))) {
        continue;
      }
      boolean twice =
          each.entry().sides().size() > 2
              || definitions.stream().filter(other -> other.name().equals(each.name())).count() > 1;
      if (twice
          && each.entry().sides().stream()
              .skip(1)
              .anyMatch(
                  side -> constants.contains(side.text().replaceAll("[-\\s_{}]|^[\\d./]++", "")))) {
        choices.leave(each.name(), Effect.COMPLETES, Effect.REPAIRS);
      } else if (!formula.contains(each.name().toLowerCase(Locale.ROOT))) {
        choices.leave(each.name(), Effect.COMPLETES);
      }
    }
  }

  /**
   * A smooth formula for a problem with a step may be only one piece of the answer, if another
   * formula, a range or a word says where the rest applies.
   *
   * @param others the formulas for the unknown that are not graded
   */
  void notePieces(List<Entry> others) {
    Stream.of(
            others.stream().map(entry -> entry.sides().get(entry.sides().size() - 1).text()),
            entries.stream()
                .flatMap(entry -> entry.restrictions().stream())
                .filter(
                    range ->
                        range.statement().isRange()
                            && range.statement().sides().stream()
                                .noneMatch(side -> side.text().equals("0")))
                .map(range -> range.statement().sides().get(0).text()),
            entries.stream()
                .flatMap(entry -> Stream.concat(entry.words().stream(), entry.remarks().stream()))
                .filter(word -> !isHarmless(word)))
        .flatMap(texts -> texts)
        .findFirst()
        .ifPresent(piece -> choices.leave(piece, Effect.COMPLETES, Effect.REPAIRS));
  }

  /**
   * Where the conditions fix the constants, any later equation that holds one may give its value,
   * as "at x = 0, y = 5 = C" does.
   */
  void noteLaterMentions(int claim) {
    entries.stream()
        .skip(claim + 1L)
        .filter(entry -> entry.sides().size() > 1)
        .flatMap(entry -> entry.sides().stream())
        .flatMap(side -> side.label().stream())
        .map(Label::name)
        .filter(constants::contains)
        .findFirst()
        .ifPresent(constant -> choices.leave(constant, Effect.COMPLETES));
  }

  /**
   * A letter may be no constant: r1 may be a root, R500 an amount, and an odd letter at the very
   * end a unit or a label.
   */
  private void noteOddConstants(Entry entry) {
    String formula = entry.sides().get(entry.sides().size() - 1).text();
    Matcher tail = TAIL.matcher(formula);
    String last = tail.find() ? tail.group(1) : "";
    String before = last.isEmpty() ? "" : formula.substring(0, tail.start());
    constants.stream()
        .filter(
            name ->
                name.matches("(?:[mr]|lambda)\\d|Q[1-9]|\\p{L}(?:[2-9]\\d|\\d{3,})")
                    || (last.contains(name)
                        && !last.matches(".[xt]")
                        && !FunctionNames.endsWithOne(before)))
        .sorted()
        .findFirst()
        .ifPresent(letter -> choices.leave(letter, Effect.NARROWS));
    if (last.equals("thx")) {
      choices.leave(last, Effect.values()); // thanks, or tanh x
    }
  }

  /**
   * A letter that stands apart at a formula's end may start what follows, as in "y = 3e^(2x) x
   * real" or "x = cos 3t ω = 3".
   */
  private void noteRunOn(Entry entry) {
    Statement statement = entry.statement();
    int followed =
        entry.sides().size()
            - (statement.wordsAfter().isEmpty()
                    && !RUNS_ON
                        .matcher(text.substring(entry.sides().get(entry.sides().size() - 1).to()))
                        .lookingAt()
                ? 1
                : 0);
    for (Statement.Side side : entry.sides().subList(Math.min(1, followed), followed)) {
      Matcher letter = LAST_LETTER.matcher(side.text());
      if (letter.find() && !FunctionNames.endsWithOne(side.text().substring(0, letter.start()))) {
        choices.leave(letter.group(1), Effect.values());
      }
    }
  }

  private static String letters(Entry entry) {
    return entry.sides().stream()
        .map(Statement.Side::text)
        .collect(Collectors.joining(" "))
        .replaceAll("[_{}]|cos", "");
  }

  private static Optional<String> unknownAmong(List<String> words) {
    if (words.contains("part") && words.contains("real")) {
      return Optional.of("real part");
    }
    return Stream.concat(
            words.stream()
                .takeWhile(OPENS_A_COMMENT.asMatchPredicate().negate())
                .filter(word -> !isHarmless(word) && !FREE.matcher(word).matches()),
            words.stream().filter(ACTS.asMatchPredicate()))
        .findFirst();
  }

  private static boolean isHarmless(String word) {
    return Words.isKnown(word) || COMMENTS.contains(word);
  }

  /** A remark on a constant is understood if it gives a sign, or says that the constant is free. */
  private void noteRemarkOnConstant(Restriction restriction) {
    Statement statement = restriction.statement();
    Optional<String> letter =
        Stream.concat(restriction.letters().stream(), statement.sides().stream().limit(1))
            .flatMap(side -> side.label().stream())
            .map(Label::name)
            .filter(constants::contains)
            .findFirst();
    List<String> words = restriction.words();
    if (letter.isPresent() && statement.relations().contains(Relation.TENDS)) {
      choices.leave(letter.get() + " →", Effect.COMPLETES, Effect.REPAIRS);
    } else if (letter.isPresent() && !statement.isRange()) {
      boolean free = words.stream().anyMatch(FREE.asMatchPredicate());
      words.stream()
          .filter(word -> NARROWING.matcher(word).matches() || (!free && !isHarmless(word)))
          .findFirst()
          .ifPresent(word -> choices.leave(word, Effect.values()));
      if (words.contains("value") && !words.contains("any")) {
        choices.leave("value", Effect.COMPLETES);
      }
    }
  }

  /** "A = B = const" may tie two constants, or only say that both are constants. */
  private void noteTie(Entry entry) {
    List<String> sides =
        entry.sides().stream().map(side -> side.text().replaceAll("[-\\s_{}]", "")).toList();
    if (sides.get(sides.size() - 1).startsWith("const")
        && sides.stream().filter(constants::contains).count() > 1) {
      choices.leave(String.join(" = ", sides), Effect.NARROWS);
    }
  }
}
