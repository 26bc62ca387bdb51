package dev.wronski.notation.points;

import dev.wronski.algebra.Expr;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each label to the point that it is said of. Between two points, the strongest punctuation
 * parts the labels of the first from those of the second. Where that does not decide, labels follow
 * their points if the answer starts with a point, and otherwise lead them.
 */
final class Labelling {
  private static final Pattern STOP = Pattern.compile("[;\\n]|\\.(?!\\d)|\\bwh(?:ile|ereas)\\b");
  private static final Pattern COMMA = Pattern.compile(",|\\b(?:and|or|but)\\b");
  private static final int FULL_STOP = 2;

  private final PointText text;
  private final List<Mention> mentions;
  private final boolean labelsFollow;
  private final List<List<Tag>> labels = new ArrayList<>();

  Labelling(PointText text, List<Mention> mentions) {
    this.text = text;
    this.mentions = mentions;
    this.labelsFollow = text.tags.isEmpty() || mentions.get(0).from() < text.tags.get(0).from();
  }

  /** The labels of each mention, in order. */
  List<List<Tag>> labels(Choices choices) {
    assign(true);
    if (labels.contains(List.of()) && everyPointIsLabelledAlike()) {
      assign(false);
    }
    for (int last = 0; last < mentions.size(); last++) {
      dealOut(last);
    }
    share(choices);
    return labels;
  }

  private void assign(boolean byPunctuation) {
    labels.clear();
    mentions.forEach(mention -> labels.add(new ArrayList<>()));
    labels.get(0).addAll(before(0));
    for (int i = 0; i < mentions.size(); i++) {
      List<Tag> gap = before(i + 1);
      int cut =
          i + 1 == mentions.size() || (!byPunctuation && labelsFollow)
              ? gap.size()
              : byPunctuation ? cut(mentions.get(i), gap, mentions.get(i + 1)) : 0;
      labels.get(i).addAll(gap.subList(0, cut));
      if (cut < gap.size()) {
        labels.get(i + 1).addAll(gap.subList(cut, gap.size()));
      }
    }
  }

  /** The labels between the start of a mention and that of the one before it. */
  private List<Tag> before(int mention) {
    int from = mention == 0 ? 0 : mentions.get(mention - 1).from();
    int to = mention == mentions.size() ? Integer.MAX_VALUE : mentions.get(mention).from();
    return text.tags.stream().filter(tag -> tag.from() >= from && tag.from() < to).toList();
  }

  /** As in "0; unstable, 2; stable", where the punctuation misleads. */
  private boolean everyPointIsLabelledAlike() {
    return IntStream.rangeClosed(0, mentions.size())
        .allMatch(i -> before(i).isEmpty() == (i == (labelsFollow ? 0 : mentions.size())));
  }

  /** How many of the labels between two points belong to the first. */
  private int cut(Mention left, List<Tag> gap, Mention right) {
    int best = 0;
    int strongest = -1;
    for (int k = 0; k <= gap.size(); k++) {
      int strength =
          strength(
              k == 0 ? left.to() : gap.get(k - 1).to(),
              k == gap.size() ? right.from() : gap.get(k).from());
      if (strength > strongest || (strength == strongest && labelsFollow)) {
        best = k;
        strongest = strength;
      }
    }
    return best;
  }

  private int strength(int from, int to) {
    String between = text.source.text().substring(Math.min(from, to), to);
    return STOP.matcher(between).find() ? FULL_STOP : COMMA.matcher(between).find() ? 1 : 0;
  }

  /** In "0, 1 and 2 are stable, unstable and stable" each point of the list gets one label. */
  private void dealOut(int last) {
    List<List<Tag>> phrases = new ArrayList<>();
    int end = -1;
    for (Tag tag : labels.get(last)) {
      if (end < 0 || strength(end, tag.from()) > 0) {
        phrases.add(new ArrayList<>());
      }
      phrases.get(phrases.size() - 1).add(tag);
      end = tag.to();
    }
    int first = last + 1 - phrases.size();
    if (labelsFollow
        && phrases.size() > 1
        && first >= 0
        && labels.subList(first, last).stream().allMatch(List::isEmpty)
        && (text.saysRespectively || namesTwoAlike(labels.get(last)))) {
      for (int i = first; i <= last; i++) {
        labels.set(i, phrases.get(i - first));
      }
    }
  }

  /** Whether the labels cannot all be meant for one point, as "stable" and "unstable" cannot. */
  private static boolean namesTwoAlike(List<Tag> tags) {
    return Stream.of(
            EnumSet.of(Trait.STABLE, Trait.UNSTABLE, Trait.SEMISTABLE),
            EnumSet.of(Trait.ATTRACTING, Trait.REPELLING, Trait.SADDLE),
            EnumSet.of(Trait.ATTRACTING, Trait.UNSTABLE),
            EnumSet.of(Trait.SADDLE, Trait.NODE, Trait.SPIRAL, Trait.CENTRE))
        .anyMatch(
            rivals ->
                tags.stream().allMatch(tag -> tag.trait().isPresent())
                    && tags.stream()
                            .flatMap(tag -> tag.trait().stream())
                            .filter(rivals::contains)
                            .distinct()
                            .count()
                        > 1);
  }

  /** In "0 and 2 are stable" the label is that of both, unless 0 has one of its own elsewhere. */
  private void share(Choices choices) {
    Set<List<Expr>> labelled = new HashSet<>();
    IntStream.range(0, mentions.size())
        .filter(i -> !labels.get(i).isEmpty())
        .forEach(i -> labelled.addAll(mentions.get(i).points()));
    for (int k = 1; k < mentions.size(); k++) {
      int bare = labelsFollow ? mentions.size() - 1 - k : k;
      int neighbour = labelsFollow ? bare + 1 : bare - 1;
      int from = mentions.get(Math.min(bare, neighbour)).to();
      int to = mentions.get(Math.max(bare, neighbour)).from();
      if (labels.get(bare).isEmpty()
          && !labels.get(neighbour).isEmpty()
          && before(Math.max(bare, neighbour)).isEmpty()
          && strength(from, to) < FULL_STOP
          && !labelled.containsAll(mentions.get(bare).points())
          && choices.decide(new Site("shared label", 0, 0, Doubt.RARE), true)) {
        labels.set(bare, labels.get(neighbour));
      }
    }
  }
}
