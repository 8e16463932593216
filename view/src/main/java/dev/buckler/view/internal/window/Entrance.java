package dev.buckler.view.internal.window;

import dev.buckler.viewmodel.internal.navigation.StackDisplay.Motion;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.scene.Node;

/**
 * Fades a page in, from the side that it comes from. The page that it follows has gone already, so
 * nothing waits for an animation, and no closed page stays on the screen.
 */
final class Entrance extends Transition {
  private static final double MILLIS = 160;
  private static final double DISTANCE = 16;

  private final Node node;
  private final double start;

  Entrance(Node node, Motion motion) {
    this.node = node;
    start =
        switch (motion) {
          case FORWARD -> DISTANCE;
          case BACKWARD -> -DISTANCE;
          case NONE -> 0;
        };
    setCycleDuration(javafx.util.Duration.millis(MILLIS));
    setInterpolator(Interpolator.EASE_OUT);
    interpolate(0);
    play();
  }

  void finish() {
    stop();
    interpolate(1);
  }

  @Override
  protected void interpolate(double done) {
    node.setOpacity(done);
    node.setTranslateX(start * (1 - done));
  }
}
