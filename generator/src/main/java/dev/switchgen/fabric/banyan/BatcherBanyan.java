package dev.switchgen.fabric.banyan;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.crossbar.Queues;
import dev.switchgen.parts.Matching;
import dev.switchgen.parts.VirtualQueues;
import dev.switchgen.scheduler.Scheduler;
import dev.switchgen.sorter.SorterStructure;
import dev.switchgen.sorter.SortingNetwork;

/**
 * Describes a Batcher-Banyan in Java. The methods are the options of {@code switchgen list
 * batcher_banyan}.
 */
public final class BatcherBanyan extends ChoiceBuilder<Architecture, BatcherBanyan> {
  private BatcherBanyan() {
    super(new BanyanArchitecture());
  }

  public static BatcherBanyan batcherBanyan() {
    return new BatcherBanyan();
  }

  public BatcherBanyan queues(Queues queues) {
    return set(BanyanArchitecture.QUEUES, queues);
  }

  public BatcherBanyan contention(Contention contention) {
    return set(BanyanArchitecture.CONTENTION, contention);
  }

  public BatcherBanyan depth(int beats) {
    return set(BanyanArchitecture.DEPTH, beats);
  }

  public BatcherBanyan scheduler(ChoiceBuilder<Scheduler, ?> algorithm) {
    return set(Matching.SCHEDULER, algorithm);
  }

  public BatcherBanyan patience(int cycles) {
    return set(Matching.PATIENCE, cycles);
  }

  public BatcherBanyan reserved(int beats) {
    return set(VirtualQueues.RESERVED, beats);
  }

  public BatcherBanyan limit(int beats) {
    return set(VirtualQueues.LIMIT, beats);
  }

  public BatcherBanyan sorter(SorterStructure structure) {
    return set(BanyanArchitecture.SORTER, structure);
  }

  public BatcherBanyan banyan(Banyan wiring) {
    return set(BanyanArchitecture.BANYAN, wiring);
  }

  public BatcherBanyan stagesPerRegister(int stages) {
    return set(SortingNetwork.STAGES_PER_REGISTER, stages);
  }
}
