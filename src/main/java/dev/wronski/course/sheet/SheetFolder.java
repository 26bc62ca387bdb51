package dev.wronski.course.sheet;

import static java.util.Objects.requireNonNull;

import dev.wronski.course.page.ImageFile;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlValue;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files that a sheet includes. They lie in its folder or below it, and no link leads out. */
final class SheetFolder {
  private static final int MOST_MEGABYTES = 5;
  private static final int MOST_IMAGES = 40;

  private final Path sheet;
  private final Set<Path> included = new LinkedHashSet<>();
  private final Map<Path, ImageFile> images = new HashMap<>();

  SheetFolder(Path sheet) {
    this.sheet = sheet;
  }

  /** The sheet's file, and then those that it has included so far. */
  List<Path> files() {
    return Stream.concat(Stream.of(sheet), included.stream()).toList();
  }

  /** The text of a file. Its mistakes are reported under its own name. */
  Optional<YamlValue> text(YamlValue name, Optional<Charset> encoding) {
    return find(name.stripped(), name::mistake)
        .map(file -> YamlValue.ofFile(file, encoding, name.diagnostics().about(file.toString())));
  }

  /** An image. If there is none, the cause is told as a sentence. */
  Optional<ImageFile> image(String name, Consumer<String> mistake) {
    Consumer<String> refusal =
        cause ->
            mistake.accept("The image " + Diagnostics.quote(name) + " cannot be shown. " + cause);
    return find(name, refusal)
        .flatMap(file -> Optional.ofNullable(images.get(file)).or(() -> read(file, refusal)));
  }

  private Optional<ImageFile> read(Path file, Consumer<String> refusal) {
    try {
      if (images.size() == MOST_IMAGES) {
        refusal.accept("A sheet may have at most " + MOST_IMAGES + " images.");
      } else if (Files.size(file) > MOST_MEGABYTES * 1_000_000L) {
        refusal.accept("It is larger than " + MOST_MEGABYTES + " MB. Make it smaller.");
      } else {
        ImageFile image = ImageFile.of(Files.readAllBytes(file));
        images.put(file, image);
        return Optional.of(image);
      }
    } catch (IOException failure) {
      refusal.accept("The file cannot be read: " + failure.getMessage());
    } catch (ImageFile.UnfitException unfit) {
      refusal.accept(String.valueOf(unfit.getMessage()));
    }
    return Optional.empty();
  }

  private Optional<Path> find(String name, Consumer<String> mistake) {
    try {
      Path folder = requireNonNull(sheet.toAbsolutePath().getParent()).toRealPath();
      Path file = folder.resolve(name.replace('\\', '/')).normalize();
      if (!file.startsWith(folder)
          || name.contains("://")
          || (Files.exists(file) && !file.toRealPath().startsWith(folder))) {
        mistake.accept("A sheet cannot include a file from outside its folder.");
      } else if (!Files.isRegularFile(file)) {
        mistake.accept("There is no file " + Diagnostics.quote(name) + " in the sheet's folder.");
      } else {
        included.add(file);
        return Optional.of(sheet.resolveSibling(folder.relativize(file)));
      }
    } catch (IOException | InvalidPathException failure) {
      mistake.accept("The file cannot be read: " + failure.getMessage());
    }
    return Optional.empty();
  }
}
