package dev.buckler.bench.form;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/**
 * The service behind the form. In the programs that are timed to their first frame, a generated
 * class of this name takes its place, and depends on 49 more.
 */
@Singleton
public final class Directory {
  @Inject
  public Directory() {}

  public long checksum() {
    return 0;
  }
}
