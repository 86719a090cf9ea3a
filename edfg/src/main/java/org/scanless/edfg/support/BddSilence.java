package org.scanless.edfg.support;

import java.lang.reflect.Method;

/** JavaBDD prints to the console unless it has callbacks for collecting and for resizing. */
public final class BddSilence {
  /** A method that any object has, and that does no harm. */
  public static final Method CALLBACK = harmless();

  private BddSilence() {}

  private static Method harmless() {
    try {
      return Object.class.getMethod("hashCode");
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
