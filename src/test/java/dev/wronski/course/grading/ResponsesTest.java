package dev.wronski.course.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.course.table.TableException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Responses give the same grades in any layout, and a doubtful layout is refused")
class ResponsesTest {
  private static final String GRADED = "s1,,0.5,1,1.5,3,graded";

  @TempDir Path folder;
  private Classroom room;

  @BeforeEach
  void open() throws IOException {
    room = new Classroom(folder, Classroom.FIXED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,growth,sine\ns1,e^x,C - cos x",
        "Week 1\n\n Sine ; STUDENT ID ;Growth\n;;\nC - cos x; S1 ;e^x\n",
        "id\tQ1\tExercise 2\ns1\te^x\tC - cos x",
        "student,exercise,answer\ns1,2,C - cos x\ns1,growth,e^x",
        "Surname,First name,Email address,State,Question 1,Response 1,Right answer 1,Response 2\n"
            + "1,S,s1@example.edu,Finished,Solve,e^x,C e^x,'-cos(x)+C",
        "Timestamp,Username,Total score,Your name,\"Solve, please \",Solve [Score],Integrate\n"
            + "2024/12/22 11:49:31 AM GMT+8,s1@example.edu,0,S,e^x,0,C - cos x"
      })
  void everyLayoutGivesTheSameGrades(String responses) throws IOException {
    Grading grading = room.grading("id,email\ns1,s1@example.edu");
    for (String charset : List.of("UTF-8", "UTF-16")) {
      Path file = Files.writeString(folder.resolve("in.csv"), responses, Charset.forName(charset));
      assertThat(grading.grade(file, folder.resolve("out")).isComplete()).isTrue();
      assertThat(room.grades()).containsExactly(GRADED);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,growth~s1,1|row 1: No column is known to hold exercise 2",
        "id,Q1,Q2,Q3~s1,1,2,3|'Q3' is none of the sheet's exercises",
        "id,1,growth,2~s1,1,2,3|Columns B and C both",
        "id,Response 1a,Response 1,Response 2~s1,1,2,3|'Response 1a' is none",
        "Timestamp,Username,Group,Solve,Integrate~1,s1,1,2,3|--column 1=D",
        "who,1,2~s1,1,2|--student-column",
        "id,1,2~s1,0,1/2,x|row 2: Column D",
        "id,exercise,answer~s1,3,x|row 2: The sheet has no exercise '3'",
        "id,status,1,2~s1,Beendet,1,2~s2,Offen,1,2|--finished"
      })
  void aDoubtStopsTheRun(String responses, String message) {
    assertThatThrownBy(() -> room.grade(responses.replace('~', '\n')))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void translatedColumnsCanBeNamed() throws IOException {
    room.grade(
        room.grading()
            .studentColumn("Kennung")
            .finished("beendet")
            .column("growth", "Antwort 1")
            .column("2", "d"),
        "Kennung;Zustand;Antwort 1;Antwort 2\ns1;Beendet;e^x;C - cos x\ns1;In Bearbeitung;x;x");
    assertThat(room.grades()).containsExactly(GRADED);
  }

  @Test
  void aNamedCodePageLeavesUnicodeAlone() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path roster = Files.writeString(folder.resolve("list.csv"), "id\nж1", cyrillic);
    room.grade(room.grading().roster(roster).encoding(cyrillic), "id,1,2\nЖ1,C e^x,");
    assertThat(room.grades()).containsExactly("ж1,,2,0,2,3,graded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024/12/22 1:00:00 PM GMT+8|2024/12/22 12:30:00 PM GMT+8|row 2 counts (the last by time",
        "2024/12/22 1:00:00 AM GMT-5|2024/12/22 3:00:00 AM GMT+1|row 2 counts (the last by time",
        "2 January 2025  9:00 AM|December 31 2024 9:00 AM|row 2 counts (the last by time",
        "01/02/2025 9:00|13/01/2025 9:00|row 2 counts (the last by time",
        "03/02/2025 9:00|02/02/2025 9:00|row 2 counts (the last by time",
        "01/02/2025 9:00|02/01/2025 9:00|row 3 counts (the last by row order",
        "gestern|heute|row 3 counts (the last by row order"
      })
  void timesOrderAttemptsOnlyIfTheyAreUnambiguous(String one, String two, String choice)
      throws IOException {
    assertThat(room.grade("Timestamp,id,1,2\n" + one + ",s1,x,x\n" + two + ",s1,x,x").repeated())
        .singleElement()
        .asString()
        .contains(choice);
  }

  @ParameterizedTest
  @CsvSource({"FIRST,0.5", "BEST,2", "LAST,0"})
  void theRuleChoosesAmongFinishedAttemptsThatAreNotBlank(Attempts rule, String total)
      throws IOException {
    room.grade(
        room.grading().attempts(rule),
        "id,status,1,2\ns1,Finished,e^x,\ns1,Finished,C e^x,\ns1,Finished,x,\ns1,Finished,-,-\n"
            + "s1,In progress,C e^x,C - cos x");
    assertThat(room.grades()).containsExactly("s1,,%s,0,%1$s,3,graded".formatted(total));
  }
}
