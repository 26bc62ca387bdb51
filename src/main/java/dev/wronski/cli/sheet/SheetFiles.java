package dev.wronski.cli.sheet;

import dev.wronski.cli.request.BadRequestException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The sheets that arguments name: each is a sheet, or a folder of them. */
final class SheetFiles {
  private SheetFiles() {}

  static List<Path> of(List<String> arguments) {
    return arguments.stream()
        .map(SheetFiles::path)
        .flatMap(path -> in(path).stream())
        .distinct()
        .toList();
  }

  /** The path that an argument names. */
  static Path path(String argument) {
    try {
      return Path.of(argument);
    } catch (InvalidPathException malformed) {
      throw new BadRequestException("That is no file name: " + malformed.getReason() + ".");
    }
  }

  private static List<Path> in(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      List<Path> sheets =
          files
              .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml"))
              .sorted()
              .toList();
      if (sheets.isEmpty()) {
        throw new BadRequestException(
            "The folder " + path + " holds no sheet. A sheet's name ends in .yaml.");
      }
      return sheets;
    } catch (IOException failure) {
      throw new BadRequestException("The folder " + path + " cannot be read.");
    }
  }
}
