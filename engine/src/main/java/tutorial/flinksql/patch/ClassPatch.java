package tutorial.flinksql.patch;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.UnaryOperator;
import org.apache.flink.shaded.asm9.org.objectweb.asm.ClassReader;
import org.apache.flink.shaded.asm9.org.objectweb.asm.ClassVisitor;
import org.apache.flink.shaded.asm9.org.objectweb.asm.ClassWriter;
import org.apache.flink.shaded.asm9.org.objectweb.asm.MethodVisitor;
import org.apache.flink.shaded.asm9.org.objectweb.asm.Opcodes;

/** Loads one of Flink's classes with its methods edited. Only the embedded engine does this, and only at start-up. */
public final class ClassPatch {
    private ClassPatch() {}

    /** @param neighbour any other class of the same package: naming the class itself would load it unedited */
    public static void load(Class<?> neighbour, String name, UnaryOperator<MethodVisitor> edit) throws IOException, IllegalAccessException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        try (InputStream original = neighbour.getResourceAsStream(name + ".class")) {
            new ClassReader(original).accept(new ClassVisitor(Opcodes.ASM9, writer) {
                @Override
                public MethodVisitor visitMethod(int access, String method, String type, String signature, String[] thrown) {
                    return edit.apply(super.visitMethod(access, method, type, signature, thrown));
                }
            }, 0);
        }
        MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(writer.toByteArray());
    }
}
