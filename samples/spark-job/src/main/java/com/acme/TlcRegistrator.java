package com.acme;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import org.apache.spark.serializer.KryoRegistrator;
import org.theorylisp.runtime.Machine;

/** Spark has Kryo 4, which cannot write any Java record. */
public final class TlcRegistrator implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
        kryo.register(Machine.Result.class, new JavaSerializer());
    }
}
