package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Fx;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TileViewTest extends ListFixture {
  private final TileView<Integer> tiles = new TileView<>();
  private final Directory<Integer> model =
      Directory.of(IntStream.range(0, 1_000_000).boxed().toList());

  private void showTiles() {
    show(
        model,
        tiles,
        bind ->
            bind.items(tiles, vm -> vm.items)
                .template(counted(prefixed("")))
                .selectedItems(vm -> vm.chosen));
    act(tiles::requestFocus);
  }

  @Test
  void arrowsMoveInBothDirectionsAndShiftExtends() {
    showTiles();
    Fx.press(KeyCode.DOWN);
    Fx.press(KeyCode.DOWN);
    Fx.press(KeyCode.RIGHT);
    assertThat(model.chosen).containsExactly(4);
    Fx.press(KeyCode.SHIFT, KeyCode.DOWN);
    Fx.press(KeyCode.SHIFT, KeyCode.LEFT);
    assertThat(model.chosen).containsExactly(4, 5, 6);
    Fx.press(KeyCode.CONTROL, KeyCode.HOME);
    Fx.press(KeyCode.CONTROL, KeyCode.SPACE);
    assertThat(model.chosen).containsExactly(0, 4, 5, 6);
    Fx.press(KeyCode.END);
    assertThat(selectedRows(tiles)).containsExactly("999999");
  }

  @Test
  void millionTilesBuildNoMoreViewsThanTwoViewportsHold() {
    showTiles();
    int viewport = cells(tiles).size();
    act(
        () -> {
          for (int index = 0; index < 1_000_000; index += 9_973) {
            tiles.scrollTo(index);
            tiles.layout();
          }
        });
    assertThat(rows(tiles)).contains("997300");
    assertThat(builds.get()).isBetween(viewport, 2 * viewport);
  }

  @Test
  void sameItemsStayInSightWhenTheColumnsChange() {
    showTiles();
    act(() -> tiles.scrollTo(600));
    act(() -> tiles.setTileWidth(100));
    assertThat(rows(tiles)).startsWith("600");
    assertThat(cells(tiles).get(4).getLayoutY()).isEqualTo(cells(tiles).get(0).getLayoutY());
  }
}
