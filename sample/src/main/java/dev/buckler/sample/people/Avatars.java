package dev.buckler.sample.people;

import static java.util.Objects.requireNonNull;

import dev.buckler.sample.data.Person;
import java.util.List;
import java.util.stream.IntStream;

/** The pictures that stand in for photographs. */
public final class Avatars {
  private static final List<String> ADDRESSES =
      IntStream.range(0, 8)
          .mapToObj(i -> requireNonNull(Avatars.class.getResource("avatar-" + i + ".png")))
          .map(Object::toString)
          .toList();

  private Avatars() {}

  public static String of(Person person) {
    return ADDRESSES.get(Math.floorMod(person.id(), ADDRESSES.size()));
  }
}
