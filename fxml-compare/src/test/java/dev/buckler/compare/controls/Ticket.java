package dev.buckler.compare.controls;

import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.layout.Region;

/** A control that is different each time it is made. */
public final class Ticket extends Region {
  private static final AtomicInteger NEXT = new AtomicInteger();
  private final int number = NEXT.incrementAndGet();

  public int getNumber() {
    return number;
  }
}
