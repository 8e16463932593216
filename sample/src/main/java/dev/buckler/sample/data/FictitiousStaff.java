package dev.buckler.sample.data;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes up people, the same ones each time. Their addresses and numbers are reserved for fiction.
 */
final class FictitiousStaff {
  private static final List<String> FIRST_NAMES =
      words(
          "Amara Anton Beatriz Callum Chiara Dario Élodie Emeka Farid Freya Greta Hana Idris Ines"
              + " Jonas Kaito Leila Lucía Malik Mira Nils Noor Oskar Priya Rafael Runa Selim Søren"
              + " Tamsin Tomás Uma Viktor Wren Yara Zoë");
  private static final List<String> STEMS =
      words(
          "Alder Ash Birch Brook Cald Dun Elm Fair Glen Hart Ives Kest Lark Marl Nor Oak Pem Quill"
              + " Raven Stan Thorn Vale West Yar");
  private static final List<String> ENDINGS = words("by combe field holt mere stead wick worth");
  private static final List<String> LEVELS = List.of("", "", "Senior ", "Lead ", "Junior ");
  private static final List<String> NOTES =
      List.of(
          "",
          "Works from home on Fridays.",
          "First aider for the second floor.",
          "Mentors new starters, and runs the Thursday reading group.");

  private final Random random = new Random(42);
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final List<Department> teams = Department.teams();

  private FictitiousStaff() {}

  static List<Person> of(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(new FictitiousStaff()::person).toList();
  }

  private Person person(int id) {
    String first = pick(FIRST_NAMES);
    String last = pick(STEMS) + pick(ENDINGS);
    Department team = pick(teams);
    String mailbox = PeopleTable.fold(first + "." + last).replace('ø', 'o');
    int namesake = namesakes.merge(mailbox, 1, Integer::sum);
    return new Person(
        id,
        first,
        last,
        pick(LEVELS) + trade(team),
        team,
        random.nextInt(9) == 0 ? Role.ADMINISTRATOR : Role.STAFF,
        random.nextInt(8) != 0,
        mailbox + (namesake > 1 ? "." + namesake : "") + "@example.com",
        "+1 202 555 0" + (100 + random.nextInt(100)),
        LocalDate.of(2012, 1, 2).plusWeeks(random.nextInt(700)),
        pick(List.of(40, 40, 40, 32, 20)),
        pick(NOTES));
  }

  private static String trade(Department team) {
    return switch (team) {
      case PLATFORM -> "Platform Engineer";
      case APPLICATIONS -> "Software Developer";
      case QUALITY -> "Test Engineer";
      case SALES -> "Account Manager";
      case MARKETING -> "Campaign Planner";
      case SUPPORT -> "Support Specialist";
      case FINANCE -> "Accountant";
      default -> "Recruiter";
    };
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
