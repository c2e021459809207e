// The designs that docs/queues.md compares: eight ports that switch 15-bit cells.
fabric fifo {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { queues = fifo; depth = 32; }
}
fabric pim {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = pim; }
}
fabric rrm {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = rrm; }
}
fabric islip {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = islip; }
}
fabric islip_3 {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler islip { iterations = 3; } }
}
fabric firm {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = firm; }
}
fabric drrm {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = drrm; }
}
fabric edrrm {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = edrrm; }
}
fabric rpa {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = rpa; }
}
fabric dpa {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = dpa; }
}
fabric ilqf {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = ilqf; }
}
fabric iocf {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { depth = 32; scheduler = iocf; }
}
fabric shared_islip {
  ports = 8;  data_width = 15;  framing = cell;
  architecture crossbar { queues = shared_voq; depth = 32; }
}
fabric output_queued {
  ports = 8;  data_width = 15;  framing = cell;
  architecture output_queued { depth = 32; }
}
