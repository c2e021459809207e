// Two ways to take the scheduler off the critical path of a crossbar.
fabric relaxed {
  ports = 8;
  architecture crossbar {
    scheduler pmm { subschedulers = 4; scheduler drrm { iterations = 2; } }
  }
}

fabric cioq {
  ports = 8;
  architecture crossbar {
    speedup = 2;
    scheduler pipelined { matchings = 2; scheduler islip { iterations = 3; } }
  }
}
