package org.isowatch.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Turns the text of {@link ApiSignatures} into classes without code, which japicmp can read. */
final class ApiStubs {
  private ApiStubs() {}

  static ClassFiles of(List<String> signatures) {
    List<ClassNode> types = new ArrayList<>();
    for (String text : signatures) {
      Line line = new Line(List.of(text.strip().split(" ", -1)));
      if (text.startsWith(" ")) {
        addMember(types.get(types.size() - 1), line);
      } else {
        types.add(type(line));
      }
    }
    SortedMap<String, byte[]> stubs = new TreeMap<>();
    for (ClassNode type : types) {
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      stubs.put(type.name, writer.toByteArray());
    }
    return new ClassFiles(stubs);
  }

  private static ClassNode type(Line line) {
    ClassNode type = new ClassNode();
    String name = line.name();
    int topLevelAccess =
        Opcodes.ACC_PUBLIC | (line.access() & ~(Opcodes.ACC_STATIC | Opcodes.ACC_PROTECTED));
    type.visit(
        Opcodes.V17,
        topLevelAccess,
        name,
        line.value("generic"),
        line.value("extends"),
        line.values("implements"));
    Stream.of(line.values("permits")).forEach(type::visitPermittedSubclass);
    int nesting = name.lastIndexOf('$');
    if (nesting > 0) {
      type.visitInnerClass(
          name, name.substring(0, nesting), name.substring(nesting + 1), line.access());
    }
    return type;
  }

  private static void addMember(ClassNode type, Line line) {
    String[] parts = line.name().split(":|(?=\\()", 2);
    if (parts[1].startsWith("(")) {
      type.visitMethod(
          line.access(), parts[0], parts[1], line.value("generic"), line.values("throws"));
    } else {
      type.visitField(line.access(), parts[0], parts[1], line.value("generic"), null);
    }
  }

  private record Line(List<String> words) {
    String name() {
      return words.get(0);
    }

    int access() {
      return ApiSignatures.MODIFIERS.entrySet().stream()
          .filter(modifier -> words.contains(modifier.getValue()))
          .mapToInt(Map.Entry::getKey)
          .sum();
    }

    @Nullable String value(String key) {
      return words.stream()
          .filter(word -> word.startsWith(key + "="))
          .map(word -> word.substring(key.length() + 1))
          .findFirst()
          .orElse(null);
    }

    String[] values(String key) {
      String list = value(key);
      return list == null ? new String[0] : list.split(",", -1);
    }
  }
}
