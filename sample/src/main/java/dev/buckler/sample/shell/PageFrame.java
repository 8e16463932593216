package dev.buckler.sample.shell;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import dev.buckler.view.page.Frame;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;

/** The header that every page gets: Back, the title, and a sign that the page is busy. */
@Layout("PageFrame.fxml")
public final class PageFrame implements View<Frame> {
  @Override
  public Node build(Binder<Frame> bind) {
    var ui = new PageFrameLayout(bind);
    bind.with(ui.back()).click(Frame::back).shown(frame -> frame.navigator().canGoBack());
    bind.with(ui.title()).oneWay(Label::textProperty, Frame::title, Converters.phrase());
    bind.with(ui.busy()).shown(frame -> frame.page().busy());
    bind.with(ui.root()).once(BorderPane::centerProperty, Frame::content);
    return ui.root();
  }
}
