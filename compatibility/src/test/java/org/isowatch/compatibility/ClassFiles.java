package org.isowatch.compatibility;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Compiled classes, by their binary names with slashes. */
record ClassFiles(SortedMap<String, byte[]> byName) {
  /** Those of every module on the class path but this one. */
  static ClassFiles ofProduct() throws IOException, URISyntaxException {
    SortedMap<String, byte[]> found = new TreeMap<>();
    for (URL module : Collections.list(ClassLoader.getSystemResources("org/isowatch"))) {
      try (FileSystem jar =
          module.getProtocol().equals("jar")
              ? FileSystems.newFileSystem(module.toURI(), Map.of())
              : null) {
        found.putAll(in(Path.of(module.toURI())).byName);
      }
    }
    found.keySet().removeIf(name -> name.startsWith("org/isowatch/compatibility/"));
    return new ClassFiles(found);
  }

  static ClassFiles in(Path folder) throws IOException {
    SortedMap<String, byte[]> found = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(path -> path.toString().endsWith(".class")).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        found.put(new ClassReader(bytes).getClassName(), bytes);
      }
    }
    return new ClassFiles(found);
  }

  SortedMap<String, ClassNode> declarations() {
    SortedMap<String, ClassNode> declarations = new TreeMap<>();
    byName.forEach(
        (name, bytes) -> {
          ClassNode type = new ClassNode();
          new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
          declarations.put(name, type);
        });
    return declarations;
  }

  byte[] asJar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      jar.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> file : byName.entrySet()) {
        jar.putNextEntry(new ZipEntry(file.getKey() + ".class"));
        jar.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
