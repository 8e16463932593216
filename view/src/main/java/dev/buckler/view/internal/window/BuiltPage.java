package dev.buckler.view.internal.window;

import dev.buckler.inject.Key;
import dev.buckler.inject.Scope;
import dev.buckler.view.View;
import dev.buckler.view.internal.app.ContainerPages;
import dev.buckler.view.internal.app.RunningApp;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.view.page.Frame;
import dev.buckler.view.page.OwnFrame;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.internal.Life;
import dev.buckler.viewmodel.internal.PlainCommand;
import dev.buckler.viewmodel.internal.navigation.OpenPage;
import dev.buckler.viewmodel.internal.navigation.QuestionViewModel;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The bound view of an open page, inside its frame if it has one. */
final class BuiltPage implements Function<Class<?>, Optional<?>> {
  private final Scope scope;
  private final ViewBinder<?> content;
  private @Nullable ViewBinder<Frame> frame;

  /** What had the focus when the page was covered. */
  @Nullable Node focused;

  BuiltPage(RunningApp app, OpenPage page, boolean framed) {
    Scope own = ContainerPages.scopeOf(page);
    scope = own != null ? own : app.host().container();
    var context = new ViewContext(app.ui(), app.host().environment().isDevelopment(), this);
    PageViewModel<?, ?> model = page.model();
    View<?> view =
        model instanceof QuestionViewModel asked
            ? QuestionView.of(asked.question())
            : app.catalogue().view(model.getClass(), scope);
    content = mount(view, model, context);
    try {
      View<Frame> around = framed ? app.plan().frame : null;
      if (view instanceof OwnFrame choosy) {
        around = choosy.frame().orElse(null);
      }
      if (around != null) {
        frame = ViewBinder.build(around, context);
        frame.show(frameOf(page, content.root()));
      }
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  @SuppressWarnings("unchecked") // the catalogue has the view under this model's class
  private static <M> ViewBinder<M> mount(View<M> view, Object model, ViewContext context) {
    ViewBinder<M> binder = ViewBinder.build(view, context);
    binder.show((M) model);
    return binder;
  }

  private static Frame frameOf(OpenPage page, Node content) {
    Navigator navigator = page.navigator();
    Command<Void> back = new PlainCommand<>(Life.of(page.model()), unused -> navigator.back());
    return new Frame(content, page.model(), navigator, back.when(navigator.canGoBack()));
  }

  Node root() {
    return frame == null ? content.root() : frame.root();
  }

  Node content() {
    return content.root();
  }

  void close() {
    if (frame != null) {
      frame.close();
    }
    content.close();
  }

  @Override
  public Optional<?> apply(Class<?> service) {
    return scope.canSupply(Key.of(service)) ? Optional.of(scope.get(service)) : Optional.empty();
  }
}
