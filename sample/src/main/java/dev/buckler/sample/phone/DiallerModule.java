package dev.buckler.sample.phone;

import dev.buckler.inject.OperatingSystem;
import dev.buckler.inject.ServiceModule;
import dev.buckler.inject.Services;

/** Windows and macOS come with a program for {@code tel:} links. Elsewhere there may be none. */
public final class DiallerModule implements ServiceModule {
  @Override
  public void register(Services services) {
    services.addSingleton(Dialler.class).to(LinkDialler.class).on(OperatingSystem.WINDOWS);
    services.addSingleton(Dialler.class).to(LinkDialler.class).on(OperatingSystem.MAC);
    services.addSingleton(Dialler.class).to(ClipboardDialler.class).ifAbsent();
  }
}
