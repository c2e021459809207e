// sg_imc_scheduler: gives classes to a scheduler that knows none.
//
// The IMC unit of Akpinar, "Switch fabric schedulers with intelligent multi-class
// support", 2014. Each input shows the slot sg_classless_scheduler the requests of one
// class only, or with separated selection one class for each output. Classes therefore
// compete within an input, and not between inputs.
`ifndef WITHOUT_DELAY
//
// It has the ports of sg_booking_scheduler, as has the scheduler in its slot.
`endif
`default_nettype none

module sg_imc_scheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // the higher class wins
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer SEPARATED = 0,  // 1: a choice of class for each output
`ifndef WITHOUT_DELAY
  parameter integer DELAY    = 2,  // cycles from a request to its match
`endif
  parameter integer LIMIT    = 0   // matches of a class in a row while a lower one waits; 0 for no limit
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,  // one for each request, where the algorithm reads them
`ifndef WITHOUT_DELAY
  input  wire [INPUTS-1:0]                          input_open_i,
  input  wire [OUTPUTS-1:0]                         output_open_i,
`endif
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o    // at most one bit an input and an output
);

  localparam GROUP = SEPARATED != 0 ? 1 : OUTPUTS;  // outputs that share one choice of class

  wire [INPUTS*OUTPUTS-1:0]          req, match;
  wire [INPUTS*OUTPUTS*WEIGHT_W-1:0] weight;

  genvar i, g, c;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      for (g = 0; g < OUTPUTS; g = g + GROUP) begin : gen_group
        wire [CLASSES-1:0]                present, chosen, served;
        wire [CLASSES*GROUP-1:0]          class_req;
        wire [CLASSES*GROUP*WEIGHT_W-1:0] class_weight;
        wire [GROUP-1:0]                  matched = match[i*OUTPUTS + g +: GROUP];

        for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
          localparam AT = (c*INPUTS + i)*OUTPUTS + g;

`ifndef WITHOUT_DELAY
          assign class_req[c*GROUP +: GROUP] = req_i[AT +: GROUP] & output_open_i[g +: GROUP];
`else
          assign class_req[c*GROUP +: GROUP] = req_i[AT +: GROUP];
`endif
          assign present[c]                  = |class_req[c*GROUP +: GROUP];
          assign match_o[AT +: GROUP]        = matched & {GROUP{served[c]}};

          assign class_weight[c*GROUP*WEIGHT_W +: GROUP*WEIGHT_W] = weight_i[AT*WEIGHT_W +: GROUP*WEIGHT_W];
        end

`ifndef WITHOUT_DELAY
        sg_class_picker #(.CLASSES(CLASSES), .LIMIT(LIMIT), .DELAY(DELAY)) u_picker (
`else
        sg_class_picker #(.CLASSES(CLASSES), .LIMIT(LIMIT)) u_picker (
`endif
          .clk_i     (clk_i),
          .rst_i     (rst_i),
          .present_i (present),
          .matched_i (|matched),
          .chosen_o  (chosen),
          .served_o  (served)
        );

        sg_onehot_mux #(.N(CLASSES), .WIDTH(GROUP)) u_req (
          .data_i   (class_req),
          .select_i (chosen),
          .data_o   (req[i*OUTPUTS + g +: GROUP])
        );

        sg_onehot_mux #(.N(CLASSES), .WIDTH(GROUP*WEIGHT_W)) u_weight (
          .data_i   (class_weight),
          .select_i (chosen),
          .data_o   (weight[(i*OUTPUTS + g)*WEIGHT_W +: GROUP*WEIGHT_W])
        );
      end
    end
  endgenerate

  sg_classless_scheduler #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(1), .WEIGHT_W(WEIGHT_W)) u_scheduler (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req),
    .weight_i (weight),
`ifndef WITHOUT_DELAY
    .input_open_i  (input_open_i),
    .output_open_i (output_open_i),
`endif
    .match_o  (match)
  );

endmodule

`default_nettype wire
