// Sixteen masters take turns on a bus.
arbiter masters {
  requesters = 16;
  policy round_robin {}
}

// Requester 0 gets half of the grants when all four keep asking.
arbiter memory {
  requesters = 4;
  policy weighted_round_robin { shares = [3, 1, 1, 1]; }
}

// The longest queue wins: drive `weight` with the queue lengths.
arbiter longest {
  requesters = 8;
  policy max_weight { weight_width = 6; }
}
