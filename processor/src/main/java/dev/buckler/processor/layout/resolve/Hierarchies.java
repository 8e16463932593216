package dev.buckler.processor.layout.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Remembers each class's supertypes and members for one round: all layouts use the same few. */
public final class Hierarchies {
  private final Map<TypeElement, List<TypeElement>> lineages = new HashMap<>();
  private final Map<TypeElement, Map<String, List<Element>>> members = new HashMap<>();

  /** Starts with nothing remembered. */
  public Hierarchies() {}

  /** The class, its superclasses from the nearest, and then all their interfaces. */
  List<TypeElement> lineage(TypeElement type) {
    return lineages.computeIfAbsent(type, Hierarchies::findLineage);
  }

  private static List<TypeElement> findLineage(TypeElement type) {
    List<TypeElement> lineage = new ArrayList<>();
    TypeElement next = type;
    while (next != null && !lineage.contains(next)) {
      lineage.add(next);
      next = TypeSystem.elementOf(next.getSuperclass());
    }
    for (int i = 0; i < lineage.size(); i++) {
      for (TypeMirror implemented : lineage.get(i).getInterfaces()) {
        TypeElement element = TypeSystem.elementOf(implemented);
        if (element != null && !lineage.contains(element)) {
          lineage.add(element);
        }
      }
    }
    return lineage;
  }

  /** The fields and methods by name, inherited and overridden ones too, the nearest first. */
  Map<String, List<Element>> members(TypeElement type) {
    return members.computeIfAbsent(type, this::findMembers);
  }

  private Map<String, List<Element>> findMembers(TypeElement type) {
    Map<String, List<Element>> byName = new HashMap<>();
    for (TypeElement owner : lineage(type)) {
      for (Element member : owner.getEnclosedElements()) {
        if (member.getKind().isField() || member.getKind() == ElementKind.METHOD) {
          byName
              .computeIfAbsent(member.getSimpleName().toString(), unused -> new ArrayList<>())
              .add(member);
        }
      }
    }
    return byName;
  }
}
