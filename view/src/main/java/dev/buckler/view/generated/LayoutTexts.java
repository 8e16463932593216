package dev.buckler.view.generated;

import dev.buckler.view.Binder;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/**
 * The {@code %key} texts of one generated layout. They follow the application's locale until the
 * view closes. Use on the UI thread. Applications do not use this.
 */
public final class LayoutTexts {
  /** Takes a text. */
  @FunctionalInterface
  public interface Setter {
    /** Puts {@code text} where it belongs. */
    void set(String text) throws Exception;
  }

  private record Use(String key, Setter setter) {}

  private final Binder<?> bind;
  private final Class<?> owner;
  private final String base;
  private final Function<String, @Nullable URL> finder;
  private final List<Use> uses = new ArrayList<>();
  private ResourceBundle bundle;

  /**
   * Loads the texts in the current locale.
   *
   * @param base the bundle's path, without a locale or {@code .properties}
   * @param finder finds a resource with the rights of {@code owner}'s module
   * @throws java.util.MissingResourceException if the bundle is not packaged
   */
  public LayoutTexts(
      Binder<?> bind, Class<?> owner, String base, Function<String, @Nullable URL> finder) {
    this.bind = bind;
    this.owner = owner;
    this.base = base;
    this.finder = finder;
    bundle = PropertiesBundle.load(owner, base, bind.locale().getValue(), finder);
    LocaleWatch watch = new LocaleWatch();
    bind.locale().addListener(watch);
    bind.onClose(watch);
  }

  /** The bundle for the current locale. */
  public ResourceBundle bundle() {
    return bundle;
  }

  /** The text in the current locale. */
  public String get(String key) {
    return bundle.getString(key);
  }

  /** Shows the text in {@code target}, in each locale, unless something else has replaced it. */
  public void show(String key, StringProperty target) {
    follow(key, new UnlessReplaced(target));
  }

  /** Gives the text to {@code setter}, now and in each new locale. */
  public void follow(String key, Setter setter) {
    try {
      setter.set(get(key));
    } catch (Exception failure) {
      throw Markup.unchecked(failure);
    }
    uses.add(new Use(key, setter));
  }

  private final class LocaleWatch implements InvalidationListener, Runnable {
    @Override
    public void invalidated(Observable unused) {
      Markup.handle(
          bind,
          base,
          () -> bundle = PropertiesBundle.load(owner, base, bind.locale().getValue(), finder));
      for (Use use : uses) {
        Markup.handle(bind, "%" + use.key(), () -> use.setter().set(get(use.key())));
      }
    }

    @Override
    public void run() {
      bind.locale().removeListener(this);
    }
  }

  /** A text that the user has edited, or a binding has set, is no longer the layout's to change. */
  private static final class UnlessReplaced implements Setter {
    private final StringProperty target;
    private @Nullable String shown;

    UnlessReplaced(StringProperty target) {
      this.target = target;
    }

    @Override
    public void set(String text) {
      if (shown == null || (!target.isBound() && shown.equals(target.get()))) {
        target.set(text);
        shown = Objects.toString(target.get(), text);
      }
    }
  }
}
