package org.scanless.codegen.portable.xml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scanless.codegen.il.NamePool;

/** What a PLCopen project declares. Keys are names in upper case. */
final class ProjectIndex {
  private final SourceElement root;
  private final Map<String, SourceElement> pous = new HashMap<>();
  private final Map<String, SourceElement> globals = new HashMap<>();
  private final Set<String> instances = new HashSet<>();
  private final Map<SourceElement, Map<String, Declared>> variables = new HashMap<>();
  private final NamePool names = new NamePool();

  /**
   * A variable of a POU.
   *
   * @param list such as "inputVars"
   */
  record Declared(String list, SourceElement variable) {}

  ProjectIndex(String text) {
    List<SourceElement> all = SourceElement.parse(text);
    this.root = all.get(0);
    for (SourceElement element : all) {
      String name = element.attribute("name");
      names.avoid(name);
      switch (element.name()) {
        case "pou" -> pous.putIfAbsent(key(name), element);
        case "pouInstance" -> instances.add(key(name));
        case "globalVars" ->
            element
                .children("variable")
                .forEach(global -> globals.putIfAbsent(key(global.attribute("name")), global));
        default -> {}
      }
    }
  }

  static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** The element inside a variable's type, such as INT or derived. */
  static Optional<SourceElement> typeOf(SourceElement variable) {
    return variable.child("type").flatMap(type -> type.children().stream().findFirst());
  }

  SourceElement root() {
    return root;
  }

  Optional<SourceElement> pou(String name) {
    return Optional.ofNullable(pous.get(key(name)));
  }

  Optional<SourceElement> global(String name) {
    return Optional.ofNullable(globals.get(key(name)));
  }

  Optional<Declared> variable(SourceElement pou, String name) {
    return Optional.ofNullable(
        variables.computeIfAbsent(pou, ProjectIndex::variablesOf).get(key(name)));
  }

  private static Map<String, Declared> variablesOf(SourceElement pou) {
    Map<String, Declared> found = new HashMap<>();
    for (SourceElement list :
        pou.child("interface").map(SourceElement::children).orElse(List.of())) {
      list.children("variable")
          .forEach(
              variable ->
                  found.putIfAbsent(
                      key(variable.attribute("name")), new Declared(list.name(), variable)));
    }
    return found;
  }

  Set<String> instances() {
    return instances;
  }

  /** A pool that gives no name that the project uses for anything. */
  NamePool freshNames() {
    return names.inner();
  }
}
