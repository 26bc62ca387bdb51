package dev.wronski.course.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** The values of a YAML mapping, by keys in any letter case. A blank value counts as absent. */
public final class YamlMapping {
  private final YamlNode whole;
  private final String owner;
  private final List<Entry> entries;
  private final Map<String, Entry> firsts = new HashMap<>();

  /**
   * A key with its value.
   *
   * @param word the key in lower case, or the one that it is taken for
   */
  public record Entry(YamlNode key, YamlNode value, String word) {
    Entry(YamlNode key, YamlNode value) {
      this(key, value, key.text().map(text -> text.strip().toLowerCase(Locale.ROOT)).orElse("…"));
    }
  }

  YamlMapping(YamlNode whole, String owner, List<Entry> entries) {
    this.whole = whole;
    this.owner = owner;
    this.entries = entries;
    entries.forEach(entry -> firsts.putIfAbsent(entry.word(), entry));
  }

  public Diagnostics diagnostics() {
    return whole.file().diagnostics();
  }

  /** The line on which it starts. */
  public int line() {
    return whole.line();
  }

  /** This mapping, with the values that an outer one has for those of the keys that it lacks. */
  public YamlMapping inheriting(YamlMapping outer, List<String> keys) {
    Stream<Entry> inherited =
        outer.entries.stream()
            .filter(entry -> keys.contains(entry.word()) && !firsts.containsKey(entry.word()));
    return new YamlMapping(whole, owner, Stream.concat(entries.stream(), inherited).toList());
  }

  /**
   * This mapping with each misnamed key reported, and then taken for the one that was meant, so
   * that nothing is reported as missing too.
   *
   * @param meant the key for which a word probably stands, unless it is a key itself
   */
  public YamlMapping respelled(Function<String, Optional<String>> meant) {
    List<Entry> all = new ArrayList<>();
    Set<String> taken = new HashSet<>(firsts.keySet());
    for (Entry entry : entries) {
      Optional<String> key = meant.apply(entry.word).filter(taken::add);
      key.ifPresent(
          right ->
              entry.key.mistake(
                  "There is no key %s. Did you mean '%s'?"
                      .formatted(Diagnostics.quote(entry.word), right)));
      all.add(new Entry(entry.key, entry.value, key.orElse(entry.word)));
    }
    return new YamlMapping(whole, owner, all);
  }

  /**
   * Reports each key that is not one of these, or that is given twice.
   *
   * @param advice what to do about a key, where more can be said than which keys there are
   */
  public void allowOnly(List<String> keys, Function<String, Optional<String>> advice) {
    Set<String> seen = new HashSet<>();
    for (Entry entry : entries) {
      String key = entry.word();
      if (whole.isInBraces() && !entry.value.isFilled() && !keys.contains(key)) {
        entry.key.mistake(
            "Between { and }, a comma ends a value, so %s is cut off from it. Put the whole value in double quotes."
                .formatted(Diagnostics.quote(entry.key.text().orElse(key))));
      } else if (!keys.contains(key)) {
        entry.key.mistake(
            "There is no key %s here. %s"
                .formatted(
                    Diagnostics.quote(key),
                    advice
                        .apply(key)
                        .orElse(
                            "The keys of the %s are: %s."
                                .formatted(owner, String.join(", ", keys)))));
      } else if (!seen.add(key)) {
        entry.key.mistake(
            "The key '%s' was already given on line %s. Remove one of the two."
                .formatted(key, at(key).line()));
      }
    }
  }

  public Optional<YamlValue> optional(String key) {
    return node(key).flatMap(node -> node.value("'" + key + "'"));
  }

  /** The value; if it is absent, the message shows the example. */
  public Optional<YamlValue> required(String key, String example) {
    String absent = "The %s has no '%s'. Add a line such as: %s: %s";
    return node(key).isPresent()
        ? optional(key)
        : at(key).mistake(absent.formatted(owner, key, key, example));
  }

  /** Which of these words the value is, if it is given. */
  public Optional<String> setting(String key, String... words) {
    return optional(key).flatMap(value -> value.choice("setting", List.of(words), word -> word));
  }

  /** The items of a list, of which there may be so many; a single value is a list of one. */
  public List<YamlNode> list(String key, int most) {
    List<YamlNode> items =
        node(key).stream()
            .flatMap(node -> node.items().stream())
            .filter(YamlNode::isFilled)
            .toList();
    if (items.size() > most) {
      throw at(key).fatal("There are more than " + most + " " + key + ", which is the limit.");
    }
    return items;
  }

  /** The entries of a mapping, of which there may be so many. */
  public List<Entry> entries(String key, String example, int most) {
    Optional<List<Entry>> found =
        node(key).flatMap(node -> node.mapping(key)).map(inner -> inner.entries);
    if (found.isEmpty() && node(key).isPresent()) {
      at(key)
          .mistake(
              "Put indented lines under '" + key + "', with no dash in front, such as: " + example);
    } else if (found.isPresent() && found.get().size() > most) {
      throw at(key).fatal("'" + key + "' has more than " + most + " lines, which is the limit.");
    }
    return found.orElse(List.of());
  }

  /** The line of each key that is given. */
  public Map<String, Integer> lines() {
    return firsts.keySet().stream()
        .collect(Collectors.toUnmodifiableMap(key -> key, key -> at(key).line()));
  }

  /** Where to report on a key: at the key, or at the mapping if the key is absent. */
  public YamlNode at(String key) {
    Entry entry = firsts.get(key);
    return entry == null ? whole : entry.key;
  }

  private Optional<YamlNode> node(String key) {
    return Optional.ofNullable(firsts.get(key)).map(Entry::value).filter(YamlNode::isFilled);
  }

  /** The plain keys of the mapping under a key. Whatever is wrong with it is not reported here. */
  public List<String> namesUnder(String key) {
    return node(key).map(YamlNode::node).orElse(null) instanceof MappingNode mapping
        ? mapping.getValue().stream()
            .map(NodeTuple::getKeyNode)
            .filter(ScalarNode.class::isInstance)
            .map(name -> ((ScalarNode) name).getValue().strip())
            .filter(name -> !name.isEmpty())
            .toList()
        : List.of();
  }
}
