import org.jspecify.annotations.NullMarked;

/** View models and all that they use. Nothing here needs the JavaFX toolkit. */
@NullMarked
@SuppressWarnings("module") // the modules that share the internals are compiled later
module dev.buckler.viewmodel {
  requires transitive javafx.base;
  requires transitive org.jspecify;

  exports dev.buckler.viewmodel;
  exports dev.buckler.viewmodel.collection;
  exports dev.buckler.viewmodel.command;
  exports dev.buckler.viewmodel.convert;
  exports dev.buckler.viewmodel.device;
  exports dev.buckler.viewmodel.dialog;
  exports dev.buckler.viewmodel.form;
  exports dev.buckler.viewmodel.message;
  exports dev.buckler.viewmodel.navigation;
  exports dev.buckler.viewmodel.text;
  exports dev.buckler.viewmodel.internal to
      dev.buckler.view,
      dev.buckler.testkit;
  exports dev.buckler.viewmodel.internal.collection to
      dev.buckler.view;
  exports dev.buckler.viewmodel.internal.navigation to
      dev.buckler.view,
      dev.buckler.testkit;
  exports dev.buckler.viewmodel.internal.route to
      dev.buckler.view;

  uses dev.buckler.viewmodel.UiThread;
}
