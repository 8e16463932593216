package dev.buckler.inject;

import dev.buckler.inject.generated.Catalogue;
import dev.buckler.inject.generated.Listing;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the catalogues that the processor listed in each jar's index. */
final class CatalogueReader implements Listing {
  /** Under "services", so that the tools which merge jars also merge and relocate the index. */
  private static final String INDEX = "META-INF/services/dev.buckler.inject.generated.Catalogue";

  private final Catalogue catalogue;
  private final List<GeneratedRecipe> recipes = new ArrayList<>();

  private CatalogueReader(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  static Map<Class<?>, GeneratedRecipe> readAll(ClassLoader loader) {
    Map<Class<?>, GeneratedRecipe> all = new LinkedHashMap<>();
    for (String name : catalogueNames(loader)) {
      try {
        var reader = new CatalogueReader(Catalogue.load(name, loader));
        reader.catalogue.describe(reader);
        for (GeneratedRecipe recipe : reader.recipes) {
          all.putIfAbsent(recipe.type, recipe);
        }
      } catch (ClassNotFoundException | LinkageError e) {
        throw new ServiceException(Problems.unreadableCatalogue(name, e), e);
      }
    }
    return all;
  }

  private static Set<String> catalogueNames(ClassLoader loader) {
    Set<String> names = new LinkedHashSet<>();
    try {
      for (Enumeration<URL> indexes = loader.getResources(INDEX); indexes.hasMoreElements(); ) {
        URLConnection connection = indexes.nextElement().openConnection();
        // A cached connection would keep the jar open after its loader has closed.
        connection.setUseCaches(false);
        try (InputStream index = connection.getInputStream()) {
          addLines(new String(index.readAllBytes(), StandardCharsets.UTF_8), names);
        }
      }
    } catch (IOException e) {
      throw new ServiceException("Cannot read " + INDEX + ": " + e.getMessage(), e);
    }
    return names;
  }

  private static void addLines(String text, Set<String> names) {
    for (String line : text.split("\n", -1)) {
      int comment = line.indexOf('#');
      String name = (comment < 0 ? line : line.substring(0, comment)).strip();
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
  }

  @Override
  public Listing add(int id, Class<?> type) {
    recipes.add(new GeneratedRecipe(type, catalogue, id));
    return this;
  }

  @Override
  public Listing addReflected(Class<?> type) {
    return add(GeneratedRecipe.REFLECTED, type);
  }

  @Override
  public Listing singleton() {
    current().lifetime = Lifetime.SINGLETON;
    return this;
  }

  @Override
  public Listing scoped() {
    current().lifetime = Lifetime.SCOPED;
    return this;
  }

  @Override
  public Listing transientService() {
    current().lifetime = Lifetime.TRANSIENT;
    return this;
  }

  @Override
  public Listing onDemand() {
    current().onDemand = true;
    return this;
  }

  @Override
  public Listing constructor(Object... keys) {
    current().constructorArity = keys.length;
    return members(keys);
  }

  @Override
  public Listing members(Object... keys) {
    GeneratedRecipe recipe = current();
    recipe.needs = appended(recipe.needs, keys);
    return this;
  }

  @Override
  public Listing as(Object... keys) {
    GeneratedRecipe recipe = current();
    recipe.aliases = appended(recipe.aliases, keys);
    return this;
  }

  @Override
  public <T> Listing contributes(Class<T> type, T instance) {
    GeneratedRecipe recipe = current();
    recipe.contributions = new ArrayList<>(recipe.contributions);
    recipe.contributions.add(new InstanceNode(Key.of(type), instance));
    return this;
  }

  @Override
  public Object generic(Class<?> type, Object... argumentKeys) {
    return new Key<>(type, Arrays.asList(appended(Node.NO_NEEDS, argumentKeys)), null, null);
  }

  @Override
  public Object named(Object key, String name) {
    return key(key).named(name);
  }

  @Override
  public Object qualified(Object key, String qualifier) {
    return key(key).withQualifier(qualifier);
  }

  @Override
  public Object wildcard() {
    return Key.WILDCARD;
  }

  @Override
  public Object variable(int position) {
    return Key.variable(position);
  }

  private GeneratedRecipe current() {
    return recipes.get(recipes.size() - 1);
  }

  private static Key<?>[] appended(Key<?>[] earlier, Object[] keys) {
    Key<?>[] all = new Key<?>[earlier.length + keys.length];
    System.arraycopy(earlier, 0, all, 0, earlier.length);
    for (int i = 0; i < keys.length; i++) {
      all[earlier.length + i] = key(keys[i]);
    }
    return all;
  }

  private static Key<?> key(Object key) {
    return key instanceof Class<?> type ? Key.of(type) : (Key<?>) key;
  }
}
