// IPv4 goes to output 1, and its UDP to output 2 in the higher class. Software can add four more rules.
fabric by_protocol {
  ports = 3;  data_width = 64;  keep = true;  priorities = 2;
  lookup table {
    fields = [12..13, 23];  // the EtherType and the IP protocol
    rule 0 { values = [0x0800, 17]; to = 2; priority = 1; }
    rule 1 { values = [0x0800, 0]; masks = [0xffff, 0]; to = 1; }
    rule 6 { from = 1..2; to = 0; }
    writable = true;
  }
}

fabric by_first_byte {
  ports = 3;  data_width = 8;
  lookup custom { file = "custom_lookup.v"; bytes = 1; latency = 1; }
}
