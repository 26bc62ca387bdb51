package dev.wronski.cli;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The fields of one line of a batch. A text or a number of the wrong type makes a bad request; null
 * counts as absent.
 */
record Fields(Map<String, Object> values) {
  String text(String field) {
    if (!(values.get(field) instanceof String text)) {
      throw new BadRequestException("The request needs the field \"" + field + "\", as a string.");
    } else if (text.indexOf('\uFFFD') >= 0) {
      throw new BadRequestException(
          "The field \"" + field + "\" is not valid UTF-8. Save the requests as UTF-8.");
    }
    return text;
  }

  /** A formula in a string, or a JSON number as a formula. */
  Optional<String> formula(String field) {
    return Optional.ofNullable(values.get(field))
        .map(
            given ->
                given instanceof Json.Raw number && number.text().matches("-?[0-9][-+.0-9eE]*")
                    ? number.text().replaceFirst("[eE]\\+?(.*)", "*10^($1)")
                    : text(field));
  }

  OptionalInt count(String field) {
    Object value = values.get(field);
    if (value == null) {
      return OptionalInt.empty();
    } else if (value instanceof Json.Raw number && number.text().matches("-?[0-9]{1,9}")) {
      return OptionalInt.of(Integer.parseInt(number.text()));
    }
    throw new BadRequestException(
        "The field \"" + field + "\" must be a small whole number, without quotes.");
  }

  boolean isTrue(String field) {
    return new Json.Raw("true").equals(values.get(field));
  }
}
