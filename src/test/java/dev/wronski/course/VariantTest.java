package dev.wronski.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.wronski.Wronski;
import dev.wronski.course.task.Mistake;
import dev.wronski.fixtures.Sheets;
import dev.wronski.notation.Notation;
import dev.wronski.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName(
    "A variant depends only on the secret, the exercise and the student, and reads as if set by"
        + " hand")
class VariantTest {
  private static final Path FROZEN =
      Path.of("src/test/resources/dev/wronski/course/format-1-variants.yaml");

  @TempDir Path folder;

  /** The values come from the Python lines in docs/sheets.md, and must never change. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s001 | p = 5, q = -3, c = -15
          s002 | p = 6, q = -2, c = -12
          s003 | p = 7, q = 1/2, c = 7/2
          s004 | p = 5, q = -2, c = -10
          s005 | p = 1, q = 1/2, c = 1/2
          s006@example.edu | p = 5, q = -2, c = -10
          žák7 | p = 4, q = 1/2, c = 2
          """)
  void variantsArePinned(String student, String values) {
    Exercise exercise = Sheet.read(FROZEN, new Wronski()).exercises().get(0);
    assertThat(exercise.variantFor(student).values()).isEqualTo(values);
    assertThat(exercise.variantFor(" " + student.toUpperCase(Locale.ROOT)).values())
        .isEqualTo(values);
  }

  @Test
  void theFrozenSheetStillValidates() {
    assertThat(Validation.of(FROZEN, new Wronski(), Optional.empty(), 2, done -> {}).mistakes())
        .isEmpty();
  }

  @Test
  void otherExercisesAndTheOrderOfLinesChangeNothing() {
    String head = "format: 1\ntitle: T\nsecret: s\nexercises:\n";
    String other = "- id: other\n  problem: y' = c y\n  parameters: {c: 1..9}\n";
    String exercise = "- id: x\n  problem: y' = a y + b\n  parameters: ";
    List<String> alone = problems(head + exercise + "{a: 1..9, b: 1..9}\n", 0);
    assertThat(problems(head + other + exercise + "{b: 1..9, a: 1..9}\n", 1)).isEqualTo(alone);
    assertThat(problems(head.replace(": s", ": t") + exercise + "{a: 1..9, b: 1..9}\n", 0))
        .isNotEqualTo(alone);
    assertThat(new HashSet<>(alone)).hasSizeGreaterThan(20);
  }

  private List<String> problems(String yaml, int index) {
    Exercise exercise = Sheet.read(Sheets.save(folder, yaml), new Wronski()).exercises().get(index);
    return IntStream.range(0, 40)
        .mapToObj(i -> exercise.variantFor("s" + i).task().statement().text())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' - (p + q)y' + p q y = 0 ¦ {p: 2, q: -3} ¦ y'' + y' - 6y = 0
          y'' + a y' + b y = c e^(a x) + sin(b x) ¦ {a: 0, b: 1, c: -2} ¦ y'' + y = -2 + sin(x)
          x^2 y'' + (x^2 - n^2)y = x^m ¦ {n: 1/2, m: 1} ¦ x^2 y'' + (x^2 - 1/4) y = x
          y' = a(x + 1) - y/a, y(a) = 2a ¦ {a: -2} ¦ y' = -2(x + 1) + y/2, y(-2) = -4
          y'' + omega^2 y = f ¦ {ω: 3, f: sin(2x)} ¦ y'' + 9y = sin(2x)
          y' = k y + b ¦ {k: 0.5, b: 4k} ¦ y' = 0.5y + 2
          mass y'' + a y = 0, y(0) = 0, y(pi/mass) = 1 ¦ {mass: 2} ¦ 2y'' + a y = 0, y(0) = 0, y(π/2) = 1
          """)
  void numbersArePutInAsByHand(String problem, String parameters, String shown) {
    Exercise exercise =
        Sheets.exercise(folder, "problem: " + problem + " | parameters: " + parameters);
    assertThat(exercise.variantFor("").task().statement().text()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x + <<a>>            ¦ -3  ¦ x - 3
          x - <<a>>            ¦ -3  ¦ x + 3
          y = -<<a>>           ¦ -3  ¦ y = 3
          <<a>>^2              ¦ -3  ¦ (-3)^2
          <<a>>^2              ¦ 1/2 ¦ (1/2)^2
          2<<a>>               ¦ 3   ¦ 2*3
          2<<a>>               ¦ -3  ¦ 2(-3)
          <<a>><<a>>           ¦ 3   ¦ 3*3
          1/<<a>>              ¦ 1/2 ¦ 1/(1/2)
          e^{<<a>>x}           ¦ 1   ¦ e^{x}
          e^{<<a>>x}           ¦ -1  ¦ e^{-x}
          y + <<a>>x           ¦ -1  ¦ y - x
          <<a>> m              ¦ 1   ¦ 1 m
          x^<<a>>              ¦ -3  ¦ x^(-3)
          y - <<x + a>>        ¦ 3   ¦ y - (x + 3)
          <<x + a>> y          ¦ 3   ¦ (x + 3) y
          y + <<a x + 1>>      ¦ -3  ¦ y - 3x + 1
          x = <<a>>, y = <<a>> ¦ -3  ¦ x = -3, y = -3
          """)
  void aValueInAFormulaGetsTheBracketsAndTheSignThatItNeeds(String typed, String a, String shown) {
    Exercise exercise =
        Sheets.exercise(
            folder, "problem: y' = a y | parameters: {a: " + a + "} | hints: $" + typed + "$");
    assertThat(exercise.variantFor("").hints().get(0).plainText()).isEqualTo(shown);
  }

  @Test
  void textsAndHintsHoldTheValues() {
    Variant variant =
        Sheets.exercise(
                folder,
                "problem: y' = a y | parameters: {a: -2} | text: The rate is <<2a>>, so $k ="
                    + " <<a>>$. | hints: Try <<e^(a x)>>.")
            .variantFor("");
    assertThat(variant.question().plainText()).startsWith("The rate is -4, so k = -2.");
    assertThat(variant.hints().get(0).plainText()).isEqualTo("Try e^(-2x).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          problem: a y' = y | parameters: {a: 0..2} ¦ 6 ¦ With a = 0: The highest derivative
          problem: y' = y/a | parameters: {a: 0..2} ¦ 6 ¦ With a = 0: Part of the exercise has no value
          problem: y'' = sin(y^2) + a x | parameters: {a: [1]} ¦ 6 ¦ was not solved
          problem: y' = a y | parameters: {a: 1..2} | where: a > 5 ¦ 8 ¦ No combination
          problem: y' = a y | parameters: {a: 1..2} | where: b > 0 ¦ 8 ¦ b is not one of the 'parameters'
          problem: y' = a y | parameters: {a: 1..2} | where: a ¦ 8 ¦ takes comparisons
          problem: y' = a y | parameters: {a: 5..2} ¦ 7 ¦ lower number to the higher
          problem: y' = a y | parameters: {a: 1..5000} ¦ 7 ¦ at most 1000
          problem: y' = a y | parameters: {a: []} ¦ 7 ¦ has no values
          problem: y' = a y | parameters: {a: b, b: a} ¦ 7 ¦ stand above it
          problem: y' = y | parameters: {x: 1..2} ¦ 7 ¦ cannot be a parameter
          problem: y' = y | parameters: a ¦ 7 ¦ indented lines
          problem: y' = a y | parameters: {a: 1} | text: Take <<a +>>. ¦ 8 ¦ cannot be read
          problem: y' = y | task: prove ¦ 7 ¦ The tasks are: solve, first-integral
          problem: y' = y | terms: 3 ¦ 7 ¦ no key 'terms'
          problem: y' = y | task: series | terms: 2.5 ¦ 8 ¦ whole number
          problem: y' = y, y(0) = 1 | task: value ¦ 6 ¦ needs a point
          problem: y' = y, y(0) = 1 | task: value | at: 1 | tolerance: 0 ¦ 9 ¦ positive number
          problem: y' = y | task: value | at: 1 ¦ 6 ¦ condition
          problem: y''' = y | task: first-integral ¦ 6 ¦ first or second order
          problem: y'' = x y | task: first-integral ¦ 6 ¦ lack the variable or the unknown
          function: x^3 + 1 | task: derivative ¦ 6 ¦ polynomial
          problem: y'' = y^2, y(0) = 0, y(1) = 0 | task: green ¦ 6 ¦ linear equation
          problem: x^3 y'' = y | task: series ¦ 6 ¦ irregular
          problem: x y'' = y | task: series | exponent: 5 ¦ 8 ¦ No series solution starts
          problem: y'' = 6y^2 - 6x | task: asymptotic | leading: x ¦ 8 ¦ They start with: sqrt(x)
          function: sin(x) ln(x) | task: derivative ¦ 6 ¦ sum over an index
          problem: y''' = y | field: true ¦ 7 ¦ first order
          problem: y' = y | range: 2..1 ¦ 7 ¦ lower number
          problem: y' = y | credit: {sloppy: 0.5} ¦ 7 ¦ The reasons are
          problem: y' = y | credit: {trivial: 50} ¦ 7 ¦ from 0 to 1
          """)
  void validationGivesTheLineAndTheCause(String exercise, int line, String cause) {
    Validation validation =
        Validation.of(
            Sheets.withExercise(folder, exercise), new Wronski(), Optional.empty(), 5, done -> {});
    assertThat(validation.mistakes())
        .singleElement()
        .satisfies(
            mistake -> assertThat(mistake.message()).contains(cause),
            mistake -> assertThat(mistake.line()).isEqualTo(line));
  }

  @Test
  void validationSaysHowManyVariantsItTried() {
    Path sheet =
        Sheets.withExercise(
            folder, "problem: y' = a y + b | parameters: {a: 1..4, b: 1..4} | where: a < b");
    Validation.Coverage all =
        Validation.of(sheet, new Wronski(), Optional.empty(), 6, done -> {}).exercises().get(0);
    Validation.Coverage some =
        Validation.of(sheet, new Wronski(), Optional.empty(), 5, done -> {}).exercises().get(0);
    assertThat(List.of(all.tried(), all.isComplete(), some.tried(), some.isComplete()))
        .containsExactly(6, true, 5, false);
    assertThat(some.variants()).hasValue(6);
  }

  @Test
  void parametersNeedASecret() {
    assertThat(
            refusal(
"""
format: 1
title: T
exercises:
- {id: a, problem: y' = a y, parameters: {a: 1..2}}
"""))
        .hasMessageContaining("needs a secret");
  }

  @Test
  void creditIsInheritedAndOverridden() {
    String yaml =
"""
format: 1
title: T
credit: {wrong-sign: 80%, trivial: 0.1}
exercises:
- {id: a, problem: y' = y, credit: {trivial: 0}}
""";
    Exercise exercise = Sheet.read(Sheets.save(folder, yaml), new Wronski()).exercises().get(0);
    assertThat(exercise.credit(Mistake.WRONG_SIGN)).isEqualByComparingTo("0.8");
    assertThat(exercise.credit(Mistake.TRIVIAL)).isZero();
    assertThat(exercise.credit(Mistake.CONDITION_FAILS)).isEqualByComparingTo("0.5");
  }

  @Test
  void notesComeOnlyFromTheSheetsFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("course"));
    Path outside = Files.writeString(folder.resolve("private.txt"), "Private.");
    Files.writeString(inner.resolve("notes.txt"), "Separate $y$.");
    Files.createSymbolicLink(inner.resolve("link.txt"), outside);
    String yaml = "format: 1\ntitle: T\nexercises:\n- id: a\n  problem: y' = y\nnotes-file: ";
    assertThat(
            Sheet.read(Sheets.save(inner, yaml + "notes.txt"), new Wronski()).notes().plainText())
        .isEqualTo("Separate y.");
    for (String name :
        List.of("../private.txt", "..\\private.txt", "link.txt", outside.toString())) {
      assertThatThrownBy(() -> Sheet.read(Sheets.save(inner, yaml + name), new Wronski()))
          .hasMessageContaining(":6: A sheet cannot include");
    }
  }

  private SheetException refusal(String yaml) {
    return catchThrowableOfType(
        SheetException.class, () -> Sheet.read(Sheets.save(folder, yaml), new Wronski()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          {a: 0.1..0.5 step 0.1} ¦ 0.1 0.2 0.3 0.4 0.5
          {a: [-10..20 step 15, 7]} ¦ -10 5 20 7
          {a: 1/2..2 step 1/2} ¦ 1/2 1 3/2 2
          {a: 0.25 to 1 by 0.5} ¦ 0.25 0.75
          {b: [0.2, 0.5], a: 3b} ¦ 0.6 1.5
          {b: [0.2, 0.6], a: b/3} ¦ 1/15 0.2
          {a: 1..12} | where: [gcd(a, 12) = 1, a > 1] ¦ 5 7 11
          {a: 1..12} | where: lcm(a, 4) = 12 and a is even ¦ 6 12
          {a: -4..4} | where: a mod 3 = 2 ¦ -4 -1 2
          {a: -4..4} | where: a % 4 == 0 or abs(a) = 1 ¦ -4 -1 0 1 4
          {a: 1..9} | where: min(a, 5) < max(a - 3, 3), floor(a/2) != 1 ¦ 1 9
          {a: 1..9} | where: ceil(a/3) = round(a/4) ¦ 2 3 6
          {a: 1..12} | where: 1 + 4a is a perfect square ¦ 2 6 12
          {a: 1..12} | where: sqrt(a) is a whole number ¦ 1 4 9
          {a: 1..12} | where: [a divides 12, a is not prime] ¦ 1 4 6 12
          {a: 1..9} | where: a is not divisible by 2, a and 15 are coprime ¦ 1 7
          {a: 1..4, b: 2, c: 3} | where: a, b and c are distinct ¦ 1 4
          {b: [8, 9], a: "gcd(b, 12)"} ¦ 4 3
          """)
  void aParameterTakesTheValuesThatItsAuthorMeant(String parameters, String values) {
    Exercise exercise =
        Sheets.exercise(folder, "problem: y' = y + a | text: <<a>> | parameters: " + parameters);
    assertThat(exercise.parameters().sample(99).numbers())
        .map(number -> exercise.variant(number).question().plainText().split(" ", -1)[0])
        .containsExactly(values.split(" ", -1));
  }

  @Test
  void aDecimalStaysOneInTheQuestionAndTheSolution() {
    Exercise exercise =
        Sheets.exercise(
            folder,
            "problem: Q' = r c - k Q, Q(0) = 0 | parameters: {r: 3, c: 0.2, k: 0.03} | parts: [{},"
                + " {task: value, at: 2c}]");
    assertThat(exercise.parts().get(1).variantFor("").question().plainText())
        .startsWith("Q' = 0.6 - 0.03Q, Q(0) = 0 Find Q(0.4).");
    assertThat(exercise.variantFor("").solution().answerProse().plainText()).contains("e^(-0.03");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          problem: y' = y | text: It holds <<V>> litres. ¦ has no parameters, so <<V>>
          problem: y' = a y/V | text: Take <<V>>. | parameters: {a: 2} ¦ V is not a parameter
          problem: y' = y/V | text: Take <<v>>. | parameters: {V: 2} ¦ Did you mean V?
          problem: y' = K y | parameters: {k: 2} ¦ Did you mean k?
          problem: y' = a y + b | parameters: {a: 2} ¦ b is not a parameter
          problem: y' = y | parameters: {a: 2} ¦ a is not used
          problem: y' = a y | text: The rate is {a}. | parameters: {a: 2} ¦ type <<a>>
          problem: y' = a y + b, b > 0 | parameters: {a: 2} ¦ ``
          problem: y' = a y + b | text: Here $b$ is constant. | parameters: {a: 2} ¦ ``
          problem: y' = k y, y(0) = a, y(1) = 9 | parameters: {a: 2} ¦ ``
          problem: y' = a y | hints: Try <<C e^(a x)>>. | parameters: {a: 2} ¦ ``
          """)
  void aLetterThatWasProbablyMeantAsAParameterGetsOneWarning(String exercise, String cause) {
    assertThat(Sheet.read(Sheets.withExercise(folder, exercise), new Wronski()).warnings())
        .hasSize(cause.isEmpty() ? 0 : 1)
        .allMatch(warning -> warning.message().contains(cause));
  }

  @Test
  void aSheetChoosesItsMethodsOnceAndAnExerciseOverrulesIt() {
    String yaml =
        """
        format: 1
        title: T
        methods: [undetermined-coefficients, integrating-factor]
        exercises:
        - {id: a, problem: y'' + y = x}
        - {id: b, problem: x y' + y = x}
        - {id: c, problem: y'' + y = x, method: variation}
        """;
    assertThat(Sheet.read(Sheets.save(folder, yaml), new Wronski()).exercises())
        .map(
            exercise ->
                Notation.TEXT.print(exercise.variantFor("").solution().evidence())
                    .split("[:.] ", -1)[1])
        .containsExactly("undetermined-coefficients", "integrating-factor", "variation");
  }

  @Test
  void aChoiceMayHoldFormulasAndValues() {
    Variant variant =
        Sheets.exercise(
                folder,
                "task: choice | parameters: {a: 3} | choices: [It tends to <<2a>>, $y = <<a>>x$] |"
                    + " expect: It tends to <<2a>>")
            .variantFor("");
    assertThat(variant.question().plainText()).contains("(a) It tends to 6 (b) y = 3x Choose one");
    assertThat(variant.task().check("it tends to 6").verdict()).isEqualTo(Verdict.CORRECT);
  }
}
