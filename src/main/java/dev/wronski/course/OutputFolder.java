package dev.wronski.course;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Writes files so that a failure leaves the earlier ones as they were, and none half written. */
public final class OutputFolder {
  private OutputFolder() {}

  /** Writes each text under its name, unless one would replace the input. */
  public static List<Path> write(Path folder, Map<String, String> texts, Optional<Path> input)
      throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new FileSystemException(folder.toString(), null, "it is a file, not a folder");
    }
    for (String name : texts.keySet()) {
      Path target = folder.resolve(name);
      if (Files.isDirectory(target)) {
        throw new FileSystemException(target.toString(), null, "it is a folder");
      } else if (Files.exists(target)
          && input.filter(Files::exists).isPresent()
          && Files.isSameFile(target, input.get())) {
        throw new FileSystemException(target.toString(), null, "it is the sheet itself");
      }
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        Path draft = folder.resolve(".wronski-" + UUID.randomUUID());
        drafts.put(folder.resolve(text.getKey()), draft);
        Files.writeString(draft, text.getValue(), StandardOpenOption.CREATE_NEW);
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : drafts.values()) {
        Files.deleteIfExists(draft);
      }
    }
    return List.copyOf(drafts.keySet());
  }
}
