package dev.wronski.notation.amount;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of a first course, with their exact sizes. */
final class UnitTable {
  /**
   * Each line has a unit's symbols, its names, and its size in the units above it, or none for a
   * base unit. A star lets it take a prefix. A word that stands twice has two meanings.
   */
  private static final String TABLE =
      """
      m*            | meter metre             |
      g* gm         | gram gramme             |
      s* sec secs   | second                  |
      A*            | amp ampere              |
      K °K          | kelvin                  |
      mol*          | mole                    |
      rad           | radian                  |
      % \\%         | percent                 |
      USD           | dollar                  |
      min mins      | minute                  | 60 s
      h hr hrs      | hour                    | 60 min
      d             | day                     | 24 h
      wk wks        | week                    | 7 d
      yr yrs        | year                    | 365.25 d
      mo            | month                   | 730.5 h
      in            | inch inches             | 2.54 cm
      ft            | foot feet               | 12 in
      yd            | yard                    | 3 ft
      mi            | mile                    | 5280 ft
      mph           |                         | 1 mi/h
      kph kmh       |                         | 1 km/h
      L* l*         | liter litre             | 0.001 m^3
      cc            |                         | 1 cm^3
      gal           | gallon                  | 231 in^3
      kgs Kg KG     | kilo                    | 1 kg
                    | tonne                   | 1000 kg
      lb lbs        | pound                   | 0.45359237 kg
      oz            | ounce                   | 0.0625 lb
      N*            | newton                  | 1 kg*m/s^2
      Ns            |                         | 1 N*s
      lbf lb lbs    | pound                   | 4.4482216152605 N
                    | slug                    | 1 lbf*s^2/ft
      J*            | joule                   | 1 N*m
      W*            | watt                    | 1 J/s
      Pa*           | pascal                  | 1 N/m^2
      C*            | coulomb                 | 1 A*s
      V*            | volt                    | 1 W/A
      Ω*            | ohm                     | 1 V/A
      F*            | farad                   | 1 C/V
      H*            | henry henries           | 1 V*s/A
      """;

  private static final Map<String, Integer> PREFIXES =
      Map.of(
          "M mega", 6, "k kilo", 3, "c centi", -2, "m milli", -3, "μ micro", -6, "u micro", -6,
          "n nano", -9);
  private static final Pattern DEGREES = Pattern.compile("(?:°|deg(?:rees?)?\\.?) ?");
  private static final Map<String, List<Unit>> UNITS = table();

  private UnitTable() {}

  /** What a word may mean, the likelier first: C is a coulomb or a degree Celsius. */
  static List<Unit> meanings(String word) {
    if (word.startsWith("square ") || word.startsWith("cubic ")) {
      return meanings(word.substring(word.indexOf(' ') + 1)).stream()
          .map(unit -> unit.pow(word.startsWith("s") ? 2 : 3))
          .toList();
    }
    String symbol = DEGREES.matcher(word).replaceFirst("°");
    String name = (symbol.length() > 3 ? symbol.replace("°", "") : symbol).toLowerCase(Locale.ROOT);
    return UNITS.getOrDefault(
        symbol, name.length() > 2 ? UNITS.getOrDefault(name, List.of()) : List.of());
  }

  /** The units in which an amount may as well have been asked for, such as hours for minutes. */
  static List<Unit> alike(Unit unit) {
    return Stream.of(
            "s min h d yr", "mm cm m km in ft", "mg g kg lb", "mL L gal", "mA A", "°C °F K")
        .flatMap(line -> Stream.of(line.split(" ")))
        .map(symbol -> meanings(symbol).get(0))
        .filter(unit::measuresAs)
        .toList();
  }

  private static Map<String, List<Unit>> table() {
    Map<String, List<Unit>> units = new HashMap<>();
    for (String line : TABLE.lines().toList()) {
      String[] cells = line.split("\\|", -1);
      List<String> symbols = words(cells[0]);
      List<String> names =
          words(cells[1]).stream().flatMap(name -> Stream.of(name, name + "s")).toList();
      Unit unit =
          cells[2].isBlank()
              ? Unit.named(symbols.get(0).replace("*", ""))
              : sized(words(cells[2]), units);
      List<String> prefixed =
          symbols.stream()
              .filter(symbol -> symbol.endsWith("*"))
              .map(symbol -> symbol.replace("*", ""))
              .toList();
      enter(units, "", symbols.stream().map(symbol -> symbol.replace("*", "")).toList(), unit);
      enter(units, "", names, unit);
      PREFIXES.forEach(
          (prefix, power) -> {
            Unit multiple = unit.times(Rational.of(10).raise(power));
            enter(units, words(prefix).get(0), prefixed, multiple);
            enter(units, words(prefix).get(1), prefixed.isEmpty() ? List.of() : names, multiple);
          });
    }
    Map<String, Integer> temperature = Unit.named("K").dimension();
    Unit radian = Unit.named("rad");
    enter(
        units,
        "",
        words("°C C celsius centigrade"),
        new Unit("°C", Rational.ONE, Rational.of(27_315, 100), temperature));
    enter(
        units,
        "",
        words("°F F fahrenheit"),
        new Unit("°F", Rational.of(5, 9), Rational.of(45_967, 180), temperature));
    enter(units, "", words("°"), radian.times(Constant.PI.over(180)));
    enter(
        units,
        "",
        words("Hz hertz"),
        radian.times(Unit.named("s").pow(-1)).times(Constant.PI.times(2)));
    return units;
  }

  private static Unit sized(List<String> size, Map<String, List<Unit>> units) {
    return Unit.starting(
            size.get(1), 0, word -> units.getOrDefault(word, List.of()).stream().findFirst())
        .get(0)
        .times(Rational.of(new BigDecimal(size.get(0))));
  }

  private static void enter(
      Map<String, List<Unit>> units, String prefix, List<String> words, Unit unit) {
    words.forEach(
        word ->
            units
                .computeIfAbsent(prefix + word, absent -> new ArrayList<>())
                .add(unit.called(prefix + word)));
  }

  private static List<String> words(String cell) {
    return Stream.of(cell.split(" ")).filter(word -> !word.isEmpty()).toList();
  }
}
