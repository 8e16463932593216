import org.jspecify.annotations.NullMarked;

/** Settings, logging, platform services, and an application's start and stop, with no JavaFX. */
@NullMarked
module dev.buckler.host {
  requires transitive dev.buckler.inject;
  requires transitive org.jspecify;
  requires transitive org.slf4j;
  requires com.fasterxml.jackson.core;

  exports dev.buckler.host;
  exports dev.buckler.host.platform;
  exports dev.buckler.host.settings;

  uses org.slf4j.spi.SLF4JServiceProvider;

  provides org.slf4j.spi.SLF4JServiceProvider with
      dev.buckler.host.internal.logging.FallbackProvider;
}
