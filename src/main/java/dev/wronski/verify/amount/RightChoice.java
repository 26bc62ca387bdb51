package dev.wronski.verify.amount;

import dev.wronski.notation.amount.ChoiceList;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;

/** The place of the right choice in its list. */
public record RightChoice(int index) {
  /** Naming several choices earns nothing, unless it is a letter and words that disagree. */
  public Comparison with(ChoiceList.Named named) {
    if (named.all().isEmpty()) {
      return Comparison.unreadable("Type the letter or the words of one choice.");
    } else if (!named.isPlain()) {
      return Comparison.undecided("it has words that may change which choice it means");
    } else if (named.all().size() == 1) {
      return named.all().contains(index)
          ? Comparison.correct("That is the right choice.")
          : Comparison.incorrect(Flaw.WRONG_ANSWER, "That is not the right choice.");
    }
    return named.byLetter().size() == 1
            && named.byWords().size() == 1
            && named.all().contains(index)
        ? Comparison.undecided("its letter and its words name different choices")
        : Comparison.incorrect(
            Flaw.WRONG_ANSWER, "Your answer names several choices. Only one is right.");
  }
}
