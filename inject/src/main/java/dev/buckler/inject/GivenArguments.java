package dev.buckler.inject;

import java.util.List;

/** Matches the arguments of {@link Resolver#create} to a constructor's parameters. */
final class GivenArguments {
  private GivenArguments() {}

  static void assign(Node node, int parameters, Object[] given) {
    for (int position = 0; position < given.length; position++) {
      Object argument = given[position];
      if (argument == null) {
        throw new UnusableClassException(
            "given argument " + (position + 1) + " is null",
            "Arguments are matched by their class, so pass an Optional instead.");
      }
      int best = -1;
      for (int i = 0; i < parameters; i++) {
        if (node.dependencies[i] == null
            && fits(node.needs[i], argument)
            && (best < 0 || claim(node.needs[i]) > claim(node.needs[best]))) {
          best = i;
        }
      }
      if (best < 0) {
        throw new UnusableClassException(
            "given argument %d (%s) fits no free parameter"
                .formatted(position + 1, Key.of(argument.getClass())),
            "Its constructor takes " + List.of(node.needs).subList(0, parameters) + ".");
      }
      node.dependencies[best] = new InstanceNode(node.needs[best], argument);
    }
  }

  private static boolean fits(Key<?> parameter, Object argument) {
    return parameter.rawType() == void.class || parameter.rawType().isInstance(argument);
  }

  /** A parameter with another qualifier most likely names a service, so it comes last. */
  private static int claim(Key<?> parameter) {
    if (parameter.isGiven()) {
      return 2;
    }
    return parameter.isQualified() ? 0 : 1;
  }
}
