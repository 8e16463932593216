package dev.buckler.viewmodel.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.viewmodel.SteppedUi;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.text.Phrase;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest {
  record Stay(long id, String guest, int nights) {}

  private final SteppedUi ui = new SteppedUi();
  private final ViewModel model = new ViewModel() {};
  private final Form form = Form.of(model);
  private final Map<String, CompletableFuture<Optional<Phrase>>> questions = new HashMap<>();

  @AfterEach
  void uninstall() {
    ui.close();
  }

  private static String error(Field<?> field) {
    return field.error().map(phrase -> phrase.in(Locale.US)).getValue();
  }

  private CompletableFuture<Boolean> submit() {
    return form.submit().toCompletableFuture();
  }

  private Field<String> checkedByServer(String initial) {
    return form.field(initial)
        .check(Rules.required())
        .checkAsync(name -> questions.compute(name, (key, old) -> new CompletableFuture<>()));
  }

  @Test
  void messageWaitsForSubmitAndThenFollowsTheValue() {
    Field<String> name = form.field("").check(Rules.required()).check(Rules.maxLength(3));
    assertThat(form.valid().get()).isFalse();
    assertThat(error(name)).isNull();
    assertThat(submit()).isCompletedWithValue(false);
    assertThat(error(name)).isEqualTo("This is required.");
    name.set("four");
    assertThat(error(name)).isEqualTo("Use at most 3 characters.");
    name.set("one");
    assertThat(error(name)).isNull();
    assertThat(submit()).isCompletedWithValue(true);
  }

  @Test
  void ruleAcrossFieldsIsCheckedWhenEitherChanges() {
    Field<Integer> from = form.field(1);
    Field<Integer> to = form.field(5);
    to.check(Rules.that(end -> end >= from.get(), Phrase.of("Too early.")), from);
    from.set(6);
    assertThat(submit()).isCompletedWithValue(false);
    assertThat(error(to)).isEqualTo("Too early.");
  }

  @Test
  void submitWaitsForTheAsynchronousVerdictOnTheLatestValue() {
    Field<String> name = checkedByServer("ada");
    CompletableFuture<Boolean> outcome = submit();
    name.set("bo");
    assertThat(questions.get("ada")).isCancelled();
    assertThat(outcome).isNotDone();
    assertThat(name.checking().get()).isTrue();
    questions.get("bo").complete(Optional.of(Phrase.of("Taken.")));
    assertThat(outcome).isCompletedWithValue(false);
    assertThat(error(name)).isEqualTo("Taken.");
  }

  @Test
  void asynchronousRuleIsNotAskedAboutAValueThatIsWrongAlready() {
    checkedByServer("");
    assertThat(submit()).isCompletedWithValue(false);
    assertThat(questions).isEmpty();
  }

  @Test
  void failedAsynchronousRuleIsReportedAndTriedAgainOnSubmit() {
    Field<String> name = checkedByServer("ada");
    CompletableFuture<Boolean> first = submit();
    questions.get("ada").completeExceptionally(new IOException());
    ui.drain();
    assertThat(first).isCompletedWithValue(false);
    assertThat(error(name)).isEqualTo("This could not be checked. Try again.");
    assertThat(ui.failures).hasSize(1);
    CompletableFuture<Boolean> second = submit();
    questions.get("ada").complete(Optional.empty());
    assertThat(second).isCompletedWithValue(true);
  }

  @Test
  void ruleThatThrowsIsReportedAndBlocksTheForm() {
    form.field("x").check(Rules.that(text -> Integer.parseInt(text) > 0, Phrase.of("")));
    assertThat(form.valid().get()).isFalse();
    assertThat(ui.failures).singleElement().isInstanceOf(NumberFormatException.class);
  }

  @Test
  void editBufferTracksRevertsAndCommits() {
    EditBuffer<Stay> buffer = EditBuffer.over(model);
    Field<String> guest = buffer.edit(Stay::guest);
    Field<Integer> nights = buffer.edit(Stay::nights).check(Rules.between(1, 30));
    UnaryOperator<Stay> edited = stay -> new Stay(stay.id(), guest.get(), nights.get());
    buffer.load(new Stay(7, "Ada", 2));
    nights.set(31);
    assertThat(buffer.dirty().get()).isTrue();
    assertThatThrownBy(() -> buffer.commit(edited)).hasMessageStartingWith("A field is not valid");
    buffer.revert();
    assertThat(nights.get()).isEqualTo(2);
    assertThat(buffer.dirty().get()).isFalse();
    nights.set(3);
    assertThat(buffer.original()).isEqualTo(new Stay(7, "Ada", 2));
    assertThat(buffer.commit(edited)).isEqualTo(new Stay(7, "Ada", 3));
    assertThat(buffer.dirty().get()).isFalse();
  }

  @Test
  void noRuleSeesAHalfLoadedRecord() {
    EditBuffer<Stay> buffer = EditBuffer.over(model);
    Field<String> guest = buffer.edit(Stay::guest);
    Field<Integer> nights = buffer.edit(Stay::nights);
    var seen = new LinkedHashSet<String>();
    guest.check(
        name -> {
          seen.add(name + nights.get());
          return Optional.empty();
        },
        nights);
    assertThatThrownBy(buffer::submit).hasMessageEndingWith("load a value first");
    buffer.load(new Stay(1, "Ada", 2));
    buffer.load(new Stay(2, "Bo", 3));
    assertThat(seen).containsExactly("Ada2", "Bo3");
  }

  @ParameterizedTest
  @CsvSource({"a@b.example,true", "'',true", "a@b,false", "a b@c.example,false", "a@b..c,false"})
  void emailHasItsUsualShape(String text, boolean fits) {
    assertThat(Rules.email().check(text).isEmpty()).isEqualTo(fits);
  }
}
