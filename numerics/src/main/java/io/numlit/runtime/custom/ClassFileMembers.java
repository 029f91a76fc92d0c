package io.numlit.runtime.custom;

import io.numlit.FromLiteral;
import io.numlit.Suffix;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the members of a class from its class file (JVMS 4). Reflection lists none of them if even
 * one mentions a class that is absent, although the JVM runs all the others.
 */
public final class ClassFileMembers {
  private static final int SYNTHETIC = 0x1000;

  /** The members whose types can all be loaded. A field's type is that of its getter. */
  final List<MemberInfo> fields = new ArrayList<>();

  final List<MemberInfo> methods = new ArrayList<>();

  private final Class<?> owner;
  private final DataInputStream in;
  private String[] texts = {};

  private ClassFileMembers(Class<?> owner, byte[] classFile) {
    this.owner = owner;
    this.in = new DataInputStream(new ByteArrayInputStream(classFile));
  }

  /** Throws {@code absent}, the failure of reflection, if the class file is not to be had. */
  static ClassFileMembers read(Class<?> owner, NoClassDefFoundError absent) {
    try (InputStream file =
        owner.getResourceAsStream("/" + owner.getName().replace('.', '/') + ".class")) {
      if (file == null) {
        throw absent;
      }
      ClassFileMembers members = new ClassFileMembers(owner, file.readAllBytes());
      members.readAll();
      return members;
    } catch (IOException e) {
      absent.addSuppressed(e);
      throw absent;
    }
  }

  private void readAll() throws IOException {
    in.skipNBytes(8);
    texts = new String[in.readUnsignedShort()];
    for (int i = 1; i < texts.length; i++) {
      int tag = in.readUnsignedByte();
      if (tag == 1) {
        texts[i] = in.readUTF();
      } else {
        in.skipNBytes(sizeOfConstant(tag));
        i += sizeOfConstant(tag) / Long.BYTES;
      }
    }
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    readMembers(fields, "()");
    readMembers(methods, "");
  }

  /** The bytes after the tag of a constant that is no text. One of eight takes two places. */
  public static int sizeOfConstant(int tag) {
    return switch (tag) {
      case 5, 6 -> 8;
      case 7, 8, 16, 19, 20 -> 2;
      case 15 -> 3;
      default -> 4;
    };
  }

  private void readMembers(List<MemberInfo> found, String descriptorPrefix) throws IOException {
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      int modifiers = in.readUnsignedShort();
      String name = text();
      String descriptor = descriptorPrefix + text();
      MemberInfo.Marks marks = readAttributes();
      try {
        MethodType type = MethodType.fromMethodDescriptorString(descriptor, owner.getClassLoader());
        if ((modifiers & SYNTHETIC) == 0 && !name.equals("<clinit>")) {
          found.add(
              new MemberInfo(
                  owner,
                  name,
                  name.equals("<init>") ? type.changeReturnType(owner) : type,
                  modifiers,
                  null,
                  marks));
        }
      } catch (TypeNotPresentException | NoClassDefFoundError absent) {
        // No site can call a member whose types are absent.
      }
    }
  }

  private MemberInfo.@Nullable Marks readAttributes() throws IOException {
    boolean fromLiteral = false;
    List<String> suffixes = null;
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      boolean annotations = text().equals("RuntimeVisibleAnnotations");
      int length = in.readInt();
      in.skipNBytes(annotations ? 0 : length);
      for (int left = annotations ? in.readUnsignedShort() : 0; left > 0; left--) {
        List<String> strings = new ArrayList<>();
        String annotation = readAnnotation(strings);
        fromLiteral |= annotation.equals(FromLiteral.class.descriptorString());
        suffixes = annotation.equals(Suffix.class.descriptorString()) ? strings : suffixes;
      }
    }
    return fromLiteral || suffixes != null ? new MemberInfo.Marks(fromLiteral, suffixes) : null;
  }

  /** Returns the annotation's descriptor, and collects the strings among its values. */
  private String readAnnotation(List<String> strings) throws IOException {
    String descriptor = text();
    for (int pairs = in.readUnsignedShort(); pairs > 0; pairs--) {
      in.skipNBytes(2);
      readValue(strings);
    }
    return descriptor;
  }

  private void readValue(List<String> strings) throws IOException {
    switch (in.readUnsignedByte()) {
      case 's' -> strings.add(text());
      case 'e' -> in.skipNBytes(4);
      case '@' -> readAnnotation(strings);
      case '[' -> {
        for (int count = in.readUnsignedShort(); count > 0; count--) {
          readValue(strings);
        }
      }
      default -> in.skipNBytes(2);
    }
  }

  private String text() throws IOException {
    return texts[in.readUnsignedShort()];
  }
}
