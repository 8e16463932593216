package dev.buckler.bench.warm;

import com.google.inject.Guice;
import de.saxsys.mvvmfx.FluentViewLoader;
import de.saxsys.mvvmfx.MvvmFX;
import dev.buckler.bench.form.Profile;
import dev.buckler.bench.form.mvvmfx.FormView;
import dev.buckler.bench.form.mvvmfx.SettingsModule;
import dev.buckler.bench.form.plain.HandWrittenForm;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Parent;

/** Opens the 50-control page on top of an empty one, and closes it. Used on the UI thread. */
public interface Pages {
  /** Who creates and binds the page. */
  enum Peer {
    BUCKLER,
    MVVMFX_GUICE,
    HAND_WRITTEN;

    /** Starts this peer. Outside a window, JavaFX does no work on CSS or layout. */
    public Pages start(boolean inWindow) {
      return switch (this) {
        case BUCKLER -> new BucklerPages(inWindow);
        case MVVMFX_GUICE -> new SwappedPages(mvvmfx(), inWindow);
        case HAND_WRITTEN -> new SwappedPages(Peer::handWritten, inWindow);
      };
    }

    static Node handWritten() {
      return HandWrittenForm.of(new Profile("Staff profile", "0"));
    }

    private static Supplier<Node> mvvmfx() {
      MvvmFX.setCustomDependencyInjector(Guice.createInjector(new SettingsModule())::getInstance);
      return () -> FluentViewLoader.fxmlView(FormView.class).load().getView();
    }
  }

  /** The node that holds the top page. */
  Parent holder();

  void open();

  void close();
}
