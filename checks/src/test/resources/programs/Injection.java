import dev.buckler.inject.Key;
import dev.buckler.inject.Scope;
import dev.buckler.inject.Scoped;
import dev.buckler.inject.Services;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.List;

final class Injection {
  interface Store {}

  @Singleton static final class Files implements Store {} // wrong: @Singleton => @Singleton @Scoped

  static final class Report {
    @Inject Store store = null; // wrong: Store store => final Store store
    @Inject Provider<Store> stores; // wrong: Provider<Store> => Provider

    @Inject
    Report() {}

    Report(Store store) {} // wrong: Report( => @Inject Report(
  }

  static void register(Services services, Scope scope, Files files) {
    services.addSingleton(Store.class).to(Files.class); // wrong: Files.class => Report.class
    services.addScoped(Store.class).from(request -> files); // wrong: -> files => -> "files"
    services.addInstance(Store.class, files); // wrong: files => "files"
    services.addInstance(new Key<List<Store>>() {}, List.of(files)); // wrong: (files) => ("files")
    services.addSingleton(Files.class).as(Store.class); // wrong: Store.class => Report.class
    services.decorate(Store.class).with(Files.class); // wrong: Files.class => Report.class
    scope.supply(Store.class, files); // wrong: files => "files"
  }
}
