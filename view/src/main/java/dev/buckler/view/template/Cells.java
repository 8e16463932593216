package dev.buckler.view.template;

import dev.buckler.view.Binder;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converter;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Ready-made templates. */
public final class Cells {
  private static final double GAP = 8;

  private Cells() {}

  /** One line of text. A converter, such as a currency's, follows the application's locale. */
  public static <T> View<T> text(Converter<? super T, String> text) {
    return bind -> {
      var label = new Label();
      bind.with(label).<T, String>once(Label::textProperty, model -> model, text);
      return label;
    };
  }

  /** One line of text that can change. */
  public static <T> View<T> liveText(Function<? super T, ? extends ObservableValue<String>> text) {
    return bind -> {
      var label = new Label();
      bind.with(label).oneWay(Label::textProperty, text);
      return label;
    };
  }

  /** A line of text above a fainter one, styled as {@code cell-title} and {@code cell-detail}. */
  public static <T> View<T> textWithDetail(
      Converter<? super T, String> text, Converter<? super T, String> detail) {
    return bind -> {
      Node first = Cells.<T>text(text).build(bind);
      Node second = Cells.<T>text(detail).build(bind);
      first.getStyleClass().add("cell-title");
      second.getStyleClass().add("cell-detail");
      second.setOpacity(0.7);
      var lines = new VBox(first, second);
      lines.setAlignment(Pos.CENTER_LEFT);
      lines.setPadding(new Insets(GAP / 2, 0, GAP / 2, 0));
      return lines;
    };
  }

  /**
   * An image that fits a square of {@code size}, left of another template. It loads as {@link
   * Binder#image} describes, and the square stays empty if it cannot.
   */
  public static <T> View<T> image(
      Function<? super T, @Nullable String> address, double size, View<? super T> beside) {
    return bind -> {
      var image = new ImageView();
      image.setFitWidth(size);
      image.setFitHeight(size);
      image.setPreserveRatio(true);
      bind.image(image, bind.<String>fixed(address)).fallback(null);
      var square = new StackPane(image);
      square.setMinSize(size, size);
      Node rest = bind.<T>include(beside, model -> model);
      HBox.setHgrow(rest, Priority.ALWAYS);
      var row = new HBox(GAP, square, rest);
      row.setAlignment(Pos.CENTER_LEFT);
      return row;
    };
  }
}
