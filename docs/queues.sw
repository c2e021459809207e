// The designs that docs/queues.md compares: eight ports that switch 16-bit cells.
fabric fifo {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { queues = fifo; depth = 64; }
}
fabric pim {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = pim; }
}
fabric rrm {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = rrm; }
}
fabric islip {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = islip; }
}
fabric islip_3 {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler islip { iterations = 3; } }
}
fabric firm {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = firm; }
}
fabric drrm {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = drrm; }
}
fabric edrrm {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = edrrm; }
}
fabric rpa {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = rpa; }
}
fabric dpa {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = dpa; }
}
fabric ilqf {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = ilqf; }
}
fabric iocf {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 64; scheduler = iocf; }
}
fabric shared_islip {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { queues = shared_voq; depth = 64; }
}
fabric output_queued {
  ports = 8;  data_width = 15;  framing = cell;
  architecture output_queued { depth = 64; }
}
