package dev.wronski.notation.claim;

import dev.wronski.notation.claim.Claims.Claim;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.statement.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Weighs the claims that were chosen against those that were left out. */
record Rivals(List<Entry> entries, ClaimTraits traits, boolean general) {
  /**
   * The choice, with the doubts that the rest of the text leaves. A later formula may be left out
   * only if the text says what else it is. Otherwise it must hold too, and if only one of the two
   * does, a person decides. The same goes for an earlier formula that may still stand.
   */
  List<Claim> reconsidered(List<Claim> chosen, List<Claim> typed) {
    Claim end = chosen.get(chosen.size() - 1);
    Optional<Claim> rival =
        typed.stream()
            .filter(
                claim ->
                    !chosen.contains(claim)
                        && (claim.index() > end.index()
                            ? mayReplace(claim, end) || isCalledASolution(claim)
                            : mayStand(claim, chosen.get(0), typed)
                                || (isCalledASolution(claim)
                                    && claim.entry().words().contains("singular"))))
            .reduce((earlier, later) -> later);
    if (rival.isPresent()) {
      return traits.doubt("rival", rival.get(), false)
          ? List.of(rival.get())
          : traits.doubt("both", rival.get(), true)
              ? Stream.concat(chosen.stream(), rival.stream())
                  .sorted(Comparator.comparing(Claim::index))
                  .toList()
              : chosen;
    }
    List<Claim> formulas =
        typed.stream().filter(claim -> traits.isExplicit(claim) && traits.varies(claim)).toList();
    if (formulas.size() < 2 || !formulas.get(formulas.size() - 1).equals(end)) {
      return chosen;
    }
    Claim before = formulas.get(formulas.size() - 2);
    List<String> words = traits.wordsBetween(before, end);
    boolean narrows =
        !before.entry().restrictions().isEmpty()
            && end.entry().link() != Link.OR
            && before.equations().size() > end.equations().size();
    boolean relabelled =
        !general
            && !traits.hasConstants(before)
            && end.entry().name().isPresent()
            && before.entry().name().isPresent()
            && !end.entry().name().equals(before.entry().name());
    if (narrows && before.equations().containsAll(end.equations())) {
      return List.of(end); // "y = ±√x; since y(1) < 0, y = −√x"
    } else if (words.stream()
            .anyMatch(word -> Words.marksAStep(word) || word.matches("maybe|perhaps"))
        || end.entry().link() == Link.OR
        || (words.stream().allMatch(word -> Words.isIdle(word) || word.equals("i"))
            && !narrows
            && !relabelled
            && !mayBeARemark(end, before))) {
      return chosen;
    } else if (chosen.size() > 1 && traits.doubt("last alone", end, false)) {
      return List.of(end);
    } else if (traits.hasConstants(before) == general
        && traits.doubt("earlier alone", before, false)) {
      return List.of(before);
    } else if (general
        && traits.hasConstants(end)
        && traits.constants(end) < traits.constants(before)
        && traits.doubt("conclusion", end, true)) {
      return List.of(end);
    }
    return relabelled && traits.doubt("both", end, true) ? List.of(before, end) : chosen;
  }

  /**
   * Whether nothing says that a later claim is a part, a limit, an example, a value or a reason.
   */
  private boolean mayReplace(Claim later, Claim chosen) {
    Entry entry = later.entry();
    List<String> words =
        Stream.concat(traits.wordsBetween(chosen, later).stream(), entry.remarks().stream())
            .toList();
    if (words.stream()
            .anyMatch(
                word ->
                    (Words.marksAStep(word) && !Words.marksAMove(word))
                        || word.matches("general|particular"))
        || entry.statement().relations().contains(Relation.ABOUT)
        || traits.rounds(later, chosen)) {
      return false;
    } else if (!traits.varies(later)) {
      return later.index() == chosen.index() + 1
          && !general
          && !traits.givesAReason(later)
          && entry.sides().size() + entry.words().size() > 1
          && chosen.entry().restrictions().isEmpty()
          && entry.restrictions().isEmpty()
          && words.stream().allMatch(Words::isIdle)
          && entries.subList(later.index() + 1, entries.size()).isEmpty();
    }
    return traits.isExplicit(later)
        && (traits.hasConstants(later) == general
            || (!general && !traits.givesAReason(later) && entry.link() != Link.WHERE));
  }

  /**
   * Whether an earlier formula for the unknown may be the answer after all: it is called so, or
   * only words lead on from it, or what follows is implicit and so rather says where it came from.
   */
  private boolean mayStand(Claim earlier, Claim chosen, List<Claim> typed) {
    if (!traits.isExplicit(earlier)
        || !traits.varies(earlier)
        || traits.hasConstants(earlier) != general
        || earlier.index() > chosen.index()
        || earlier.entry().words().stream().anyMatch(Words::marksAStep)) {
      return false;
    }
    boolean lastExplicit =
        typed.stream()
            .noneMatch(other -> other.index() > earlier.index() && traits.isExplicit(other));
    return (traits.isCalledTheAnswer(earlier)
            && !traits.isCalledTheAnswer(chosen)
            && chosen.entry().link() != Link.THEN)
        || (chosen.index() == earlier.index() + 1 && chosen.entry().link() == Link.NONE)
        || lastExplicit;
  }

  /** A solution that is named beside the general one must hold, wherever it stands. */
  private boolean isCalledASolution(Claim claim) {
    List<String> words =
        Stream.concat(claim.entry().words().stream(), claim.entry().remarks().stream()).toList();
    return general
        && !traits.hasConstants(claim)
        && words.stream().anyMatch(word -> word.matches("solution|singular"))
        && words.stream()
            .noneMatch(
                word ->
                    word.equals("particular")
                        || (Words.marksAStep(word) && !Words.marksAMove(word)));
  }

  /**
   * A second particular solution that stands in brackets, after "as" or beside other values may
   * only say why the first was chosen.
   */
  private boolean mayBeARemark(Claim later, Claim earlier) {
    return !general
        && !traits.hasConstants(earlier)
        && (later.index() < entries.size() - 1
            || later.entry().words().contains("as")
            || entries.subList(earlier.index() + 1, later.index() + 1).stream()
                .anyMatch(entry -> entry.link() == Link.WHERE));
  }
}
