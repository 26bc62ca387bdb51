package dev.wronski.course;

import dev.wronski.course.YamlFile.Value;
import dev.wronski.course.task.Mistake;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Reads {@code points}, {@code credit} and {@code solutions}, of a sheet or of an exercise. */
final class MarkingReader {
  private static final Pattern SHARE =
      Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,4})?|[.,]\\d{1,4})\\s*+(%?)");

  private MarkingReader() {}

  static Exercise.Marking read(YamlFile yaml, Fields fields, Exercise.Marking inherited) {
    Map<Mistake, BigDecimal> credit = new HashMap<>(inherited.credit());
    for (NodeTuple entry :
        fields.mapping("credit", "too-few-constants: 0.5", Mistake.values().length)) {
      Optional<Mistake> mistake =
          yaml.value(entry.getKeyNode(), "A reason")
              .flatMap(
                  name -> yaml.choice(name, "reason", List.of(Mistake.values()), Mistake::word));
      Optional<BigDecimal> share =
          yaml.value(entry.getValueNode(), "A share")
              .flatMap(value -> share(value, yaml.diagnostics()));
      if (mistake.isPresent() && share.isPresent()) {
        credit.put(mistake.get(), share.get());
      }
    }
    return new Exercise.Marking(
        fields.optional("points").flatMap(value -> points(value, yaml.diagnostics())),
        Map.copyOf(credit),
        fields
            .optional("solutions")
            .flatMap(
                value -> yaml.choice(value, "setting", List.of("hidden", "shown"), word -> word))
            .map("shown"::equals)
            .orElse(inherited.showsSolution()));
  }

  private static Optional<BigDecimal> share(Value value, Diagnostics diagnostics) {
    Matcher share = SHARE.matcher(value.text().strip());
    if (share.matches()) {
      BigDecimal number =
          new BigDecimal(share.group(1).replace(',', '.'))
              .movePointLeft(share.group(2).isEmpty() ? 0 : 2);
      if (number.compareTo(BigDecimal.ONE) <= 0) {
        return Optional.of(number);
      }
    }
    diagnostics.mistake(
        value.line(),
        Diagnostics.quote(value.text())
            + " is not a share of the points. Type one from 0 to 1, such as 0.5 or 50%.");
    return Optional.empty();
  }

  private static Optional<BigDecimal> points(Value value, Diagnostics diagnostics) {
    String number = value.text().strip();
    if (number.matches("\\d{1,4}([.,]\\d{1,2})?")) {
      return Optional.of(new BigDecimal(number.replace(',', '.')));
    }
    diagnostics.mistake(
        value.line(),
        Diagnostics.quote(number)
            + " is not a number of points. Type one such as 2 or 1.5: from 0 to 9999, with at most"
            + " two decimals.");
    return Optional.empty();
  }
}
