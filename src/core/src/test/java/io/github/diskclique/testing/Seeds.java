package io.github.diskclique.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Adds {@code -Dseed=N} to the fixed seed of every property test. jqwik finds it as a service. */
public final class Seeds implements AroundPropertyHook {
  private static final long SHIFT = Long.getLong("seed", 0);

  /** Returns the seed for a property test that makes its own rounds. */
  public static long shifted(long fixed) {
    return fixed + SHIFT;
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    PropertyAttributes attributes = context.attributes();
    attributes.seed().ifPresent(seed -> attributes.setSeed("" + shifted(Long.parseLong(seed))));
    return property.execute();
  }
}
