// Networks of routers, each with the ports of any other fabric.
fabric tree {
  ports = 9;
  architecture folded_clos { arity = 3; uplinks = 2; }
}

fabric flat {
  ports = 9;
  ordered = false;
  architecture flattened_butterfly { routing = ugal; router output_queued { depth = 4; } }
}

fabric triangle {
  ports = 4;
  architecture network { links = [[0, 1], [1, 2], [2, 0]]; endpoints = [2, 1, 1]; }
}
