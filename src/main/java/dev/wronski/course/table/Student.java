package dev.wronski.course.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wronski.api.Internal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One student of a class. Two are equal if their ids give the same variants. */
public final class Student {
  private static final Pattern SAFE =
      Pattern.compile(
          "(?!(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\.|$))(?!.*(?:--|\\.\\.))"
              + "[a-z0-9](?:[a-z0-9@._-]{0,62}[a-z0-9])?");

  private final String id;
  private final String key;
  private final String name;
  private final List<String> identifiers;
  private final Map<String, String> cells;

  Student(List<String> identifiers, String name, Map<String, String> cells) {
    this.id = identifiers.get(0);
    this.key = folded(id);
    this.name = name;
    this.identifiers = List.copyOf(identifiers);
    this.cells = Map.copyOf(cells);
  }

  /** A student of whom only the id is known. */
  public static Student withId(String id) {
    return new Student(List.of(id.strip()), "", Map.of());
  }

  /** The student of a row, unless it has no identifier. */
  @Internal
  public static Optional<Student> of(Row header, StudentColumns columns, Row row) {
    List<String> identifiers =
        columns.identifiers().stream()
            .map(column -> row.cell(column).unguarded().replaceAll("\\s+", " "))
            .filter(id -> !id.isEmpty() && !id.equals("-"))
            .distinct()
            .toList();
    Map<String, String> cells = new HashMap<>();
    Stream.concat(columns.identifiers().stream(), header.columns("section|student").stream())
        .forEach(i -> cells.putIfAbsent(header.cell(i).heading(), row.cell(i).unguarded()));
    return identifiers.isEmpty()
        ? Optional.empty()
        : Optional.of(new Student(identifiers, columns.name(row), cells));
  }

  /** What the student's variants are drawn from. */
  public String id() {
    return id;
  }

  /** It may be empty. */
  public String name() {
    return name;
  }

  /** The id, and then whatever else stands for the student, such as a login or an address. */
  @Internal
  public List<String> identifiers() {
    return identifiers;
  }

  public Optional<String> email() {
    return identifiers.stream().filter(each -> each.matches("[^@\\s]+@[^@\\s]+")).findFirst();
  }

  /** The student's identifier or section under a heading such as "SIS User ID"; or else empty. */
  @Internal
  public String under(String heading) {
    return cells.getOrDefault(Cell.heading(heading), "");
  }

  /**
   * A name for the student's files, to which an extension is to be added. It is safe on every
   * system, is in lower case, and depends on nothing but the id. An id that is not safe itself is
   * followed by two hyphens, which no safe one has, and by its hash.
   */
  public String fileName() {
    if (SAFE.matcher(key).matches()) {
      return key;
    }
    String letters =
        Normalizer.normalize(key, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^a-z0-9]+", "-");
    String stem = letters.substring(0, Math.min(40, letters.length())).replaceAll("^-|-$", "");
    return (stem.isEmpty() ? "student" : stem) + "--" + digest(key);
  }

  /**
   * An id in the form in which ids are compared. Variants are drawn from it, so it must never
   * change.
   */
  @Internal
  public static String folded(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  /** Sixteen hexadecimal digits that stand for a text. */
  @Internal
  public static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 8);
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException("Every Java has SHA-256.", required);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Student student && key.equals(student.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return id;
  }
}
