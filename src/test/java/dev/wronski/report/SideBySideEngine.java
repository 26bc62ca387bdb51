package dev.wronski.report;

import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/**
 * Runs Jupiter and jqwik at the same time. The platform runs one engine after the other, and jqwik
 * has only one thread, so a core would stand idle while the properties run. Separate JVMs would not
 * do, since the report needs all results in one.
 *
 * <p>The build names this engine as its only one. Anywhere else, as in an IDE, it finds no tests.
 */
public final class SideBySideEngine implements TestEngine {
  static final String SWITCH = "wronski.side-by-side";

  /** Held while jqwik runs, since all its runs in a JVM share stores that are not thread-safe. */
  static final Object JQWIK = new Object();

  private static final List<String> ENGINES = List.of("junit-jupiter", "jqwik");

  @Override
  public String getId() {
    return "side-by-side";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    EngineDescriptor root = new EngineDescriptor(id, "Jupiter and jqwik");
    if (request.getConfigurationParameters().getBoolean(SWITCH).orElse(false)) {
      ENGINES.forEach(name -> root.addChild(engine(name).discover(request, id.appendEngine(name))));
    }
    return root;
  }

  @Override
  public void execute(ExecutionRequest request) {
    TestDescriptor root = request.getRootTestDescriptor();
    EngineExecutionListener listener = request.getEngineExecutionListener();
    listener.executionStarted(root);
    CompletableFuture.allOf(
            root.getChildren().stream()
                .map(tests -> start(tests, request))
                .toArray(CompletableFuture<?>[]::new))
        .join();
    listener.executionFinished(root, TestExecutionResult.successful());
  }

  private static CompletableFuture<Void> start(TestDescriptor tests, ExecutionRequest whole) {
    String name = tests.getUniqueId().getLastSegment().getValue();
    ExecutionRequest part =
        ExecutionRequest.create(
            tests,
            whole.getEngineExecutionListener(),
            whole.getConfigurationParameters(),
            whole.getOutputDirectoryCreator(),
            whole.getStore());
    Runnable run =
        () -> {
          synchronized (name.equals("jqwik") ? JQWIK : part) {
            engine(name).execute(part);
          }
        };
    return CompletableFuture.runAsync(run, work -> new Thread(work, name).start());
  }

  private static TestEngine engine(String name) {
    return ServiceLoader.load(TestEngine.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(engine -> engine.getId().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
