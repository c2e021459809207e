// sg_scoc_input: one SCOC input: its packets, their requests, and its oldest-first arbiter.
//
// It lists its packets instead of keeping a queue for each output, so its size follows PACKETS.
`default_nettype none

module sg_scoc_input #(
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2,
  parameter integer WIDTH   = 8,
  parameter integer PACKETS = 4,  // 4 or more
  parameter integer DEPTH   = 8,
  parameter integer STATUS  = 0   // status_o is wanted
) (
  input  wire               clk_i,
  input  wire               rst_i,          // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [DEST_W-1:0]  in_dest_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire [OUTPUTS-1:0] status_o,       // registered: a packet for that output is welcome
  output wire [OUTPUTS-1:0] wanted_o,       // the outputs of the packets that wait
  output wire               waiting_o,      // there is one
  output wire [DEST_W-1:0]  oldest_dest_o,
  output wire               soon_o,         // it should be able to accept in two cycles
  input  wire [OUTPUTS-1:0] grants_i,       // the outputs that grant its group
  output wire               offer_o,        // it can use one
  output wire [DEST_W-1:0]  offer_dest_o,   // the one for its oldest such packet
  input  wire               accept_i,
  output wire               oldest_goes_o,  // the accepted packet is the oldest of all
  input  wire [OUTPUTS-1:0] room_i,         // see sg_scoc_buffer for this and the rest
  output wire               release_o,
  output wire               valid_o,
  output wire               last_o,
  output wire [WIDTH-1:0]   data_o
);

  reg [PACKETS-1:0]        queued_q;
  reg [PACKETS*DEST_W-1:0] dests_q;
  reg [DEST_W-1:0]         dest_q;  // of the packet being read
  reg                      busy_q, released_q;

  wire [PACKETS-1:0] opened, used, granted, oldest, chosen;
  wire               closing;

  sg_scoc_buffer #(.PACKETS(PACKETS), .DEPTH(DEPTH), .WIDTH(WIDTH)) u_buffer (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_data_i  (in_data_i),
    .opened_o   (opened),
    .used_o     (used),
    .start_i    (accept_i),
    .slot_i     (chosen),
    .room_i     (room_i[dest_q]),
    .closing_o  (closing),
    .release_o  (release_o),
    .valid_o    (valid_o),
    .last_o     (last_o),
    .data_o     (data_o)
  );

  sg_scoc_ages #(.N(PACKETS), .SETS(2)) u_ages (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .renew_i  (opened),
    .sets_i   ({granted, queued_q}),
    .oldest_o ({chosen, oldest})
  );

  sg_onehot_mux #(.N(PACKETS), .WIDTH(DEST_W)) u_oldest (.data_i(dests_q), .select_i(oldest), .data_o(oldest_dest_o));
  sg_onehot_mux #(.N(PACKETS), .WIDTH(DEST_W)) u_chosen (.data_i(dests_q), .select_i(chosen), .data_o(offer_dest_o));

  assign waiting_o     = |queued_q;
  assign soon_o        = !busy_q || released_q || closing;
  assign offer_o       = !busy_q && |granted;
  assign oldest_goes_o = accept_i && |(granted & oldest);

  always @(posedge clk_i) begin
    queued_q   <= rst_i ? {PACKETS{1'b0}} : queued_q & ~(chosen & {PACKETS{accept_i}}) | opened;
    busy_q     <= !rst_i && (accept_i || (busy_q && !released_q));
    released_q <= !rst_i && release_o;
    if (accept_i) dest_q <= offer_dest_o;
  end

  // A queue reports room while it has less than a quarter of the slots.
  localparam SHARE = STATUS != 0 ? PACKETS / 4 : 1;

  genvar p;
  generate
    for (p = 0; p < PACKETS; p = p + 1) begin : gen_packet
      wire [DEST_W-1:0]  dest = dests_q[p*DEST_W +: DEST_W];
      wire [OUTPUTS-1:0] target;

      // Plane k: more than k of the packets up to this one wait for that output.
      wire [SHARE*OUTPUTS-1:0] earlier, counts;

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_target (.valid_i(queued_q[p]), .index_i(dest), .onehot_o(target));

      if (p == 0) begin : gen_first
        assign earlier = {SHARE*OUTPUTS{1'b0}};
      end else begin : gen_later
        assign earlier = gen_packet[p-1].counts;
      end

      assign counts     = earlier | ~(~earlier << OUTPUTS) & {SHARE{target}};
      assign granted[p] = queued_q[p] && grants_i[dest];

      always @(posedge clk_i) if (opened[p]) dests_q[p*DEST_W +: DEST_W] <= in_dest_i;
    end

    if (STATUS != 0) begin : gen_status
      reg [OUTPUTS-1:0] status_q;

      // Three packets can begin before a source has seen the status fall.
      wire [PACKETS-1:0] one_more = used | (used + 1'b1);
      wire [PACKETS-1:0] two_more = one_more | (one_more + 1'b1);

      always @(posedge clk_i) begin
        if (rst_i || &two_more) status_q <= {OUTPUTS{1'b0}};
        else                    status_q <= ~gen_packet[PACKETS-1].counts[(SHARE-1)*OUTPUTS +: OUTPUTS];
      end

      assign status_o = status_q;
    end else begin : gen_no_status
      wire unused = ^used;
      assign status_o = {OUTPUTS{1'b0}};
    end
  endgenerate

  assign wanted_o = gen_packet[PACKETS-1].counts[OUTPUTS-1:0];

  wire unused_counts = ^gen_packet[PACKETS-1].counts;

endmodule

`default_nettype wire
