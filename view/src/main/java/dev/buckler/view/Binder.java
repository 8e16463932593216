package dev.buckler.view;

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
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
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
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Pane;
import javafx.util.Subscription;

/**
 * Connects a view's controls to its model. Bindings start once {@link View#build} has returned, and
 * end when the view closes; none is lost to the garbage collector before that. A binding that fails
 * is reported to the error handler with its control and view, and the others go on.
 *
 * <p>Use a binder on the UI thread. The interface is not for implementing, and may gain methods.
 *
 * @param <M> the model
 */
public interface Binder<M> {
  /** Starts the bindings of {@code control}: a node, a menu item, or anything with properties. */
  <C> Bound<M, C> with(C control);

  /**
   * Shows the items of {@code source} in a list or a {@link dev.buckler.view.list.TileView}. The
   * source may change on any thread; the control gets a read-only copy that follows it on the UI
   * thread. That holds for every kind of control below, too.
   */
  <T> Items<M, T> items(
      ListView<T> list, Function<? super M, ? extends ObservableList<? extends T>> source);

  /** Offers the items of {@code source} in a combo box, whose button uses their template too. */
  <T> Items<M, T> items(
      ComboBox<T> picker, Function<? super M, ? extends ObservableList<? extends T>> source);

  /** Offers the items of {@code source} in a choice box. */
  <T> Choices<M, T> items(
      ChoiceBox<T> box, Function<? super M, ? extends ObservableList<? extends T>> source);

  /** Shows a row for each item of {@code source}. A column's value is the whole row. */
  <T> TableItems<M, T, TableColumn<T, T>> items(
      TableView<T> table, Function<? super M, ? extends ObservableList<? extends T>> source);

  /** Shows {@code roots}, followed if they are an observable list, and what branches from them. */
  <T> TreeItems<M, T> items(
      TreeView<T> tree,
      Function<? super M, ? extends List<? extends T>> roots,
      Branches<T> branches);

  /** Like {@link #items(TreeView, Function, Branches)}, with columns. */
  <T> TableItems<M, T, TreeTableColumn<T, T>> items(
      TreeTableView<T> table,
      Function<? super M, ? extends List<? extends T>> roots,
      Branches<T> branches);

  /** Replaces the tabs of {@code pane} by one for each item of {@code source}. */
  <T> Tabs<M, T> items(TabPane pane, Function<? super M, ? extends ObservableList<T>> source);

  /**
   * Replaces the children of {@code pane} by one for each item of {@code source}, which is followed
   * if it is observable. A change leaves the other items' nodes alone. Every item gets nodes, so
   * this is for short lists.
   */
  <T> Content<M, T> items(Pane pane, Function<? super M, ? extends List<T>> source);

  /** Replaces the children of {@code pane} by the view that fits the current {@code item}. */
  <T> Content<M, T> content(Pane pane, Function<? super M, ? extends ObservableValue<T>> item);

  /**
   * Shows the image at {@code address}, a URL or a file's path. It is loaded in the background at
   * the view's fit size, and kept in the {@link dev.buckler.view.template.ImageCache}.
   */
  Picture image(ImageView view, Function<? super M, ? extends ObservableValue<String>> address);

  /**
   * Stands for a command of whichever model this view shows. Hand it to a template, which runs it
   * with {@link Bound#clickWithModel}. It cannot be restricted with {@link Command#when}.
   */
  <P> Command<P> command(Function<? super M, ? extends Command<P>> command);

  /** Defines templates for this view and all inside it. They outweigh those further out. */
  void templates(Templates templates);

  /** Builds {@code view} as a part of this one, for a part of the model, and returns its root. */
  <N> Node include(View<? super N> view, Function<? super M, ? extends N> model);

  /**
   * Runs a command when {@code keys} are pressed in the view's window, while the view is showing.
   */
  void shortcut(KeyCombination keys, Function<? super M, ? extends Command<Void>> command);

  /**
   * Lets a plain value, such as a record's component, serve where a binding expects an observable
   * one. It is read once for each model.
   */
  <T> Function<M, ObservableValue<T>> fixed(Function<? super M, ? extends T> value);

  /**
   * Calls {@code action} with each model that the view shows, and ends the subscription that it
   * returns when that model leaves. It is the way to write a kind of binding of your own.
   */
  void forEachModel(Function<? super M, ? extends Subscription> action);

  /** Calls {@code action} when the view closes. */
  void onClose(Runnable action);

  /**
   * Puts off the bindings that are declared after this call.
   *
   * @return starts them; run it on the UI thread. It does nothing again, or once the view has
   *     closed
   */
  Runnable defer();

  /** The model that the view shows: null while it is being built, empty or closed. */
  ObservableValue<M> model();

  /** The application's locale. */
  ObservableValue<Locale> locale();
}
