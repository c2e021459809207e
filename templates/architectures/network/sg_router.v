// sg_router: an input-queued router for networks.
//
// A hop takes two cycles, link included. A header wins its output in the first; in the second it crosses the link and
// is routed at the next router. Its data follows a cycle behind: through the crossbar, then over the link. So no cycle
// holds both an arbiter and a wide multiplexer. STAGED adds a cycle.
//
// A lane is a channel of a link, numbered link*VCS + channel, or an endpoint after those. Only the lanes and the
// crosspoints that TURNS names are built.
`default_nettype none

module sg_router #(
  parameter integer LINKS     = 4,
  parameter integer LOCALS    = 1,   // endpoints
  parameter integer SPREAD    = 1,
  parameter integer TABLE_W   = 16,
  parameter integer PAYLOAD_W = 8,
  parameter integer VCS       = 1,
  parameter integer BUFFER    = 4,   // beats in the buffer of each channel
  parameter integer NODE_W    = 4,
  parameter integer ROUTE_W   = 4,
  parameter integer PRIO_W    = 0,
  parameter integer LOAD_W    = 1,
  parameter integer STAGED    = 0,
  // Derived; do not set.
  parameter integer LANES     = LINKS*VCS + LOCALS,
  parameter integer SIDES     = LOCALS > 0 ? LOCALS : 1,
  parameter integer FLIT_W    = 1 + PRIO_W + ROUTE_W + PAYLOAD_W,
  parameter [LANES*LANES-1:0] TURNS = ~0  // bit input*LANES + output
) (
  input  wire                           clk_i,
  input  wire                           rst_i,       // synchronous, active high
  input  wire [NODE_W-1:0]              here_i,      // its first endpoint
  input  wire [TABLE_W-1:0]             table_i,
  input  wire [LINKS-1:0]               yield_i,     // leave this link free for a cycle
  input  wire [LINKS*(VCS+FLIT_W)-1:0]  link_i,      // {channel, last, priority, route, payload}
  output wire [LINKS*VCS-1:0]           credit_o,
  output wire [LINKS*(VCS+FLIT_W)-1:0]  link_o,
  input  wire [LINKS*VCS-1:0]           credit_i,
  input  wire [SIDES-1:0]               in_valid_i,
  output wire [SIDES-1:0]               in_ready_o,
  input  wire [SIDES*FLIT_W-1:0]        in_flit_i,
  output wire [SIDES-1:0]               out_valid_o,
  input  wire [SIDES-1:0]               out_ready_i,
  output wire [SIDES*(1+PAYLOAD_W)-1:0] out_beat_o   // {last, payload}
);

  localparam CHANNELS = LINKS * VCS;
  localparam PORTS    = LINKS + LOCALS;
  localparam HEAD_W   = FLIT_W - PAYLOAD_W;
  localparam LINK_W   = VCS + FLIT_W;
  localparam EXIT     = 3 + STAGED;  // beats that cover the round trip of an endpoint's credit

  // The lanes that turn to any of some outputs.
  function [LANES-1:0] users(input integer first, input integer count);
    integer i;
    for (i = 0; i < LANES; i = i + 1) users[i] = |(TURNS[i*LANES +: LANES] >> first << LANES - count);
  endfunction

  function integer ones(input [LANES-1:0] lanes);
    reg [LANES-1:0] rest;
    begin
      ones = 0;
      for (rest = lanes; rest != 0; rest = rest & rest - 1) ones = ones + 1;
    end
  endfunction

  wire                    valid  [0:LANES-1];
  wire [LANES-1:0]        wanted [0:LANES-1];
  wire [HEAD_W-1:0]       header [0:LANES-1];
  wire [PAYLOAD_W-1:0]    data   [0:LANES-1];
  wire [LINKS*LOAD_W-1:0] seen   [0:LANES] /* verilator split_var */;
  wire [PORTS*LANES-1:0]  grants;
  wire [LANES-1:0]        granted, freed;
  wire [LANES*LINKS-1:0]  waiting;
  wire [LINKS-1:0]        sent;

  genvar n, p, v;
  generate
    for (n = 0; n < LANES; n = n + 1) begin : gen_input
      localparam [LANES-1:0] ITS_TURNS = TURNS[n*LANES +: LANES];

      wire              arrives;
      wire [FLIT_W-1:0] flit;

      if (n < CHANNELS) begin : gen_link
        assign {arrives, flit} = {link_i[n/VCS*LINK_W + FLIT_W + n%VCS], link_i[n/VCS*LINK_W +: FLIT_W]};
      end else begin : gen_endpoint
        localparam E = n - CHANNELS;

        wire [(BUFFER > 1 ? $clog2(BUFFER) : 1)-1:0] unused_spare;

        assign {arrives, flit} = {in_valid_i[E] && in_ready_o[E], in_flit_i[E*FLIT_W +: FLIT_W]};

        sg_credit_counter #(.CREDITS(BUFFER)) u_room (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .spend_i     (in_valid_i[E]),
          .return_i    (freed[n]),
          .available_o (in_ready_o[E]),
          .spare_o     (unused_spare)
        );
      end

      if (ITS_TURNS == 0) begin : gen_unused
        wire unused = ^{arrives, flit, granted[n], here_i, table_i, valid[n], header[n], data[n]};

        assign {valid[n], wanted[n], header[n], data[n], freed[n]} = 0;
        assign seen[n+1] = seen[n];
      end else begin : gen_used
        wire [ROUTE_W-1:0] route, onward, rest;
        wire [LANES-1:0]   outputs, escape;
        wire [LINKS-1:0]   link;
        wire               routes;

        sg_router_lane #(
          .OUTS    (LANES),
          .HEAD_W  (HEAD_W),
          .ROUTE_W (ROUTE_W),
          .WIDTH   (PAYLOAD_W),
          .DEPTH   (BUFFER),
          .LAG     (n < CHANNELS ? 1 + STAGED : 0),
          .STAGED  (STAGED)
        ) u_lane (
          .clk_i     (clk_i),
          .rst_i     (rst_i),
          .arrives_i (arrives),
          .header_i  (flit[PAYLOAD_W +: HEAD_W]),
          .data_i    (flit[PAYLOAD_W-1:0]),
          .credit_o  (freed[n]),
          .routes_o  (routes),
          .route_o   (route),
          .route_i   (onward),
          .rest_i    (rest),
          .wanted_i  (outputs),
          .escape_i  (escape),
          .valid_o   (valid[n]),
          .wanted_o  (wanted[n]),
          .header_o  (header[n]),
          .granted_i (granted[n]),
          .data_o    (data[n])
        );

        sg_next_hop #(
          .PORT    (n),
          .LINKS   (LINKS),
          .VCS     (VCS),
          .OUTS    (LANES),
          .SPREAD  (SPREAD),
          .TABLE_W (TABLE_W),
          .NODE_W  (NODE_W),
          .ROUTE_W (ROUTE_W),
          .LOAD_W  (LOAD_W)
        ) u_hop (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .here_i   (here_i),
          .table_i  (table_i),
          .turns_i  (ITS_TURNS),
          .route_i  (route),
          .route_o  (onward),
          .rest_o   (rest),
          .link_o   (link),
          .wanted_o (outputs),
          .escape_o (escape),
          .loads_i  (seen[n]),
          .taken_i  (link & {LINKS{routes}}),
          .loads_o  (seen[n+1])
        );
      end

      for (p = 0; p < LINKS; p = p + 1) begin : gen_waiting
        assign waiting[n*LINKS + p] = |wanted[n][p*VCS +: VCS];
      end
    end

    for (p = 0; p < PORTS; p = p + 1) begin : gen_output
      localparam             FIRST = p < LINKS ? p*VCS : CHANNELS + p - LINKS;
      localparam             COUNT = p < LINKS ? VCS : 1;
      localparam [LANES-1:0] USERS = users(FIRST, COUNT);
      localparam             N     = ones(USERS);

      wire [COUNT-1:0]     channel, credit;
      wire [HEAD_W-1:0]    its_header;
      wire [PAYLOAD_W-1:0] its_data;
      wire                 yields;

      if (N == 0) begin : gen_unused
        wire unused = ^{credit, yields};

        assign {channel, its_header, its_data, grants[p*LANES +: LANES]} = 0;
      end else begin : gen_used
        wire [N-1:0]           valids, winners;
        wire [COUNT*N-1:0]     requests;
        wire [N*HEAD_W-1:0]    headers;
        wire [N*PAYLOAD_W-1:0] beats;

        for (n = 0; n < LANES; n = n + 1) begin : gen_lane
          localparam AT = ones(USERS << LANES - n);

          if (USERS[n]) begin : gen_crosspoint
            assign {valids[AT], grants[p*LANES + n]}  = {valid[n], winners[AT]};
            assign headers[AT*HEAD_W +: HEAD_W]       = header[n];
            assign beats[AT*PAYLOAD_W +: PAYLOAD_W]   = data[n];
            for (v = 0; v < COUNT; v = v + 1) begin : gen_channel
              assign requests[v*N + AT] = wanted[n][FIRST + v];
            end
          end else begin : gen_no_turn
            assign grants[p*LANES + n] = 1'b0;
          end
        end

        sg_router_output #(
          .N       (N),
          .VCS     (COUNT),
          .HEAD_W  (HEAD_W),
          .PRIO_W  (PRIO_W),
          .WIDTH   (PAYLOAD_W),
          .CREDITS (p < LINKS ? BUFFER : EXIT),
          .STAGED  (STAGED)
        ) u_output (
          .clk_i     (clk_i),
          .rst_i     (rst_i),
          .valid_i   (valids),
          .wanted_i  (requests),
          .header_i  (headers),
          .data_i    (beats),
          .credit_i  (credit),
          .yield_i   (yields),
          .granted_o (winners),
          .channel_o (channel),
          .header_o  (its_header),
          .data_o    (its_data)
        );
      end

      if (p < LINKS) begin : gen_link
        reg [PAYLOAD_W-1:0] data_q;

        always @(posedge clk_i) data_q <= its_data;

        assign link_o[p*LINK_W +: LINK_W] = {channel, its_header, data_q};
        assign {credit, yields, sent[p]}  = {credit_i[p*VCS +: VCS], yield_i[p], |channel};
      end else begin : gen_endpoint
        localparam E = p - LINKS;

        wire                      writes, last, unused_ready;
        wire [$clog2(EXIT+1)-1:0] unused_level;
        wire                      unused_route = ^its_header[HEAD_W-2:0];

        sg_valid_delay #(.WIDTH(2), .CYCLES(STAGED)) u_lag (
          .clk_i   (clk_i),
          .rst_i   (rst_i),
          .valid_i ({channel, its_header[HEAD_W-1]}),
          .valid_o ({writes, last})
        );

        sg_fifo #(.WIDTH(1 + PAYLOAD_W), .DEPTH(EXIT), .CREDITED(1)) u_exit (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .in_valid_i  (writes),
          .in_ready_o  (unused_ready),
          .in_data_i   ({last, its_data}),
          .out_valid_o (out_valid_o[E]),
          .out_ready_i (out_ready_i[E]),
          .out_data_o  (out_beat_o[E*(1+PAYLOAD_W) +: 1+PAYLOAD_W]),
          .level_o     (unused_level)
        );

        assign {credit, yields} = {out_valid_o[E] && out_ready_i[E], 1'b0};
      end
    end

    if (LOCALS == 0) begin : gen_no_endpoint
      wire unused = ^{in_valid_i, in_flit_i, out_ready_i};

      assign {in_ready_o, out_valid_o, out_beat_o} = 0;
    end
  endgenerate

  assign credit_o = freed[CHANNELS-1:0];

  sg_merge #(.N(PORTS), .WIDTH(LANES)) u_granted (.data_i(grants), .data_o(granted));

  sg_loads #(.LINKS(LINKS), .VCS(VCS), .PORTS(LANES), .LOAD_W(LOAD_W)) u_loads (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .routed_i   ({{(LANES-1)*LINKS{1'b0}}, sent}),
    .waiting_i  (waiting),
    .returned_i (credit_i),
    .loads_o    (seen[0])
  );

  wire unused_loads = ^seen[LANES];

endmodule

`default_nettype wire
