package dev.buckler.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.buckler.testkit.TestApp;
import dev.buckler.view.app.App;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.ViewModelSource;
import jakarta.inject.Inject;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class OtherContainersTest {
  /** Known to the other container only. */
  static final class Greeting {
    final String words = "Hello";
  }

  static final class Welcome extends PageViewModel<Void, Void> {
    final Command<Void> again;
    final Greeting greeting;

    @Inject
    Welcome(Greeting greeting, Navigator navigator) {
      this.greeting = greeting;
      again = asyncCommand(() -> navigator.push(Welcome.class));
    }
  }

  record GuiceViewModels(Injector application) implements ViewModelSource {
    @Override
    public PageScope open(Navigator navigator, Dialogs dialogs) {
      return type ->
          application
              .createChildInjector(
                  page -> {
                    page.bind(Navigator.class).toInstance(navigator);
                    page.bind(Dialogs.class).toInstance(dialogs);
                    page.bind(type);
                  })
              .getInstance(type);
    }
  }

  record SpringViewModels(ApplicationContext application) implements ViewModelSource {
    @Override
    public PageScope open(Navigator navigator, Dialogs dialogs) {
      var page = new AnnotationConfigApplicationContext();
      page.setParent(application);
      page.getBeanFactory().registerSingleton("navigator", navigator);
      page.getBeanFactory().registerSingleton("dialogs", dialogs);
      page.refresh();
      return new PageScope() {
        @Override
        public PageViewModel<?, ?> viewModel(Class<? extends PageViewModel<?, ?>> type) {
          return page.getBeanFactory().createBean(type);
        }

        @Override
        public void close() {
          page.close();
        }
      };
    }
  }

  private static AppBuilder builder() {
    return App.builder("other", Welcome.class).page(Welcome.class, bind -> new Label());
  }

  @Test
  void guiceCanSupplyViewModels() {
    var greeting = new Greeting();
    Injector injector = Guice.createInjector(all -> all.bind(Greeting.class).toInstance(greeting));
    check(builder().viewModels(request -> new GuiceViewModels(injector)), greeting);
  }

  @Test
  void springCanSupplyViewModels() {
    try (var context = new AnnotationConfigApplicationContext(Greeting.class)) {
      check(
          builder().viewModels(request -> new SpringViewModels(context)),
          context.getBean(Greeting.class));
    }
  }

  private static void check(AppBuilder builder, Greeting theirs) {
    try (var app = TestApp.start(builder)) {
      Welcome first = app.page(Welcome.class);
      first.again.run(null);
      Welcome second = app.page(Welcome.class);
      assertThat(second).isNotSameAs(first);
      assertThat(second.greeting).isSameAs(theirs);
      app.back();
      assertThat(second.again.canRun().get()).as("closed with its page").isFalse();
      assertThat(first.again.canRun().get()).isTrue();
    }
  }
}
