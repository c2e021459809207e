// Schedulers on their own: a matrix of requests goes in, and a matching comes out.
scheduler slip {
  ports = 8;
  algorithm islip { iterations = 3; }
}

scheduler mine {
  inputs = 4;
  outputs = 6;
  algorithm custom { file = "custom_scheduler.v"; }
}
