package dev.buckler.bench.warm;

import dev.buckler.view.View;
import dev.buckler.view.Views;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;

/** A list of contacts that has been laid out, whoever makes its cells. */
final class ContactList {
  private static final int ITEMS_FOR_REUSE = 1000;

  private final ListView<Contact> list;
  private final VirtualFlow<?> flow;
  private final ListCell<?> cell;
  private int reused;

  private ContactList(ListView<Contact> list) {
    this.list = list;
    new Scene(list, 400, 600).getRoot().applyCss();
    list.layout();
    flow = (VirtualFlow<?>) list.lookup(".virtual-flow");
    cell = (ListCell<?>) flow.getFirstVisibleCell();
  }

  static ContactList withBuckler(ObservableList<Contact> contacts) {
    var list = new ListView<Contact>();
    View<ObservableList<Contact>> view =
        bind -> {
          bind.items(list, all -> all).template(ContactRow::template);
          return list;
        };
    Views.mount(view, contacts);
    return new ContactList(list);
  }

  static ContactList byHand(ObservableList<Contact> contacts) {
    var list = new ListView<>(contacts);
    list.setCellFactory(view -> new ContactRow.HandWrittenCell());
    return new ContactList(list);
  }

  void jumpTo(double position) {
    flow.setPosition(position);
    list.layout();
  }

  void turnPage() {
    int top = flow.getFirstVisibleCell().getIndex();
    flow.scrollPixels(flow.getHeight());
    list.applyCss();
    list.layout();
    if (flow.getFirstVisibleCell().getIndex() <= top) {
      throw new IllegalStateException("The list did not scroll on from " + top);
    }
  }

  void reuseCell() {
    reused = (reused + 1) % ITEMS_FOR_REUSE;
    cell.updateIndex(reused);
  }

  void check() {
    ContactRow.check(reused > 0 ? cell : (ListCell<?>) flow.getLastVisibleCell());
  }
}
