package org.scanless.codegen.il;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives out names that every compiler takes, and that differ whatever their case. */
public final class NamePool {
  private static final Pattern PLAIN = Pattern.compile("_?[A-Za-z][A-Za-z0-9]*+(_[A-Za-z0-9]++)*+");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final @Nullable NamePool outer;

  public NamePool() {
    this(null);
  }

  private NamePool(@Nullable NamePool outer) {
    this.outer = outer;
  }

  /** A pool that also avoids this one's names, and adds none to them. */
  public NamePool inner() {
    return new NamePool(this);
  }

  public void avoid(String name) {
    taken.add(key(name));
  }

  public void avoid(NamePool other) {
    taken.addAll(other.taken);
  }

  public static boolean isLegal(String name) {
    return legal(name).equals(name);
  }

  /** The name itself, if it is legal and free. */
  public Optional<String> claimExactly(String name) {
    return isLegal(name) && take(name) ? Optional.of(name) : Optional.empty();
  }

  /** The name, or one like it. */
  public String claim(String wanted) {
    String base = legal(wanted);
    String name = base;
    while (!take(name)) {
      name = base + "_" + (suffixes.merge(base, 1, Integer::sum) + 1);
    }
    return name;
  }

  private boolean take(String name) {
    String key = key(name);
    return (outer == null || !outer.has(key)) && taken.add(key);
  }

  private boolean has(String key) {
    return taken.contains(key) || (outer != null && outer.has(key));
  }

  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  private static String legal(String name) {
    String plain = name;
    if (!PLAIN.matcher(name).matches()) {
      plain = name.replace("[-", "[m").replaceAll("[^A-Za-z0-9]+", "_").replaceAll("_$", "");
      plain = name.startsWith("_") ? plain : plain.replaceAll("^_", "");
      plain = plain.isEmpty() || Character.isDigit(plain.charAt(0)) ? "V" + plain : plain;
    }
    return ReservedWords.contains(key(plain)) ? plain + "_1" : plain;
  }
}
