package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.Writes;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * The items that are selected in a control, whatever happens to their rows. It tells the user's
 * changes from those that the list and the model cause. Used on the UI thread.
 */
final class Selection<M, T> extends ModelBinding<M> {
  /** Hears of the selection once the control has settled. */
  interface Listener<T> {
    /**
     * Takes the selected {@code items}, and the {@code lead} that was selected last.
     *
     * @param byUser false if the list has only replaced them by newer versions
     */
    void selected(List<T> items, @Nullable T lead, boolean byUser);
  }

  final SelectionPort<T> port;
  private final Supplier<Function<? super T, ?>> key;
  private final List<Listener<T>> writers = new ArrayList<>();
  private final List<Listener<T>> commands = new ArrayList<>();
  private final Subscription observing;
  private List<T> items = List.of();

  /** The row of each of the items, or -1 while it is not in the list. */
  private int[] rows = {};

  private int lead = -1;
  private boolean steering;
  private boolean unread;
  private boolean unsent;
  private boolean byUser;
  private boolean posted;

  Selection(
      ViewBinder<M> binder,
      Object control,
      SelectionPort<T> port,
      Supplier<Function<? super T, ?>> key) {
    super(binder, control);
    this.port = port;
    this.key = key;
    steering = true; // some observers are called at once
    observing = port.observe(this::controlChanged);
    steering = false;
  }

  void addWriter(Listener<T> writer) {
    writers.add(writer);
  }

  /** Adds a listener that is called once all the writers have been. */
  void addCommand(Listener<T> command) {
    commands.add(command);
  }

  @Nullable T lead() {
    return lead < 0 ? null : items.get(lead);
  }

  int leadRow() {
    return lead < 0 ? -1 : rows[lead];
  }

  /** Selects what the model asks for, which outweighs an action that it has not yet heard of. */
  void choose(List<T> chosen) {
    unread = unsent = byUser = false;
    items = new ArrayList<>(chosen);
    rows = items.isEmpty() ? new int[0] : RowFinder.find(items, port.items(), key.get());
    lead = items.size() - 1;
    steer(this::show);
  }

  /** Has the writers hear of the selection, so that two bindings of it agree. */
  void share() {
    unsent = true;
    post();
  }

  /**
   * Runs {@code change}, which alters the rows as it returns, and keeps the same items selected.
   */
  void around(Supplier<Splice<T>> change) {
    read();
    int focused = port.focusedRow();
    List<T> before = port.items();
    List<T> focus =
        focused < 0 || focused >= before.size()
            ? List.of()
            : Collections.singletonList(before.get(focused));
    boolean wasShown = leadRow() >= 0;
    steer(
        () -> {
          port.prepare();
          Splice<T> splice = change.get();
          rows = RowFinder.follow(items, rows, splice, key.get());
          adoptVersions();
          show();
          if (!focus.isEmpty()) {
            int row = RowFinder.follow(focus, new int[] {focused}, splice, key.get())[0];
            port.focus(row >= 0 ? row : Math.min(splice.from(), port.items().size() - 1));
          }
        });
    if (port.insists() && wasShown && leadRow() < 0) {
      unread = true;
      read();
      byUser = false;
      share();
    }
  }

  /** Whether rows can be added at the end with no need for {@link #around}. */
  boolean ignoresAppending() {
    read();
    return port instanceof RowPort && Arrays.stream(rows).allMatch(row -> row >= 0);
  }

  /** Sends a change of the user's to the model now, ahead of a command that may depend on it. */
  void flush() {
    read();
    if (!unsent) {
      return;
    }
    List<T> sent = Collections.unmodifiableList(new ArrayList<>(items));
    T last = lead();
    boolean user = byUser;
    unsent = byUser = false;
    for (var listeners : List.of(writers, commands)) {
      for (Listener<T> listener : listeners) {
        binder.guard(control, () -> listener.selected(sent, last, user));
      }
    }
  }

  private void controlChanged() {
    if (!steering) {
      // One click may clear and then select, and a control is not safe to change meanwhile.
      unread = true;
      post();
    }
  }

  private void post() {
    if (!posted) {
      posted = true;
      binder
          .context()
          .ui()
          .thread()
          .execute(
              () -> {
                posted = false;
                flush();
              });
    }
  }

  private void read() {
    if (!unread) {
      return;
    }
    unread = false;
    int[] now = port.selectedRows();
    List<T> all = port.items();
    T unlisted = port.unlisted();
    List<T> selected = new ArrayList<>(now.length);
    for (int row : now) {
      selected.add(all.get(row));
    }
    if (unlisted != null) {
      selected.add(unlisted);
      now = new int[] {-1};
    }
    if (unlisted == null ? keepIfOnlyMoved(selected, now) : unlisted == lead()) {
      return;
    }
    items = selected;
    rows = now;
    int leadAt = Arrays.binarySearch(now, port.leadRow());
    lead = leadAt >= 0 ? leadAt : now.length - 1;
    unsent = byUser = true;
  }

  /** A tree shifts its selection when a branch above opens, and that is no new selection. */
  private boolean keepIfOnlyMoved(List<T> selected, int[] now) {
    int[] order = shownInOrder();
    boolean same =
        order.length == now.length && !(now.length == 0 && port instanceof PickerPort && lead >= 0);
    for (int i = 0; same && i < order.length; i++) {
      T before = items.get(order[i]);
      T after = selected.get(i);
      same = before == after || (rows[order[i]] == now[i] && Objects.equals(before, after));
    }
    for (int i = 0; same && i < order.length; i++) {
      rows[order[i]] = now[i];
    }
    return same;
  }

  /** The indices of those of the items that have a row, in the rows' order. */
  private int[] shownInOrder() {
    return IntStream.range(0, rows.length)
        .filter(i -> rows[i] >= 0)
        .mapToLong(i -> (long) rows[i] << 32 | i)
        .sorted()
        .mapToInt(packed -> (int) packed)
        .toArray();
  }

  private void adoptVersions() {
    List<T> all = port.items();
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] >= 0 && all.get(rows[i]) != items.get(i)) {
        if (!Objects.equals(items.set(i, all.get(rows[i])), all.get(rows[i]))) {
          share();
        }
      }
    }
  }

  private void show() {
    int[] sorted = rows.clone();
    Arrays.sort(sorted);
    int absent = 0;
    while (absent < sorted.length && sorted[absent] < 0) {
      absent++;
    }
    int[] shown = Arrays.copyOfRange(sorted, absent, sorted.length);
    int leadRow = leadRow() < 0 && shown.length > 0 ? shown[shown.length - 1] : leadRow();
    port.select(shown, leadRow, lead());
  }

  private void steer(Runnable change) {
    boolean outer = steering;
    steering = true;
    try {
      Writes.by(this, change);
    } finally {
      steering = outer;
    }
  }

  @Override
  protected void attach(M model) {}

  @Override
  protected void detach() {
    choose(List.of());
  }

  @Override
  protected void close() {
    observing.unsubscribe();
  }
}
