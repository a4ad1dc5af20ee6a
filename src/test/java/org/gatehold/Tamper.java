package org.gatehold;

import java.lang.reflect.Field;

/** Reaches into a search's running figures, so that a test can make an increment wrong. */
public final class Tamper {
    private Tamper() {}

    public static <T> T field(Object owner, String name, Class<T> type) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return type.cast(field.get(owner));
    }
}
