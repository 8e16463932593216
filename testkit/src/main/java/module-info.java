import org.jspecify.annotations.NullMarked;

/** Tests view models without a toolkit, and views without a display. It needs no test framework. */
@NullMarked
module dev.buckler.testkit {
  requires transitive dev.buckler.view;

  exports dev.buckler.testkit;
}
