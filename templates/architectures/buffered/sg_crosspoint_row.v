// sg_crosspoint_row: the inputs that write one row of crosspoint buffers, and
// their credits for each buffer.
//
// An input's oldest beat goes as soon as its buffer has a credit, whatever the
// output is doing, and is written two cycles after it arrived. Where several
// inputs share the row, they take turns at each buffer, a packet at a time.
`default_nettype none

module sg_crosspoint_row #(
  parameter integer INPUTS  = 1,
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter integer DEST_W  = 2,
  parameter integer DEPTH   = 16  // beats in each buffer
) (
  input  wire                      clk_i,
  input  wire                      rst_i,    // synchronous, active high
  input  wire [INPUTS-1:0]         in_valid_i,
  output wire [INPUTS-1:0]         in_ready_o,
  input  wire [INPUTS-1:0]         in_last_i,
  input  wire [INPUTS*DEST_W-1:0]  in_dest_i,
  input  wire [INPUTS*WIDTH-1:0]   in_data_i,
  output reg  [OUTPUTS-1:0]        write_o,  // a bit for each buffer
  output wire [OUTPUTS-1:0]        last_o,
  output wire [INPUTS*OUTPUTS-1:0] from_o,   // bit input*OUTPUTS + output: whose data to write
  output wire [INPUTS*WIDTH-1:0]   data_o,   // a word for each input
  input  wire [OUTPUTS-1:0]        credit_i
);

  localparam SPARE_W = DEPTH > 1 ? $clog2(DEPTH) : 1;

  wire [INPUTS*OUTPUTS-1:0] req;
  wire [INPUTS-1:0]         last, taken;
  wire [OUTPUTS-1:0]        available, offered;

  always @(posedge clk_i) write_o <= rst_i ? {OUTPUTS{1'b0}} : offered & available;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_request_stage #(.OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .WIDTH(WIDTH)) u_stage (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[i]),
        .in_ready_o (in_ready_o[i]),
        .in_last_i  (in_last_i[i]),
        .in_dest_i  (in_dest_i[i*DEST_W +: DEST_W]),
        .in_data_i  (in_data_i[i*WIDTH +: WIDTH]),
        .req_o      (req[i*OUTPUTS +: OUTPUTS]),
        .last_o     (last[i]),
        .taken_i    (taken[i]),
        .data_o     (data_o[i*WIDTH +: WIDTH])
      );
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_credits
      wire [SPARE_W-1:0] unused_spare;

      sg_credit_counter #(.CREDITS(DEPTH)) u_credits (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (offered[o]),
        .return_i    (credit_i[o]),
        .available_o (available[o]),
        .spare_o     (unused_spare)
      );
    end

    if (INPUTS == 1) begin : gen_alone
      reg last_q;

      always @(posedge clk_i) last_q <= last;

      assign offered = req;
      assign taken   = |(req & available);
      assign last_o  = {OUTPUTS{last_q}};
      assign from_o  = {OUTPUTS{1'b1}};

    end else begin : gen_shared
      wire [OUTPUTS*INPUTS-1:0] req_by_output, gnt;
      reg  [OUTPUTS*INPUTS-1:0] gnt_q;

      always @(posedge clk_i) gnt_q <= gnt;

      for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_buffer
        sg_entry_arbiter #(.N(INPUTS)) u_arbiter (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .req_i    (req_by_output[o*INPUTS +: INPUTS]),
          .last_i   (last),
          .ready_i  (available[o]),
          .gnt_o    (gnt[o*INPUTS +: INPUTS]),
          .free_o   (last_o[o])
        );

        assign offered[o] = |gnt[o*INPUTS +: INPUTS];
      end

      sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_req (
        .rows_i    (req),
        .columns_o (req_by_output)
      );

      sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS)) u_from (.rows_i(gnt_q), .columns_o(from_o));

      sg_merge #(.N(OUTPUTS), .WIDTH(INPUTS)) u_taken (.data_i(gnt), .data_o(taken));
    end
  endgenerate

endmodule

`default_nettype wire
