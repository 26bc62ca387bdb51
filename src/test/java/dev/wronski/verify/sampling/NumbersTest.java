package dev.wronski.verify.sampling;

import static dev.wronski.verify.Given.number;
import static dev.wronski.verify.Given.point;
import static dev.wronski.verify.Given.setting;
import static dev.wronski.verify.Given.text;
import static dev.wronski.verify.Given.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Evaluation;
import dev.wronski.verify.sampling.Setting.Reach;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Numbers in feedback")
class NumbersTest {
  private static Set<Rational> decimals(String typed) {
    return Stream.of(typed.split(", "))
        .map(decimal -> Rational.of(new BigDecimal(decimal)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          sin(pi) ¦ 0
          -pi ¦ -3.142
          2i ¦ 2i
          -i/3 ¦ -0.3333i
          1 + 2i ¦ 1 + 2i
          1 - 2i ¦ 1 - 2i
          e^(i pi) ¦ -1
          """)
  void haveFourDigitsAndNoPartThatIsZero(String value, String words) {
    assertThat(Numbers.about(number(value))).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0.33 ¦ 0.33 looks rounded
          0.5, 0.33 ¦ 0.33 looks rounded
          0.33, 1.41 ¦ 0.33 and 1.41 look rounded
          """)
  void onlyDecimalsOfTwoDigitsOrMoreAreCalledRounded(String decimals, String words) {
    assertThat(text(List.of(Numbers.giveExactValue(decimals(decimals))))).startsWith(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0.33 ¦ 0.33 - 1/3 ¦ true
          0.34 ¦ 0.34 - 1/3 ¦ true
          0.35 ¦ 0.35 - 1/3 ¦ false
          0.3 ¦ 0.3 - 1/3 ¦ false
          0.3 ¦ 0 ¦ false
          0.33 ¦ 1/(0.33 - 1/3) ¦ false
          """)
  void aRoundedDecimalIsRightToAUnitInItsLastPlace(String decimal, String error, boolean rounded) {
    Evaluation at = setting("y' = 0").at(point(""), 1, 160, Reach.NOWHERE);
    assertThat(Numbers.withinRounding(decimals(decimal), at, blur -> blur.of(typed(error)).value()))
        .isEqualTo(rounded);
  }
}
