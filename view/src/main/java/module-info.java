import org.jspecify.annotations.NullMarked;

/** The binder, templates, page host, dialogs, windows and the application's entry point. */
@NullMarked
module dev.buckler.view {
  requires transitive dev.buckler.viewmodel;
  requires transitive javafx.controls;

  exports dev.buckler.view;
  exports dev.buckler.view.generated;
  exports dev.buckler.view.list;
  exports dev.buckler.view.template;

  provides dev.buckler.viewmodel.UiThread with
      dev.buckler.view.internal.binding.FxUiThread;
}
