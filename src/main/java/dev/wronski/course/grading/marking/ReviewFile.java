package dev.wronski.course.grading.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wronski.course.OutputFolder;
import dev.wronski.course.table.TableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The file review.csv, which is both read and written, and so is guarded twice. */
public final class ReviewFile {
  public static final String NAME = "review.csv";

  private final Path folder;
  private final byte[] before;

  /**
   * Notes what the file holds now.
   *
   * @throws TableException if the decisions seem to have been saved under another name
   */
  public ReviewFile(Path folder) throws IOException {
    this.folder = folder;
    this.before = bytes();
    for (String extension : List.of("xlsx", "xls", "ods", "txt", "tsv", "numbers")) {
      Path stray = folder.resolve("review." + extension);
      if (Files.exists(stray)) {
        throw new TableException(
            stray,
            0,
            "Decisions are read only from review.csv. Save this file as CSV under that name, and"
                + " then move it away.");
      }
    }
  }

  Path path() {
    return folder.resolve(NAME);
  }

  /** Drafts the new list, and before it a copy of the old one if somebody has typed in that. */
  public void draft(OutputFolder out, String text, boolean typedIn) throws IOException {
    if (!Arrays.equals(before, bytes())) {
      throw new FileSystemException(
          path().toString(), null, "it was saved during the grading, so run the command again");
    }
    byte[] after = text.getBytes(UTF_8);
    if (Arrays.equals(before, after)) {
      return;
    }
    if (typedIn) {
      int number = 1;
      while (Files.exists(folder.resolve(backup(number)))) {
        number++;
      }
      out.add(backup(number), before);
    }
    out.add(NAME, after);
  }

  private static String backup(int number) {
    return "earlier/review-" + number + ".csv";
  }

  private byte[] bytes() throws IOException {
    if (!Files.isRegularFile(path())) {
      return new byte[0];
    }
    // Anything longer is refused when it is read as a table.
    try (InputStream in = Files.newInputStream(path())) {
      return in.readNBytes(64 << 20);
    }
  }
}
