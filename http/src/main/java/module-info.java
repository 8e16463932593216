import org.jspecify.annotations.NullMarked;

/** Named HTTP clients with retries, a circuit breaker and a cache. It needs no JavaFX. */
@NullMarked
module dev.buckler.http {
  requires transitive dev.buckler.host;
  requires transitive java.net.http;
  requires transitive org.jspecify;
  requires dev.failsafe.core;
  requires methanol;
  requires static com.google.errorprone.annotations;

  exports dev.buckler.http;
}
