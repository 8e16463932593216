package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Binder;
import dev.buckler.view.Fx;
import dev.buckler.view.View;
import dev.buckler.view.template.Cells;
import dev.buckler.view.template.Selector;
import dev.buckler.view.template.TemplateKey;
import dev.buckler.view.template.Templates;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.collection.KeyedList;
import dev.buckler.viewmodel.collection.LiveLists;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.convert.Converters;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeView;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

/** The examples of the manual's pages on lists and templates. All the people are fictitious. */
class ManualExamplesTest extends ListFixture {
  record Member(long id, String name, String team, boolean active, String photo) {}

  record Team(String name, List<Team> parts) {}

  record Product(String name, BigDecimal price, IntegerProperty stock) {}

  sealed interface Post {}

  record Note(String text) implements Post {}

  record Poll(String question) implements Post {}

  interface Photos {
    String addressOf(Member member);
  }

  static final class Club extends ViewModel {
    final KeyedList<Member> members = new KeyedList<>(Member::id);
    final StringProperty query = new SimpleStringProperty("");
    final ObservableList<Member> matches =
        LiveLists.sorted(
            LiveLists.filtered(members, query, (member, text) -> member.name().contains(text)),
            Comparator.comparing(Member::team));

    final ObjectProperty<Member> current = new SimpleObjectProperty<>();
    final List<Team> teams = List.of(new Team("Rowing", List.of(new Team("Juniors", List.of()))));
    final ObservableList<Product> products =
        FXCollections.observableArrayList(
            new Product("Oar", BigDecimal.TEN, new SimpleIntegerProperty(3)));
    final ObservableList<Post> posts =
        FXCollections.observableArrayList(new Note("Hello"), new Poll("When?"));
    final Command<Member> open = command(member -> current.set(member));
    final Command<Member> remove = command(member -> members.remove(member));
  }

  static final class MemberCard implements View<Member> {
    private final Photos photos;

    @Inject
    MemberCard(Photos photos) {
      this.photos = photos;
    }

    @Override
    public Node build(Binder<Member> bind) {
      return Cells.<Member>image(photos::addressOf, 32, Cells.text(Member::name)).build(bind);
    }
  }

  static final TemplateKey<Member> BADGE = new TemplateKey<>("member badge");

  private final Club club = new Club();
  private final ListView<Member> list = new ListView<>();

  ManualExamplesTest() {
    club.members.refresh(
        List.of(new Member(1, "Ada", "Sail", true, null), new Member(2, "Bo", "Row", false, null)));
  }

  @Test
  void listWithGroups() {
    show(
        club,
        list,
        bind -> {
          bind.items(list, vm -> vm.matches)
              .template(Cells.text(Member::name))
              .groups(Member::team, Cells.text(team -> team))
              .empty(none -> new Label("Nobody matches"))
              .selected(vm -> vm.current)
              .onActivate(vm -> vm.open)
              .contextMenu(menu -> menu.add(new MenuItem("Remove"), vm -> vm.remove));
        });
    assertThat(rows(list)).containsExactly("Bo|Row", "Ada|Sail");
    act(() -> club.query.set("Zed"));
    assertThat(read(list)).isEqualTo("Nobody matches");
  }

  @Test
  void tableAndTree() {
    var table = new TableView<Product>();
    var tree = new TreeView<Team>();
    Currency euro = Currency.getInstance("EUR");
    show(
        club,
        new HBox(table, tree),
        bind -> {
          bind.items(table, vm -> vm.products)
              .column(new TableColumn<>("Name"), Column.of(Product::name))
              .column(
                  new TableColumn<>("Price"), Column.of(Product::price, Converters.currency(euro)))
              .column(
                  new TableColumn<>("Stock"),
                  Column.editable(Product::stock, Converters.integer()));
          bind.items(tree, vm -> vm.teams, Branches.of(Team::parts).expandedWhen(team -> true))
              .template(Cells.text(Team::name));
        });
    assertThat(rows(table)).containsExactly("Oar|€10.00|3");
    assertThat(rows(tree)).containsExactly("Rowing", "Juniors");
  }

  @Test
  void inlineTemplateWithACommandATriggerAndAnImage() {
    Image silhouette = new WritableImage(1, 1);
    show(
        club,
        list,
        bind -> {
          Command<Member> remove = bind.command(vm -> vm.remove);
          bind.items(list, vm -> vm.members)
              .template(
                  cell -> {
                    var name = new Label();
                    var button = new Button("Remove");
                    cell.with(name).once(Label::textProperty, Member::name);
                    cell.with(button).clickWithModel(remove);
                    return new HBox(name, button);
                  });
        });
    Fx.click(cells(list).get(0).lookup("Button"));
    assertThat(rows(list)).containsExactly("Bo|Remove");

    var photo = new ImageView();
    var row = new HBox(photo);
    closeWindows();
    show(
        club.members.get(0),
        row,
        cell -> {
          cell.with(row)
              .trigger(cell.fixed(member -> !member.active()), Node::opacityProperty, 0.5);
          cell.image(photo, cell.fixed(Member::photo)).placeholder(silhouette).fallback(silhouette);
        });
    assertThat(row.getOpacity()).isEqualTo(0.5);
    assertThat(photo.getImage()).isSameAs(silhouette);
  }

  @Test
  void selectorsKeysAndDefaults() {
    View<Post> post =
        Selector.of(Post.class)
            .type(Note.class, Cells.text(Note::text))
            .type(Poll.class, Cells.text(Poll::question))
            .exhaustive();
    var card = new MemberCard(Member::photo);
    Templates templates = Templates.none().with(BADGE, card).with(Post.class, post);
    var feed = new VBox();
    var details = new StackPane();
    club.current.set(club.members.get(0));
    var root = new VBox(feed, details);
    show(
        club,
        root,
        bind -> {
          bind.templates(templates);
          bind.items(feed, vm -> vm.posts);
          bind.content(details, vm -> vm.current).template(BADGE);
        });
    assertThat(read(root)).isEqualTo("Hello|When?|Ada");
  }
}
