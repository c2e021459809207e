package dev.switchgen.fabric.shared;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/** Describes a shared-memory switch in Java; see {@code switchgen list shared_memory}. */
public final class SharedMemory extends ChoiceBuilder<Architecture, SharedMemory> {
  private SharedMemory() {
    super(new SharedMemoryArchitecture());
  }

  public static SharedMemory sharedMemory() {
    return new SharedMemory();
  }

  public SharedMemory bytes(int bytes) {
    return set(SharedMemoryArchitecture.BYTES, bytes);
  }

  public SharedMemory reserve(int cells) {
    return set(SharedMemoryArchitecture.RESERVE, cells);
  }

  public SharedMemory alpha(double factor) {
    return set(SharedMemoryArchitecture.ALPHA, factor);
  }

  public SharedMemory packets(int count) {
    return set(SharedMemoryArchitecture.PACKETS, count);
  }
}
