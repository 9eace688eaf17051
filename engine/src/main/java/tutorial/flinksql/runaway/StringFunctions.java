package tutorial.flinksql.runaway;

import java.util.Set;
import org.apache.flink.shaded.asm9.org.objectweb.asm.MethodVisitor;
import org.apache.flink.shaded.asm9.org.objectweb.asm.Opcodes;
import org.apache.flink.shaded.asm9.org.objectweb.asm.Type;

/**
 * An edit that sends the unbounded calls of Flink's string functions through {@link Bounded}. Functions of our own
 * under the same names would change plans, types and error messages, and could not cover LIKE or SIMILAR TO.
 */
public final class StringFunctions extends MethodVisitor {
    private static final String BOUNDED = Type.getInternalName(Bounded.class);
    private static final Set<String> REDIRECTED = Set.of(
            "java/util/regex/Pattern.matcher(Ljava/lang/CharSequence;)",
            "java/util/regex/Pattern.matches(Ljava/lang/String;Ljava/lang/CharSequence;)",
            "java/lang/String.replaceAll(Ljava/lang/String;Ljava/lang/String;)",
            "java/lang/String.replace(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)",
            "org/apache/flink/table/utils/EncodingUtils.repeat(Ljava/lang/String;I)");

    public StringFunctions(MethodVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
        if (REDIRECTED.contains(owner + "." + name + type.substring(0, type.indexOf(')') + 1))) {
            String withReceiver = opcode == Opcodes.INVOKESTATIC ? type : "(L" + owner + ";" + type.substring(1);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, BOUNDED, name, withReceiver, false);
        } else {
            super.visitMethodInsn(opcode, owner, name, type, onInterface);
        }
    }

    /** LPAD and RPAD make their result as an array of characters. */
    @Override
    public void visitIntInsn(int opcode, int operand) {
        if (opcode == Opcodes.NEWARRAY && operand == Opcodes.T_CHAR) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, BOUNDED, "length", "(I)I", false);
        }
        super.visitIntInsn(opcode, operand);
    }
}
