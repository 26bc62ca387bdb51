package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Student;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders attempts by their timestamps. 01/02/2026 may have the day or the month first: the rest of
 * the column may show which, and otherwise the order must be the same both ways.
 */
public final class Chronology {
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final Pattern STAMP =
      Pattern.compile(
          """
          (?x) (?:[a-z]+day,?\\s+)?
          (?<a>\\d{1,4}|[a-z]{3,9}) [-/.,\\s]+ (?<b>\\d\\d?|[a-z]{3,9}) [-/.,\\s]+ (?<c>\\d{1,4})
          (?: [t,\\s]+ (?<hour>\\d\\d?):(?<minute>\\d\\d) (?::(?<second>\\d\\d)(?:\\.\\d+)?)?
            \\s* (?<half>[ap]m)? \\s* (?<zone>[a-z]{1,5})? (?:(?<sign>[+-])(?<hours>\\d\\d?):?(?<minutes>\\d\\d)?)? )?
          """);

  /** Whether the day comes first, for each way of reading that the column allows. */
  private final List<Boolean> readings;

  public Chronology(List<Attempt> all) {
    List<String> stamps = all.stream().map(each -> each.time().text()).distinct().toList();
    this.readings =
        Stream.of(true, false)
            .filter(
                dayFirst ->
                    stamps.stream()
                        .allMatch(
                            stamp ->
                                read(stamp, dayFirst).isPresent()
                                    || read(stamp, !dayFirst).isEmpty()))
            .toList();
  }

  /** The earliest first, with equal times in the order given; nothing if the times do not tell. */
  public Optional<List<Attempt>> ordered(List<Attempt> attempts) {
    Set<List<Integer>> orders = new HashSet<>();
    for (boolean dayFirst : readings) {
      List<Instant> times =
          attempts.stream().flatMap(each -> read(each.time().text(), dayFirst).stream()).toList();
      if (times.size() < attempts.size()) {
        return Optional.empty();
      }
      orders.add(
          IntStream.range(0, times.size())
              .boxed()
              .sorted(Comparator.comparing(times::get))
              .toList());
    }
    // A zone such as CST has several meanings, which matters only if the names differ.
    long zones = attempts.stream().map(each -> zoneName(each.time().text())).distinct().count();
    return orders.size() == 1 && zones == 1
        ? Optional.of(orders.iterator().next().stream().map(attempts::get).toList())
        : Optional.empty();
  }

  private static String zoneName(String text) {
    Matcher stamp = STAMP.matcher(Student.folded(text));
    return stamp.matches()
        ? Objects.toString(stamp.group("zone"), "").replaceAll("^(?:z|gmt|utc)$", "")
        : "";
  }

  private static Optional<Instant> read(String text, boolean dayFirst) {
    Matcher stamp = STAMP.matcher(Student.folded(text));
    if (!stamp.matches()) {
      return Optional.empty();
    }
    String half = stamp.group("half");
    int hour =
        half == null
            ? number(stamp, "hour")
            : number(stamp, "hour") % 12 + (half.equals("pm") ? 12 : 0);
    int sign = "-".equals(stamp.group("sign")) ? -1 : 1;
    try {
      return Optional.of(
          date(stamp.group("a"), stamp.group("b"), stamp.group("c"), dayFirst)
              .atTime(hour, number(stamp, "minute"), number(stamp, "second"))
              .toInstant(
                  ZoneOffset.ofHoursMinutes(
                      sign * number(stamp, "hours"), sign * number(stamp, "minutes"))));
    } catch (DateTimeException | NumberFormatException noDate) {
      return Optional.empty();
    }
  }

  private static LocalDate date(String a, String b, String c, boolean dayFirst) {
    if (a.matches("\\d{4}")) {
      return LocalDate.of(Integer.parseInt(a), month(b), Integer.parseInt(c));
    }
    int year = Integer.parseInt(c) + (c.length() == 2 ? 2000 : 0);
    return b.length() > 2 || (dayFirst && a.length() <= 2)
        ? LocalDate.of(year, month(b), Integer.parseInt(a))
        : LocalDate.of(year, month(a), Integer.parseInt(b));
  }

  private static int month(String text) {
    return text.length() > 2 ? 1 + MONTHS.indexOf(text.substring(0, 3)) : Integer.parseInt(text);
  }

  private static int number(Matcher stamp, String group) {
    return Integer.parseInt(Objects.toString(stamp.group(group), "0"));
  }
}
