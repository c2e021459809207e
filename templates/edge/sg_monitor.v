// sg_monitor: follows the packets through any core, for the registers. Each beat carries its input's number.
//
// A packet counts as queued from its first beat's entry until its last beat leaves, or it is dropped.
`default_nettype none

module sg_monitor #(
  parameter integer INPUTS   = 4,
  parameter integer OUTPUTS  = 4,
  parameter integer DEST_W   = 2,
  parameter integer MASK     = 0,  // 1: a destination is a mask
  parameter integer SOURCE_W = 2,
  parameter integer FILL_W   = 8   // up to 16
) (
  input  wire                         clk_i,
  input  wire                         rst_i,    // synchronous, active high
  input  wire                         clear_i,  // the peaks
  input  wire [INPUTS-1:0]            in_moves_i,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*OUTPUTS-1:0]    drop_i,
  input  wire [OUTPUTS-1:0]           out_valid_i,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  input  wire [OUTPUTS-1:0]           out_last_i,
  input  wire [OUTPUTS*SOURCE_W-1:0]  out_source_i,
  output wire [OUTPUTS*32-1:0]        owner_o,  // the input whose packet has the output; bit 31 for none
  output wire [INPUTS*OUTPUTS*32-1:0] queue_o   // {peak, fill}, 16 bits each
);

  wire [OUTPUTS*INPUTS-1:0] left;

  genvar i, o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      reg [SOURCE_W-1:0] source_q;
      reg                owned_q, ended_q;

      wire ends = out_valid_i[o] && out_ready_i[o] && out_last_i[o];

      always @(posedge clk_i) begin
        if (out_valid_i[o]) source_q <= out_source_i[o*SOURCE_W +: SOURCE_W];
        owned_q <= !rst_i && (owned_q || out_valid_i[o]) && !ends;
        ended_q <= !rst_i && ends;
      end

      sg_onehot_decoder #(.N(INPUTS), .INDEX_W(SOURCE_W)) u_left (
        .valid_i  (ended_q),
        .index_i  (source_q),
        .onehot_o (left[o*INPUTS +: INPUTS])
      );

      assign owner_o[o*32 +: 32] = {!owned_q, {31-SOURCE_W{1'b0}}, source_q & {SOURCE_W{owned_q}}};
    end

    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      reg                inside_q, started_q;
      reg  [DEST_W-1:0]  dest_q;
      wire [OUTPUTS-1:0] entered;

      always @(posedge clk_i) begin
        inside_q  <= !rst_i && (in_moves_i[i] ? !in_last_i[i] : inside_q);
        started_q <= !rst_i && in_moves_i[i] && !inside_q;
        dest_q    <= in_dest_i[i*DEST_W +: DEST_W];
      end

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W), .MASK(MASK)) u_entered (
        .valid_i  (started_q),
        .index_i  (dest_q),
        .onehot_o (entered)
      );

      for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_queue
        reg  [1:0]        step_q;  // from -2 to 1
        reg  [FILL_W-1:0] fill_q;
        wire [FILL_W-1:0] peak;

        always @(posedge clk_i) begin
          step_q <= rst_i ? 2'd0 : {1'b0, entered[o]} - {1'b0, left[o*INPUTS + i]} - {1'b0, drop_i[i*OUTPUTS + o]};
          fill_q <= rst_i ? {FILL_W{1'b0}} : fill_q + {{FILL_W-1{step_q[1]}}, step_q[0]};
        end

        sg_peak #(.WIDTH(FILL_W)) u_peak (.clk_i(clk_i), .clear_i(rst_i || clear_i), .level_i(fill_q), .peak_o(peak));

        assign queue_o[(i*OUTPUTS + o)*32 +: 32] = {{16-FILL_W{1'b0}}, peak, {16-FILL_W{1'b0}}, fill_q};
      end
    end
  endgenerate

endmodule

`default_nettype wire
