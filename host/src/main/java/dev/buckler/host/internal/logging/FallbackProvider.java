package dev.buckler.host.internal.logging;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.helpers.BasicMDCAdapter;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.Reporter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Gives SLF4J the console, unless the application has a provider of its own.
 *
 * <p>It is an ordinary service, and not chosen by the host, because a static logger may start SLF4J
 * before any host exists. SLF4J takes whichever provider it finds first, so this one stands in for
 * the application's when it is first in line.
 */
public final class FallbackProvider implements SLF4JServiceProvider {
  private final ServiceLoader.@Nullable Provider<SLF4JServiceProvider> rival;
  private final IMarkerFactory markers = new BasicMarkerFactory();
  private final MDCAdapter context = new BasicMDCAdapter();
  private @Nullable SLF4JServiceProvider own;

  /** Called by SLF4J as it lists the providers, before it reports how many it found. */
  public FallbackProvider() {
    List<ServiceLoader.Provider<SLF4JServiceProvider>> others = otherProviders();
    rival = others.isEmpty() ? null : others.get(0);
    if (others.size() == 1) {
      silenceAmbiguityWarning();
    }
  }

  @Override
  public void initialize() {
    SLF4JServiceProvider provider = own();
    if (provider != null) {
      provider.initialize();
    }
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    SLF4JServiceProvider provider = own();
    return provider != null ? provider.getLoggerFactory() : Loggers.SHARED;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    SLF4JServiceProvider provider = own();
    return provider != null ? provider.getMarkerFactory() : markers;
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    SLF4JServiceProvider provider = own();
    return provider != null ? provider.getMDCAdapter() : context;
  }

  @Override
  public String getRequestedApiVersion() {
    SLF4JServiceProvider provider = own();
    return provider != null ? provider.getRequestedApiVersion() : "2.0.99";
  }

  /** SLF4J's first call comes under its start-up lock, so later ones see the field. */
  private @Nullable SLF4JServiceProvider own() {
    if (own == null && rival != null) {
      own = rival.get();
    }
    return own;
  }

  private static List<ServiceLoader.Provider<SLF4JServiceProvider>> otherProviders() {
    var others = new ArrayList<ServiceLoader.Provider<SLF4JServiceProvider>>();
    // Only the stream gives a provider's type without creating it, which would recurse here.
    Iterator<ServiceLoader.Provider<SLF4JServiceProvider>> all =
        ServiceLoader.load(SLF4JServiceProvider.class, SLF4JServiceProvider.class.getClassLoader())
            .stream()
            .iterator();
    while (all.hasNext()) {
      ServiceLoader.Provider<SLF4JServiceProvider> provider = all.next();
      if (provider.type() != FallbackProvider.class) {
        others.add(provider);
      }
    }
    return others;
  }

  /** SLF4J reads its verbosity once, when its reporter is first used. */
  private static void silenceAmbiguityWarning() {
    String key = Reporter.SLF4J_INTERNAL_VERBOSITY_KEY;
    if (System.getProperty(key) == null) {
      System.setProperty(key, "ERROR");
      try {
        Reporter.debug("Buckler's console gives way to the application's provider.");
      } finally {
        System.clearProperty(key);
      }
    }
  }
}
