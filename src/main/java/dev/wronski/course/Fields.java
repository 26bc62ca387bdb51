package dev.wronski.course;

import dev.wronski.course.YamlFile.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The values of a YAML mapping, by keys in any letter case. A blank value counts as absent. */
final class Fields {
  private final YamlFile yaml;
  private final MappingNode mapping;
  private final String owner;
  private final Map<String, NodeTuple> entries = new HashMap<>();

  /** The owner is what messages call the mapping, such as "exercise". */
  Fields(YamlFile yaml, MappingNode mapping, String owner) {
    this.yaml = yaml;
    this.mapping = mapping;
    this.owner = owner;
    mapping.getValue().forEach(entry -> entries.putIfAbsent(key(entry), entry));
  }

  /** Reports each key that is not one of these, or that is given twice. */
  void allowOnly(List<String> keys) {
    for (NodeTuple entry : mapping.getValue()) {
      String key = key(entry);
      int line = YamlFile.line(entry.getKeyNode());
      NodeTuple first = entries.getOrDefault(key, entry);
      if (!keys.contains(key)) {
        yaml.diagnostics()
            .mistake(
                line,
                String.format(
                    "There is no key %s. The keys of the %s are: %s.",
                    Diagnostics.quote(key), owner, String.join(", ", keys)));
      } else if (!first.equals(entry)) {
        yaml.diagnostics()
            .mistake(
                line,
                String.format(
                    "The key '%s' was already given on line %s. Remove one of the two.",
                    key, YamlFile.line(first.getKeyNode())));
      }
    }
  }

  Optional<Value> optional(String key) {
    return node(key).flatMap(node -> yaml.value(node, "'" + key + "'"));
  }

  /** The value; if it is absent, the message shows the example. */
  Optional<Value> required(String key, String example) {
    if (node(key).isEmpty()) {
      yaml.diagnostics()
          .mistake(
              line(key),
              String.format(
                  "The %s has no '%s'. Add a line such as: %s: %s", owner, key, key, example));
    }
    return optional(key);
  }

  /** The items of a list, of which there may be so many; a single value is a list of one. */
  List<Node> list(String key, int most) {
    List<Node> items =
        node(key)
            .map(node -> node instanceof SequenceNode list ? list.getValue() : List.of(node))
            .orElse(List.of())
            .stream()
            .filter(item -> !YamlFile.isBlank(item))
            .toList();
    if (items.size() > most) {
      throw yaml.diagnostics()
          .fatal(line(key), "There are more than " + most + " " + key + ", which is the limit.");
    }
    return items;
  }

  /** The entries of a mapping, of which there may be so many. */
  List<NodeTuple> mapping(String key, String example, int most) {
    Optional<Node> node = node(key);
    if (node.isPresent() && !(node.get() instanceof MappingNode)) {
      yaml.diagnostics()
          .mistake(line(key), "Put indented lines under '" + key + "', such as: " + example);
      return List.of();
    }
    List<NodeTuple> items = node.map(found -> ((MappingNode) found).getValue()).orElse(List.of());
    if (items.size() > most) {
      throw yaml.diagnostics()
          .fatal(line(key), "'" + key + "' has more than " + most + " lines, which is the limit.");
    }
    return items;
  }

  /** The line of each key that is given. */
  Map<String, Integer> lines() {
    return entries.keySet().stream().collect(Collectors.toUnmodifiableMap(key -> key, this::line));
  }

  /** The line of the key, or of the mapping if the key is absent. */
  int line(String key) {
    NodeTuple entry = entries.get(key);
    return YamlFile.line(entry == null ? mapping : entry.getKeyNode());
  }

  private Optional<Node> node(String key) {
    return Optional.ofNullable(entries.get(key))
        .map(NodeTuple::getValueNode)
        .filter(node -> !YamlFile.isBlank(node));
  }

  private static String key(NodeTuple entry) {
    return entry.getKeyNode() instanceof ScalarNode scalar
        ? YamlFile.text(scalar).strip().toLowerCase(Locale.ROOT)
        : "…";
  }
}
