package dev.wronski.notation.text;

import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Token.Kind;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the index of a name: C1, C_1, C_{12}, c[1], T_a or T_env. */
record Subscripts(Source source, Scope scope, Choices choices) {
  private static final Pattern SUBSCRIPT =
      Pattern.compile("_?(\\d++)(?!\\.\\d)|_\\{\\s*+(\\w++)\\s*+\\}|_([A-Za-z])");

  private static final Pattern BRACKETED_INDEX = Pattern.compile("\\[(\\d{1,2})\\]");

  /** A copy from a PDF has "c 1" for c₁. */
  private static final Pattern SPACED_INDEX = Pattern.compile(" ([1-4])(?![\\d.,/^])");

  /** An index that is a word, as in T_env, and not one letter and then a factor, as in k_ay. */
  private static final Pattern WORD_INDEX =
      Pattern.compile("_([A-Za-z](?:[a-z]{2,7}+|[a-su-wz])(?<!e(?=\\^)))(?![A-Za-z])");

  /** The name that ends at a place, together with the index that follows it, if one does. */
  Letters.Word read(String name, int end) {
    String text = source.text();
    Optional<Matcher> index =
        source
            .match(WORD_INDEX, end)
            .filter(
                word ->
                    FunctionNames.at(text, end + 2).isEmpty()
                        && Greek.NAMES.stream().noneMatch(greek -> text.startsWith(greek, end + 2))
                        && (word.group(1).length() > 2
                            || !scope.declares(word.group(1).substring(1))))
            .or(
                () ->
                    source
                        .match(BRACKETED_INDEX, end)
                        .filter(any -> scope.isAnswer() && !scope.declares(name)))
            .or(
                () ->
                    source
                        .match(SPACED_INDEX, end)
                        .filter(
                            digit ->
                                scope.isAnswer()
                                    && name.matches("[CcKk]")
                                    && !scope.declares(name)
                                    && choices.decide(
                                        new Site("index", end, digit.end(), Doubt.RARE), true)));
    if (index.isPresent()) {
      return new Letters.Word(
          Kind.NAME, Letters.nameOf(name + "_" + index.get().group(1)), index.get().end());
    }
    Matcher match = SUBSCRIPT.matcher(text).region(end, text.length());
    if (!match.lookingAt()) {
      if (scope.isAnswer()
          && text.startsWith("* ", end)
          && name.matches("[A-DKa-dk]")
          && !scope.declares(name)
          && choices.decide(new Site("star", end, end + 1, Doubt.SLIP), false)) {
        return new Letters.Word(Kind.NAME, name + "_star", end + 1); // the conjugate A*
      } else if (text.startsWith("_", end)) {
        throw source.error(
            end, "A subscript is missing after _. Type " + name + "_1, for example.");
      }
      return new Letters.Word(Kind.NAME, name, end);
    }
    return new Letters.Word(
        Kind.NAME, Letters.nameOf(name + match.group().replace(" ", "")), match.end());
  }
}
