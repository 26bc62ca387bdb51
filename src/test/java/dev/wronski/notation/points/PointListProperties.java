package dev.wronski.notation.points;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.UnreadableException;
import dev.wronski.problem.GeneralProblem;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

class PointListProperties {
  private static final List<Symbol> NAMES = List.of(Symbol.of("x"), Symbol.of("y"), Symbol.of("z"));
  private static final GeneralProblem PROBLEM =
      ProblemReader.readSystem("x' = y z, y' = x, z' = 1").problem();
  private static final List<String> FORMS =
      List.of("%s %s", "%s is a %s", "%s: %s", "%s (%s)", "%2$s at %1$s", "%2$s: %1$s");
  private static final List<String> JOINTS = List.of("; ", ", ", " and ", "\n", ". ");

  @Property(seed = "1", tries = 200)
  @Label("Each label stays with its point, however the list is worded and punctuated")
  void eachLabelStaysWithItsPoint(@ForAll long seed) {
    Random random = new Random(seed);
    int dimension = 1 + random.nextInt(NAMES.size());
    List<LabelledPoint> points =
        Stream.generate(() -> point(random, dimension)).limit(1 + random.nextInt(4)).toList();
    String form = FORMS.get(random.nextInt(FORMS.size()));
    String typed =
        points.stream()
            .map(
                point ->
                    form.formatted(coordinates(point), point.traits().iterator().next().words()))
            .collect(Collectors.joining(JOINTS.get(random.nextInt(JOINTS.size()))));

    List<LabelledPoint> read = read(typed, dimension);

    assertThat(read)
        .as(typed)
        .map(PointListProperties::coordinates)
        .isEqualTo(points.stream().map(PointListProperties::coordinates).toList());
    for (int i = 0; i < points.size(); i++) {
      assertThat(read.get(i).traits())
          .as(typed)
          .containsAll(points.get(i).traits())
          .isSubsetOf(points.get(i).traits().iterator().next(), Trait.NODE);
    }
  }

  private static List<LabelledPoint> read(String typed, int dimension) {
    try {
      return PointList.read(typed, NAMES.subList(0, dimension), PROBLEM).usual().points();
    } catch (UnreadableException malformed) {
      throw new AssertionError(malformed.withCaret(), malformed);
    }
  }

  private static LabelledPoint point(Random random, int dimension) {
    return new LabelledPoint(
        Stream.<Expr>generate(() -> Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(3)))
            .limit(dimension)
            .toList(),
        List.of(),
        Set.of(List.of(Trait.values()).get(random.nextInt(Trait.values().length))));
  }

  private static String coordinates(LabelledPoint point) {
    String values =
        point.at().stream()
            .map(value -> Notation.TEXT.print(value.canonical()))
            .collect(Collectors.joining(", "));
    return point.at().size() == 1 ? "x = " + values : "(" + values + ")";
  }
}
