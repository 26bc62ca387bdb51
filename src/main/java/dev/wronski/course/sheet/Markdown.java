package dev.wronski.course.sheet;

import dev.wronski.course.page.ImageFile;
import dev.wronski.course.page.Prose;
import dev.wronski.course.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the part of Markdown that sheets have: lists, images and {@link Emphases}. What lies
 * between their marks is {@link PlainText}, so any other Markdown, and all HTML, is printed as it
 * is typed.
 */
final class Markdown {
  private static final Pattern ITEM =
      Pattern.compile("(?m)^( *+)(?:[-*+]|(\\d{1,3})[.)]) ++(?=\\S)");

  /** A blank line, and then one that is not indented. */
  private static final Pattern END_OF_ITEM = Pattern.compile("\\n\\s*\\n(?=\\S)");

  private static final Pattern LINE_END = Pattern.compile("\\n");

  private static final Pattern IMAGE =
      Pattern.compile(
          "(?<!\\\\)!\\[([^\\]]*+)\\]\\(<?((?:[^()<>\\n"
              + "]|\\([^()]*+\\)){1,300}+)>?\\)(?:\\{([^}]*+)\\})?");
  private static final Pattern WIDTH = Pattern.compile(" *width *= *(100|[1-9]\\d?) ?% *");

  /** In pixels, for an image whose width is not given. It is then about as large as a plot. */
  private static final double WIDEST = 460;

  private static final double TALLEST = 280;
  private static final double TALLEST_ON_A_PAGE = 700;

  private final YamlValue value;
  private final SheetFolder folder;
  private final String masked;

  Markdown(YamlValue value, SheetFolder folder) {
    this.value = value;
    this.folder = folder;
    this.masked = PlainText.masked(value.text());
  }

  Prose read() {
    List<MatchResult> markers = markers();
    List<Prose.Block> blocks = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < markers.size(); i++) {
      MatchResult marker = markers.get(i);
      blocks.addAll(withImages(at, marker.start()).blocks());
      at = endOfItem(marker, i + 1 < markers.size() ? markers.get(i + 1).start() : masked.length());
      addItem(blocks, marker, withImages(marker.end(), at));
    }
    blocks.addAll(withImages(at, masked.length()).blocks());
    return new Prose(List.copyOf(blocks));
  }

  /** A line that starts with "20." continues its sentence, unless a list is under way. */
  private List<MatchResult> markers() {
    List<MatchResult> markers = new ArrayList<>();
    for (MatchResult marker : ITEM.matcher(masked).results().toList()) {
      Optional<MatchResult> open =
          markers.stream()
              .skip(Math.max(0, markers.size() - 1))
              .findFirst()
              .filter(last -> endOfItem(last, marker.start()) == marker.start());
      if (open.isPresent() && marker.group(1).length() > open.get().group(1).length() + 1) {
        value.mistakeAt(
            marker.start(),
            "A list cannot stand within a list. Start all its items in one column.");
      } else if (open.isPresent() || number(marker).orElse(1) == 1 || startsParagraph(marker)) {
        markers.add(marker);
      }
    }
    return markers;
  }

  private boolean startsParagraph(MatchResult marker) {
    return marker.start() == 0
        || !value.isLiteral()
        || masked.startsWith("\n\n", marker.start() - 2);
  }

  /** Except after a |, YAML has left one line end for a blank line. */
  private int endOfItem(MatchResult marker, int limit) {
    Matcher end =
        (value.isLiteral() ? END_OF_ITEM : LINE_END).matcher(masked).region(marker.end(), limit);
    return end.find() && end.end() < limit ? end.end() : limit;
  }

  private static OptionalInt number(MatchResult marker) {
    return marker.group(2) == null
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(marker.group(2)));
  }

  /** Adds to the list at the end of the blocks if that is of the same kind, or else starts one. */
  private static void addItem(List<Prose.Block> blocks, MatchResult marker, Prose item) {
    int last = blocks.size() - 1;
    if (last >= 0
        && blocks.get(last) instanceof Prose.Listing list
        && list.first().isPresent() == number(marker).isPresent()) {
      blocks.set(
          last,
          new Prose.Listing(
              list.first(), Stream.concat(list.items().stream(), Stream.of(item)).toList()));
    } else {
      blocks.add(new Prose.Listing(number(marker), List.of(item)));
    }
  }

  /** An image stands on lines of its own, wherever it is typed. */
  private Prose withImages(int from, int to) {
    List<Prose> parts = new ArrayList<>();
    int at = from;
    for (Matcher image = IMAGE.matcher(masked).region(from, to); image.find(); at = image.end()) {
      parts.add(Emphases.in(PlainText.read(value, at, image.start())));
      illustration(image).map(Prose::of).ifPresent(parts::add);
    }
    parts.add(Emphases.in(PlainText.read(value, at, to)));
    return Prose.join(parts);
  }

  private Optional<Prose.Illustration> illustration(MatchResult image) {
    Optional<Matcher> width = Optional.ofNullable(image.group(3)).map(WIDTH::matcher);
    if (width.isPresent() && !width.get().matches()) {
      return value.mistakeAt(
          image.start(), "Give the width of an image as a share of the line, as in {width=50%}.");
    }
    String description = typed(image, 1).replaceAll("\\s+", " ");
    return folder
        .image(typed(image, 2).replace("%20", " "), cause -> value.mistakeAt(image.start(), cause))
        .map(
            file ->
                new Prose.Illustration(
                    file,
                    description.isEmpty() ? "Figure" : description,
                    width
                        .map(
                            share ->
                                fitted(
                                    file,
                                    Integer.parseInt(share.group(1))
                                        * Prose.Illustration.LINE
                                        / 100.0,
                                    TALLEST_ON_A_PAGE))
                        .orElseGet(() -> fitted(file, Math.min(file.width(), WIDEST), TALLEST))));
  }

  private String typed(MatchResult found, int group) {
    return value.text().substring(found.start(group), found.end(group)).strip();
  }

  private static int fitted(ImageFile file, double width, double height) {
    return (int) Math.max(1, Math.min(width, height * file.width() / file.height()));
  }
}
