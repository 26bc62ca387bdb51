package dev.wronski.course.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the first visible worksheet of an xlsx file that is not empty. */
final class Workbook {
  private static final long MOST_UNPACKED_BYTES = 100L << 20;
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
  private static final Pattern FORMAT_LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|(?i:general)");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private Workbook() {}

  static Table read(Path file, byte[] bytes) {
    try {
      refuseUnfit(file, bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        var sheets =
            book.getSheets()
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.HIDDEN)
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
                .toList();
        for (var sheet : sheets) {
          String choice = "Of its worksheets only '" + sheet.getName() + "' was read.";
          Table table =
              new Table(
                  file,
                  rows(file, sheet),
                  sheets.size() > 1 ? List.of(TableException.located(file, 0, choice)) : List.of());
          if (!table.rows().isEmpty()) {
            return table;
          }
        }
        return new Table(file, List.of(), List.of());
      }
    } catch (TableException explained) {
      throw explained;
    } catch (IOException | RuntimeException malformed) {
      throw new TableException(
          file, 0, "The workbook is damaged. Download it again, or save it as CSV.");
    }
  }

  /** The sizes that an archive states may be false, so it is unpacked once to count. */
  private static void refuseUnfit(Path file, byte[] bytes) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream().noneMatch(entry -> entry.getName().matches("/?xl/.*\\.xml"))) {
        throw new TableException(
            file,
            0,
            zip.getEntry("content.xml") != null
                ? "This is an OpenDocument (.ods) file. Save it as .xlsx or CSV."
                : "This is an archive, but no xlsx workbook. Unpack it and name the CSV file in"
                    + " it, or save the table as .xlsx or CSV.");
      }
      long unpacked = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            unpacked += count;
            if (unpacked > MOST_UNPACKED_BYTES) {
              throw Table.tooLarge(file);
            }
          }
        }
      }
    }
  }

  private static List<Row> rows(Path file, org.dhatim.fastexcel.reader.Sheet sheet)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    try (var stored = sheet.openStream()) {
      for (var each = stored.iterator(); each.hasNext(); ) {
        var row = each.next();
        cells += row.getCellCount();
        if (cells > Table.MOST_CELLS) {
          throw Table.tooLarge(file);
        }
        rows.add(new Row(row.getRowNum(), row.stream().map(Workbook::cell).toList()));
      }
    }
    return rows;
  }

  private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell stored) {
    if (stored == null) {
      return Cell.EMPTY;
    }
    Cell value =
        stored.getValue() instanceof BigDecimal number
            ? number(stored, number)
            : Cell.of(
                stored.getType() == CellType.ERROR
                    ? Objects.requireNonNullElse(stored.getRawValue(), "#VALUE!")
                    : unescaped(stored.getText()),
                Cell.Kind.TEXT);
    return new Cell(
        value.text(), value.kind(), Objects.requireNonNullElse(stored.getFormula(), ""));
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static Cell number(org.dhatim.fastexcel.reader.Cell stored, BigDecimal exact) {
    String format =
        FORMAT_LITERAL
            .matcher(Objects.requireNonNullElse(stored.getDataFormatString(), ""))
            .replaceAll("");
    int id = Objects.requireNonNullElse(stored.getDataFormatId(), 0);
    boolean builtInDate =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47);
    if (builtInDate || format.matches("(?i).*[dmyhs].*")) {
      return exact.signum() < 0 || exact.doubleValue() > 3e6
          ? Cell.of(exact.toString(), Cell.Kind.DATE)
          : Cell.of(
              stored.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS).toString(),
              Cell.Kind.DATE);
    }
    BigDecimal number = exact.round(SPREADSHEET_DIGITS).stripTrailingZeros();
    String text = format.contains("%") ? plain(number.scaleByPowerOfTen(2)) + "%" : plain(number);
    // A format such as 00000 is how a spreadsheet keeps the leading zeros of an id.
    boolean padded = format.matches("0+") && text.matches("\\d+");
    return Cell.of(
        "0".repeat(padded ? Math.max(0, format.length() - text.length()) : 0) + text,
        Cell.Kind.NUMBER);
  }

  private static String plain(BigDecimal number) {
    return Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
  }
}
