package dev.switchgen.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Child;
import dev.switchgen.tool.Tool;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Slurm cluster of two nodes on the loopback address, with its key and all state in a folder. */
final class Cluster implements AutoCloseable {
  private final Path folder;
  private final Deque<Child> daemons = new ArrayDeque<>();
  private final List<Integer> ports = new ArrayList<>();

  Cluster(Path folder) {
    this.folder = folder;
  }

  /** What leads Slurm's commands to this cluster, and to no other. */
  Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  void start() throws IOException, InterruptedException {
    // Told not to listen everywhere, Slurm listens at the address of the host's name.
    String host = Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    assertThat(InetAddress.getAllByName(host))
        .as("the addresses of " + host)
        .allMatch(InetAddress::isLoopbackAddress);
    configure(host.split("\\.", -1)[0]);
    Child munge =
        daemon(
            "munged",
            "munge",
            "--foreground",
            "--force",
            "--socket=" + folder.resolve("munge"),
            "--key-file=" + folder.resolve("key"),
            "--pid-file=" + folder.resolve("munge.pid"),
            "--seed-file=" + folder.resolve("seed"));
    munge.await(() -> Files.exists(folder.resolve("munge")));
    Child controller = daemon("slurmctld", "slurmctld", "-D");
    controller.await(() -> !listeners().isEmpty());
    for (String node : List.of("one", "two")) {
      daemon("slurmd", "slurmd", "-D", "-N", node)
          .await(() -> ask("sinfo", "-h", "-n" + node, "-o%T").equals("idle"));
    }
    assertThat(listeners()).hasSize(3).allMatch(address -> address.matches("\\p{XDigit}{6}7F:.*"));
  }

  private void configure(String host) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket one = new ServerSocket(0, 1, loopback);
        ServerSocket two = new ServerSocket(0, 1, loopback);
        ServerSocket three = new ServerSocket(0, 1, loopback)) {
      ports.addAll(List.of(one.getLocalPort(), two.getLocalPort(), three.getLocalPort()));
    }
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("key"), key), PosixFilePermissions.fromString("rw-------"));
    Files.writeString(folder.resolve("cgroup.conf"), "CgroupPlugin=cgroup/v1\n");
    Files.writeString(
        folder.resolve("slurm.conf"),
        """
        ClusterName=test
        SlurmctldHost=%1$s(127.0.0.1)
        SlurmctldPort=%4$d
        MaxArraySize=3
        CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
        AuthInfo=socket=%2$s/munge
        SlurmUser=%3$s
        SlurmdUser=%3$s
        StateSaveLocation=%2$s/state
        SlurmdSpoolDir=%2$s/spool/%%n
        SlurmctldPidFile=%2$s/slurmctld.pid
        SlurmdPidFile=%2$s/slurmd-%%n.pid
        MailProg=/bin/true
        ProctrackType=proctrack/linuxproc
        TaskPlugin=task/none
        SelectType=select/cons_tres
        SelectTypeParameters=CR_CPU
        SlurmdParameters=config_overrides
        NodeName=one NodeHostname=%1$s NodeAddr=127.0.0.1 Port=%5$d CPUs=1
        NodeName=two NodeHostname=%1$s NodeAddr=127.0.0.1 Port=%6$d CPUs=1
        PartitionName=main Nodes=one,two Default=YES
        """
            .formatted(
                host,
                folder,
                System.getProperty("user.name"),
                ports.get(0),
                ports.get(1),
                ports.get(2)));
    Files.createDirectory(folder.resolve("state"));
    Files.createDirectory(folder.resolve("spool"));
  }

  /** The addresses that listen on the cluster's ports, in the kernel's spelling. */
  private List<String> listeners() throws IOException {
    return Files.readAllLines(Path.of("/proc/net/tcp")).stream()
        .map(line -> line.strip().split(" +", -1))
        .filter(words -> words[3].equals("0A"))
        .map(words -> words[1])
        .filter(
            address -> ports.stream().anyMatch(port -> address.endsWith(":%04X".formatted(port))))
        .toList();
  }

  private Child daemon(String program, String debianPackage, String... arguments)
      throws IOException {
    Path usual = Path.of("/usr/sbin", program);
    Path path = Files.isExecutable(usual) ? usual : new Tool(program, debianPackage).require();
    List<String> command = Stream.concat(Stream.of(path.toString()), Stream.of(arguments)).toList();
    daemons.push(
        Child.start(command, environment(), folder.resolve(program + daemons.size() + ".log")));
    return daemons.element();
  }

  /** What one of Slurm's commands prints. */
  String ask(String program, String... arguments) {
    return new Tool(program, "slurm-client")
        .with(arguments)
        .env("SLURM_CONF", environment().get("SLURM_CONF"))
        .in(folder, "ask.log")
        .output()
        .strip();
  }

  @Override
  public void close() {
    daemons.forEach(Child::close);
  }
}
