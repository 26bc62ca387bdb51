package dev.wronski.verify.pieces;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.notation.Notation;
import dev.wronski.verify.Check;
import dev.wronski.verify.Given;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

@DisplayName("Answers to problems with steps, impulses and periodic forcing")
class SwitchingTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/cases/piecewise-answers.csv", delimiter = '¦', quoteCharacter = '`')
  void eachPieceAndEachJunctionIsTested(String problem, String answer, String pattern) {
    Check check = Given.check(problem, answer);
    assertThat(Given.grade(check) + ": " + check.feedback(Notation.TEXT)).containsPattern(pattern);
  }
}
