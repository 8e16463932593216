package dev.buckler.view.page;

import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * The model of a frame: a view that puts shared chrome around a page. A frame is built for each
 * page, and closes with it.
 *
 * @param content the page's root, for the frame to place
 * @param page the page's view model
 * @param navigator the page's navigator
 * @param back goes back, and can run only if there is somewhere to go
 */
public record Frame(
    Node content, PageViewModel<?, ?> page, Navigator navigator, Command<Void> back) {

  /** The page's title. */
  public ObservableValue<Phrase> title() {
    return page.title();
  }
}
