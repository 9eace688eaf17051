package tutorial.flinksql.runaway;

import java.util.HashSet;
import java.util.Set;
import org.apache.flink.shaded.asm9.org.objectweb.asm.Label;
import org.apache.flink.shaded.asm9.org.objectweb.asm.MethodVisitor;
import org.apache.flink.shaded.asm9.org.objectweb.asm.Opcodes;
import org.apache.flink.shaded.asm9.org.objectweb.asm.Type;

/**
 * An edit that has {@link Sizes} check every array, string and list as it is made. It knows no function by name, so a
 * value cannot outgrow the heap by one that nobody thought of.
 */
public final class ValueSizes extends MethodVisitor {
    private static final String SIZES = Type.getInternalName(Sizes.class);
    private static final Set<String> RESULTS = Set.of("Ljava/lang/String;", "Ljava/lang/StringBuilder;", "[B");
    private static final Set<String> REDIRECTED = Set.of(
            "java/util/List.add(Ljava/lang/Object;)Z",
            "java/math/BigDecimal.movePointRight(I)Ljava/math/BigDecimal;",
            "java/util/Formatter.format(Ljava/lang/String;[Ljava/lang/Object;)Ljava/util/Formatter;");

    private final Set<Label> catchAlls = new HashSet<>();
    private boolean catching;

    public ValueSizes(MethodVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        if (opcode == Opcodes.NEWARRAY) {
            call("length", "(I)I");
        }
        super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
        if (REDIRECTED.contains(owner + "." + name + type)) {
            call(name, "(L" + owner + ";" + type.substring(1));
            return;
        }
        if (owner.equals("java/util/Arrays") && name.equals("copyOf") && type.contains("I)")) {
            call("length", "(I)I");
        }
        super.visitMethodInsn(opcode, owner, name, type, onInterface);
        String result = type.substring(type.indexOf(')') + 1);
        if (RESULTS.contains(result)) {
            call("made", "(" + result + ")" + result);
        }
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, String caught) {
        if ("java/lang/Throwable".equals(caught)) {
            catchAlls.add(handler);
        }
        super.visitTryCatchBlock(start, end, handler, caught);
    }

    @Override
    public void visitLabel(Label label) {
        catching = catchAlls.contains(label);
        super.visitLabel(label);
    }

    /** Some functions turn whatever is thrown into NULL, which would hide the refusal. A handler begins by storing it. */
    @Override
    public void visitVarInsn(int opcode, int variable) {
        if (catching && opcode == Opcodes.ASTORE) {
            super.visitInsn(Opcodes.DUP);
            call("caught", "(Ljava/lang/Throwable;)V");
        }
        catching = false;
        super.visitVarInsn(opcode, variable);
    }

    private void call(String name, String type) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, SIZES, name, type, false);
    }
}
