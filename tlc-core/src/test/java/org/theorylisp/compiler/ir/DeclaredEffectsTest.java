package org.theorylisp.compiler.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Output;
import org.theorylisp.runtime.value.Failure;

/** Holds what each primitive declares against what its method can be seen to reach. Passes trust the declaration. */
class DeclaredEffectsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.theorylisp");

    private static Set<Primitive> primitives() throws IllegalAccessException {
        Set<Primitive> all = new HashSet<>();
        for (JavaClass type : CLASSES) {
            for (JavaField field : type.getFields()) {
                if (field.getRawType().isEquivalentTo(Primitive.class)
                        && field.getModifiers().contains(JavaModifier.STATIC)) {
                    Field constant = field.reflect();
                    constant.setAccessible(true);
                    all.add((Primitive) constant.get(null));
                }
            }
        }
        Library.vocabulary().stream()
                .map(Library::builtin)
                .filter(Objects::nonNull)
                .forEach(builtin -> all.add(builtin.primitive()));
        Builtins actinide = new Builtins(false);
        actinide.names().stream()
                .map(actinide::get)
                .filter(Objects::nonNull)
                .forEach(builtin -> all.add(builtin.primitive()));
        all.remove(null);
        return all;
    }

    /** Leaves out what the making of an error does, since that ends the operation. */
    private static int reachedEffects(JavaCodeUnit method, Set<JavaCodeUnit> seen) {
        JavaClass owner = method.getOwner();
        if (owner.isAssignableTo(Failure.class) || owner.isAssignableTo(Exit.class)) {
            return Effects.FAILS;
        }
        if (owner.isEquivalentTo(Output.class) || owner.getName().endsWith(".host.Input")) {
            return Effects.WRITES;
        }
        if (owner.isAssignableTo(Procedure.class) && method.getName().matches("call.*|apply|invoke|run")) {
            return Effects.CALLS;
        }
        int effects = Effects.NONE;
        if (owner.getPackageName().startsWith("org.theorylisp") && seen.add(method)) {
            for (JavaCall<?> call : method.getCallsFromSelf()) {
                effects |= call.getTarget()
                        .resolveMember()
                        .map(target -> reachedEffects(target, seen))
                        .orElse(Effects.NONE);
            }
        }
        return effects;
    }

    @Test
    void noPrimitiveDoesMoreThanItDeclares() throws IllegalAccessException {
        List<String> understated = new ArrayList<>();
        int found = Effects.NONE;
        for (Primitive primitive : primitives()) {
            Method method = primitive.method();
            if (CLASSES.contain(primitive.owner())) {
                int reached = reachedEffects(
                        CLASSES.get(primitive.owner()).getMethod(method.getName(), method.getParameterTypes()),
                        new HashSet<>());
                found |= reached;
                // Equality compares numbers only once it has seen that both are, which the call graph does not show.
                reached &= primitive.intrinsic() == Primitive.Intrinsic.EQUAL ? ~Effects.FAILS : ~0;
                if ((reached & ~primitive.effects()) != 0) {
                    understated.add(primitive.owner().getSimpleName() + "." + method.getName() + " lacks "
                            + (reached & ~primitive.effects()));
                }
            }
        }
        assertEquals(List.of(), understated);
        assertEquals(Effects.FAILS | Effects.WRITES | Effects.CALLS, found);
    }
}
