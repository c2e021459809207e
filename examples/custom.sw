// Your own Verilog in two slots. With `explore`, any(...) can sweep its parameters.
fabric own_core {
  ports = 3;
  architecture custom { file = "custom_core.v"; parameters { depth = 4; } }
}

fabric own_arbiter {
  ports = 3;
  architecture crossbar {
    arbiter custom { file = "custom_arbiter.v"; parameters { favourite = 2; } }
  }
}
