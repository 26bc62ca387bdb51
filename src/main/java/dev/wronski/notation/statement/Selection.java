package dev.wronski.notation.statement;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.statement.Claims.Claim;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Leftover;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks, from an answer's claims, those that a marker would grade: the last one of the kind that
 * was asked for, and those that are listed with it. Where that choice is in doubt, the other choice
 * is tried as a slip, so that it can keep the answer from being marked wrong.
 */
final class Selection {
  private static final Pattern SOLUTION = Pattern.compile("sol.*|answer|ans|singular|final");

  private final Source source;
  private final Problem problem;
  private final List<Entry> entries;
  private final Predicate<Claim> hasRange;
  private final Choices choices;

  /** Whether the conditions leave constants free, so that the answer should have some. */
  private final boolean general;

  Selection(
      Source source,
      Problem problem,
      List<Entry> entries,
      Predicate<Claim> hasRange,
      Choices choices) {
    this.source = source;
    this.problem = problem;
    this.entries = entries;
    this.hasRange = hasRange;
    this.choices = choices;
    this.general = problem.conditions().size() < problem.order();
  }

  /**
   * The claims that count.
   *
   * @throws UnreadableException if the answer gives only the two parts of a general solution
   */
  List<Claim> among(List<Claim> typed) {
    List<Claim> families = typed.stream().filter(this::hasConstants).toList();
    Optional<Claim> family = families.stream().findFirst().filter(only -> families.size() == 1);
    Optional<Claim> member =
        typed.stream()
            .filter(claim -> !hasConstants(claim) && isHeaded(claim))
            .reduce((earlier, later) -> later);
    if (general && family.filter(this::isExplicit).isPresent() && member.isPresent()) {
      if (family.get().entry().words().stream()
          .anyMatch(word -> word.matches("homog.*|complement.*"))) {
        throw Relabelling.partsOnly(source, typed.get(typed.size() - 1).entry(), problem.unknown());
      } else if (doubt("parts", member.get(), false)) {
        return List.of(sum(family.get(), member.get()));
      }
    }
    return reconsidered(last(typed), typed);
  }

  /**
   * The choice, with the doubts that the rest of the text leaves. A later formula may be left out
   * only if the text says what else it is. Otherwise it must hold too, and if only one of the two
   * does, a person decides. The same goes for an earlier formula that is called the answer.
   */
  private List<Claim> reconsidered(List<Claim> chosen, List<Claim> typed) {
    Claim end = chosen.get(chosen.size() - 1);
    Optional<Claim> rival =
        typed.stream()
            .filter(
                claim ->
                    !chosen.contains(claim)
                        && (claim.index() > end.index()
                            ? mayReplace(claim, end)
                            : isCalledTheAnswer(claim)
                                && !isCalledTheAnswer(end)
                                && end.entry().link() != Link.THEN
                                && hasConstants(claim) == general))
            .reduce((earlier, later) -> later);
    if (rival.isPresent()) {
      return doubt("rival", rival.get(), false)
          ? List.of(rival.get())
          : doubt("both", rival.get(), true)
              ? Stream.concat(chosen.stream(), rival.stream())
                  .sorted(Comparator.comparing(Claim::index))
                  .toList()
              : chosen;
    }
    List<Claim> formulas =
        typed.stream().filter(claim -> isExplicit(claim) && varies(claim)).toList();
    if (formulas.size() < 2 || !formulas.get(formulas.size() - 1).equals(end)) {
      return chosen;
    }
    Claim before = formulas.get(formulas.size() - 2);
    List<String> words = wordsBetween(before, end);
    boolean narrows =
        !before.entry().restrictions().isEmpty()
            && words.stream().anyMatch(word -> word.matches("since|because|as"));
    boolean relabelled =
        !general
            && !hasConstants(before)
            && end.entry().name().isPresent()
            && before.entry().name().isPresent()
            && !end.entry().name().equals(before.entry().name());
    if (narrows && before.equations().containsAll(end.equations())) {
      return List.of(end); // "y = ±√x; since y(1) < 0, y = −√x"
    } else if (words.stream()
            .anyMatch(word -> Words.marksAStep(word) || word.matches("maybe|perhaps"))
        || end.entry().link() == Link.OR
        || (words.stream().allMatch(Words::isIdle) && !narrows && !relabelled)) {
      return chosen;
    } else if (chosen.size() > 1 && doubt("last alone", end, false)) {
      return List.of(end);
    } else if (hasConstants(before) == general && doubt("earlier alone", before, false)) {
      return List.of(before);
    } else if (general
        && hasConstants(end)
        && constants(end) < constants(before)
        && doubt("conclusion", end, true)) {
      return List.of(end);
    }
    return relabelled && doubt("both", end, true) ? List.of(before, end) : chosen;
  }

