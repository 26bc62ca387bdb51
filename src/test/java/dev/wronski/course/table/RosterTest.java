package dev.wronski.course.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("A roster gives the same ids however it was saved, or says what is in doubt")
class RosterTest {
  @TempDir Path folder;

  private Roster read(byte[] bytes) throws IOException {
    return Roster.read(Files.write(folder.resolve("roster.csv"), bytes), Optional.empty());
  }

  @Test
  void aMessageCannotSteerATerminal() {
    assertThatThrownBy(() -> read("id,name\n,A\u001B[2J"))
        .hasMessageContaining("'A [2J' has no id");
  }

  private Roster read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s001\ns002",
        "Matrikelnummer\r\ns001\r\n\r\ns002\r\n",
        "\uFEFF ID \n s001\u00A0\ns002\ns001",
        "sep=;\nName;Student ID\nA, a;s001\nB, b;s002",
        "Class list, autumn\n\nemail\tid\na@example.edu\ts001\n\t\nb@example.edu\ts002",
        "First name,Last name,ID number,Email address,Groups\nA,a,s001,a@example.edu,\n"
            + "B,b,s002,b@example.edu,",
        """
        Student,ID,SIS User ID,SIS Login ID,Section,HW
        ,,,,,Manual Posting
            Points Possible,,,,,10
        "a, A",s001,7,a,1,
        "b, B",s002,8,b,1,
        "Student, Test",99,,f00,1,
        """
      })
  void everyLayoutGivesTheSameIds(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
      assertThat(read(text.getBytes(Charset.forName(charset))).students())
          .extracting(Student::id)
          .containsExactly("s001", "s002");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,name/1.2E+7,A|row 2: A spreadsheet has turned",
        "id,name/s1,A/S1,B|row 3: The id 'S1' is in row 2 too",
        "id,name/,A|row 2: 'A' has no id",
        "s1,A/s2,B|row 1: There are several columns",
        "id,name/s1,A,a|row 2: Column C",
        "id,name/s1,\"A|row 2: A cell starts with a double quote",
        "id/sé1|--encoding",
        "id|no students"
      })
  void doubtGetsTheRowAndTheCause(String text, String message) {
    assertThatThrownBy(
            () -> read(text.replace('/', '\n').getBytes(Charset.forName("windows-1252"))))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"GBK, 王小明, 学号", "windows-31j, 山田太郎, 学籍番号", "x-windows-949, 김민준, 학번"})
  void anEastAsianCodePageIsNeverMisreadInSilence(String page, String name, String heading)
      throws IOException {
    Charset charset = Charset.forName(page);
    byte[] bytes = ("id,name,remark\ns1,A,\ns2,B," + name).getBytes(charset);
    assertThat(read(bytes).warnings())
        .singleElement()
        .asString()
        .contains("row 3: The file is not UTF-8", "CSV UTF-8", "--encoding");
    assertThat(Roster.read(folder.resolve("roster.csv"), Optional.of(charset)).warnings())
        .isEmpty();
    assertThatThrownBy(() -> read((heading + ",x\ns1,A").getBytes(charset)))
        .hasMessageContaining("CSV UTF-8");
  }

  @Test
  void fileNamesAreSafeAndDistinct() throws IOException {
    assertThat(read("id\nS001\n../a\n..\\a\nCON\nnul.txt\nЖ\nЯ\na.\n" + "x".repeat(300)).students())
        .extracting(Student::fileName)
        .startsWith("s001")
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("s001|[a-z-]{1,40}--[0-9a-f]{16}"));
  }

  @Test
  void aWorkbookShowsWhatBecameOfItsCells() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (var out = Files.newOutputStream(file);
        var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      var sheet = book.newWorksheet("Class");
      sheet.value(1, 0, 123);
      sheet.style(1, 0).format("00000").set();
      sheet.value(1, 1, java.time.LocalDate.of(2026, 1, 2));
      sheet.style(1, 1).format("d-mmm").set();
      sheet.formula(1, 2, "-COS(x)+C");
      sheet.value(1, 4, 0.1 + 0.2);
    }
    assertThat(Table.read(file, Optional.empty()).rows())
        .containsExactly(
            new Row(
                2,
                List.of(
                    new Cell("00123", Cell.Kind.NUMBER, ""),
                    new Cell("2026-01-02T00:00", Cell.Kind.DATE, ""),
                    new Cell("", Cell.Kind.TEXT, "-COS(x)+C"),
                    Cell.EMPTY,
                    new Cell("0.3", Cell.Kind.NUMBER, ""))));
  }

  @ParameterizedTest
  @CsvSource({
    "content.xml,0,OpenDocument",
    "a.csv,0,Unpack it",
    "xl/a.xml,0,damaged",
    "xl/a.xml,101,too large"
  })
  void anArchiveThatIsNoFitWorkbookIsNamedAsSuch(String entry, int megabytes, String message)
      throws IOException {
    var bytes = new java.io.ByteArrayOutputStream();
    try (var zip = new java.util.zip.ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new java.util.zip.ZipEntry(entry));
      for (int i = 0; i < megabytes; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining(message);
  }

  @Test
  void anOldWorkbookIsNamedAsSuch() {
    assertThatThrownBy(() -> read(java.util.HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
        .hasMessageContaining(".xls workbook");
  }
}
