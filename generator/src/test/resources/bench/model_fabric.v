// A behavioural store-and-forward fabric with every feature that the bench can check, for testing
// the bench itself. Outputs serve the highest class first, and inputs in turn.
module sg_model #(
  parameter INPUTS = 2,
  parameter OUTPUTS = 2,
  parameter DATA_WIDTH = 32,
  parameter KEEP_WIDTH = 3,
  parameter DEST_W = 1,
  parameter CLASSES = 1,
  parameter PRIO_W = 1,
  parameter MAX_PACKET = 0,
  parameter CELLS = 0,
  parameter MULTICAST = 0,
  parameter REORDERS = 0,
  parameter DROPS = 0
) (
  input  wire                              clk,
  input  wire                              rst,
  input  wire [INPUTS*DATA_WIDTH-1:0]      s_axis_tdata,
  input  wire [INPUTS-1:0]                 s_axis_tvalid,
  output wire [INPUTS-1:0]                 s_axis_tready,
  input  wire [INPUTS-1:0]                 s_axis_tlast,
  input  wire [INPUTS*DEST_W-1:0]          s_axis_tdest,
  input  wire [INPUTS*PRIO_W-1:0]          s_axis_tprio,
  input  wire [INPUTS*3-1:0]               s_axis_tkeep,
  input  wire [INPUTS*3-1:0]               s_axis_tid,
  input  wire [INPUTS*3-1:0]               s_axis_tuser,
  output reg  [OUTPUTS*DATA_WIDTH-1:0]     m_axis_tdata,
  output wire [OUTPUTS-1:0]                m_axis_tvalid,
  input  wire [OUTPUTS-1:0]                m_axis_tready,
  output reg  [OUTPUTS-1:0]                m_axis_tlast,
  output reg  [OUTPUTS*DEST_W-1:0]         m_axis_tdest,
  output reg  [OUTPUTS*PRIO_W-1:0]         m_axis_tprio,
  output reg  [OUTPUTS*3-1:0]              m_axis_tkeep,
  output reg  [OUTPUTS*3-1:0]              m_axis_tid,
  output reg  [OUTPUTS*3-1:0]              m_axis_tuser,
  output reg  [INPUTS*OUTPUTS*CLASSES-1:0] queue_room,
  output reg  [INPUTS*32-1:0]              drop_count
);

  localparam DEPTH = 8, SPACE = 128, LANES = REORDERS ? 2 : 1;
  localparam FLOWS = INPUTS * OUTPUTS * CLASSES, BEAT_W = DATA_WIDTH + 10;

  reg [INPUTS-1:0]        ready, whole;
  reg [OUTPUTS-1:0]       valid, locked;
  reg [BEAT_W-1:0]        arriving [0:INPUTS*SPACE-1];
  reg [DEST_W-1:0]        dest     [0:INPUTS-1];
  reg [DEST_W+BEAT_W-1:0] memory   [0:FLOWS*LANES*SPACE-1];
  reg [DEST_W+BEAT_W-1:0] beat;
  reg                     fits;

  integer level [0:INPUTS-1], length [0:INPUTS-1], serving [0:OUTPUTS-1], turn [0:OUTPUTS*CLASSES-1];
  integer written [0:FLOWS*LANES-1], read [0:FLOWS*LANES-1];
  integer inputs = INPUTS, outputs = OUTPUTS, i, o, c, k, n, q, lane;

  assign s_axis_tready = ready;
  assign m_axis_tvalid = valid;

  always @(posedge clk)
    if (rst) begin
      for (q = 0; q < FLOWS * LANES; q = q + 1) {written[q], read[q]} = 0;
      for (i = 0; i < inputs; i = i + 1) length[i] = 0;
      for (o = 0; o < outputs * CLASSES; o = o + 1) turn[o] = 0;
      {whole, locked, lane} = 0;
      ready      <= 0;
      valid      <= 0;
      queue_room <= 0;
      drop_count <= 0;
    end else begin
      for (o = 0; o < outputs; o = o + 1)
        if (!valid[o] || m_axis_tready[o]) begin
          for (c = CLASSES - 1; c >= 0; c = c - 1)
            for (k = 1; k <= inputs * LANES && !locked[o]; k = k + 1) begin
              n = (turn[o*CLASSES+c] + k) % (INPUTS * LANES);
              q = ((n / LANES * OUTPUTS + o) * CLASSES + c) * LANES + n % LANES;
              if (written[q] != read[q]) begin
                locked[o]         = 1'b1;
                serving[o]        = q;
                turn[o*CLASSES+c] = n;
              end
            end
          valid[o] <= locked[o];
          if (locked[o]) begin
            q       = serving[o];
            beat    = memory[q*SPACE + read[q] % SPACE];
            read[q] = read[q] + 1;
            m_axis_tdata[o*DATA_WIDTH +: DATA_WIDTH] <= beat[10 +: DATA_WIDTH];
            m_axis_tdest[o*DEST_W +: DEST_W]         <= beat[BEAT_W +: DEST_W];
            m_axis_tprio[o*PRIO_W +: PRIO_W]         <= q / LANES % CLASSES;
            m_axis_tkeep[o*3 +: 3]                   <= beat[9:7];
            m_axis_tid[o*3 +: 3]                     <= beat[6:4];
            m_axis_tuser[o*3 +: 3]                   <= beat[3:1];
            m_axis_tlast[o]                          <= beat[0];
            locked[o] = !CELLS && !beat[0];
          end
        end
      for (i = 0; i < inputs; i = i + 1) begin
        if (s_axis_tvalid[i] && s_axis_tready[i]) begin
          if (length[i] == 0) dest[i] = s_axis_tdest[i*DEST_W +: DEST_W];
          if (length[i] == 0) level[i] = CLASSES > 1 ? s_axis_tprio[i*PRIO_W +: PRIO_W] : 0;
          arriving[i*SPACE + length[i]] = {s_axis_tdata[i*DATA_WIDTH +: DATA_WIDTH],
              s_axis_tkeep[i*3 +: 3], s_axis_tid[i*3 +: 3], s_axis_tuser[i*3 +: 3], s_axis_tlast[i]};
          length[i] = length[i] + 1;
          whole[i]  = CELLS || s_axis_tlast[i];
        end
        if (whole[i]) begin
          fits = 1'b1;
          n    = 0;
          for (k = 0; k < 2; k = k + 1)
            for (o = 0; o < outputs; o = o + 1)
              if (MULTICAST ? dest[i][o] : dest[i] == o) begin
                q = ((i * OUTPUTS + o) * CLASSES + level[i]) * LANES + lane;
                if (k == 0) fits = fits && (DROPS || written[q] - read[q] < DEPTH);
                else if (fits) begin
                  if (written[q] - read[q] >= DEPTH || MAX_PACKET && length[i] > MAX_PACKET) n = n + 1;
                  else
                    for (c = 0; c < length[i]; c = c + 1) begin
                      memory[q*SPACE + written[q] % SPACE] = {dest[i], arriving[i*SPACE + c]};
                      written[q] = written[q] + 1;
                    end
                end
              end
          drop_count[i*32 +: 32] <= drop_count[i*32 +: 32] + n;
          if (fits) {whole[i], length[i]} = 0;
        end
      end
      ready <= ~whole;
      lane = (lane + 1) % LANES;
      for (q = 0; q < inputs * OUTPUTS * CLASSES; q = q + 1)
        queue_room[q] <= written[q*LANES] - read[q*LANES] < DEPTH;
    end

endmodule
