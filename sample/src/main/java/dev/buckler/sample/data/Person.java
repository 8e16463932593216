package dev.buckler.sample.data;

import java.time.LocalDate;

/**
 * A member of staff.
 *
 * @param id 0 until the person has been saved
 * @param hours the working hours in a week
 */
public record Person(
    long id,
    String firstName,
    String lastName,
    String title,
    Department department,
    Role role,
    boolean active,
    String email,
    String phone,
    LocalDate started,
    int hours,
    String notes) {

  /** Someone to fill in. */
  public static Person joining(LocalDate today) {
    return new Person(0, "", "", "", Department.PLATFORM, Role.STAFF, true, "", "", today, 40, "");
  }

  public String name() {
    return firstName + " " + lastName;
  }

  public boolean isNew() {
    return id == 0;
  }

  public boolean isAdministrator() {
    return role == Role.ADMINISTRATOR;
  }

  /** The letter that this person is listed under. */
  public String initial() {
    return PeopleTable.fold(lastName)
        .codePoints()
        .limit(1)
        .mapToObj(letter -> Character.toString(Character.toUpperCase(letter)))
        .findFirst()
        .orElse("#");
  }

  public Person movedTo(Department team) {
    return new Person(
        id, firstName, lastName, title, team, role, active, email, phone, started, hours, notes);
  }
}
