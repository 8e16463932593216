package dev.buckler.inject.generated;

/**
 * Describes and constructs the injectable classes of one package.
 *
 * <p>A catalogue publishes itself from its static initialiser. Any module may initialise a class
 * that it cannot access, so an application needs no {@code opens}, {@code exports} or {@code
 * provides}.
 */
public abstract class Catalogue {
  /** A cell for each class. Its initialisation orders the write before any read. */
  private static final ClassValue<Catalogue[]> PUBLISHED =
      new ClassValue<>() {
        @Override
        protected Catalogue[] computeValue(Class<?> type) {
          return new Catalogue[1];
        }
      };

  /** For generated subclasses. */
  protected Catalogue() {}

  /** Makes a catalogue available to {@link #load}. */
  protected static void publish(Catalogue catalogue) {
    PUBLISHED.get(catalogue.getClass())[0] = catalogue;
  }

  /**
   * Returns the catalogue of the named class.
   *
   * @throws ClassNotFoundException if there is no such class, or it published nothing
   */
  public static Catalogue load(String className, ClassLoader loader) throws ClassNotFoundException {
    Catalogue catalogue = PUBLISHED.get(Class.forName(className, true, loader))[0];
    if (catalogue == null) {
      throw new ClassNotFoundException(className + " is not a catalogue");
    }
    return catalogue;
  }

  /** Lists each class with its lifetime and dependencies. Creates no service. */
  public abstract void describe(Listing list);

  /**
   * Constructs the class that was listed under {@code id} and injects its members, on any thread.
   *
   * @param values the dependencies in the order listed, the constructor's first
   * @throws Throwable whatever the constructor or an injected method throws
   */
  public abstract Object create(int id, Object[] values) throws Throwable;
}
