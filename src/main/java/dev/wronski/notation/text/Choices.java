package dev.wronski.notation.text;

import dev.wronski.algebra.Rational;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The places where a text can be read in two ways. A reading takes the usual way at each, except at
 * those that it is told to flip.
 */
public final class Choices {
  /** How seriously the other way is to be taken. */
  public enum Doubt {
    /** People write both. The reader says which it took, and either may be the right answer. */
    PLAUSIBLE,
    /** Either may be the right answer, but the other way is too rare to mention. */
    RARE,
    /** The other way breaks the rules of precedence: forgotten brackets. */
    SLIP
  }

  /** A place of doubt, with the extent of the text that it concerns. */
  public record Site(String topic, int from, int to, Doubt doubt) {}

  private final Set<Site> flipped;
  private final Set<Sentence> remarks = new LinkedHashSet<>();
  private final List<Leftover> leftovers = new ArrayList<>();
  private Rational scale = Rational.ONE;
  private final Set<Site> met = new LinkedHashSet<>();

  public Choices(Set<Site> flipped) {
    this.flipped = flipped;
  }

  /** Records the site, and answers {@code usual} unless this reading flips it. */
  public boolean decide(Site site, boolean usual) {
    met.add(site);
    return usual != flipped.contains(site);
  }

  public List<Site> met() {
    return List.copyOf(met);
  }

  /** Notes how a part of the text was taken, for whoever typed it. */
  public void remark(Sentence remark) {
    remarks.add(remark);
  }

  /** Notes that the answer's unit is so many of the base unit, as a centimetre is 1/100. */
  public void noteScale(Rational factor) {
    scale = factor;
  }

  public boolean hasScaledUnit() {
    return !scale.isOne();
  }

  /** The factor by which this reading converts the answer to the base unit; usually 1. */
  public Rational scale() {
    return !scale.isOne() && decide(new Site("scale", 0, 0, Doubt.SLIP), false)
        ? scale
        : Rational.ONE;
  }

  /** Notes a part of the text that is passed over, although it could have these effects. */
  public void leave(String typed, Leftover.Effect... effects) {
    leftovers.add(new Leftover(typed, Set.of(effects)));
  }

  public List<Leftover> leftovers() {
    return List.copyOf(leftovers);
  }

  public List<Sentence> remarks() {
    return List.copyOf(remarks);
  }
}
