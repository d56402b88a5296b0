package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Programs written for the last release still compile and link. Its API is stored as one line for
 * each thing that they may rely on; today's is left in {@code target/api.txt}, for the next
 * release. {@code .ci/api-diff} names a built checkout to compare with instead.
 */
class ReleasedApiTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/org/odekit/scenarios/released/api.txt");

  @Test
  void nothingReleasedIsGoneOrChanged() throws IOException {
    SortedSet<String> api =
        api(publicPackages().importPackages("org.odekit"), getClass().getClassLoader());
    Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), api);
    String checkout = System.getProperty("odekit.earlier");
    Collection<String> promised =
        checkout == null ? Files.readAllLines(RELEASED) : apiOfBuild(Path.of(checkout));
    assertFalse(promised.isEmpty());
    assertEquals(List.of(), promised.stream().filter(line -> !api.contains(line)).toList());
  }

  private static SortedSet<String> apiOfBuild(Path checkout) throws IOException {
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.walk(checkout.resolve("scenarios/target"))) {
      for (Path jar :
          files.filter(file -> file.toString().matches(".*/lib/[^/]*\\.jar")).toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    List<Path> classes =
        Stream.of("symbolic", "numeric", "model", "scenarios")
            .map(module -> checkout.resolve(module + "/target/classes"))
            .toList();
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      return api(publicPackages().importPaths(classes), loader);
    }
  }

  private static ClassFileImporter publicPackages() {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .withImportOption(location -> !location.contains("/internal/"));
  }

  private static SortedSet<String> api(JavaClasses classes, ClassLoader loader) {
    return classes.stream()
        .<Class<?>>map(type -> load(type.getName(), loader))
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .flatMap(
            type ->
                promises(type)
                    .filter(promise -> !promise.contains("internal"))
                    .map(promise -> type.getName() + ": " + promise))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException missing) {
      throw new AssertionError(missing);
    }
  }

  /** Inherited members count as the type's own, so that one may move to a supertype. */
  private static Stream<String> promises(Class<?> type) {
    return Stream.of(
            Stream.of(type.isInterface() ? "interface" : "class"),
            supertypes(type).map(above -> "is a " + above.getName()),
            dutiesOfSubtypes(type),
            Stream.of(type.getConstructors()).map(ReleasedApiTest::signature),
            Stream.of(type.getFields()).map(ReleasedApiTest::signature),
            Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("org.odekit."))
                .map(ReleasedApiTest::signature))
        .flatMap(lines -> lines);
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(above -> Stream.concat(Stream.of(above), supertypes(above)))
        .filter(above -> above != Object.class && Modifier.isPublic(above.getModifiers()));
  }

  /** A type that users can extend must stay so, and must ask no more of them. */
  private static Stream<String> dutiesOfSubtypes(Class<?> type) {
    if (type.isSealed()
        || Modifier.isFinal(type.getModifiers())
        || (!type.isInterface() && type.getConstructors().length == 0)) {
      return Stream.of();
    }
    return Stream.of(
        "open to subtypes that implement "
            + Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(ReleasedApiTest::signature)
                .sorted()
                .toList());
  }

  private static String signature(Constructor<?> constructor) {
    return "new" + parameters(constructor);
  }

  private static String signature(Field field) {
    return declaration(field.getModifiers(), field.getGenericType(), field.getName());
  }

  private static String signature(Method method) {
    return declaration(method.getModifiers(), method.getGenericReturnType(), method.getName())
        + parameters(method);
  }

  private static String declaration(int modifiers, Type type, String name) {
    return (Modifier.isStatic(modifiers) ? "static " : "") + type.getTypeName() + " " + name;
  }

  private static String parameters(Executable code) {
    String thrown = names(code.getGenericExceptionTypes());
    return "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
