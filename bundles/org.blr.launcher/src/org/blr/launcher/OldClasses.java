package org.blr.launcher;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Java caches no class that was compiled for Java 5, as picocli is, because it lacks the verifier's stack maps. */
final class OldClasses {
    private OldClasses() {}

    /**
     * The same code, with stack maps.
     *
     * @param types finds the classes that the code uses
     */
    static byte[] renew(byte[] classFile, ClassLoader types) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return types;
            }
        };
        ClassVisitor asJava6 = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public void visit(
                    int version, int access, String name, String signature, String parent, String[] interfaces) {
                super.visit(Opcodes.V1_6, access, name, signature, parent, interfaces);
            }
        };
        new ClassReader(classFile).accept(asJava6, 0);
        return writer.toByteArray();
    }
}
