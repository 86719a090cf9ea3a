package org.scanless.edfg.bdd;

import com.github.javabdd.BDDFactory;
import com.github.javabdd.JFactory;
import java.lang.reflect.Method;

/** Makes BDD factories. One factory serves one thread; different factories share nothing. */
public final class BddFactories {
  private BddFactories() {}

  /**
   * A factory that prints nothing. The caller sets its variables and its node budget.
   *
   * @param nodes the first size of its node table
   * @param cache the first size of each operation's cache
   */
  public static BDDFactory quiet(int nodes, int cache) {
    BDDFactory factory = JFactory.init(nodes, cache);
    // JavaBDD prints to the console unless it has callbacks for collecting and for resizing.
    Method harmless = harmless();
    factory.registerGCCallback(factory, harmless);
    factory.registerResizeCallback(factory, harmless);
    return factory;
  }

  private static Method harmless() {
    try {
      return Object.class.getMethod("hashCode");
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
