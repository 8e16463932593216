package dev.buckler.host.internal.settings;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Calls records' canonical constructors, also in modules that open nothing. */
public final class RecordAccess {
  private final List<MethodHandles.Lookup> lookups = new CopyOnWriteArrayList<>();

  /** Allows the records of the lookup's module to be created. */
  public void allow(MethodHandles.Lookup lookup) {
    lookups.add(lookup);
  }

  /**
   * Creates a record.
   *
   * @throws InvocationTargetException with what the constructor threw
   * @throws IllegalAccessException if the record's module keeps it to itself
   */
  Object create(Class<?> type, Class<?>[] parameters, Object[] values)
      throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor(parameters);
    if (constructor.trySetAccessible()) {
      return constructor.newInstance(values);
    }
    MethodHandle handle = lookupIn(type).unreflectConstructor(constructor).asFixedArity();
    try {
      return handle.invokeWithArguments(values);
    } catch (Throwable thrown) {
      throw new InvocationTargetException(thrown);
    }
  }

  private MethodHandles.Lookup lookupIn(Class<?> type) throws IllegalAccessException {
    for (MethodHandles.Lookup lookup : lookups) {
      if (lookup.lookupClass().getModule().equals(type.getModule())) {
        return MethodHandles.privateLookupIn(type, lookup);
      }
    }
    throw new IllegalAccessException(
        type.getModule()
            + " does not share it. Call lookup(MethodHandles.lookup()) in configure, from that"
            + " module, or make the record public and export "
            + type.getPackageName()
            + ".");
  }
}
