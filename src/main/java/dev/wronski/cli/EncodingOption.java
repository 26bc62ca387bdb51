package dev.wronski.cli;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --encoding}. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode, such as windows-1251.")
  private @Nullable String name;

  Optional<Charset> charset() {
    try {
      return Optional.ofNullable(name).map(Charset::forName);
    } catch (IllegalArgumentException unknown) {
      throw new BadRequestException(
          "There is no encoding '" + name + "'. Try one such as windows-1252 or windows-1251.");
    }
  }
}
