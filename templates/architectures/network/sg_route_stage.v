// sg_route_stage: gives every packet that enters a router its output, one cycle later.
//
// The slot sg_route decides on a packet's first beat. Ports are numbered link*VCS + channel, and
// the endpoints' come after those. A beat is {via, destination, rest}.
//
// A link's load is the beats that have been routed to it and whose credits are not back: those
// queued in this router, on the wire and in the far buffer. With SEQUENTIAL each input also sees
// what those before it have routed in this cycle; otherwise all decide on the same loads.
`default_nettype none

module sg_route_stage #(
  parameter integer LINKS      = 4,
  parameter integer VCS        = 1,
  parameter integer PORTS      = 5,
  parameter integer PORT_W     = 3,
  parameter integer SPREAD     = 4,
  parameter integer ENTRIES    = 2,
  parameter integer MASKS      = 1,
  parameter integer NODE_W     = 4,
  parameter integer WIDTH      = 16,  // of a beat
  parameter integer SEQUENTIAL = 0
) (
  input  wire                                    clk_i,
  input  wire                                    rst_i,       // synchronous, active high
  input  wire [NODE_W-1:0]                       here_i,      // this router's first endpoint
  input  wire [ENTRIES*(NODE_W+MASKS*LINKS)-1:0] table_i,
  input  wire [PORTS*LINKS*VCS-1:0]              turns_i,     // the channels that each input may go on to
  input  wire [LINKS*VCS-1:0]                    returned_i,  // credits
  input  wire [PORTS-1:0]                        in_valid_i,
  output wire [PORTS-1:0]                        in_ready_o,
  input  wire [PORTS-1:0]                        in_last_i,
  input  wire [PORTS*WIDTH-1:0]                  in_beat_i,
  output wire [PORTS-1:0]                        out_valid_o,
  input  wire [PORTS-1:0]                        out_ready_i,
  output wire [PORTS-1:0]                        out_last_o,
  output wire [PORTS*PORT_W-1:0]                 out_port_o,
  output wire [PORTS*WIDTH-1:0]                  out_beat_o
);

  localparam CHANNELS = LINKS * VCS;
  localparam LOAD_W   = 6;   // loads saturate when they are compared
  localparam COUNT_W  = 14;
  localparam INDEX_W  = CHANNELS > 1 ? $clog2(CHANNELS) : 1;

  // Loads with a beat more on some links.
  function [LINKS*LOAD_W-1:0] raised(input [LINKS*LOAD_W-1:0] loads, input [LINKS-1:0] links);
    integer l;
    for (l = 0; l < LINKS; l = l + 1)
      raised[l*LOAD_W +: LOAD_W] = loads[l*LOAD_W +: LOAD_W] + {{LOAD_W-1{1'b0}}, links[l] && !(&loads[l*LOAD_W +: LOAD_W])};
  endfunction

  function [CHANNELS-1:0] spread(input [LINKS-1:0] links, input [VCS-1:0] channels);
    integer l;
    for (l = 0; l < LINKS; l = l + 1) spread[l*VCS +: VCS] = channels & {VCS{links[l]}};
  endfunction

  wire [LINKS*LOAD_W-1:0] seen [0:PORTS] /* verilator split_var */;
  wire [LINKS*LOAD_W-1:0] loads;
  wire [PORTS*LINKS-1:0]  routed;

  assign seen[0] = loads;

  genvar n;
  generate
    for (n = 0; n < PORTS; n = n + 1) begin : gen_input
      wire [NODE_W-1:0]         via, dest, via_d;
      wire [WIDTH-2*NODE_W-1:0] rest;
      wire [LINKS-1:0]          link_d;
      wire [VCS-1:0]            channels;
      wire [INDEX_W-1:0]        channel;
      reg                       inside_q;
      reg  [LINKS-1:0]          link_q;
      reg  [PORT_W-1:0]         port_q;

      assign {via, dest, rest} = in_beat_i[n*WIDTH +: WIDTH];

      sg_route #(
        .PORT    (n),
        .LINKS   (LINKS),
        .VCS     (VCS),
        .SPREAD  (SPREAD),
        .ENTRIES (ENTRIES),
        .MASKS   (MASKS),
        .NODE_W  (NODE_W),
        .LOAD_W  (LOAD_W)
      ) u_route (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .here_i     (here_i),
        .table_i    (table_i),
        .loads_i    (seen[n]),
        .dest_i     (dest),
        .via_i      (via),
        .via_o      (via_d),
        .link_o     (link_d),
        .channels_o (channels)
      );

      sg_onehot_encoder #(.N(CHANNELS)) u_channel (
        .onehot_i (spread(link_d, channels) & turns_i[n*CHANNELS +: CHANNELS]),
        .index_o  (channel)
      );

      wire [31:0]       port_d = |link_d ? {{32-INDEX_W{1'b0}}, channel} : {{32-NODE_W{1'b0}}, dest - here_i} + CHANNELS;
      wire [PORT_W-1:0] port   = inside_q ? port_q : port_d[PORT_W-1:0];
      wire [LINKS-1:0]  link   = inside_q ? link_q : link_d;
      wire              moves  = in_valid_i[n] && in_ready_o[n];

      always @(posedge clk_i) begin
        if (rst_i)      inside_q <= 1'b0;
        else if (moves) inside_q <= !in_last_i[n];
        {link_q, port_q} <= {link, port};
      end

      sg_register_slice #(.WIDTH(1 + PORT_W + WIDTH)) u_slice (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[n]),
        .in_ready_o  (in_ready_o[n]),
        .in_data_i   ({in_last_i[n], port, via_d, dest, rest}),
        .out_valid_o (out_valid_o[n]),
        .out_ready_i (out_ready_i[n]),
        .out_data_o  ({out_last_o[n], out_port_o[n*PORT_W +: PORT_W], out_beat_o[n*WIDTH +: WIDTH]})
      );

      wire [LINKS-1:0] taken = link & {LINKS{moves}};

      assign routed[n*LINKS +: LINKS] = taken;
      assign seen[n+1]                = SEQUENTIAL != 0 ? raised(seen[n], taken) : loads;

      wire unused = ^port_d;
    end
  endgenerate

  sg_loads #(.LINKS(LINKS), .VCS(VCS), .PORTS(PORTS), .COUNT_W(COUNT_W), .LOAD_W(LOAD_W)) u_loads (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .routed_i   (routed),
    .returned_i (returned_i),
    .loads_o    (loads)
  );

  wire unused = ^seen[PORTS];

endmodule

`default_nettype wire
