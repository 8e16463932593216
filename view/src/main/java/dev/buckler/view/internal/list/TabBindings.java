package dev.buckler.view.internal.list;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.template.Slot;
import dev.buckler.view.internal.template.TemplateScope;
import dev.buckler.view.internal.template.ViewPool;
import dev.buckler.view.list.Tabs;
import dev.buckler.view.template.Templates;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;

/** Gives a tab pane one tab for each item of a list. */
final class TabBindings<M, T> extends SelectableBindings<M, T, Tabs<M, T>>
    implements Tabs<M, T>, ListFeed.Sink<T>, Holders.Keeper<T, TabBindings<M, T>.ItemTab> {
  private final TabPane pane;
  private final TemplateScope scope;
  private final ViewPool<T> contents;
  private final ViewPool<T> headers;
  private final Holders<T, ItemTab> tabs = new Holders<>(this);
  private final ListBinding<M, T> source;
  private final Selection<M, T> selection;
  private @Nullable Function<? super M, ? extends Command<? super T>> close;
  private boolean changing;

  TabBindings(
      ViewBinder<M> binder, TabPane pane, Function<? super M, ? extends List<? extends T>> items) {
    super(binder, pane);
    this.pane = pane;
    pane.getTabs().clear();
    scope = new TemplateScope(binder.templateScope(), binder.context());
    contents = new ViewPool<>(binder, pane, scope);
    contents.keepNoSpares(); // a new tab must not inherit the scroll position of a closed one
    headers = new ViewPool<>(binder, pane, scope);
    headers.keepNoSpares();
    headers.useText();
    source = new ListBinding<>(binder, pane, items, tabs.items, this);
    selection = new Selection<>(binder, pane, new TabPort<>(tabs.items, pane), source::key);
    binder.add(selection);
    binder.add(source);
    binder.onClose(
        pane.getSelectionModel().selectedItemProperty().subscribe((before, now) -> fillSelected())
            ::unsubscribe);
    // Until the selection has been bound, the first tab is selected without being wanted.
    binder.add(
        new ModelBinding<M>(binder, pane) {
          @Override
          protected boolean attachesLast() {
            return true;
          }

          @Override
          protected void attach(M model) {
            fill();
          }

          @Override
          protected void detach() {}
        });
  }

  @Override
  public void accept(Splice<T> splice) {
    changing = true;
    try {
      selection.around(
          () -> {
            tabs.apply(splice, source.key());
            return splice;
          });
    } finally {
      changing = false;
    }
    fillSelected();
  }

  private void fillSelected() {
    if (!changing && !binder.isAttaching()) {
      fill();
    }
  }

  private void fill() {
    int selected = pane.getTabs().indexOf(pane.getSelectionModel().getSelectedItem());
    if (selected >= 0) {
      tabs.holders.get(selected).fill();
    }
  }

  @Override
  public void touched(int index) {
    headers.refresh(tabs.items.get(index));
    contents.refresh(tabs.items.get(index));
  }

  @Override
  public ItemTab create(T item) {
    return new ItemTab(item);
  }

  @Override
  public void update(ItemTab tab, T item) {
    tab.show(item);
  }

  @Override
  public void discard(List<ItemTab> gone) {
    for (ItemTab tab : gone) {
      pane.getTabs().remove(tab);
      tab.end();
    }
  }

  @Override
  public void arrange(int from, int to, List<ItemTab> range) {
    Holders.arrange(pane.getTabs(), from, to, range);
  }

  @Override
  public Tabs<M, T> template(View<? super T> content) {
    contents.use(content);
    return this;
  }

  @Override
  public Tabs<M, T> header(View<? super T> header) {
    headers.use(header);
    return this;
  }

  @Override
  public Tabs<M, T> onClose(Function<? super M, ? extends Command<? super T>> command) {
    close = command;
    tabs.holders.forEach(tab -> tab.setClosable(true));
    return this;
  }

  @Override
  public Tabs<M, T> templates(Templates templates) {
    scope.define(templates);
    return this;
  }

  @Override
  Tabs<M, T> self() {
    return this;
  }

  @Override
  Selection<M, T> selection() {
    return selection;
  }

  final class ItemTab extends Tab implements Slot.Display {
    private final Slot<T> header = headers.slot(this);
    private @Nullable NodeSlot<T> content;
    private T item;

    ItemTab(T first) {
      item = first;
      header.show(first);
      setClosable(close != null);
      setOnCloseRequest(
          request -> {
            request.consume();
            if (close != null) {
              selection.flush();
              run(close, item);
            }
          });
    }

    void show(T version) {
      item = version;
      header.show(version);
      if (content != null) {
        content.slot.show(version);
      }
    }

    void fill() {
      if (content == null) {
        content = new NodeSlot<>(contents, item);
        content.onSwap((before, now) -> setContent(now));
        setContent(content.node());
      }
    }

    void end() {
      header.show(null);
      if (content != null) {
        setContent(null);
        content.end();
      }
    }

    @Override
    public void display(@Nullable Node node, @Nullable Object plain) {
      setText(plain == null ? null : plain.toString());
      setGraphic(node);
    }
  }
}
