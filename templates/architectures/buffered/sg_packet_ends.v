// sg_packet_ends: remembers, for each beat in a buffer, whether it ends its packet,
// and shows that for the oldest beat straight from a flip-flop.
//
// Kept apart from the data, the flag is known before the beat is read, and costs
// no block RAM when the payload fills its memories exactly. Up to 128 flags wait
// in a shift register, which is read through one pipeline stage for every two
// address bits; a flag shows after one cycle more than there are stages. More
// flags get a memory, and show after three cycles.
`default_nettype none

module sg_packet_ends #(
  parameter integer DEPTH = 16,  // beats, 1 or more; the user never stores more
  parameter integer FAST  = 0    // 1: a register follows the last stage too
) (
  input  wire clk_i,
  input  wire rst_i,    // synchronous, active high
  input  wire write_i,
  input  wire last_i,
  input  wire take_i,   // the oldest beat leaves, if there is one
  output wire next_o,   // valid_o in the next cycle
  output reg  valid_o,  // there is one
  output reg  more_o    // its packet goes on; without valid_o, that of the beat before
);

  localparam ADDR_W = DEPTH > 1 ? $clog2(DEPTH) : 1;
  localparam STAGES = (ADDR_W + 1) / 2;

  // A spare place behind the oldest flag keeps take_i away from the rest. Unlike
  // in sg_register_slice, the flag in front holds while there is no beat.
  reg  step_q;  // the spare place is empty, so the flags behind it move
  reg  spare_last_q;
  wire next_valid, next_last;

  // Gauge: the fill changes by write_i - (take_i && valid_o).
  wire advance = take_i || !valid_o;
  wire waiting = next_valid || !step_q;
  wire load    = advance && waiting;
  wire last    = step_q ? next_last : spare_last_q;

  assign next_o = waiting || !advance;

  always @(posedge clk_i) begin
    if (rst_i) begin
      step_q  <= 1'b1;
      valid_o <= 1'b0;
      more_o  <= 1'b0;
    end else begin
      step_q  <= advance || !waiting;
      valid_o <= next_o;
      more_o  <= (load && !last) || (!load && more_o);
    end
    spare_last_q <= last;
  end

  genvar s;
  generate
    if (DEPTH > 128) begin : gen_memory
      wire                       unused_ready;
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(1), .DEPTH(DEPTH)) u_flags (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write_i),
        .in_ready_o  (unused_ready),
        .in_data_i   (last_i),
        .out_valid_o (next_valid),
        .out_ready_i (step_q),
        .out_data_o  (next_last),
        .level_o     (unused_level)
      );

    end else begin : gen_registers
      localparam PLACES = 2**ADDR_W;

      localparam [PLACES-1:0] USED = ~({PLACES{1'b1}} << DEPTH);

      reg  [PLACES-1:0] flags_q;  // the newest is in place 0
      wire [ADDR_W-1:0] oldest;
      wire              stored;

      always @(posedge clk_i) if (write_i) flags_q <= {flags_q[PLACES-2:0], last_i};

      sg_credit_counter #(.CREDITS(DEPTH), .START(0)) u_stored (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (step_q),
        .return_i    (write_i),
        .available_o (stored),
        .spare_o     (oldest)
      );

      // Each stage keeps the quarter of its flags that holds the wanted one.
      for (s = 0; s < STAGES; s = s + 1) begin : gen_stage
        localparam INDEX_W = ADDR_W - 2*s;
        localparam PICK_W  = INDEX_W > 1 ? 2 : 1;
        localparam KEPT    = 2**(INDEX_W - PICK_W);

        reg                   valid;
        reg  [INDEX_W-1:0]    index;
        reg  [2**INDEX_W-1:0] flags;
        wire [KEPT-1:0]       kept;

        if (s == 0) begin : gen_first
          always @* {valid, index, flags} = {stored, oldest, flags_q & USED};
        end else begin : gen_later
          always @(posedge clk_i) begin
            valid <= !rst_i && ((step_q && gen_stage[s-1].valid) || (!step_q && valid));
            if (step_q) begin
              index <= gen_stage[s-1].index[INDEX_W-1:0];
              flags <= gen_stage[s-1].kept;
            end
          end
        end

        sg_mux #(.N(2**PICK_W), .WIDTH(KEPT)) u_pick (
          .data_i  (flags),
          .index_i (index[INDEX_W-1 -: PICK_W]),
          .data_o  (kept)
        );
      end

      reg picked_valid_q, picked_last_q;

      always @(posedge clk_i) begin
        picked_valid_q <= !rst_i && ((step_q && gen_stage[STAGES-1].valid) || (!step_q && picked_valid_q));
        if (step_q) picked_last_q <= gen_stage[STAGES-1].kept;
      end

      assign next_valid = FAST != 0 ? picked_valid_q : gen_stage[STAGES-1].valid;
      assign next_last  = FAST != 0 ? picked_last_q : gen_stage[STAGES-1].kept;
    end
  endgenerate

endmodule

`default_nettype wire
