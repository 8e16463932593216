import org.jspecify.annotations.NullMarked;

/** The dependency injection container. It needs no JavaFX. */
@NullMarked
module dev.buckler.inject {
  requires transitive jakarta.inject;
  requires transitive org.jspecify;

  exports dev.buckler.inject;
  exports dev.buckler.inject.generated;
}
