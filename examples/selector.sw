// Up to four of sixteen requesters are served in each cycle, in turn.
selector lanes {
  requesters = 16;
  grants = 4;
  pointer = round_robin;
}
