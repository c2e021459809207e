// sg_scoc_group: one input group of sg_scoc: its inputs, its request unit and its accept unit.
`default_nettype none

module sg_scoc_group #(
  parameter integer INPUTS    = 2,  // SIZE, or fewer in the last group
  parameter integer OUTPUTS   = 4,
  parameter integer WIDTH     = 8,
  parameter integer DEST_W    = 2,
  parameter integer SIZE      = 2,  // see sg_scoc, down to STATUS
  parameter integer PACKETS   = 4,
  parameter integer DEPTH     = 8,
  parameter integer TRANSFERS = 1,
  parameter integer FAKE      = 1,
  parameter integer STATUS    = 0,
  parameter integer SEED      = 1,
  parameter integer GROUPS    = (OUTPUTS + SIZE - 1) / SIZE,  // derived
  parameter integer PLACES    = GROUPS * SIZE,                // derived
  parameter integer FEED_W    = $clog2(SIZE*TRANSFERS)        // derived
) (
  input  wire                              clk_i,
  input  wire                              rst_i,            // synchronous, active high
  input  wire [INPUTS-1:0]                 in_valid_i,
  output wire [INPUTS-1:0]                 in_ready_o,
  input  wire [INPUTS-1:0]                 in_last_i,
  input  wire [INPUTS*DEST_W-1:0]          in_dest_i,
  input  wire [INPUTS*WIDTH-1:0]           in_data_i,
  output wire [INPUTS*OUTPUTS-1:0]         status_o,
  output wire [SIZE*PLACES-1:0]            oldest_o,         // see sg_starvation_guard, down to insist_i
  output wire [SIZE-1:0]                   oldest_goes_o,
  input  wire [SIZE-1:0]                   senior_i,
  input  wire [PLACES-1:0]                 kept_i,
  input  wire                              insist_i,
  input  wire [SIZE-1:0]                   request_slice_i,  // see sg_scoc_request
  output wire [PLACES-1:0]                 req_o,
  output wire [GROUPS*$clog2(SIZE)-1:0]    weight_o,
  input  wire [SIZE-1:0]                   accept_slice_i,   // see sg_scoc_accept
  input  wire [PLACES-1:0]                 grants_i,
  output wire [GROUPS-1:0]                 accepted_o,
  output wire [SIZE-1:0]                   release_o,
  output wire [SIZE*FEED_W-1:0]            setting_o,
  input  wire [OUTPUTS-1:0]                room_i,           // see sg_scoc_transfer
  output wire [INPUTS*TRANSFERS-1:0]       valid_o,
  output wire [INPUTS*TRANSFERS-1:0]       last_o,
  output wire [INPUTS*TRANSFERS*WIDTH-1:0] data_o
);

  wire [SIZE*PLACES-1:0]    wanted, allowed, usable, urgent;
  wire [SIZE*DEST_W-1:0]    choice;
  wire [SIZE*TRANSFERS-1:0] transfer, releasing;
  wire [SIZE-1:0]           soon, next, accept, route_soon;
  wire                      open;

  genvar n;
  generate
    for (n = 0; n < SIZE; n = n + 1) begin : gen_lane
      wire [OUTPUTS-1:0] wants, oldest;

      if (n < INPUTS) begin : gen_input
        // A single output group has one grant at most, so there is nothing to choose from.
        wire [OUTPUTS-1:0] grants = grants_i[OUTPUTS-1:0] & (usable[n*PLACES +: OUTPUTS] | {OUTPUTS{GROUPS == 1}});

        sg_scoc_input #(
          .OUTPUTS   (OUTPUTS),
          .DEST_W    (DEST_W),
          .WIDTH     (WIDTH),
          .PACKETS   (PACKETS),
          .DEPTH     (DEPTH),
          .TRANSFERS (TRANSFERS),
          .STATUS    (STATUS)
        ) u_input (
          .clk_i         (clk_i),
          .rst_i         (rst_i),
          .in_valid_i    (in_valid_i[n]),
          .in_ready_o    (in_ready_o[n]),
          .in_last_i     (in_last_i[n]),
          .in_dest_i     (in_dest_i[n*DEST_W +: DEST_W]),
          .in_data_i     (in_data_i[n*WIDTH +: WIDTH]),
          .status_o      (status_o[n*OUTPUTS +: OUTPUTS]),
          .wanted_o      (wants),
          .oldest_o      (oldest),
          .soon_o        (soon[n]),
          .next_o        (next[n]),
          .grants_i      (grants),
          .choice_o      (choice[n*DEST_W +: DEST_W]),
          .transfer_o    (transfer[n*TRANSFERS +: TRANSFERS]),
          .accept_i      (accept[n]),
          .oldest_goes_o (oldest_goes_o[n]),
          .room_i        (room_i),
          .release_o     (releasing[n*TRANSFERS +: TRANSFERS]),
          .valid_o       (valid_o[n*TRANSFERS +: TRANSFERS]),
          .last_o        (last_o[n*TRANSFERS +: TRANSFERS]),
          .data_o        (data_o[n*TRANSFERS*WIDTH +: TRANSFERS*WIDTH])
        );
      end else begin : gen_padding
        assign {wants, oldest}                      = {2*OUTPUTS{1'b0}};
        assign {soon[n], next[n], oldest_goes_o[n]} = 3'd0;
        assign choice[n*DEST_W +: DEST_W]           = {DEST_W{1'b0}};
        assign transfer[n*TRANSFERS +: TRANSFERS]   = {TRANSFERS{1'b0}};
        assign releasing[n*TRANSFERS +: TRANSFERS]  = {TRANSFERS{1'b0}};
      end

      sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_wanted (.bits_i(wants), .bits_o(wanted[n*PLACES +: PLACES]));
      sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_oldest (.bits_i(oldest), .bits_o(oldest_o[n*PLACES +: PLACES]));

      assign allowed[n*PLACES +: PLACES] =
          oldest_o[n*PLACES +: PLACES] & {PLACES{senior_i[n]}} | ~kept_i & {PLACES{!insist_i}};
    end
  endgenerate

  sg_scoc_request #(.SIZE(SIZE), .GROUPS(GROUPS), .FAKE(FAKE)) u_request (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .slice_i  (request_slice_i),
    .wanted_i (wanted),
    .usable_i (usable),
    .urgent_i (urgent),
    .able_i   (soon & {SIZE{|(route_soon & request_slice_i)}}),
    .req_o    (req_o),
    .weight_o (weight_o)
  );

  sg_scoc_draw #(.SIZE(SIZE), .OUTPUTS(PLACES), .FAKE(FAKE), .SEED(SEED)) u_draw (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .wanted_i  (wanted),
    .oldest_i  (oldest_o),
    .allowed_i (allowed),
    .next_i    (next),
    .usable_o  (usable),
    .urgent_o  (urgent),
    .grants_i  (grants_i),
    .open_i    (open),
    .accept_o  (accept)
  );

  sg_scoc_accept #(.SIZE(SIZE), .TRANSFERS(TRANSFERS), .GROUPS(GROUPS), .DEST_W(DEST_W)) u_accept (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .route_i    (accept_slice_i),
    .open_o     (open),
    .accept_i   (accept),
    .dest_i     (choice),
    .transfer_i (transfer),
    .accepted_o (accepted_o),
    .release_i  (releasing),
    .release_o  (release_o),
    .soon_o     (route_soon),
    .setting_o  (setting_o)
  );

endmodule

`default_nettype wire
