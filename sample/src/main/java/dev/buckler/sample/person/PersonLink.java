package dev.buckler.sample.person;

import dev.buckler.sample.data.Person;
import dev.buckler.viewmodel.navigation.RouteParameter;

/** Whose page to open, and on which tab. */
public record PersonLink(long id, Part tab) {
  /** The tabs of a person's page. */
  public enum Part {
    DETAILS,
    NOTES
  }

  /** Reads the link from a route such as {@code people/42?tab=notes}. */
  public static final RouteParameter<PersonLink> PARAMETER =
      RouteParameter.longInteger("id")
          .and(RouteParameter.choice("tab", Part.class).orElse(Part.DETAILS), PersonLink::new);

  public static PersonLink to(Person person) {
    return new PersonLink(person.id(), Part.DETAILS);
  }
}
