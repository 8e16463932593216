package dev.buckler.sample.saving;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** Says why changes are not saved, and offers to try again. It is hidden while all is well. */
@Layout("SaverBanner.fxml")
public final class SaverBanner implements View<Saver> {
  @Override
  public Node build(Binder<Saver> bind) {
    var ui = new SaverBannerLayout(bind);
    bind.with(ui.root()).shown(saver -> saver.problem, Converters.nonNull());
    bind.with(ui.problem())
        .oneWay(Label::textProperty, saver -> saver.problem, Converters.phrase());
    bind.with(ui.retry()).click(saver -> saver.commit);
    bind.with(ui.discard()).click(saver -> saver.discard);
    return ui.root();
  }
}
