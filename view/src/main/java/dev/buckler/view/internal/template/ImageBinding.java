package dev.buckler.view.internal.template;

import dev.buckler.view.internal.binding.ValueBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.template.Picture;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.stage.Screen;
import javafx.stage.Window;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Shows the image at the model's address, and never one that arrives for an earlier address. */
public final class ImageBinding<M> extends ValueBinding<M, String>
    implements Picture, ImageLoader.Receiver {
  private static final double SIZE_STEP = 1.25;

  private final ImageView view;
  private final InvalidationListener onResize = unused -> resized();
  private final ObservableValue<Number> scale;
  private @Nullable ImageLoader loader;
  private ImageLoader.@Nullable Request request;
  private Subscription loading = Subscription.EMPTY;
  private @Nullable Image placeholder;
  private @Nullable Image fallback;
  private boolean hasFallback;

  public ImageBinding(
      ViewBinder<M> binder,
      ImageView view,
      Function<? super M, ? extends ObservableValue<String>> address) {
    super(binder, view, address);
    this.view = view;
    scale =
        view.sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::outputScaleXProperty);
    scale.addListener(onResize);
    view.fitWidthProperty().addListener(onResize);
    view.fitHeightProperty().addListener(onResize);
  }

  @Override
  public Picture placeholder(Image image) {
    placeholder = image;
    return this;
  }

  @Override
  public Picture fallback(@Nullable Image image) {
    fallback = image;
    hasFallback = true;
    return this;
  }

  @Override
  protected boolean attachesLast() {
    return true; // the size may be bound too
  }

  @Override
  protected void show(@Nullable String address) {
    if (request != null && request.address().equals(address)) {
      return;
    }
    forget();
    view.setImage(placeholder);
    if (address != null && !address.isBlank()) {
      load(requestFor(address));
    }
  }

  private ImageLoader.Request requestFor(String address) {
    Number known = scale.getValue();
    double factor = known == null ? Screen.getPrimary().getOutputScaleX() : known.doubleValue();
    return new ImageLoader.Request(
        address,
        (int) Math.ceil(view.getFitWidth() * factor),
        (int) Math.ceil(view.getFitHeight() * factor),
        view.isPreserveRatio());
  }

  /** Loads again once the view has outgrown its image, and not for each pixel of a drag. */
  private void resized() {
    ImageLoader.Request old = request;
    ImageLoader.Request wanted = requestFor(old == null ? "" : old.address());
    if (old != null
        && (wanted.width() > old.width() * SIZE_STEP
            || wanted.height() > old.height() * SIZE_STEP)) {
      loading.unsubscribe();
      load(wanted);
    }
  }

  private void load(ImageLoader.Request wanted) {
    if (loader == null) {
      loader = ImageLoader.of(binder.context());
    }
    request = wanted;
    loading = loader.load(wanted, this);
  }

  @Override
  public void loaded(Image image) {
    view.setImage(image);
  }

  @Override
  public void failed(Throwable failure) {
    view.setImage(hasFallback ? fallback : placeholder);
    if (!hasFallback) {
      binder.templateScope().reportOnce(binder.describe(view), failure);
    }
  }

  private void forget() {
    loading.unsubscribe();
    loading = Subscription.EMPTY;
    request = null;
  }

  @Override
  protected void detach() {
    super.detach();
    forget();
  }

  @Override
  protected void close() {
    scale.removeListener(onResize);
    view.fitWidthProperty().removeListener(onResize);
    view.fitHeightProperty().removeListener(onResize);
  }
}
