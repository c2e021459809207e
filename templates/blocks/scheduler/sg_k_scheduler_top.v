// sg_k_scheduler_top: matches each input to several outputs, and each output to several inputs.
//
// README.md beside this folder is the datasheet.
`default_nettype none

module sg_k_scheduler_top #(
  parameter integer INPUTS      = 4,  // input ports
  parameter integer OUTPUTS     = 4,  // output ports
  parameter integer CONNECTIONS = 2   // the most matches of one port
) (
  input  wire                      clk,
  input  wire                      rst,   // synchronous, active high
  input  wire [INPUTS*OUTPUTS-1:0] req,   // bit input*OUTPUTS + output
  output wire [INPUTS*OUTPUTS-1:0] match  // same cycle; some of the requests
);

  generate
    if (INPUTS < 1 || INPUTS > 256) begin : gen_bad_inputs INPUTS_must_be_from_1_to_256 u_error (); end
    if (OUTPUTS < 1 || OUTPUTS > 256) begin : gen_bad_outputs OUTPUTS_must_be_from_1_to_256 u_error (); end
    if (CONNECTIONS < 1 || CONNECTIONS > 256) begin : gen_bad_connections CONNECTIONS_must_be_from_1_to_256 u_error (); end
  endgenerate

  localparam        FREE_W = $clog2(CONNECTIONS + 1);
  localparam [31:0] FREE   = CONNECTIONS;

  sg_k_scheduler #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .EDGES(1), .K(CONNECTIONS)) u_scheduler (
    .clk_i         (clk),
    .rst_i         (rst),
    .req_i         (req),
    .input_free_i  ({INPUTS{FREE[FREE_W-1:0]}}),
    .output_free_i ({OUTPUTS{FREE[FREE_W-1:0]}}),
    .match_o       (match)
  );

endmodule

`default_nettype wire
