package dev.buckler.inject;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.atinject.tck.Tck;
import org.atinject.tck.auto.Car;
import org.atinject.tck.auto.Convertible;
import org.atinject.tck.auto.Drivers;
import org.atinject.tck.auto.DriversSeat;
import org.atinject.tck.auto.Engine;
import org.atinject.tck.auto.FuelTank;
import org.atinject.tck.auto.Seat;
import org.atinject.tck.auto.Tire;
import org.atinject.tck.auto.V8Engine;
import org.atinject.tck.auto.accessories.SpareTire;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class JakartaTckTest {
  @TestFactory
  Stream<DynamicTest> passesTheTckWithPrivateMembers() {
    var services = new Services();
    services.addTransient(Car.class).to(Convertible.class);
    services.addTransient(Seat.class).qualifiedBy(Drivers.class).to(DriversSeat.class);
    services.addTransient(Engine.class).to(V8Engine.class);
    services.addTransient(Tire.class).named("spare").to(SpareTire.class);
    services.addTransient(FuelTank.class);
    Car car = services.build().get(Car.class);

    List<TestCase> cases =
        cases(Tck.testsFor(car, /* supportsStatic= */ false, /* supportsPrivate= */ true)).toList();

    assertThat(cases).hasSize(50);
    return cases.stream().map(test -> DynamicTest.dynamicTest(test.getName(), test::runBare));
  }

  private static Stream<TestCase> cases(Test test) {
    return test instanceof TestSuite suite
        ? Collections.list(suite.tests()).stream().flatMap(JakartaTckTest::cases)
        : Stream.of((TestCase) test);
  }
}
