package dev.wronski.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wronski.api.Internal;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Writes files so that a failure leaves the earlier ones as they were, and none half written. Each
 * is a hidden draft until {@link #commit}; closing the folder removes the drafts that are left, and
 * so does Ctrl-C.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path folder;
  private final List<Path> inputs;
  private final Map<Path, Path> drafts = new LinkedHashMap<>();

  private final Thread onExit = new Thread(this::abandon);
  private boolean closed;

  private OutputFolder(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = inputs;
  }

  /**
   * A folder in which nothing will replace one of the inputs. It is made when it is first needed.
   */
  @Internal
  public static OutputFolder open(Path folder, Collection<Path> inputs) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new FileSystemException(folder.toString(), null, "it is a file, not a folder");
    }
    OutputFolder out = new OutputFolder(folder, inputs.stream().filter(Files::exists).toList());
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(out.onExit));
    return out;
  }

  /** Writes each text under its name, unless one would replace the input. */
  public static List<Path> write(Path folder, Map<String, String> texts, Optional<Path> input)
      throws IOException {
    try (OutputFolder out = open(folder, input.stream().toList())) {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        out.add(text.getKey(), text.getValue());
      }
      return out.commit();
    }
  }

  /** Drafts a file in UTF-8. */
  @Internal
  public void add(String name, String text) throws IOException {
    add(name, text.getBytes(UTF_8));
  }

  /**
   * Drafts a file. Its name may start with folders, as in feedback/s001.html. Threads may share
   * this.
   */
  @Internal
  public void add(String name, byte[] content) throws IOException {
    Path target = folder.resolve(name);
    if (!target.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())) {
      throw new FileSystemException(target.toString(), null, "it is outside the folder");
    } else if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "it is a folder");
    }
    for (Path input : Files.exists(target) ? inputs : List.<Path>of()) {
      if (Files.isSameFile(target, input)) {
        throw new FileSystemException(target.toString(), null, "it is an input itself");
      }
    }
    Path draft = target.resolveSibling(".wronski-" + UUID.randomUUID());
    Path parent = requireNonNull(draft.toAbsolutePath().getParent());
    synchronized (drafts) {
      refuseIfClosed();
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      if (drafts.putIfAbsent(target, draft) != null) {
        throw new FileSystemException(target.toString(), null, "two files would have this name");
      }
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
    }
  }

  /** Puts every draft in its place, and gives the files in the order in which they were added. */
  @Internal
  public List<Path> commit() throws IOException {
    synchronized (drafts) {
      refuseIfClosed();
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
      }
      List<Path> files = List.copyOf(drafts.keySet());
      drafts.clear();
      return files;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      removeDrafts();
    } finally {
      unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(onExit));
    }
  }

  private void abandon() {
    try {
      removeDrafts();
    } catch (IOException failure) {
      // Java is ending, and there is nobody left to tell.
    }
  }

  private void removeDrafts() throws IOException {
    synchronized (drafts) {
      closed = true;
      for (Path draft : drafts.values()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private void refuseIfClosed() throws IOException {
    if (closed) {
      throw new FileSystemException(folder.toString(), null, "the writing was stopped");
    }
  }

  private static void unlessExiting(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException exiting) {
      // The hooks are running already, and can no longer be changed.
    }
  }
}
