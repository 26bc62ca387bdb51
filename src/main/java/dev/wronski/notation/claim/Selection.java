package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.claim.Claims.Claim;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.statement.Words;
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
  private final ClaimTraits traits;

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
    this.traits = new ClaimTraits(problem, entries, choices);
    this.general = ClaimTraits.asksForAFamily(problem);
  }

  /**
   * The claims that count.
   *
   * @throws UnreadableException if the answer gives only the two parts of a general solution
   */
  List<Claim> among(List<Claim> typed) {
    List<Claim> families = typed.stream().filter(traits::hasConstants).toList();
    Optional<Claim> family = families.stream().findFirst().filter(only -> families.size() == 1);
    Optional<Claim> member =
        typed.stream()
            .filter(claim -> !traits.hasConstants(claim) && isHeaded(claim))
            .reduce((earlier, later) -> later);
    if (general
        && family.filter(traits::isExplicit).isPresent()
        && member.isPresent()
        && LinearEquation.of(problem).filter(linear -> !linear.isHomogeneous()).isPresent()) {
      if (family.get().entry().words().stream()
          .anyMatch(word -> word.matches("homog.*|complement.*"))) {
        throw Relabelling.partsOnly(source, typed.get(typed.size() - 1).entry(), problem.unknown());
      } else if (traits.doubt("parts", member.get(), false)) {
        return List.of(sum(family.get(), member.get()));
      }
    }
    return new Rivals(entries, traits, general).reconsidered(last(typed), typed);
  }

  /** Whether it is a formula for the unknown with words before it, which may name it as a part. */
  private boolean isHeaded(Claim claim) {
    return traits.isExplicit(claim) && !claim.entry().words().isEmpty();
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
            .filter(i -> traits.hasConstants(all.get(i)) == general && !isListedConstant(all, i))
            .max()
            .orElse(last);
    if (general && main < last && concludes(all.get(main), all.get(last))) {
      return List.of(all.get(last));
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

  /** The y = C on a line after y = Ae^(Bx) adds the constant solutions, and replaces nothing. */
  private boolean isListedConstant(List<Claim> all, int i) {
    return general
        && i > 0
        && !traits.varies(all.get(i))
        && all.get(i).entry().link() == Link.LINE
        && traits.varies(all.get(i - 1))
        && traits.constants(all.get(i)) < traits.constants(all.get(i - 1));
  }

  /** Whether a claim is a step, a limit or a value, given the claims that count before it. */
  private boolean isAside(Claim claim, List<Claim> before) {
    Entry entry = claim.entry();
    boolean approximates =
        !before.isEmpty()
            && entry.statement().relations().stream().limit(1).anyMatch(Relation.ABOUT::equals);
    if (!before.isEmpty() && traits.rounds(claim, before.get(before.size() - 1))) {
      return choices.decide(new Site("rounded", claim.index(), claim.index(), Doubt.RARE), true);
    } else if (approximates
        && traits.varies(claim)
        && Stream.concat(entry.words().stream(), entry.remarks().stream())
            .noneMatch(Words::marksAStep)
        && entry.restrictions().isEmpty()
        && (traits.hasConstants(claim) || entry.sides().stream().anyMatch(Chains::hasDecimal))) {
      choices.leave("≈", Leftover.Effect.NARROWS);
    }
    if (approximates
        || entry.words().stream().anyMatch(Words::marksAStep)
        || (!before.isEmpty()
            && (followsALimit(claim, before.get(before.size() - 1))
                || followsAnExample(claim, before.get(before.size() - 1))))) {
      return before.isEmpty() || !traits.doubt("aside", claim, false);
    } else if (before.stream().noneMatch(traits::varies)) {
      return false;
    } else if (traits.isExplicit(before.get(before.size() - 1)) && traits.givesAReason(claim)) {
      return true;
    }
    if (!general
        && entry.link() == Link.LIST
        && hasRange.test(before.get(before.size() - 1))
        && !hasRange.test(claim)
        && !traits.hasConstants(before.get(before.size() - 1))) {
      return !traits.doubt("aside", claim, false); // "…, so for t > π, y = 0" speaks of one piece
    } else if (!entry.remarks().stream().allMatch(Words::isKnown)
        && traits.doubt("remark", claim, false)) {
      return true; // the remark may take it back
    }
    boolean plainlyListed =
        entry.link().lists()
            && entry.words().isEmpty()
            && before.get(before.size() - 1).index() == claim.index() - 1
            && entries.get(claim.index() - 1).remarks().isEmpty();
    boolean atAPoint = givesAPoint(claim.index() - 1);
    if (!traits.varies(claim)
        && givesAPoint(claim.index() + 1)
        && entries.get(claim.index() + 1).link() != Link.THEN) {
      return true; // "x = 0 when t = π/8"
    }
    if (general && !traits.hasConstants(claim) && entry.words().contains("particular")) {
      return true;
    } else if (!traits.varies(claim)
        && !plainlyListed
        && (atAPoint || !traits.hasConstants(claim))) {
      return !(general
              && (entry.words().isEmpty()
                  ? entry.link() == Link.LINE
                  : entry.words().stream().anyMatch(SOLUTION.asMatchPredicate())))
          && !traits.doubt("aside", claim, false);
    }
    // Words that are not understood may say that this is not the answer.
    return !entry.words().stream().allMatch(Words::isKnown)
        && entry.link() != Link.OR
        && traits.doubt("aside", claim, false);
  }

  /**
   * Whether a formula without constants is drawn as the conclusion from one that has them. After
   * "for C = 1" it is an example, and beside a nonlinear family it may be a singular solution.
   */
  private boolean concludes(Claim family, Claim member) {
    Entry entry = member.entry();
    boolean example =
        family.entry().restrictions().stream()
                .anyMatch(restriction -> restriction.statement().isRange())
            || entries.subList(family.index() + 1, member.index() + 1).stream()
                .anyMatch(
                    between ->
                        between.link() == Link.WHERE
                            || between.link() == Link.OR
                            || between.link() == Link.ALSO)
            || traits.wordsBetween(family, member).stream()
                .anyMatch(
                    word ->
                        word.matches("example|instance|particular|basis|fundamental|independent"));
    boolean drawn =
        entry.link() == Link.THEN
            || traits.isCalledTheAnswer(member)
            || (traits.isExplicit(member) && LinearEquation.of(problem).isPresent())
            || (entry.link() == Link.LINE
                && entry.words().isEmpty()
                && !traits.isExplicit(family)
                && traits.isExplicit(member));
    return drawn
        && !example
        && (traits.varies(member) || entry.words().contains("general"))
        && traits.doubt("conclusion", member, true);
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
        && traits.isExplicit(earlier)
        && traits.varies(earlier)
        && traits.hasConstants(earlier) == traits.hasConstants(later)) {
      // Either may be the answer. So both must hold, and if only one does, a person decides.
      return traits.doubt("step", later, true);
    } else if (!later.entry().statement().wordsBefore().isEmpty()) {
      return general && areTwoFamilies(earlier, later) && link != Link.THEN;
    } else if (link == Link.LINE) {
      return general
          && (areTwoFamilies(earlier, later)
              || (!traits.varies(earlier) && traits.doubt("step", later, true)));
    } else if (!link.lists() || (traits.hasConstants(earlier) && !general && !resonant)) {
      return false;
    }
    // After a comma, the earlier formula may be another branch, or may have been a step.
    boolean alike =
        earlier.entry().sides().size() == later.entry().sides().size()
            && !traits.hasConstants(earlier)
            && (!general || !traits.varies(earlier));
    return alike || traits.doubt("step", later, true);
  }

  /** Where the equation is not solved for its derivative, two formulas are rather two families. */
  private boolean areTwoFamilies(Claim earlier, Claim later) {
    Symbol highest = problem.unknown().withPrimes(problem.order());
    return problem.equation().difference().canonical().derivative(highest).has(highest)
        && traits.isExplicit(earlier)
        && traits.isExplicit(later);
  }

  private boolean givesAPoint(int index) {
    return index < entries.size()
        && entries.get(index).name().filter(problem.variable().name()::equals).isPresent();
  }

  /**
   * Whether an arrow to ∞ stands between two claims, so that the later one is only the limit of the
   * earlier.
   */
  private boolean followsALimit(Claim later, Claim earlier) {
    return traits.isExplicit(earlier)
        && traits.constants(later) < Math.max(1, traits.constants(earlier))
        && entries.subList(earlier.index(), later.index()).stream()
            .flatMap(entry -> entry.restrictions().stream())
            .anyMatch(
                each ->
                    each.statement().relations().contains(Relation.TENDS)
                        && each.statement().sides().get(1).text().contains("∞"));
  }

  /** In "y = ae^x, e.g. a = 2 gives y = 2e^x" the later claim belongs to the example. */
  private boolean followsAnExample(Claim later, Claim earlier) {
    return traits.wordsBetween(earlier, later).stream()
        .anyMatch(word -> word.matches("example|instance"));
  }
}
