package dev.wronski.notation.text;

import java.util.List;

/** A rewriting of typed text, which is tried only if the text holds the trigger. */
record SpellingRule(String trigger, LazyPattern pattern, String template) {
  static SpellingRule rule(String trigger, String pattern, String template) {
    return new SpellingRule(trigger, new LazyPattern(pattern), template);
  }

  /** The text after each of the rules in turn. */
  static Source apply(List<SpellingRule> rules, Source start) {
    Source source = start;
    for (SpellingRule rule : rules) {
      if (source.text().contains(rule.trigger())) {
        source = source.replace(rule.pattern().get(), rule.template());
      }
    }
    return source;
  }
}
