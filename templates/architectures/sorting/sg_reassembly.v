// sg_reassembly: makes whole packets of the beats that INPUTS inputs have sent to one output.
//
// Each input has a queue, all in one memory, and writes it against credits. The output takes
// packets from the queues in turn, and starts on one before it has all arrived. A beat takes
// five cycles more than in sg_fifo, or six if the output is idle and last served another input.
`default_nettype none

module sg_reassembly #(
  parameter integer INPUTS   = 4,
  parameter integer WIDTH    = 8,
  parameter integer DEPTH    = 16,  // beats for each input
  parameter integer SOURCE_W = INPUTS > 1 ? $clog2(INPUTS) : 1  // derived
) (
  input  wire                clk_i,
  input  wire                rst_i,  // synchronous, active high
  input  wire                valid_i,
  input  wire [SOURCE_W-1:0] source_i,
  input  wire                last_i,
  input  wire [WIDTH-1:0]    data_i,
  output reg  [INPUTS-1:0]   credit_o,
  output wire                out_valid_o,
  input  wire                out_ready_i,
  output wire                out_last_o,
  output wire [WIDTH-1:0]    out_data_o
);

  localparam EXIT = 4;  // a credit's round trip through the exit

  reg  [INPUTS-1:0] write_q;
  reg  [WIDTH:0]    beat_q;
  reg               free_q;  // no packet is under way
  reg  [1:0]        read_q;  // a beat was taken {two cycles, one cycle} ago
  reg               last_q;
  wire [INPUTS-1:0] write, waiting, ends, turn, unused_waiting, unused_tags;
  wire [WIDTH-1:0]  data;
  wire              room, unused_ready;
  wire [1:0]        unused_spare;

  wire [INPUTS-1:0] take    = turn & waiting & {INPUTS{room}};
  wire              offered = |(turn & waiting);
  wire              ended   = room && |(turn & waiting & ends);

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire       unused_next, unused_target;
      wire [1:0] unused_fault;

      sg_channel_front #(.DEPTH(DEPTH), .TARGETS(1), .TARGET_W(1), .TAG_W(1), .CODE_W(1)) u_ends (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .write_i  (write_q[i]),
        .tag_i    (beat_q[WIDTH]),
        .next_o   (unused_next),
        .valid_o  (waiting[i]),
        .target_o (unused_target),
        .tag_o    (ends[i]),
        .take_i   (take[i]),
        .fault_o  (unused_fault)
      );
    end
  endgenerate

  sg_onehot_decoder #(.N(INPUTS)) u_source (.valid_i(valid_i), .index_i(source_i), .onehot_o(write));

  sg_channel_queues #(.VCS(INPUTS), .DEPTH(DEPTH), .WIDTH(WIDTH), .TAG_W(1)) u_queues (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .write_i    (write_q),
    .tag_i      (1'b0),
    .data_i     (beat_q[WIDTH-1:0]),
    .waiting_o  (unused_waiting),
    .head_tag_o (unused_tags),
    .read_i     (credit_o),
    .data_o     (data)
  );

  sg_channel_turn #(.N(INPUTS)) u_turn (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .req_i  (waiting),
    .keep_i (!ended && (offered || !free_q)),
    .turn_o (turn)
  );

  sg_credit_counter #(.CREDITS(EXIT)) u_room (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .spend_i     (offered),
    .return_i    (out_valid_o && out_ready_i),
    .available_o (room),
    .spare_o     (unused_spare)
  );

  always @(posedge clk_i) begin
    write_q  <= rst_i ? {INPUTS{1'b0}} : write;
    credit_o <= rst_i ? {INPUTS{1'b0}} : take;
    free_q   <= rst_i ? 1'b1 : ended || free_q && !(offered && room);
    read_q   <= rst_i ? 2'b00 : {read_q[0], offered && room};
    last_q   <= free_q;
    beat_q   <= {last_i, data_i};
  end

  sg_register_fifo #(.WIDTH(1 + WIDTH), .DEPTH(EXIT)) u_exit (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (read_q[1]),
    .in_ready_o  (unused_ready),
    .in_data_i   ({last_q, data}),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_last_o, out_data_o})
  );

endmodule

`default_nettype wire
