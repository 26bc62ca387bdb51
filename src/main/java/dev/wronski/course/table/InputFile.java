package dev.wronski.course.table;

import dev.wronski.api.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** Reads a file that a user has named. */
@Internal
public final class InputFile {
  private InputFile() {}

  /**
   * Its bytes; empty if it has more than so many.
   *
   * @param refusal makes what is thrown from a sentence on why the file cannot be read
   */
  public static Optional<byte[]> read(
      Path file, int mostBytes, Function<String, RuntimeException> refusal) {
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(in.readNBytes(mostBytes + 1)).filter(bytes -> bytes.length <= mostBytes);
    } catch (NoSuchFileException missing) {
      throw refusal.apply("There is no such file.");
    } catch (AccessDeniedException denied) {
      throw refusal.apply("You have no permission to read the file.");
    } catch (IOException failure) {
      throw refusal.apply("The file cannot be read: " + failure.getMessage());
    }
  }
}
