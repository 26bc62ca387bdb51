package dev.wronski;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("What was public in a release still is, and nothing becomes public by accident")
class PublicApiTest {
  private static final Path PROMISED = Path.of("src/test/resources/api.txt");
  private static final Path PRESENT = Path.of("target/api.txt");

  @Test
  void thePublicMembersAreThoseOfTheList()
      throws IOException, URISyntaxException, ClassNotFoundException {
    SortedSet<String> present = new TreeSet<>();
    Path classes =
        Path.of(Wronski.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String name =
            classes
                .relativize(file)
                .toString()
                .replaceAll("[/\\\\]", ".")
                .replaceFirst("\\.class$", "");
        Class<?> type = Class.forName(name, false, getClass().getClassLoader());
        if (isOffered(type)) {
          present.addAll(signatures(type));
        }
      }
    }
    Files.createDirectories(PRESENT.getParent());
    Files.writeString(PRESENT, String.join("\n", present) + "\n");
    Set<String> promised = new HashSet<>(Files.readAllLines(PROMISED));
    assertThat(promised.stream().filter(line -> !present.contains(line)))
        .as("released, and now gone")
        .isEmpty();
    assertThat(present.stream().filter(line -> !promised.contains(line)))
        .as("newly public: hide it, mark it @Internal, or copy %s to %s", PRESENT, PROMISED)
        .isEmpty();
  }

  @Test
  void theJavadocLeavesOutEveryInternalPackage() throws IOException {
    String pom = Files.readString(Path.of("pom.xml"));
    List<String> excluded =
        List.of(pom.replaceFirst("(?s).*<excludePackageNames>(.*?)<.*", "$1").split(":", -1));
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(path -> path.endsWith("package-info.java")).toList()) {
        String text = Files.readString(file);
        if (text.contains("\n@Internal")) {
          String name = text.replaceFirst("(?s).*\npackage (.*?);.*", "$1");
          assertThat(excluded).containsAnyOf(name, name.replaceFirst("\\w+$", "*"));
        }
      }
    }
  }

  private static boolean isOffered(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers())
            && !isInternal(type)
            && !isInternal(type.getPackage())
            && isOffered(type.getEnclosingClass()));
  }

  private static boolean isInternal(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getSimpleName().equals("Internal"));
  }

  private static List<String> signatures(Class<?> type) {
    String owner = type.getName().substring("dev.wronski.".length());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Stream::of)
            .filter(
                member ->
                    Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !isInternal((AnnotatedElement) member))
            .filter(
                member ->
                    !member.getName().matches("equals|hashCode|toString|valueOf")
                        && !(type.isEnum() && member.getName().equals("values")))
            .map(
                member ->
                    owner
                        + (Modifier.isStatic(member.getModifiers()) ? " static " : " ")
                        + signature(member));
    return Stream.concat(Stream.of(owner), members).toList();
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getName() + ": " + name(field.getGenericType());
    }
    String parameters =
        Stream.of(((Executable) member).getGenericParameterTypes())
            .map(PublicApiTest::name)
            .collect(Collectors.joining(", ", "(", ")"));
    return member instanceof Method method
        ? method.getName() + parameters + ": " + name(method.getGenericReturnType())
        : "new" + parameters;
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b[a-z]+\\.", "");
  }
}
