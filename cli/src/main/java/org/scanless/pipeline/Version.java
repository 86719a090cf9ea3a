package org.scanless.pipeline;

import org.scanless.model.util.BundledText;

/** The version that Maven built. */
public final class Version {
  private Version() {}

  public static String number() {
    return BundledText.read(Version.class, "version.txt").strip();
  }
}
