package dev.wronski.notation.claim;

import dev.wronski.notation.claim.Claims.Claim;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.problem.Problem;
import java.util.List;
import java.util.stream.Stream;

/** What can be told of a claim from its formula and from the words around it. */
record ClaimTraits(Problem problem, List<Entry> entries, Choices choices) {
  /** Whether the conditions leave constants free, so that the answer should have some. */
  static boolean asksForAFamily(Problem problem) {
    return problem.conditions().size() < problem.order();
  }

  boolean isExplicit(Claim claim) {
    return claim.equations().get(0).isExplicitFor(problem.unknown());
  }

  boolean doubt(String topic, Claim claim, boolean usual) {
    return choices.decide(new Site(topic, claim.index(), claim.index(), Doubt.SLIP), usual);
  }

  boolean varies(Claim claim) {
    return claim.parts().has(problem.variable());
  }

  boolean hasConstants(Claim claim) {
    return constants(claim) > 0;
  }

  int constants(Claim claim) {
    return LetterRoles.foreign(claim.parts(), problem).size();
  }

  /** Whether it only gives the claim before it again, in decimals. */
  boolean rounds(Claim claim, Claim exact) {
    List<Statement.Side> sides = claim.entry().sides();
    return isExplicit(claim)
        && isExplicit(exact)
        && claim.entry().link() != Link.OR
        && Chains.hasDecimal(sides.get(sides.size() - 1))
        && Chains.isRounding(claim.equations().get(0).right(), exact.equations().get(0).right());
  }

  /** Whether it only says where the claim before it comes from, as in "…, since ln y = 3x + c". */
  boolean givesAReason(Claim claim) {
    Entry entry = claim.entry();
    List<String> lead =
        entry.link() == Link.NONE
            ? entries.get(claim.index() - 1).statement().wordsAfter()
            : entry.statement().wordsBefore();
    return lead.isEmpty()
        ? entry.link() == Link.WHERE && !isExplicit(claim)
        : lead.get(lead.size() - 1).matches("because|since|from|by");
  }

  List<String> wordsBetween(Claim earlier, Claim later) {
    return Stream.concat(
            entries.subList(earlier.index(), later.index()).stream()
                .flatMap(entry -> entry.remarks().stream()),
            entries.subList(earlier.index() + 1, later.index() + 1).stream()
                .flatMap(entry -> entry.words().stream()))
        .toList();
  }

  boolean isCalledTheAnswer(Claim claim) {
    return claim.entry().words().stream().anyMatch(word -> word.matches("answer|ans|final"));
  }
}
