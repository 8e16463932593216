package dev.buckler.sample.status;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What an empty list shows in place of its items. */
@Layout("ListStatusView.fxml")
public final class ListStatusView implements View<ListStatus> {
  @Override
  public Node build(Binder<ListStatus> bind) {
    var ui = new ListStatusViewLayout(bind);
    bind.with(ui.spinner()).shown(ListStatus::loading);
    bind.with(ui.icon())
        .shown(ListStatus::loading, Converters.inverse())
        .oneWay(
            FontIcon::iconCodeProperty,
            status ->
                status
                    .load()
                    .failure()
                    .<Ikon>map(any -> Feather.ALERT_TRIANGLE)
                    .orElse(Feather.SEARCH));
    bind.with(ui.message()).oneWay(Label::textProperty, ListStatus::message, Converters.phrase());
    bind.with(ui.retry())
        .click(ListStatus::load)
        .shown(status -> status.load().failure(), Converters.nonNull());
    return ui.root();
  }
}
