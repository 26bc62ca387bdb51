package dev.wronski.course;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.course.cache.Recent;
import dev.wronski.course.sheet.MarkingScheme;
import dev.wronski.course.task.Mistake;
import dev.wronski.course.variant.ExerciseName;
import dev.wronski.course.variant.Parameters;
import dev.wronski.course.variant.Template;
import dev.wronski.course.variant.VariantHash;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * One exercise of a sheet, with all its variants. It may be shared between threads.
 *
 * <p>An exercise may have parts, which share one draw of the parameters. Each part is an exercise
 * itself. The whole has the sum of their points, and its variants are those of its first part.
 */
public final class Exercise {
  private static final int VARIANTS_KEPT = 256;

  private final ExerciseName name;
  private final String secret;
  private final MarkingScheme marking;
  private final Parameters parameters;
  private final Template template;
  private final List<Exercise> parts;
  private final Recent<Long, Variant> recent = new Recent<>(VARIANTS_KEPT);

  /**
   * An exercise without parts, or one part, as the reader of sheets has put it together.
   *
   * @hidden Javadoc 17 fails on a link to a record that has records inside and is left out.
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag")
  public Exercise(
      ExerciseName name,
      String secret,
      MarkingScheme marking,
      Parameters parameters,
      Template template) {
    this.name = name;
    this.secret = secret;
    this.marking = marking;
    this.parameters = parameters;
    this.template = template;
    this.parts = List.of();
  }

  /**
   * An exercise in parts.
   *
   * @hidden Javadoc 17 fails on a link to a record that has records inside and is left out.
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag")
  public Exercise(ExerciseName name, MarkingScheme marking, List<Exercise> parts) {
    this.name = name;
    this.secret = parts.get(0).secret;
    this.marking = marking;
    this.parameters = parts.get(0).parameters;
    this.template = parts.get(0).template;
    this.parts = List.copyOf(parts);
  }

  /** Students must not see it: an id such as "no-solution" is an answer. */
  public String id() {
    return name.id();
  }

  /** Its id, its number and the letter of a part. */
  @Internal
  public ExerciseName name() {
    return name;
  }

  /** What students answer: its parts in order, or else the exercise itself. */
  @Internal
  public List<Exercise> parts() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** The points that the sheet gives it. */
  public Optional<BigDecimal> points() {
    return marking.points();
  }

  /** The share of the points, from 0 to 1, that an answer with this mistake earns. */
  public BigDecimal credit(Mistake mistake) {
    return marking.credit().getOrDefault(mistake, mistake.usualCredit());
  }

  /** Whether the practice page may show its solution. */
  public boolean showsSolution() {
    return marking.showsSolution();
  }

  /** Whether students can get different variants. */
  public boolean varies() {
    return parameters.combinations() > 1;
  }

  /**
   * The variant of a student. It depends on nothing but the sheet's secret, this exercise and the
   * student's id, in which letter case and spaces at the ends do not count. The empty id gets the
   * variant of a handout without a roster.
   *
   * @throws SheetException if the numbers of that variant make no problem
   */
  public Variant variantFor(String student) {
    return variant(
        parameters.draw(attempt -> VariantHash.of(secret, name.whole(), student, attempt)));
  }

  /**
   * Any variant.
   *
   * @throws SheetException if its numbers make no problem
   */
  public Variant anyVariant(RandomGenerator random) {
    return variant(parameters.draw(attempt -> BigInteger.valueOf(random.nextLong(Long.MAX_VALUE))));
  }

  /**
   * The variant with this {@link Variant#number}.
   *
   * @throws IllegalArgumentException if there is none
   * @throws SheetException if its numbers make no problem
   */
  public Variant variant(long number) {
    return parts.isEmpty()
        ? recent.get(number, () -> template.fill(this, number, values(number)))
        : parts.get(0).variant(number);
  }

  private Map<Symbol, Expr> values(long number) {
    return parameters
        .values(number)
        .orElseThrow(
            () -> new IllegalArgumentException("The exercise has no variant " + number + "."));
  }

  /**
   * The letters that vary, and how they are drawn.
   *
   * @hidden Javadoc 17 fails on a link to a record that has records inside and is left out.
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag")
  public Parameters parameters() {
    return parameters;
  }

  Template template() {
    return template;
  }
}
