package dev.wronski.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Damaged xlsx files. */
final class Workbooks {
  private Workbooks() {}

  /** The table as a workbook with some parts garbled or left out, and now and then cut short. */
  static byte[] garbled(String csv, Path scratch, Random random) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipFile parts = new ZipFile(Files.write(scratch, whole(csv)).toFile());
        ZipOutputStream zip = new ZipOutputStream(out)) {
      for (ZipEntry part : parts.stream().toList()) {
        String xml = new String(parts.getInputStream(part).readAllBytes(), UTF_8);
        int fate = random.nextInt(20);
        if (fate > 0) {
          zip.putNextEntry(new ZipEntry(part.getName()));
          zip.write((fate < 7 ? Garble.of(List.of(xml), random) : xml).getBytes(UTF_8));
        }
      }
    }
    return Arrays.copyOf(
        out.toByteArray(), random.nextInt(10) == 0 ? random.nextInt(out.size()) : out.size());
  }

  private static byte[] whole(String csv) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("class");
      List<String> rows = csv.lines().toList();
      for (int row = 0; row < rows.size(); row++) {
        String[] cells = rows.get(row).split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          sheet.value(row, column, cells[column]);
        }
        sheet.value(row, cells.length, row * 1.5);
      }
    }
    return out.toByteArray();
  }
}
