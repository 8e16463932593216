package dev.buckler.viewmodel.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.collections.ListChangeListener;
import org.junit.jupiter.api.Test;

class KeyedListTest {
  record Row(int id, String text) {}

  private final KeyedList<Row> rows = new KeyedList<>(Row::id);
  private final List<String> changes = new ArrayList<>();
  private final Row first = new Row(1, "a");

  KeyedListTest() {
    rows.addAll(first, new Row(2, "b"), new Row(3, "c"));
    rows.addListener(
        (ListChangeListener<Row>)
            change -> {
              while (change.next()) {
                changes.add(
                    change.getFrom()
                        + ": -"
                        + change.getRemovedSize()
                        + " +"
                        + change.getAddedSize());
              }
            });
  }

  @Test
  void refreshKeepsEqualItemsAndChangesOnlyWhatDiffers() {
    rows.refresh(List.of(new Row(1, "a"), new Row(2, "B"), new Row(3, "c")));
    rows.refresh(List.of(new Row(1, "a"), new Row(2, "B"), new Row(3, "c")));
    assertThat(rows.get(0)).isSameAs(first);
    assertThat(changes).containsExactly("1: -1 +1");
  }

  @Test
  void refreshCanKeepTheOldItemOfEachKey() {
    rows.refresh(List.of(new Row(4, "d"), new Row(1, "changed")), (old, fresh) -> old);
    assertThat(rows).containsExactly(new Row(4, "d"), first);
  }

  @Test
  void refreshWithARepeatedKeyIsRefusedAndLosesNothing() {
    assertThatThrownBy(() -> rows.refresh(List.of(new Row(7, "x"), first, new Row(7, "y"))))
        .hasMessage("The items at 0 and 2 have the same key, 7");
    assertThat(rows).hasSize(3);
  }

  @Test
  void eachBulkOperationIsOneChange() {
    rows.replaceRange(1, 3, List.of(new Row(5, "e"), new Row(6, "f"), new Row(7, "g")));
    rows.sort(Comparator.comparing(Row::id).reversed());
    rows.removeIf(row -> row.id() % 2 == 1);
    rows.addAll(rows.subList(0, 1));
    rows.clear();
    assertThat(changes).containsExactly("1: -2 +3", "0: -4 +4", "0: -4 +1", "1: -0 +1", "0: -2 +0");
  }

  @Test
  void rangeOutsideTheListIsRefused() {
    assertThatThrownBy(() -> rows.replaceRange(2, 4, List.of()))
        .hasMessage("Range [2, 4) out of bounds for length 3");
  }
}
