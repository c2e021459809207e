<#-- Takes SorterDesign.Top. -->
// sg_sorter_tb: checks that what comes out is what went in, in order of key.
//
// Keys are random, and in every other set drawn from a few values so that many are equal.
// +seed=N selects them, and +cycles=N sets the length of the run.
`default_nettype none

module sg_sorter_tb;

  localparam LANES     = ${lanes};
  localparam KEY_W     = ${keyWidth};
  localparam PAYLOAD_W = ${[payloadWidth, 1]?max};
  localparam LATENCY   = ${latency};

  reg                        clk = 1'b0;
  reg                        rst = 1'b1;
  reg                        in_valid = 1'b0;
  reg  [LANES*KEY_W-1:0]     in_key, next_key;
  reg  [LANES*PAYLOAD_W-1:0] in_payload, next_payload;
  wire                       out_valid;
  wire [LANES*KEY_W-1:0]     out_key;
  wire [LANES*PAYLOAD_W-1:0] out_payload<#if payloadWidth == 0> = 0</#if>;

  sg_top u_dut (
    .clk         (clk),
    .rst         (rst),
    .in_valid    (in_valid),
    .in_key      (in_key),
<#if payloadWidth gt 0>
    .in_payload  (in_payload),
    .out_payload (out_payload),
</#if>
    .out_valid   (out_valid),
    .out_key     (out_key)
  );

  // What went in during the last LATENCY + 1 cycles.
  reg                       sent_valid   [0:LATENCY];
  reg [LANES*KEY_W-1:0]     sent_key     [0:LATENCY];
  reg [LANES*PAYLOAD_W-1:0] sent_payload [0:LATENCY];

  reg [LANES*KEY_W-1:0]     due_key;
  reg [LANES*PAYLOAD_W-1:0] due_payload;
  reg [LANES-1:0]           claimed;
  reg                       found, unsorted, strange;
  integer                   cycles, n, m;
  integer                   cycle = 0, sets = 0;

  sg_tb_random  u_random ();
  sg_tb_failure u_failure (.cycle_i(cycle));

  initial begin
    u_random.configure;
    if (!$value$plusargs("cycles=%d", cycles)) cycles = 200;
    forever #1 clk = !clk;
  end

  always @(posedge clk) begin
    sent_valid[cycle % (LATENCY + 1)]   = in_valid;
    sent_key[cycle % (LATENCY + 1)]     = in_key;
    sent_payload[cycle % (LATENCY + 1)] = in_payload;
    if (rst) for (n = 0; n <= LATENCY; n = n + 1) sent_valid[n] = 1'b0;

    due_key     = sent_key[(cycle + 1) % (LATENCY + 1)];
    due_payload = sent_payload[(cycle + 1) % (LATENCY + 1)];
    claimed     = 0;
    unsorted    = 1'b0;
    strange     = 1'b0;
    if (!rst && out_valid === 1'b1) begin
      sets = sets + 1;
      for (n = 0; n < LANES; n = n + 1) begin
        found = 1'b0;
        for (m = 0; m < LANES && !found; m = m + 1)
          if (!claimed[m] && due_key[m*KEY_W +: KEY_W] === out_key[n*KEY_W +: KEY_W]
              && due_payload[m*PAYLOAD_W +: PAYLOAD_W] === out_payload[n*PAYLOAD_W +: PAYLOAD_W]) begin
            claimed[m] = 1'b1;
            found      = 1'b1;
          end
        strange = strange || !found;
        if (n > 0) unsorted = unsorted || out_key[n*KEY_W +: KEY_W] < out_key[(n-1)*KEY_W +: KEY_W];
      end
    end

    if (!rst && out_valid !== sent_valid[(cycle + 1) % (LATENCY + 1)])
      u_failure.fail("out_valid is wrong");
    else if (strange)  u_failure.fail("a key or payload was lost or changed");
    else if (unsorted) u_failure.fail("the keys are not in order");
    else if (cycle == cycles + 2*LATENCY) begin
      $display("PASS: %0d sets sorted", sets);
      $finish;
    end

    for (n = 0; n < LANES*KEY_W; n = n + 1) begin
      u_random.draw;
      next_key[n] = u_random.value[29] && (cycle % 2 == 0 || n % KEY_W == cycle / 2 % KEY_W);
    end
    for (n = 0; n < LANES*PAYLOAD_W; n = n + 1) begin
      u_random.draw;
      next_payload[n] = <#if payloadWidth gt 0>u_random.value[29]<#else>1'b0</#if>;
    end

    in_key     <= next_key;
    in_payload <= next_payload;
    in_valid   <= u_random.value[28:26] != 0;
    rst        <= cycle == cycles / 2;
    cycle      <= cycle + 1;
  end

endmodule

`default_nettype wire
