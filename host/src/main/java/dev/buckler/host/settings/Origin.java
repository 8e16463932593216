package dev.buckler.host.settings;

/**
 * Where a setting came from. It never holds the setting's value, so it is safe to log.
 *
 * @param layer the layer that set the value
 * @param place a file with line and column, or the name of a variable, property or argument
 */
public record Origin(Layer layer, String place) {
  /** The sources of settings. A later one wins over an earlier one. */
  public enum Layer {
    /** A {@link Default} in an options record. */
    DEFAULT,
    /** The application's own {@code appsettings.json}. */
    EMBEDDED_FILE,
    /** The application's own {@code appsettings.<Environment>.json}. */
    ENVIRONMENT_FILE,
    /** The {@code appsettings.json} in the user's configuration folder. */
    USER_FILE,
    /** An environment variable, such as {@code Catalog__Timeout}. */
    ENVIRONMENT_VARIABLE,
    /** A system property, such as {@code -DCatalog.Timeout=5s}. */
    SYSTEM_PROPERTY,
    /** An argument, such as {@code --Catalog:Timeout=5s}. */
    COMMAND_LINE,
    /** A value given to the host's builder. */
    CODE
  }

  /** Returns the origin as error messages give it. */
  @Override
  public String toString() {
    return switch (layer) {
      case DEFAULT -> "the @Default in " + place;
      case EMBEDDED_FILE, ENVIRONMENT_FILE, USER_FILE -> place;
      case ENVIRONMENT_VARIABLE -> "the environment variable " + place;
      case SYSTEM_PROPERTY -> "the system property " + place;
      case COMMAND_LINE -> "the argument " + place;
      case CODE -> "the builder's setting " + place;
    };
  }
}
