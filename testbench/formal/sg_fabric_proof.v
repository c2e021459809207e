// sg_fabric_proof: a fabric keeps its contract, whatever legal traffic it meets.
//
// The solver picks one beat to tag, at any input and at any time. It must appear at
// the outputs that ROUTES names and no others, once, unchanged, before the beats that
// were sent after it, and in an unbroken packet. Once the sinks accept and the sources
// finish their packets, some beat must enter or leave every PATIENCE cycles until it
// has arrived. Beats are finite in number, so it does arrive.
`default_nettype none

module sg_fabric_proof #(
  parameter INPUTS = 2,
  parameter OUTPUTS = 2,
  parameter DEST_W = 1,
  parameter PRIO_W = 1,
  parameter VALUE_W = 1,     // free bits in each beat, beside its colour
  parameter PRIORITIES = 1,
  parameter PACKETS = 1,     // 0: every beat is routed by itself
  parameter ORDERED = 1,
  parameter LOSSLESS = 1,    // 0: the tagged beat need not arrive
  parameter MAX_PACKET = 0,  // beats; 0 for no limit
  parameter PATIENCE = 6,    // cycles
  parameter ROUTES = 8'h99   // a mask of outputs for each input and destination
) (
  input  wire                      clk_i,
  input  wire                      rst_i,
  input  wire [INPUTS-1:0]         send_i,
  input  wire [INPUTS-1:0]         tag_i,
  input  wire [INPUTS-1:0]         last_i,
  input  wire [INPUTS*DEST_W-1:0]  dest_i,
  input  wire [INPUTS*PRIO_W-1:0]  prio_i,
  input  wire [INPUTS*VALUE_W-1:0] value_i,
  input  wire [OUTPUTS-1:0]        ready_i,
  input  wire                      drain_i  // let the fabric empty
);

  localparam [1:0] NEVER_SENT = 2'd0, TAGGED = 2'd2, LATER = 2'd3;
  localparam FIELDS_W = 1 + DEST_W + PRIO_W + VALUE_W;  // {last, dest, prio, value}

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  wire [INPUTS-1:0]          s_valid, s_ready, s_last;
  wire [INPUTS*DEST_W-1:0]   s_dest, s_route;
  wire [INPUTS*PRIO_W-1:0]   s_prio;
  wire [INPUTS*VALUE_W-1:0]  s_value;
  wire [INPUTS*2-1:0]        s_colour;
  wire [OUTPUTS-1:0]         m_valid, m_last;
  wire [OUTPUTS-1:0]         m_ready = ready_i | {OUTPUTS{drain_i}};
  wire [OUTPUTS*DEST_W-1:0]  m_dest;
  wire [OUTPUTS*PRIO_W-1:0]  m_prio;
  wire [OUTPUTS*VALUE_W-1:0] m_value;
  wire [OUTPUTS*2-1:0]       m_colour;

  sg_proof_fabric #(
    .INPUTS  (INPUTS),
    .OUTPUTS (OUTPUTS),
    .DEST_W  (DEST_W),
    .PRIO_W  (PRIO_W),
    .VALUE_W (VALUE_W)
  ) u_dut (
    .clk_i      (clk_i),
    .rst_i      (rst),
    .s_valid_i  (s_valid),
    .s_ready_o  (s_ready),
    .s_last_i   (s_last),
    .s_dest_i   (s_dest),
    .s_prio_i   (s_prio),
    .s_value_i  (s_value),
    .s_colour_i (s_colour),
    .m_valid_o  (m_valid),
    .m_ready_i  (m_ready),
    .m_last_o   (m_last),
    .m_dest_o   (m_dest),
    .m_prio_o   (m_prio),
    .m_value_o  (m_value),
    .m_colour_o (m_colour)
  );

  reg                        offered_q;  // the tagged beat has been at its input
  reg                        taken_q;
  reg [FIELDS_W-1:0]         fields_q;
  reg [OUTPUTS-1:0]          targets_q;
  reg [OUTPUTS-1:0]          arrived_q;
  reg [OUTPUTS-1:0]          overtaken_q;  // a LATER beat has left there
  reg [OUTPUTS-1:0]          inside_q;     // its packet is leaving there
  reg [PATIENCE-1:0]         stuck_q;      // a 1 for each cycle in a row without progress

  wire [INPUTS-1:0]  offering;
  wire [INPUTS-1:0]  tag = (offered_q || offering != 0) ? 0 : tag_i & -tag_i;
  wire [OUTPUTS-1:0] shows_tagged, shows_later, shows_never_sent, unchanged;
  wire [OUTPUTS-1:0] moves   = m_valid & m_ready;
  wire [OUTPUTS-1:0] missing = (LOSSLESS != 0 && offered_q) ? targets_q & ~arrived_q : 0;
  wire               stuck   = drain_i && (missing != 0 || offering != 0)
                            && moves == 0 && (s_valid & s_ready) == 0;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_proof_source #(
        .DEST_W     (DEST_W),
        .PRIO_W     (PRIO_W),
        .VALUE_W    (VALUE_W),
        .PRIORITIES (PRIORITIES),
        .PACKETS    (PACKETS),
        .ORDERED    (ORDERED),
        .MAX_PACKET (MAX_PACKET)
      ) u_source (
        .clk_i    (clk_i),
        .rst_i    (rst),
        .send_i   (send_i[i]),
        .tag_i    (tag[i]),
        .last_i   (last_i[i]),
        .dest_i   (dest_i[i*DEST_W +: DEST_W]),
        .prio_i   (prio_i[i*PRIO_W +: PRIO_W]),
        .value_i  (value_i[i*VALUE_W +: VALUE_W]),
        .finish_i (drain_i),
        .ready_i  (s_ready[i]),
        .valid_o  (s_valid[i]),
        .last_o   (s_last[i]),
        .dest_o   (s_dest[i*DEST_W +: DEST_W]),
        .prio_o   (s_prio[i*PRIO_W +: PRIO_W]),
        .value_o  (s_value[i*VALUE_W +: VALUE_W]),
        .colour_o (s_colour[i*2 +: 2]),
        .route_o  (s_route[i*DEST_W +: DEST_W])
      );

      assign offering[i] = s_valid[i] && s_colour[i*2 +: 2] == TAGGED;
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [1:0]          colour = m_colour[o*2 +: 2];
      wire [FIELDS_W-1:0] fields = {m_last[o], m_dest[o*DEST_W +: DEST_W],
                                    m_prio[o*PRIO_W +: PRIO_W], m_value[o*VALUE_W +: VALUE_W]};

      sg_stream_rules #(.WIDTH(2 + FIELDS_W)) u_rules (
        .clk_i   (clk_i),
        .rst_i   (rst),
        .valid_i (m_valid[o]),
        .ready_i (m_ready[o]),
        .beat_i  ({colour, fields})
      );

      assign shows_tagged[o]     = m_valid[o] && colour == TAGGED;
      assign shows_later[o]      = m_valid[o] && colour == LATER;
      assign shows_never_sent[o] = m_valid[o] && colour == NEVER_SENT;
      assign unchanged[o]        = fields == fields_q;
    end
  endgenerate

  integer n;

  always @(posedge clk_i) begin
    for (n = 0; n < INPUTS; n = n + 1)
      if (offering[n]) begin
        offered_q <= 1'b1;
        taken_q   <= s_ready[n];
        fields_q  <= {s_last[n], s_route[n*DEST_W +: DEST_W],
                      s_prio[n*PRIO_W +: PRIO_W], s_value[n*VALUE_W +: VALUE_W]};
        targets_q <= ROUTES >> (((n << DEST_W) + s_route[n*DEST_W +: DEST_W]) * OUTPUTS);
      end
    arrived_q   <= arrived_q | moves & shows_tagged;
    overtaken_q <= overtaken_q | moves & shows_later;
    inside_q    <= (PACKETS != 0) ? (inside_q | moves & shows_tagged) & ~(moves & m_last) : 0;
    stuck_q     <= stuck ? stuck_q << 1 | 1'b1 : 0;
    if (rst) begin
      offered_q   <= 1'b0;
      taken_q     <= 1'b0;
      arrived_q   <= 0;
      overtaken_q <= 0;
      inside_q    <= 0;
      stuck_q     <= 0;
    end
  end

  always @* if (!rst) begin
    no_beat_is_made_up:       assert (shows_never_sent == 0 && (taken_q || shows_tagged == 0));
    beat_is_at_right_output:  assert ((shows_tagged & ~targets_q) == 0);
    beat_is_unchanged:        assert ((shows_tagged & ~unchanged) == 0);
    beat_arrives_only_once:   assert ((shows_tagged & arrived_q) == 0);
    beat_is_not_overtaken:    assert ((shows_tagged & overtaken_q) == 0 && (shows_later & missing) == 0);
    packet_is_unbroken:       assert ((inside_q & m_valid & ~shows_later) == 0);
    beat_arrives_in_the_end:  assert (!stuck_q[PATIENCE-1]);
    tagged_beat_arrives:      cover (arrived_q != 0);
    if (ORDERED != 0) later_beat_follows: cover ((arrived_q & overtaken_q) != 0);
  end

endmodule

`default_nettype wire
