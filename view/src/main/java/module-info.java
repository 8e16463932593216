import org.jspecify.annotations.NullMarked;

/** The binder, templates, page host, dialogs, windows and the application's entry point. */
@NullMarked
@SuppressWarnings("module") // the test kit is compiled later
module dev.buckler.view {
  requires transitive dev.buckler.host;
  requires transitive dev.buckler.viewmodel;
  requires transitive javafx.controls;
  requires jdk.unsupported;

  exports dev.buckler.view;
  exports dev.buckler.view.app;
  exports dev.buckler.view.generated;
  exports dev.buckler.view.list;
  exports dev.buckler.view.template;
  exports dev.buckler.view.page;
  exports dev.buckler.view.internal.app to
      dev.buckler.testkit;

  provides dev.buckler.viewmodel.UiThread with
      dev.buckler.view.internal.binding.FxUiThread;
}
