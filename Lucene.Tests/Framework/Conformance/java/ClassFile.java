import java.io.*;
import java.lang.invoke.MethodType;
import java.util.*;

/** Writes a class whose methods only forward calls. They never branch, so they need no stack map frames. */
final class ClassFile {
  private static final int DUP = 0x59, SIPUSH = 0x11, ILOAD = 0x15, ALOAD_0 = 0x2a, AASTORE = 0x53, IRETURN = 0xac, RETURN = 0xb1;
  private static final int INVOKEVIRTUAL = 0xb6, INVOKESPECIAL = 0xb7, INVOKESTATIC = 0xb8, ANEWARRAY = 0xbd, CHECKCAST = 0xc0;
  private static final int PUBLIC = 0x01, FINAL_SUPER = 0x30, VARARGS = 0x80;

  private static final class Bytes extends DataOutputStream {
    Bytes() {
      super(new ByteArrayOutputStream());
    }

    Bytes op(int opcode, int operand) throws IOException {
      write(opcode);
      return shorts(operand);
    }

    Bytes shorts(int... values) throws IOException {
      for (int value : values) writeShort(value);
      return this;
    }

    byte[] toArray() {
      return ((ByteArrayOutputStream) out).toByteArray();
    }
  }

  private final Bytes constants = new Bytes(), header = new Bytes(), methods = new Bytes();
  private final Class<?> base;
  private int constantCount, methodCount;

  ClassFile(String name, Class<?> base, List<Class<?>> interfaces) throws IOException {
    this.base = base;
    header.shorts(PUBLIC | FINAL_SUPER, constant(7, text(name)), type(base), interfaces.size());
    for (Class<?> each : interfaces) header.shorts(type(each));
  }

  void addSuperCall(String name, String target, MethodType type, boolean varargs) throws IOException {
    Bytes code = new Bytes();
    code.write(ALOAD_0);
    int slot = 1;
    for (Class<?> parameter : type.parameterList()) slot = load(code, parameter, slot);
    code.op(INVOKESPECIAL, method(base, target, type));
    addMethod(name, type, varargs ? PUBLIC | VARARGS : PUBLIC, code, slot);
  }

  void addScriptCall(String name, MethodType type, int methodNumber) throws IOException {
    Bytes code = new Bytes();
    code.write(ALOAD_0);
    code.op(SIPUSH, methodNumber).op(SIPUSH, type.parameterCount()).op(ANEWARRAY, type(Object.class));
    int slot = 1, index = 0;
    for (Class<?> parameter : type.parameterList()) {
      code.write(DUP);
      slot = load(code.op(SIPUSH, index++), parameter, slot);
      Class<?> box = Values.boxed(parameter);
      if (parameter.isPrimitive()) code.op(INVOKESTATIC, method(box, "valueOf", MethodType.methodType(box, parameter)));
      code.write(AASTORE);
    }
    code.op(INVOKESTATIC, method(Bridge.class, "callScript", MethodType.methodType(Object.class, Object.class, int.class, Object[].class)));
    Class<?> result = type.returnType();
    if (result != void.class) {
      code.op(CHECKCAST, type(Values.boxed(result)));
      if (result.isPrimitive()) code.op(INVOKEVIRTUAL, method(Values.boxed(result), result + "Value", MethodType.methodType(result)));
    }
    addMethod(name, type, PUBLIC, code, slot);
  }

  byte[] toBytes() throws IOException {
    Bytes file = new Bytes().shorts(0xcafe, 0xbabe, 0, 52, constantCount + 1);
    file.write(constants.toArray());
    file.write(header.toArray());
    file.shorts(0, methodCount).write(methods.toArray());
    return file.shorts(0).toArray();
  }

  private void addMethod(String name, MethodType type, int access, Bytes code, int slots) throws IOException {
    code.write(type.returnType() == void.class ? RETURN : IRETURN + opcodeOffset(type.returnType()));
    methods.shorts(access, text(name), text(type.toMethodDescriptorString()), 1, text("Code")).writeInt(12 + code.size());
    methods.shorts(slots + 8, slots).writeInt(code.size());
    methods.write(code.toArray());
    methods.shorts(0, 0);
    methodCount++;
  }

  private static int load(Bytes code, Class<?> type, int slot) throws IOException {
    code.write(ILOAD + opcodeOffset(type));
    code.write(slot);
    return slot + (type == long.class || type == double.class ? 2 : 1);
  }

  /** Loads and returns come in the order int, long, float, double, reference. */
  private static int opcodeOffset(Class<?> type) {
    return !type.isPrimitive() ? 4 : type == long.class ? 1 : type == float.class ? 2 : type == double.class ? 3 : 0;
  }

  private int method(Class<?> owner, String name, MethodType type) throws IOException {
    return constant(10, type(owner), constant(12, text(name), text(type.toMethodDescriptorString())));
  }

  private int type(Class<?> type) throws IOException {
    return constant(7, text(type.getName().replace('.', '/')));
  }

  private int text(String value) throws IOException {
    constants.write(1);
    constants.writeUTF(value);
    return ++constantCount;
  }

  private int constant(int tag, int... references) throws IOException {
    constants.write(tag);
    constants.shorts(references);
    return ++constantCount;
  }
}
