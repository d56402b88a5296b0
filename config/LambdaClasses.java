import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A build step that turns each lambda in a folder of classes into an ordinary class.
 *
 * <p>The JVM otherwise links every lambda on first use, even from a class archive, and a small
 * scenario uses some 800 of them. The tests run on the rewritten classes.
 */
final class LambdaClasses {
  private static final String MARK = "$$Fn";
  private static final String FACTORY = "of$";
  private static final Type OBJECT = Type.getType(Object.class);

  private LambdaClasses() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Map<String, ClassNode> classes = read(folder);
    Map<String, byte[]> made = new TreeMap<>();
    for (ClassNode owner : classes.values()) {
      ClassNode host = classes.get(owner.nestHostClass == null ? owner.name : owner.nestHostClass);
      for (MethodNode method : owner.methods) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof InvokeDynamicInsnNode site
              && site.bsm.getName().equals("metafactory")) {
            String name = owner.name + MARK + made.size();
            made.put(name, implement(name, host.name, site));
            host.visitNestMember(name);
            method.instructions.set(
                site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc));
          }
        }
      }
    }
    // The compiler rebuilds a module whole, so either every class is new or none has a lambda left.
    if (!made.isEmpty()) {
      classes
          .values()
          .removeIf(
              node ->
                  node.name.contains(MARK)
                      && folder.resolve(node.name + ".class").toFile().delete());
      for (ClassNode node : classes.values()) {
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        made.put(node.name, writer.toByteArray());
      }
      for (Map.Entry<String, byte[]> file : made.entrySet()) {
        Files.write(folder.resolve(file.getKey() + ".class"), file.getValue());
      }
    }
  }

  private static Map<String, ClassNode> read(Path folder) throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.of()) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
    return classes;
  }

  /** A class with a field for each captured value, in the nest that may call the lambda's body. */
  private static byte[] implement(String name, String host, InvokeDynamicInsnNode site) {
    Type self = Type.getObjectType(name);
    Type[] captured = Type.getArgumentTypes(site.desc);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    writer.visitNestHost(host);
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter code =
        new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, writer);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      writer.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          "v" + i,
          captured[i].getDescriptor(),
          null,
          null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "v" + i, captured[i]);
    }
    finish(code);
    factory(writer, self, constructor, site.desc);
    body(writer, self, captured, site);
    return writer.toByteArray();
  }

  /** As in the JVM's own lambdas, one that captures nothing has a single instance. */
  private static void factory(
      ClassWriter writer, Type self, Method constructor, String descriptor) {
    Method factory = new Method(FACTORY, descriptor);
    boolean shared = constructor.getArgumentTypes().length == 0;
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_STATIC,
            shared ? Method.getMethod("void <clinit>()") : factory,
            null,
            null,
            writer);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (shared) {
      writer.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
          "only",
          self.getDescriptor(),
          null,
          null);
      code.putStatic(self, "only", self);
      finish(code);
      code = new GeneratorAdapter(Opcodes.ACC_STATIC, factory, null, null, writer);
      code.getStatic(self, "only", self);
    }
    finish(code);
  }

  private static void body(
      ClassWriter writer, Type self, Type[] captured, InvokeDynamicInsnNode site) {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type[] actual = ((Type) site.bsmArgs[2]).getArgumentTypes();
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(target.getDesc())));
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, writer);
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "v" + i, captured[i]);
    }
    for (int i = 0; i < actual.length; i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], actual[i]);
      convert(code, actual[i], wanted.get(captured.length + i));
    }
    int onInstance = target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    int opcode =
        constructs
            ? Opcodes.INVOKESPECIAL
            : target.getTag() == Opcodes.H_INVOKESTATIC ? Opcodes.INVOKESTATIC : onInstance;
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (erased.getReturnType() != Type.VOID_TYPE) {
      convert(
          code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
    }
    finish(code);
  }

  /** Casts, boxes, unboxes or widens the value on the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (fromPrimitive && toPrimitive) {
      code.cast(from, to);
    } else if (fromPrimitive) {
      code.valueOf(from);
    } else if (toPrimitive) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  private static void finish(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
