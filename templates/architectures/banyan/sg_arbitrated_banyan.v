// sg_arbitrated_banyan: FIFO inputs, two levels of arbitration and a Batcher-Banyan.
//
// Every free output is given to one of the inputs that want it in every cycle, so packets of
// any length get the throughput of a crossbar with FIFO inputs. An output takes groups of
// inputs in turn, and a group chooses among its own. Addresses stay in binary, and an output
// keeps state only for each group, which takes a fraction of a crossbar's control logic.
`default_nettype none

module sg_arbitrated_banyan #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer GROUP     = 2,  // inputs in a group; the last may have fewer
  parameter integer DEPTH     = 16  // beats in each input's FIFO
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam GROUPS = (INPUTS + GROUP - 1) / GROUP;

  wire [INPUTS-1:0]           waiting, begun, taken, valid, last;
  wire [INPUTS*DEST_W-1:0]    wanted, dest;
  wire [INPUTS*PAYLOAD_W-1:0] data;
  wire [GROUPS*OUTPUTS-1:0]   wants, holds, sends, won;
  wire [OUTPUTS*GROUPS-1:0]   requests, winners;
  wire [OUTPUTS-1:0]          asked, busy, going, room;

  sg_transpose #(.ROWS(GROUPS), .COLUMNS(OUTPUTS)) u_requests (.rows_i(wants), .columns_o(requests));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(GROUPS)) u_won (.rows_i(winners), .columns_o(won));

  sg_merge #(.N(GROUPS), .WIDTH(OUTPUTS)) u_asked (.data_i(wants), .data_o(asked));
  sg_merge #(.N(GROUPS), .WIDTH(OUTPUTS)) u_busy  (.data_i(holds), .data_o(busy));
  sg_merge #(.N(GROUPS), .WIDTH(OUTPUTS)) u_going (.data_i(sends), .data_o(going));

  genvar n;
  generate
    for (n = 0; n < INPUTS; n = n + 1) begin : gen_input
      sg_banyan_input #(.DEST_W(DEST_W), .WIDTH(PAYLOAD_W), .DEPTH(DEPTH)) u_input (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[n]),
        .in_ready_o  (in_ready_o[n]),
        .in_last_i   (in_last_i[n]),
        .in_dest_i   (in_dest_i[n*DEST_W +: DEST_W]),
        .in_data_i   (in_payload_i[n*PAYLOAD_W +: PAYLOAD_W]),
        .valid_o     (waiting[n]),
        .inside_o    (begun[n]),
        .dest_o      (wanted[n*DEST_W +: DEST_W]),
        .taken_i     (taken[n]),
        .out_valid_o (valid[n]),
        .out_last_o  (last[n]),
        .out_dest_o  (dest[n*DEST_W +: DEST_W]),
        .out_data_o  (data[n*PAYLOAD_W +: PAYLOAD_W])
      );
    end

    for (n = 0; n < GROUPS; n = n + 1) begin : gen_group
      localparam FIRST = n * GROUP;
      localparam N     = INPUTS - FIRST < GROUP ? INPUTS - FIRST : GROUP;

      sg_input_group #(.N(N), .OUTPUTS(OUTPUTS), .DEST_W(DEST_W)) u_group (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .valid_i   (waiting[FIRST +: N]),
        .inside_i  (begun[FIRST +: N]),
        .dest_i    (wanted[FIRST*DEST_W +: N*DEST_W]),
        .taken_o   (taken[FIRST +: N]),
        .wants_o   (wants[n*OUTPUTS +: OUTPUTS]),
        .holds_o   (holds[n*OUTPUTS +: OUTPUTS]),
        .sends_o   (sends[n*OUTPUTS +: OUTPUTS]),
        .granted_i (room & (holds[n*OUTPUTS +: OUTPUTS] | won[n*OUTPUTS +: OUTPUTS] & ~busy))
      );
    end

    for (n = 0; n < OUTPUTS; n = n + 1) begin : gen_output
      sg_arbiter #(.N(GROUPS)) u_arbiter (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (requests[n*GROUPS +: GROUPS]),
        .accept_i (room[n] && !busy[n]),
        .gnt_o    (winners[n*GROUPS +: GROUPS])
      );
    end
  endgenerate

  sg_banyan_path #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .WIDTH(PAYLOAD_W)) u_path (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (room),
    .spend_i     (going | asked & ~busy),
    .valid_i     (valid),
    .dest_i      (dest),
    .last_i      (last),
    .data_i      (data),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
