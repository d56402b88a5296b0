package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Programs written for the last release still compile and link. Its API is stored as one line for
 * each thing that they may rely on; today's is left in {@code target/api.txt}, for the next
 * release.
 */
class ReleasedApiTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/org/odekit/scenarios/released/api.txt");

  @Test
  void nothingReleasedIsGoneOrChanged() throws IOException {
    SortedSet<String> api = new TreeSet<>();
    new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/internal/"))
            .importPackages("org.odekit")
            .stream()
            .map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .forEach(
                type ->
                    promises(type)
                        .filter(promise -> !promise.contains("internal"))
                        .forEach(promise -> api.add(type.getName() + ": " + promise)));
    Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), api);
    assertEquals(
        List.of(),
        Files.readAllLines(RELEASED).stream().filter(line -> !api.contains(line)).toList());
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
