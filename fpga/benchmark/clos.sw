// The Clos fabrics beside a crossbar, for switchgen synth --estimate. Only scoc has queues.
fabric flat { ports = 16; data_width = 16; architecture crossbar { queues = none; } }
fabric crrd { ports = 16; data_width = 16; architecture clos { dispatch = crrd; } }
fabric ad { ports = 16; data_width = 16; architecture clos { dispatch = ad; } }
fabric rearrange { ports = 16; data_width = 16; architecture clos { dispatch = rearrange; } }
fabric benes { ports = 16; data_width = 16; architecture benes {} }
fabric scoc { ports = 16; data_width = 16; architecture scoc { packets = 4; depth = 4; } }
