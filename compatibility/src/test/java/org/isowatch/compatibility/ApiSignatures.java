package org.isowatch.compatibility;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/**
 * Lists the Java API as text: a line for each type, and an indented one for each of its public and
 * protected members, in the notation of class files. {@link ApiStubs} reads it back.
 */
final class ApiSignatures {
  static final SortedMap<Integer, String> MODIFIERS =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(
              Map.of(
                  Opcodes.ACC_PUBLIC, "public",
                  Opcodes.ACC_PROTECTED, "protected",
                  Opcodes.ACC_STATIC, "static",
                  Opcodes.ACC_FINAL, "final",
                  Opcodes.ACC_VARARGS, "varargs",
                  Opcodes.ACC_INTERFACE, "interface",
                  Opcodes.ACC_ABSTRACT, "abstract",
                  Opcodes.ACC_ANNOTATION, "annotation",
                  Opcodes.ACC_ENUM, "enum")));

  private static final String INTERNAL = "Lorg/jetbrains/annotations/ApiStatus$Internal;";

  private final Map<String, ClassNode> types;

  /** For each released type, the line of each member by its name and descriptor. */
  private final Map<String, Map<String, String>> released = new HashMap<>();

  private ApiSignatures(ClassFiles classes, List<String> releasedLines) {
    this.types = classes.declarations();
    Map<String, String> members = new HashMap<>();
    for (String line : releasedLines) {
      String name = line.strip().split(" ", 2)[0];
      if (line.startsWith(" ")) {
        members.put(name, line);
      } else {
        members = new HashMap<>();
        released.put(name, members);
      }
    }
  }

  /** All that was released before, and whatever is new and not marked as internal. */
  static List<String> of(ClassFiles classes, List<String> released) {
    ApiSignatures signatures = new ApiSignatures(classes, released);
    return signatures.types.values().stream()
        .filter(signatures::isApi)
        .flatMap(
            type -> Stream.concat(Stream.of(signatures.header(type)), signatures.members(type)))
        .toList();
  }

  private boolean isApi(ClassNode type) {
    return isVisible(accessOf(type))
        && outerOf(type).map(this::isApi).orElse(true)
        && (released.containsKey(type.name) || !isInternal(type));
  }

  /** A supertype of our own that is not API must stay free to change, and so is not listed. */
  private boolean isListed(String supertype) {
    return !types.containsKey(supertype) || isApi(types.get(supertype));
  }

  private boolean isInternal(ClassNode type) {
    ClassNode packageInfo = types.get(type.name.replaceFirst("[^/]*$", "package-info"));
    return isMarked(type.invisibleAnnotations)
        || (packageInfo != null && isMarked(packageInfo.invisibleAnnotations))
        || outerOf(type).map(this::isInternal).orElse(false);
  }

  private String header(ClassNode type) {
    String superclass = type.superName;
    while (!isListed(superclass)) {
      superclass = types.get(superclass).superName;
    }
    return type.name
        + modifiers(accessOf(type))
        + attribute("extends", superclass)
        + attribute("implements", interfacesOf(type).distinct().toList())
        + attribute("permits", type.permittedSubclasses)
        + attribute("generic", type.signature);
  }

  /** Its own, and those that it gets from a supertype that is not listed. */
  private Stream<String> interfacesOf(ClassNode type) {
    Stream<String> inherited =
        isListed(type.superName) ? Stream.empty() : interfacesOf(types.get(type.superName));
    return Stream.concat(
        type.interfaces.stream()
            .flatMap(name -> isListed(name) ? Stream.of(name) : interfacesOf(types.get(name))),
        inherited);
  }

  private record Member(
      String name, int access, @Nullable List<AnnotationNode> annotations, String attributes) {}

  private Stream<String> members(ClassNode type) {
    Stream<Member> fields =
        type.fields.stream()
            .map(
                field ->
                    new Member(
                        field.name + ":" + field.desc,
                        field.access,
                        field.invisibleAnnotations,
                        attribute("generic", field.signature)));
    Stream<Member> methods =
        type.methods.stream()
            .map(
                method ->
                    new Member(
                        method.name + method.desc,
                        method.access,
                        method.invisibleAnnotations,
                        attribute("throws", method.exceptions)
                            + attribute("generic", method.signature)));
    // A released member that has moved to a supertype keeps its line.
    SortedMap<String, String> lines = new TreeMap<>(released.getOrDefault(type.name, Map.of()));
    Stream.concat(fields, methods)
        .filter(member -> isVisible(member.access))
        .filter(
            member ->
                lines.containsKey(member.name)
                    || !(isInternal(type) || isMarked(member.annotations))
                    || mustBeImplemented(member))
        .toList()
        .forEach(
            member ->
                lines.put(
                    member.name,
                    "  " + member.name + modifiers(member.access) + member.attributes));
    return lines.values().stream();
  }

  /** Left out, it would count as newly added, and so as a break, in every later build. */
  private static boolean mustBeImplemented(Member member) {
    return (member.access & Opcodes.ACC_ABSTRACT) != 0;
  }

  private Optional<ClassNode> outerOf(ClassNode type) {
    return nestingOf(type).map(nesting -> nesting.outerName).map(types::get);
  }

  /** Only here does a class file say that a nested type is static or protected. */
  private static Optional<InnerClassNode> nestingOf(ClassNode type) {
    return type.innerClasses.stream().filter(inner -> inner.name.equals(type.name)).findFirst();
  }

  private static int accessOf(ClassNode type) {
    return nestingOf(type).map(nesting -> nesting.access).orElse(type.access);
  }

  private static boolean isVisible(int access) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        && (access & Opcodes.ACC_SYNTHETIC) == 0;
  }

  private static boolean isMarked(@Nullable List<AnnotationNode> annotations) {
    return annotations != null && annotations.stream().anyMatch(each -> each.desc.equals(INTERNAL));
  }

  private static String modifiers(int access) {
    return MODIFIERS.entrySet().stream()
        .filter(modifier -> (access & modifier.getKey()) != 0)
        .map(modifier -> " " + modifier.getValue())
        .collect(Collectors.joining());
  }

  private static String attribute(String key, @Nullable List<String> values) {
    return values == null || values.isEmpty() ? "" : attribute(key, String.join(",", values));
  }

  private static String attribute(String key, @Nullable String value) {
    return value == null ? "" : " " + key + "=" + value;
  }
}
