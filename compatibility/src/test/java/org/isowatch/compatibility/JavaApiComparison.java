package org.isowatch.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtMethod;
import javassist.NotFoundException;

/** Asks japicmp for the changes that break a user's binaries or source. */
final class JavaApiComparison {
  private JavaApiComparison() {}

  static List<String> breaks(List<String> releasedSignatures, ClassFiles today) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    return new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(ApiStubs.of(releasedSignatures).asJar(), "1", "released"),
                new JApiCmpArchive(today.asJar(), "2", "today"))
            .stream()
            .filter(type -> type.getOldClass().isPresent())
            .flatMap(JavaApiComparison::breaksOf)
            .distinct()
            .toList();
  }

  private static Stream<String> breaksOf(JApiClass type) {
    String name = type.getFullyQualifiedName();
    return Stream.of(
            breaksOf(name, type),
            breaksOf(name, type.getSuperclass()),
            type.getInterfaces().stream().flatMap(each -> breaksOf(name, each)),
            type.getFields().stream()
                .flatMap(field -> breaksOf(name + "." + field.getName(), field)),
            type.getConstructors().stream().flatMap(each -> breaksOfCall(name, each)),
            type.getMethods().stream()
                .flatMap(method -> breaksOfCall(name + "." + method.getName(), method)))
        .flatMap(breaks -> breaks)
        .filter(found -> !isAboutNewAbstractMethod(found) || demandsMoreOfImplementers(type));
  }

  private static Stream<String> breaksOf(String name, JApiCompatibility element) {
    return element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> name + ": " + change.getType());
  }

  /** A change of type arguments is recorded on the parameter or the return type that has it. */
  private static Stream<String> breaksOfCall(String name, JApiBehavior call) {
    List<JApiCompatibility> parts = new ArrayList<>(call.getParameters());
    parts.add(call);
    if (call instanceof JApiMethod method) {
      parts.add(method.getReturnType());
    }
    String parameters =
        call.getParameters().stream()
            .map(JApiParameter::getType)
            .collect(Collectors.joining(", ", "(", ")"));
    return parts.stream().flatMap(part -> breaksOf(name + parameters, part));
  }

  private static boolean isAboutNewAbstractMethod(String found) {
    return found.endsWith(": " + JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE)
        || found.endsWith(
            ": " + JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);
  }

  /**
   * A deprecated interface may extend its replacement, and give the new methods as defaults. That
   * breaks nobody, yet japicmp reports the methods as abstract.
   */
  private static boolean demandsMoreOfImplementers(JApiClass type) {
    try {
      return !unimplementedIn(type.getOldClass().orElseThrow())
          .containsAll(unimplementedIn(type.getNewClass().orElseThrow()));
    } catch (NotFoundException missing) {
      throw new IllegalStateException(missing);
    }
  }

  private static Set<String> unimplementedIn(CtClass type) throws NotFoundException {
    List<CtMethod> methods = new ArrayList<>();
    addMethods(type, methods);
    return methods.stream()
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .filter(method -> methods.stream().noneMatch(other -> overrides(other, method)))
        .map(method -> method.getName() + method.getSignature())
        .collect(Collectors.toSet());
  }

  private static void addMethods(CtClass type, List<CtMethod> methods) throws NotFoundException {
    methods.addAll(List.of(type.getDeclaredMethods()));
    for (CtClass supertype : type.getInterfaces()) {
      addMethods(supertype, methods);
    }
    if (!type.isInterface() && type.getSuperclass() != null) {
      addMethods(type.getSuperclass(), methods);
    }
  }

  private static boolean overrides(CtMethod method, CtMethod inherited) {
    try {
      return method.equals(inherited)
          && !Modifier.isAbstract(method.getModifiers())
          && method.getDeclaringClass().subtypeOf(inherited.getDeclaringClass());
    } catch (NotFoundException missing) {
      throw new IllegalStateException(missing);
    }
  }
}
