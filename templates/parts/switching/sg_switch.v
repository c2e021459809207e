// sg_switch: the data path of a crossbar: a multiplexer and a two-beat buffer per output.
//
// An output with room_o may be given one grant. The granted input shows its beat
// on data_i in the next cycle, and the beat is at the output in the cycle after
// that. Several outputs may take the same beat. room_o follows out_ready_i in the
// same cycle; the out_ pins depend on registers only. last_i comes per output, with
// data_i: whoever holds an output knows when its packet ends, which saves a mux bit.
`ifndef WITHOUT_BEATS
//
// This one's buffers hold BEATS beats instead, and room_o comes from a register.
`endif
`default_nettype none

module sg_switch #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
`ifndef WITHOUT_BEATS
  parameter integer BEATS   = 3,  // in each buffer, 3 or more; room_o then comes from a register
`endif
`ifndef WITHOUT_CONNECT
  // The paths that exist, bit input*OUTPUTS + output.
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}
`endif
) (
  input  wire                      clk_i,
  input  wire                      rst_i,  // synchronous, active high
  output wire [OUTPUTS-1:0]        room_o,
  input  wire [OUTPUTS*INPUTS-1:0] gnt_i,  // by output: bit output*INPUTS + input
  input  wire [INPUTS*WIDTH-1:0]   data_i,
  input  wire [OUTPUTS-1:0]        last_i,
  output wire [OUTPUTS-1:0]        out_valid_o,
  input  wire [OUTPUTS-1:0]        out_ready_i,
  output wire [OUTPUTS-1:0]        out_last_o,
  output wire [OUTPUTS*WIDTH-1:0]  out_data_o
);

`ifndef WITHOUT_CONNECT
  localparam COMPLETE = &CONNECT;

  // How many of the inputs below `limit` reach an output.
  function integer sources_below(input integer out, input integer limit);
    integer in;
    begin
      sources_below = COMPLETE ? limit : 0;
      for (in = 0; in < limit && !COMPLETE; in = in + 1) begin
        if (CONNECT[in*OUTPUTS + out]) sources_below = sources_below + 1;
      end
    end
  endfunction

  genvar i, o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      localparam SOURCES = sources_below(o, INPUTS);
      localparam N       = SOURCES > 0 ? SOURCES : 1;
      localparam INDEX_W = N > 1 ? $clog2(N) : 1;

      // The grants and the beats of the inputs that reach this output.
      wire [N-1:0]       gnt;
      wire [N*WIDTH-1:0] beats;

      if (SOURCES == INPUTS) begin : gen_all
        assign gnt   = gnt_i[o*INPUTS +: INPUTS];
        assign beats = data_i;
      end else begin : gen_some
        wire unused_paths = ^{gnt_i[o*INPUTS +: INPUTS], data_i};

        if (SOURCES == 0) begin : gen_none
          assign gnt   = 1'b0;
          assign beats = {WIDTH{1'b0}};
        end
        for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
          if (CONNECT[i*OUTPUTS + o]) begin : gen_path
            localparam PLACE = sources_below(o, i);
            assign gnt[PLACE]                  = gnt_i[o*INPUTS + i];
            assign beats[PLACE*WIDTH +: WIDTH] = data_i[i*WIDTH +: WIDTH];
          end
        end
      end

`else
  localparam N       = INPUTS;
  localparam INDEX_W = N > 1 ? $clog2(N) : 1;

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [N-1:0]       gnt   = gnt_i[o*INPUTS +: INPUTS];
      wire [N*WIDTH-1:0] beats = data_i;
`endif
      reg  [INDEX_W-1:0] source_d, source_q;
      reg                moving_q;  // a beat crosses in this cycle
      wire [WIDTH-1:0]   beat;
      wire               not_full;

      integer n;
      always @* begin
        source_d = {INDEX_W{1'b0}};
        for (n = 0; n < N; n = n + 1) source_d = source_d | n[INDEX_W-1:0] & {INDEX_W{gnt[n]}};
      end

      always @(posedge clk_i) begin
        source_q <= source_d;
        moving_q <= !rst_i && |gnt;
      end

      sg_mux #(.N(N), .WIDTH(WIDTH)) u_mux (.data_i(beats), .index_i(source_q), .data_o(beat));

`ifndef WITHOUT_BEATS
      reg  [BEATS-1:0] promised_q;  // the beats that cross or wait, as a thermometer code
      wire             unused_full = not_full;
      wire             leaves      = out_valid_o[o] && out_ready_i[o];
      wire [BEATS-1:0] kept        = promised_q & {BEATS{|gnt || !leaves}};
      wire [BEATS-1:0] grown       = ~(~promised_q << 1) & {BEATS{|gnt && !leaves}};

      always @(posedge clk_i) promised_q <= rst_i ? {BEATS{1'b0}} : promised_q >> 1 | kept | grown;

      assign room_o[o] = !promised_q[BEATS-1];

      sg_register_fifo #(.WIDTH(WIDTH + 1), .DEPTH(BEATS)) u_buffer (
`else
      // The buffer and the crossing beat together never exceed two.
      assign room_o[o] = out_ready_i[o] || (not_full && !(moving_q && out_valid_o[o]));

      sg_register_fifo #(.WIDTH(WIDTH + 1), .DEPTH(2)) u_buffer (
`endif
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (moving_q),
        .in_ready_o  (not_full),
        .in_data_i   ({last_i[o], beat}),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_data_o  ({out_last_o[o], out_data_o[o*WIDTH +: WIDTH]})
      );
    end
  endgenerate

endmodule

`default_nettype wire
