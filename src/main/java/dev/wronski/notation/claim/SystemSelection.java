package dev.wronski.notation.claim;

import dev.wronski.notation.claim.SystemEntries.Part;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Picks the formulas of an answer to a system that a marker would grade: the last for each unknown,
 * and any whole solutions that are listed with them. As in {@link Selection}, a choice that is in
 * doubt is also tried the other way, as a slip.
 *
 * @param general whether the conditions leave constants free
 * @param hasConstants whether a formula holds an arbitrary constant
 */
record SystemSelection(
    int unknowns, boolean general, Predicate<Part> hasConstants, Choices choices) {

  /**
   * One proposed solution: the part that gives each unknown, by its place, and the first of them
   * that is new in it.
   */
  record Proposal(Map<Integer, Part> parts, Part opening) {}

  /** The solutions that count. The last may lack an unknown. */
  List<Proposal> among(List<Part> typed) {
    List<Proposal> all = proposals(typed);
    List<Proposal> meant = all.stream().filter(each -> !isAside(each)).toList();
    if (meant.isEmpty()) {
      meant = all;
    }
    Proposal last = meant.get(meant.size() - 1);
    List<Proposal> others =
        all.stream().filter(each -> !each.equals(last) && each.parts().size() == unknowns).toList();
    if (others.isEmpty()) {
      return List.of(last);
    }
    List<Proposal> listed = new ArrayList<>(List.of(last));
    for (int i = meant.size() - 1; i > 0 && isListed(meant.get(i - 1), meant.get(i)); i--) {
      listed.add(0, meant.get(i - 1));
    }
    // Where a family is followed by one of its members, the family is the answer to a general
    // problem.
    Proposal rival =
        others.stream()
            .filter(each -> isFamily(each) == general)
            .reduce((earlier, later) -> later)
            .orElse(others.get(others.size() - 1));
    boolean concluded =
        last.opening().entry().link() == Link.THEN
            && isPlain(last)
            && rival.opening().index() < last.opening().index();
    if (last.opening().entry().link() == Link.OR
        || (isFamily(rival) != general && !(general && isFamily(last)))) {
      return listed;
    }
    if (general && isFamily(rival) && !isFamily(last) && !concluded) {
      return listed.size() > 1
          ? listed
          : doubt("member", last) ? List.of(last) : List.of(rival, last);
    }
    if (!concluded && doubt("earlier alone", rival)) {
      return List.of(rival);
    }
    return listed.size() > 1 && doubt("last alone", last) ? List.of(last) : listed;
  }

  /**
   * A new proposal starts where an unknown is given again. It keeps the earlier formulas of those
   * that it does not give.
   */
  private static List<Proposal> proposals(List<Part> typed) {
    List<Proposal> proposals = new ArrayList<>();
    Map<Integer, Part> current = new TreeMap<>();
    Set<Integer> given = new HashSet<>();
    Part opening = typed.get(0);
    for (Part part : typed) {
      if (!Collections.disjoint(given, part.unknowns())) {
        proposals.add(new Proposal(new TreeMap<>(current), opening));
        given.clear();
        opening = part;
      }
      given.addAll(part.unknowns());
      part.unknowns().forEach(place -> current.put(place, part));
    }
    proposals.add(new Proposal(current, opening));
    return proposals;
  }

  /** Whether its words or a ≈ call it a step, a limit or an approximation. */
  private static boolean isAside(Proposal proposal) {
    Entry entry = proposal.opening().entry();
    return entry.statement().relations().stream().limit(1).anyMatch(Relation.ABOUT::equals)
        || entry.words().stream()
            .anyMatch(word -> Words.marksAStep(word) && !Words.marksAMove(word));
  }

  private boolean isListed(Proposal earlier, Proposal later) {
    Entry entry = later.opening().entry();
    return earlier.parts().size() == unknowns
        && (entry.link() == Link.OR
            || (!isPlain(later) && isFamily(earlier) == isFamily(later))
            || (entry.link().lists()
                && entry.words().isEmpty()
                && (general || !isFamily(earlier))
                && later.parts().values().stream()
                    .allMatch(part -> part.index() >= later.opening().index())));
  }

  /** Words that are not understood may say that a later solution is not the answer. */
  private static boolean isPlain(Proposal proposal) {
    return proposal.opening().entry().words().stream().allMatch(Words::isKnown);
  }

  private boolean isFamily(Proposal proposal) {
    return proposal.parts().values().stream().anyMatch(hasConstants);
  }

  private boolean doubt(String topic, Proposal proposal) {
    return choices.decide(
        new Site(topic, proposal.opening().index(), proposal.opening().index(), Doubt.SLIP), false);
  }
}
