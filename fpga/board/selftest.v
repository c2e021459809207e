// selftest: tests a 4 x 4 fabric of 32 bits on a board, for as long as it has power.
//
// In a round, four sources send packets to random outputs, and four checkers take
// them at random moments. Then the sources stop and the fabric drains. The round
// passes if no checker has seen a wrong beat, and every one of the 16 flows has
// delivered all that it sent. The first round lasts 512 cycles and each next one
// twice as long, up to 2^23. A failure stays until the FPGA is loaded again.
//
// After each round the UART sends PASS or FAIL, at 115200 baud.
`default_nettype none

module selftest #(
  parameter integer CLOCK_HZ = 12_000_000
) (
  input  wire       clk,
  output wire [7:0] led,  // 0: pass; 1: fail; 2: toggles each round; 3: reset is over;
                          // 4 to 7: the output that failed
  output wire       uart_tx
);

  localparam N     = 4;
  localparam SEQ_W = 8;

  localparam [1:0]  SEND = 0, DRAIN = 1, JUDGE = 2, REPORT = 3;
  localparam [22:0] FIRST_ROUND = 511, DRAIN_CYCLES = 2047;

  // An iCE40's flip-flops start at zero. Its block RAM needs some microseconds more.
  reg [7:0] boot_q;
  initial boot_q = 8'd0;

  wire rst = !boot_q[7];

  always @(posedge clk) if (rst) boot_q <= boot_q + 8'd1;

  reg  [1:0]   state_q;
  reg  [22:0]  round_q;  // its length, less one
  reg  [22:0]  timer_q;
  reg          judged_q;
  reg          toggle_q;
  reg  [N-1:0] failed_q;
  wire         reporting;

  wire [N*32-1:0]      s_data, m_data;
  wire [N*2-1:0]       s_dest, m_dest;
  wire [N-1:0]         s_valid, s_ready, s_last, m_valid, m_ready, m_last;
  wire [N*N*SEQ_W-1:0] sent;      // beats of flow input*N + output
  wire [N*N*SEQ_W-1:0] received;  // and of flow output*N + input
  wire [N-1:0]         wrong, heard_all, incomplete;
  wire [N*6-1:0]       dice;

  sg_random_bits #(.WIDTH(N*6)) u_dice (.clk_i(clk), .rst_i(rst), .next_i(1'b1), .bits_o(dice));

  board_fabric u_fabric (
    .clk           (clk),
    .rst           (rst),
    .s_axis_tdata  (s_data),
    .s_axis_tvalid (s_valid),
    .s_axis_tready (s_ready),
    .s_axis_tlast  (s_last),
    .s_axis_tdest  (s_dest),
    .m_axis_tdata  (m_data),
    .m_axis_tvalid (m_valid),
    .m_axis_tready (m_ready),
    .m_axis_tlast  (m_last),
    .m_axis_tdest  (m_dest)
  );

  genvar p, i;
  generate
    for (p = 0; p < N; p = p + 1) begin : gen_port
      selftest_source #(.PORT(p)) u_source (
        .clk_i    (clk),
        .rst_i    (rst),
        .enable_i (state_q == SEND),
        .dice_i   (dice[p*6 +: 4]),
        .valid_o  (s_valid[p]),
        .ready_i  (s_ready[p]),
        .last_o   (s_last[p]),
        .dest_o   (s_dest[p*2 +: 2]),
        .data_o   (s_data[p*32 +: 32]),
        .sent_o   (sent[p*N*SEQ_W +: N*SEQ_W])
      );

      // In every other round a sink waits to see tvalid, as AXI4-Stream allows.
      reg offered_q;
      always @(posedge clk) offered_q <= !rst && m_valid[p];

      assign m_ready[p] = |dice[p*6 + 4 +: 2] && (offered_q || toggle_q);

      selftest_checker #(.PORT(p)) u_checker (
        .clk_i       (clk),
        .rst_i       (rst),
        .forget_i    (state_q == REPORT),
        .valid_i     (m_valid[p]),
        .ready_i     (m_ready[p]),
        .last_i      (m_last[p]),
        .dest_i      (m_dest[p*2 +: 2]),
        .data_i      (m_data[p*32 +: 32]),
        .wrong_o     (wrong[p]),
        .heard_all_o (heard_all[p]),
        .received_o  (received[p*N*SEQ_W +: N*SEQ_W])
      );

      wire [N-1:0] missing;

      for (i = 0; i < N; i = i + 1) begin : gen_flow
        assign missing[i] = sent[(i*N + p)*SEQ_W +: SEQ_W] != received[(p*N + i)*SEQ_W +: SEQ_W]
                            || (s_valid[i] && s_dest[i*2 +: 2] == p);
      end

      assign incomplete[p] = |missing || !heard_all[p];
    end
  endgenerate

  always @(posedge clk) begin
    if (rst) begin
      state_q  <= SEND;
      round_q  <= FIRST_ROUND;
      timer_q  <= FIRST_ROUND;
      judged_q <= 1'b0;
      toggle_q <= 1'b0;
      failed_q <= {N{1'b0}};
    end else begin
      timer_q  <= timer_q - 23'd1;
      failed_q <= failed_q | wrong | (state_q == JUDGE ? incomplete : {N{1'b0}});
      case (state_q)
        SEND: if (timer_q == 0) begin
          state_q <= DRAIN;
          timer_q <= DRAIN_CYCLES;
        end
        DRAIN: if (timer_q == 0) state_q <= JUDGE;
        JUDGE: begin
          state_q  <= REPORT;
          round_q  <= {round_q[21:0], 1'b1};
          judged_q <= 1'b1;
          toggle_q <= !toggle_q;
        end
        REPORT: if (!reporting) begin
          state_q <= SEND;
          timer_q <= round_q;
        end
      endcase
    end
  end

  selftest_report #(.BIT_CYCLES((CLOCK_HZ + 57_600) / 115_200)) u_report (
    .clk_i   (clk),
    .rst_i   (rst),
    .start_i (state_q == JUDGE),
    .fail_i  (|failed_q),
    .busy_o  (reporting),
    .tx_o    (uart_tx)
  );

  assign led = {failed_q, !rst, toggle_q, |failed_q, judged_q && ~|failed_q};

endmodule

`default_nettype wire
