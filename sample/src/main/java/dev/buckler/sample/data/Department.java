package dev.buckler.sample.data;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of the company. They form a tree. */
public enum Department {
  COMPANY(null),
  ENGINEERING(COMPANY),
  PLATFORM(ENGINEERING),
  APPLICATIONS(ENGINEERING),
  QUALITY(ENGINEERING),
  COMMERCIAL(COMPANY),
  SALES(COMMERCIAL),
  MARKETING(COMMERCIAL),
  SUPPORT(COMMERCIAL),
  OPERATIONS(COMPANY),
  FINANCE(OPERATIONS),
  PERSONNEL(OPERATIONS);

  private final @Nullable Department parent;

  Department(@Nullable Department parent) {
    this.parent = parent;
  }

  /** The departments that people belong to: those with none below them. */
  public static List<Department> teams() {
    return Stream.of(values()).filter(department -> department.children().isEmpty()).toList();
  }

  public List<Department> children() {
    return Stream.of(values()).filter(other -> other.parent == this).toList();
  }

  /** Whether {@code other} is this department or lies below it. */
  public boolean includes(Department other) {
    return other == this || (other.parent != null && includes(other.parent));
  }
}