  /**
   * Whether nothing says that a later claim is a part, a limit, an example, a value or a reason.
   */
  private boolean mayReplace(Claim later, Claim chosen) {
    Entry entry = later.entry();
    List<String> words =
        Stream.concat(wordsBetween(chosen, later).stream(), entry.remarks().stream()).toList();
    if (words.stream()
            .anyMatch(
                word ->
                    (Words.marksAStep(word) && !Words.marksAMove(word))
                        || word.matches("general|particular"))
        || entry.statement().relations().contains(Relation.ABOUT)
        || rounds(later, chosen)) {
      return false;
    } else if (!varies(later)) {
      return later.index() == chosen.index() + 1
          && !general
          && !givesAReason(later)
          && entry.sides().size() + entry.words().size() > 1
          && chosen.entry().restrictions().isEmpty()
          && entry.restrictions().isEmpty()
          && words.stream().allMatch(Words::isIdle)
          && entries.subList(later.index() + 1, entries.size()).isEmpty();
    }
    return isExplicit(later)
        && (hasConstants(later) == general
            || (!general && !givesAReason(later) && entry.link() != Link.WHERE));
  }

  private boolean isCalledTheAnswer(Claim claim) {
    return claim.entry().words().stream().anyMatch(word -> word.matches("answer|ans|final"));
  }

  private List<String> wordsBetween(Claim earlier, Claim later) {
    return Stream.concat(
            entries.subList(earlier.index(), later.index()).stream()
                .flatMap(entry -> entry.remarks().stream()),
            entries.subList(earlier.index() + 1, later.index() + 1).stream()
                .flatMap(entry -> entry.words().stream()))
        .toList();
  }

  private int constants(Claim claim) {
    return LetterRoles.foreign(claim.parts(), problem).size();
  }

  /** Whether it is a formula for the unknown with words before it, which may name it as a part. */
  private boolean isHeaded(Claim claim) {
    return isExplicit(claim) && !claim.entry().words().isEmpty();
  }

  private Claim sum(Claim one, Claim other) {
    Expr both = new Sum(List.of(one.equations().get(0).right(), other.equations().get(0).right()));
    return new Claim(
        one.entry(),
        Math.min(one.index(), other.index()),
        List.of(new Equation(problem.unknown(), both)));
  }

  private List<Claim> last(List<Claim> typed) {
    List<Claim> all = new ArrayList<>();
    for (Claim claim : typed) {
      if (!isAside(claim, all)) {
        all.add(claim);
      }
    }
    if (all.isEmpty()) {
      all.add(typed.get(typed.size() - 1));
    }
    int last = all.size() - 1;
    // Two boundary conditions may leave a constant free, which counting them does not show.
    boolean resonant =
        all.get(last).entry().link().lists()
            && problem.conditionValues().stream().map(Condition.Value::point).distinct().count()
                > 1;
    int main =
        IntStream.rangeClosed(0, last)
            .filter(i -> hasConstants(all.get(i)) == general)
            .max()
            .orElse(last);
    if (general && main < last && concludes(all.get(main), all.get(last))) {
      main = last;
    }
    int from = main;
    while (from > 0 && isListedWith(all.get(from - 1), all.get(from), resonant)) {
      from--;
    }
    int to = main + 1;
    while (to <= last && (general || resonant || all.get(to).entry().link() == Link.OR)) {
      to++;
    }
    return all.subList(from, to);
  }

  /** Whether a claim is a step, a limit or a value, given the claims that count before it. */
  private boolean isAside(Claim claim, List<Claim> before) {
    Entry entry = claim.entry();
    boolean approximates =
        !before.isEmpty()
            && entry.statement().relations().stream().limit(1).anyMatch(Relation.ABOUT::equals);
    if (!before.isEmpty() && rounds(claim, before.get(before.size() - 1))) {
      return choices.decide(new Site("rounded", claim.index(), claim.index(), Doubt.RARE), true);
    } else if (approximates
        && varies(claim)
        && Stream.concat(entry.words().stream(), entry.remarks().stream())
            .noneMatch(Words::marksAStep)
        && entry.restrictions().isEmpty()
        && (hasConstants(claim) || entry.sides().stream().anyMatch(Chains::hasDecimal))) {
      choices.leave("≈", Leftover.Effect.NARROWS);
    }
    if (approximates || entry.words().stream().anyMatch(Words::marksAStep)) {
      return before.isEmpty() || !doubt("aside", claim, false);
    } else if (before.stream().noneMatch(this::varies)) {
      return false;
    } else if (isExplicit(before.get(before.size() - 1)) && givesAReason(claim)) {
      return true;
    }
    if (!entry.remarks().stream().allMatch(Words::isKnown) && doubt("remark", claim, false)) {
      return true; // the remark may take it back
    }
    boolean plainlyListed =
        entry.link().lists()
            && entry.words().isEmpty()
            && before.get(before.size() - 1).index() == claim.index() - 1
            && entries.get(claim.index() - 1).remarks().isEmpty();
    boolean atAPoint =
        entries.get(claim.index() - 1).name().filter(problem.variable().name()::equals).isPresent();
    if (general && !hasConstants(claim) && entry.words().contains("particular")) {
      return true;
    } else if (!varies(claim) && !plainlyListed && (atAPoint || !hasConstants(claim))) {
      return !(general
              && (entry.words().isEmpty()
                  ? entry.link() == Link.LINE
                  : entry.words().stream().anyMatch(SOLUTION.asMatchPredicate())))
          && !doubt("aside", claim, false);
    }
    // Words that are not understood may say that this is not the answer.
    return !entry.words().stream().allMatch(Words::isKnown)
        && entry.link() != Link.OR
        && doubt("aside", claim, false);
  }

