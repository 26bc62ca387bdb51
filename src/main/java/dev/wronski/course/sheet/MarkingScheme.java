package dev.wronski.course.sheet;

import dev.wronski.course.Scores;
import dev.wronski.course.task.Mistake;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlNode;
import dev.wronski.course.yaml.YamlValue;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code points}, {@code credit} and {@code solutions} of a sheet or of an exercise. */
public record MarkingScheme(
    Optional<BigDecimal> points, Map<Mistake, BigDecimal> credit, boolean showsSolution) {
  static final MarkingScheme USUAL = new MarkingScheme(Optional.empty(), Map.of(), false);

  private static final List<Mistake> REASONS = List.of(Mistake.values());
  private static final Pattern SHARE =
      Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,4})?|[.,]\\d{1,4})\\s*+(%?)");

  /** The scheme that these keys give. It inherits the credit and solutions that they leave out. */
  MarkingScheme with(YamlMapping fields) {
    Map<Mistake, BigDecimal> shares = new HashMap<>(credit);
    for (var entry : fields.entries("credit", "too-few-constants: 0.5", REASONS.size())) {
      Optional<Mistake> mistake =
          entry
              .key()
              .value("A reason")
              .flatMap(name -> name.choice("reason", REASONS, Mistake::word));
      Optional<BigDecimal> share = entry.value().value("A share").flatMap(MarkingScheme::share);
      if (mistake.isPresent() && share.isPresent()) {
        shares.put(mistake.get(), share.get());
      }
    }
    return new MarkingScheme(
        fields.optional("points").flatMap(MarkingScheme::pointsIn),
        Map.copyOf(shares),
        fields.setting("solutions", "hidden", "shown").map("shown"::equals).orElse(showsSolution));
  }

  /**
   * The schemes of this exercise's parts. Those without points of their own divide evenly what the
   * others leave of the exercise's points.
   *
   * @param total where to report points that do not add up
   */
  List<MarkingScheme> ofParts(List<YamlMapping> parts, YamlNode total) {
    List<MarkingScheme> own = parts.stream().map(this::with).toList();
    if (points.isEmpty()) {
      return own;
    }
    BigDecimal given = Scores.sum(own.stream().flatMap(part -> part.points.stream()));
    BigDecimal left = points.get().subtract(given);
    BigDecimal open =
        BigDecimal.valueOf(own.stream().filter(part -> part.points.isEmpty()).count());
    BigDecimal each = left.divide(open.max(BigDecimal.ONE), 2, RoundingMode.DOWN);
    if (left.signum() < 0 || (open.signum() == 0 && left.signum() > 0)) {
      total.mistake(
          "The points of the parts add up to %s. Mend them, or remove the points of the exercise."
              .formatted(Decimals.plain(given)));
    } else if (each.multiply(open).compareTo(left) != 0) {
      total.mistake(
          "These points cannot be divided evenly among the parts. Give each part its own.");
    }
    return own.stream().map(part -> part.worth(part.points.or(() -> Optional.of(each)))).toList();
  }

  /** This scheme with the sum of the parts' points, if each part has some. */
  MarkingScheme summing(List<MarkingScheme> parts) {
    return worth(
        Optional.of(Scores.sum(parts.stream().flatMap(part -> part.points.stream())))
            .filter(sum -> parts.stream().allMatch(part -> part.points.isPresent())));
  }

  private MarkingScheme worth(Optional<BigDecimal> other) {
    return new MarkingScheme(other, credit, showsSolution);
  }

  private static Optional<BigDecimal> share(YamlValue value) {
    Matcher share = SHARE.matcher(value.stripped());
    if (share.matches()) {
      BigDecimal number =
          Scores.read(share.group(1)).movePointLeft(share.group(2).isEmpty() ? 0 : 2);
      if (number.compareTo(BigDecimal.ONE) <= 0) {
        return Optional.of(number);
      }
    }
    return value.mistake(
        Diagnostics.quote(value.text())
            + " is not a share of the points. Type one from 0 to 1, such as 0.5 or 50%.");
  }

  private static Optional<BigDecimal> pointsIn(YamlValue value) {
    if (value.stripped().matches("\\d{1,4}([.,]\\d{1,2})?")) {
      return Optional.of(Scores.read(value.stripped()));
    }
    return value.mistake(
        Diagnostics.quote(value.stripped())
            + " is not a number of points. Type one such as 2 or 1.5: from 0 to 9999, with at most"
            + " two decimals.");
  }
}
