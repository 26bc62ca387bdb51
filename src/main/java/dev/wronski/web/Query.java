package dev.wronski.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The fields of a request: one JSON object of texts and whole numbers.
 *
 * @param earlier the answers to the parts before the one that is asked
 */
record Query(Map<String, String> texts, Map<String, Long> numbers, List<String> earlier) {
  static final int LONGEST_TEXT = 2000;

  private static final List<String> TEXTS = List.of("equation", "answer", "task", "view");
  private static final List<String> NUMBERS =
      List.of("sheet", "exercise", "variant", "unlike", "hint", "across", "up");
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  static Query read(String body) {
    Map<String, String> texts = new HashMap<>();
    Map<String, Long> numbers = new HashMap<>();
    List<String> earlier = List.of();
    try (JsonParser json = JSON.createParser(body)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw notAnObject();
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        if (TEXTS.contains(name)) {
          texts.put(name, readText(name, json));
        } else if (NUMBERS.contains(name)) {
          numbers.put(name, readNumber(name, json));
        } else if (name.equals("earlier")) {
          earlier = readTexts(name, json);
        } else {
          throw Refusal.malformed(
              "The only fields are %s, earlier, %s."
                  .formatted(String.join(", ", TEXTS), String.join(", ", NUMBERS)));
        }
      }
      if (json.nextToken() != null) {
        throw notAnObject();
      }
    } catch (IOException broken) {
      throw notAnObject();
    }
    return new Query(Map.copyOf(texts), Map.copyOf(numbers), earlier);
  }

  private static Refusal notAnObject() {
    return Refusal.malformed("The request must be one JSON object, with each field once.");
  }

  private static String readText(String name, JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_STRING) {
      throw Refusal.malformed("'" + name + "' must be a text in double quotes.");
    } else if (json.getTextLength() > LONGEST_TEXT) {
      throw Refusal.malformed(
          "The " + name + " has more than " + LONGEST_TEXT + " characters, which is the limit.");
    }
    return json.getText();
  }

  private static List<String> readTexts(String name, JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw Refusal.malformed("'" + name + "' must be a list of texts.");
    }
    List<String> texts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      texts.add(readText(name + " answer", json));
    }
    return List.copyOf(texts);
  }

  private static long readNumber(String name, JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_NUMBER_INT || !json.getText().matches("\\d{1,18}")) {
      throw Refusal.malformed("'" + name + "' must be a whole number of up to 18 digits.");
    }
    return json.getLongValue();
  }

  boolean has(String name) {
    return texts.containsKey(name) || numbers.containsKey(name);
  }

  String text(String name) {
    return Optional.ofNullable(texts.get(name)).orElseThrow(() -> lacking(name));
  }

  long number(String name) {
    return Optional.ofNullable(numbers.get(name)).orElseThrow(() -> lacking(name));
  }

  /** The item whose position, counted from 1, is in this field. */
  <T> T pick(String name, List<T> items) {
    long position = number(name);
    if (position < 1 || position > items.size()) {
      throw Refusal.missing(name + " " + position);
    }
    return items.get((int) position - 1);
  }

  private static Refusal lacking(String name) {
    return Refusal.malformed("The request lacks the field '" + name + "'.");
  }
}
