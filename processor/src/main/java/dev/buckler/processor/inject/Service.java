package dev.buckler.processor.inject;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * An injectable class, as its catalogue describes it.
 *
 * @param lifetime empty for a class that is created only when something asks for it
 * @param registered false if a class with a lifetime cannot be checked on its own
 * @param aliases the further keys that it registers under
 * @param contribution the arguments of {@code Listing.contributes}, for a page
 * @param reflected whether it has a part that generated code cannot reach
 */
record Service(
    TypeElement type,
    Optional<Lifetime> lifetime,
    boolean registered,
    Site constructor,
    List<Site> members,
    List<Need> aliases,
    Optional<CodeBlock> contribution,
    boolean reflected) {

  /** A constructor, field or method that is injected. */
  record Site(Element element, List<Need> needs) {}

  /** A key: a type as the service's class sees it, and a qualifier. */
  record Need(TypeMirror type, Optional<AnnotationMirror> qualifier) {}

  List<Need> memberNeeds() {
    return members.stream().flatMap(member -> member.needs().stream()).toList();
  }

  Stream<Need> allKeys() {
    return Stream.of(constructor.needs(), memberNeeds(), aliases).flatMap(List::stream);
  }
}
