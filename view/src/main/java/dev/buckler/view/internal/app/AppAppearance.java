package dev.buckler.view.internal.app;

import static java.util.Objects.requireNonNull;

import dev.buckler.host.HostException;
import dev.buckler.view.app.Appearance;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/** The plan's style sheets and fonts. */
final class AppAppearance implements Appearance {
  private final ObservableList<String> styleSheets = FXCollections.observableArrayList();
  private final Map<String, @Nullable URL> files;
  private final Map<String, String> fontNames = new LinkedHashMap<>();

  AppAppearance(AppPlan plan) {
    files = plan.fonts;
    for (URL sheet : plan.styleSheets) {
      styleSheets.add(requireNonNull(sheet).toExternalForm());
    }
  }

  /** Loads the fonts, which needs the toolkit, and adds the style classes of their aliases. */
  void loadFonts() {
    if (files.isEmpty()) {
      return;
    }
    var css = new StringBuilder();
    for (var file : files.entrySet()) {
      String name = load(file.getKey(), requireNonNull(file.getValue())).getName();
      fontNames.put(file.getKey(), name);
      css.append(".font-").append(file.getKey()).append(" { -fx-font-family: \"");
      css.append(name.replace("\"", "")).append("\"; }\n");
    }
    byte[] bytes = css.toString().getBytes(StandardCharsets.UTF_8);
    styleSheets.add(0, "data:text/css;base64,".concat(Base64.getEncoder().encodeToString(bytes)));
  }

  private static Font load(String alias, URL file) {
    Font font;
    try (var bytes = file.openStream()) {
      font = Font.loadFont(bytes, Font.getDefault().getSize());
    } catch (IOException unreadable) {
      throw new HostException(cannotLoad(alias, file, unreadable.toString()), null);
    }
    if (font == null) {
      throw new HostException(cannotLoad(alias, file, "it is no TrueType or OpenType font"), null);
    }
    return font;
  }

  private static String cannotLoad(String alias, URL file, String reason) {
    return "Cannot load the font \"" + alias + "\" from " + file + ": " + reason + ".";
  }

  @Override
  public ObservableList<String> styleSheets() {
    return styleSheets;
  }

  @Override
  public Font font(String alias, double size) {
    String name = fontNames.get(alias);
    if (name == null) {
      throw new IllegalArgumentException(
          "No font has the alias \"" + alias + "\". The aliases are " + fontNames.keySet() + ".");
    }
    return new Font(name, size);
  }
}
