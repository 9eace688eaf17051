package tutorial.flinksql.executor;

import org.apache.flink.shaded.asm9.org.objectweb.asm.MethodVisitor;
import org.apache.flink.shaded.asm9.org.objectweb.asm.Opcodes;

/**
 * A query's sink answers in many small writes, on a socket for which Flink does not set TCP_NODELAY. Each answer then
 * waits for a delayed acknowledgement, which on Linux is 40 ms. This edit sets it.
 */
public final class ResultSocket extends MethodVisitor {
    public ResultSocket(MethodVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
        super.visitMethodInsn(opcode, owner, name, type, onInterface);
        if (name.equals("acceptWithoutTimeout")) {
            super.visitInsn(Opcodes.DUP);
            super.visitInsn(Opcodes.ICONST_1);
            super.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/net/Socket", "setTcpNoDelay", "(Z)V", false);
        }
    }
}
