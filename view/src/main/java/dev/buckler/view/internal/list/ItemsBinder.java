package dev.buckler.view.internal.list;

import dev.buckler.view.Binder;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.template.ImageBinding;
import dev.buckler.view.list.Branches;
import dev.buckler.view.list.Choices;
import dev.buckler.view.list.Content;
import dev.buckler.view.list.Items;
import dev.buckler.view.list.TableItems;
import dev.buckler.view.list.Tabs;
import dev.buckler.view.list.TreeItems;
import dev.buckler.view.template.Picture;
import dev.buckler.view.template.Templates;
import dev.buckler.viewmodel.command.Command;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;

/** The half of a binder that is about lists and templates. */
public abstract class ItemsBinder<M> implements Binder<M> {
  /** For the one subclass. */
  protected ItemsBinder() {}

  protected abstract ViewBinder<M> self();

  @Override
  public final <T> Items<M, T> items(
      ListView<T> list, Function<? super M, ? extends ObservableList<? extends T>> source) {
    return ListBindings.of(self(), list, source);
  }

  @Override
  public final <T> Items<M, T> items(
      ComboBox<T> picker, Function<? super M, ? extends ObservableList<? extends T>> source) {
    return ListBindings.of(self(), picker, source);
  }

  @Override
  public final <T> Choices<M, T> items(
      ChoiceBox<T> box, Function<? super M, ? extends ObservableList<? extends T>> source) {
    return new ChoiceBindings<>(self(), box, source);
  }

  @Override
  public final <T> TableItems<M, T, TableColumn<T, T>> items(
      TableView<T> table, Function<? super M, ? extends ObservableList<? extends T>> source) {
    return TableBindings.of(self(), table, source);
  }

  @Override
  public final <T> TreeItems<M, T> items(
      TreeView<T> tree,
      Function<? super M, ? extends List<? extends T>> roots,
      Branches<T> branches) {
    return TreeBindings.of(self(), tree, roots, branches);
  }

  @Override
  public final <T> TableItems<M, T, TreeTableColumn<T, T>> items(
      TreeTableView<T> table,
      Function<? super M, ? extends List<? extends T>> roots,
      Branches<T> branches) {
    return TreeTableBindings.of(self(), table, roots, branches);
  }

  @Override
  public final <T> Tabs<M, T> items(
      TabPane pane, Function<? super M, ? extends ObservableList<T>> source) {
    return new TabBindings<>(self(), pane, source);
  }

  @Override
  public final <T> Content<M, T> items(Pane pane, Function<? super M, ? extends List<T>> source) {
    return Repeater.ofList(self(), pane, source);
  }

  @Override
  public final <T> Content<M, T> content(
      Pane pane, Function<? super M, ? extends ObservableValue<T>> item) {
    return Repeater.ofOne(self(), pane, item);
  }

  @Override
  public final Picture image(
      ImageView view, Function<? super M, ? extends ObservableValue<String>> address) {
    var binding = new ImageBinding<>(self(), view, address);
    self().add(binding);
    return binding;
  }

  @Override
  public final <P> Command<P> command(Function<? super M, ? extends Command<P>> command) {
    var forwarding = new CommandOfModel<M, P>(self(), command);
    self().add(forwarding);
    return forwarding;
  }

  @Override
  public final void templates(Templates templates) {
    self().templateScope().define(templates);
  }
}
