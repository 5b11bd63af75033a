package org.downcomer;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what a program can rely on in the exported packages, a line for each promise. To freeze a
 * release, run it from the project's root and keep its output under src/test/resources/api.
 */
public final class ApiSignatures {
  private ApiSignatures() {}

  public static void main(String[] arguments) throws IOException {
    current().forEach(System.out::println);
  }

  static Set<String> exportedPackages() throws IOException {
    return Pattern.compile("exports ([\\w.]+);")
        .matcher(Files.readString(Path.of("src/main/java/module-info.java")))
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  static List<String> current() throws IOException {
    Set<String> exported = exportedPackages();
    Set<String> lines = new TreeSet<>();
    for (JavaClass found : ArchitectureTest.CLASSES) {
      if (exported.contains(found.getPackageName()) && ArchitectureTest.isVisible(found)) {
        describe(found.reflect(), lines);
      }
    }
    return lines.stream()
        .map(line -> line.replaceAll("java\\.(lang|util)\\.|org\\.downcomer\\.", ""))
        .toList();
  }

  private static void describe(Class<?> type, Set<String> lines) {
    String name = type.getName() + ": ";
    lines.add(
        name
            + (type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class")
            + " "
            + List.of(type.getTypeParameters()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(parent -> !parent.equals("java.lang.Object"))
        .forEach(parent -> lines.add(name + "is a " + parent));
    for (Field field : type.getFields()) {
      lines.add(name + field.toGenericString().replace(type.getName() + ".", ""));
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add(name + constructor.toGenericString());
    }
    Set<String> toImplement = new TreeSet<>();
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
        String signature =
            method
                .toGenericString()
                .replace(type.getName() + ".", "")
                .replaceAll("(public|abstract|default|final) ", "");
        lines.add(name + signature);
        if (Modifier.isAbstract(method.getModifiers())) {
          toImplement.add(signature);
        }
      }
    }
    // A new abstract method would break every class of a user's that extends this type.
    if (!type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
      lines.add(name + "is extended by implementing " + toImplement);
    }
  }
}