  /** Whether it only gives the claim before it again, in decimals. */
  private boolean rounds(Claim claim, Claim exact) {
    List<Statement.Side> sides = claim.entry().sides();
    return isExplicit(claim)
        && isExplicit(exact)
        && claim.entry().link() != Link.OR
        && Chains.hasDecimal(sides.get(sides.size() - 1))
        && Chains.isRounding(claim.equations().get(0).right(), exact.equations().get(0).right());
  }

  /** Whether it only says where the claim before it comes from, as in "…, since ln y = 3x + c". */
  private boolean givesAReason(Claim claim) {
    Entry entry = claim.entry();
    List<String> lead =
        entry.link() == Link.NONE
            ? entries.get(claim.index() - 1).statement().wordsAfter()
            : entry.statement().wordsBefore();
    return lead.isEmpty()
        ? entry.link() == Link.WHERE && !isExplicit(claim)
        : lead.get(lead.size() - 1).matches("because|since|from|by");
  }

  private boolean isExplicit(Claim claim) {
    return claim.equations().get(0).isExplicitFor(problem.unknown());
  }

  /** Whether a formula without constants is drawn as the conclusion from one that has them. */
  private boolean concludes(Claim family, Claim member) {
    boolean drawn =
        member.entry().link() == Link.THEN
            || isCalledTheAnswer(member)
            || (member.entry().link() == Link.LINE
                && member.entry().words().isEmpty()
                && LinearEquation.of(problem).isPresent());
    return drawn
        && member.index() == family.index() + 1
        && varies(member)
        && doubt("conclusion", member, true);
  }

  private boolean isListedWith(Claim earlier, Claim later, boolean resonant) {
    Link link = later.entry().link();
    if (!entries.subList(earlier.index() + 1, later.index()).stream()
        .allMatch(between -> between.link() == Link.WHERE)) {
      return false;
    } else if (link == Link.OR
        || link == Link.OTHERWISE
        || (link != Link.THEN && hasRange.test(earlier) && hasRange.test(later))) {
      return true;
    } else if (link != Link.THEN
        && !later.entry().words().stream().allMatch(Words::isKnown)
        && isExplicit(earlier)
        && varies(earlier)
        && hasConstants(earlier) == hasConstants(later)) {
      // Either may be the answer. So both must hold, and if only one does, a person decides.
      return doubt("step", later, true);
    } else if (!later.entry().statement().wordsBefore().isEmpty()) {
      return general && areTwoFamilies(earlier, later) && link != Link.THEN;
    } else if (link == Link.LINE) {
      return general
          && (areTwoFamilies(earlier, later) || (!varies(earlier) && doubt("step", later, true)));
    } else if (!link.lists() || (hasConstants(earlier) && !general && !resonant)) {
      return false;
    }
    // After a comma, the earlier formula may be another branch, or may have been a step.
    boolean alike =
        earlier.entry().sides().size() == later.entry().sides().size()
            && !hasConstants(earlier)
            && (!general || !varies(earlier));
    return alike || doubt("step", later, true);
  }

  /** Where the equation is not solved for its derivative, two formulas are rather two families. */
  private boolean areTwoFamilies(Claim earlier, Claim later) {
    Symbol highest = problem.unknown().withPrimes(problem.order());
    return problem.equation().difference().canonical().derivative(highest).has(highest)
        && isExplicit(earlier)
        && isExplicit(later);
  }

  private boolean doubt(String topic, Claim claim, boolean usual) {
    return choices.decide(new Site(topic, claim.index(), claim.index(), Doubt.SLIP), usual);
  }

  private boolean varies(Claim claim) {
    return claim.parts().has(problem.variable());
  }

  private boolean hasConstants(Claim claim) {
    return constants(claim) > 0;
  }
}
