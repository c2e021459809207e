<#-- Takes SelectorPins. -->
// sg_selector_tb: compares the selector with its specification under random requests.
//
// Plusargs: +seed=N, +cycles=N.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_selector_tb #(
  parameter REQUESTERS = 4,
  parameter GRANTS     = 4
) (
);

  localparam N     = REQUESTERS;
  localparam PTR_W = $clog2(N > 1 ? N : 2);

  reg                         clk = 1'b0;
  reg                         rst = 1'b1;
  reg  [$clog2(GRANTS+1)-1:0] k = 0;
<#if keepsPointer>
  wire [PTR_W-1:0]            pointer;
  reg  [PTR_W-1:0]            last_pointer;
  reg                         may_move;
<#else>
  reg  [PTR_W-1:0]            pointer = 0;
</#if>
  wire [N-1:0]                req, gnt, expected;
  wire                        accept;

  always #1 clk = !clk;

  sg_tb_random u_random ();

  sg_tb_requests #(.N(N)) u_requests (
    .clk_i    (clk),
    .served_i ((accept && !rst) ? gnt : {N{1'b0}}),
    .req_o    (req),
    .accept_o (accept)
  );

  sg_top #(.REQUESTERS(N), .GRANTS(GRANTS)) u_dut (
<#if keepsPointer>
    .clk     (clk),
    .rst     (rst),
    .accept  (accept),
</#if>
    .req     (req),
    .k       (k),
    .pointer (pointer),
    .gnt     (gnt)
  );

  sg_selector_spec #(.N(N), .GRANTS(GRANTS)) u_spec (
    .req_i     (req),
    .k_i       (k),
    .pointer_i (pointer),
    .gnt_o     (expected)
  );

  integer cycles, cycle, selections;
  reg [8*48-1:0] fault;

  initial begin
    u_random.configure;
    if (!$value$plusargs("cycles=%d", cycles)) cycles = 1000;
    cycle      = 0;
    selections = 0;
  end

  always @(posedge clk) begin
    fault = 0;
    if (gnt !== expected) fault = "wrong grants";
<#if keepsPointer>
    if (!may_move && pointer != last_pointer) fault = "the pointer moved with no accepted grant";
    if ((pointer < N) !== 1'b1)               fault = "the pointer names no requester";
</#if>
    if (!rst && gnt != 0) selections = selections + 1;

    if (!rst && fault != 0) begin
      $display("FAIL cycle %0d: %0s (req %h, k %0d, pointer %0d, gnt %h, expected %h)",
               cycle, fault, req, k, pointer, gnt, expected);
      $finish;
    end else if (cycle >= cycles) begin
      if (selections == 0) $display("FAIL nothing was granted; raise +cycles");
      else                 $display("PASS %0d selections checked", selections);
      $finish;
    end

    // Every other k is small, so that requests pile up and some are refused.
    u_random.draw;
    k <= (cycle % 2 == 0) ? u_random.value : u_random.value % 3;
<#if keepsPointer>
    last_pointer <= rst ? 0 : pointer;
    may_move     <= !rst && accept && gnt != 0;
<#else>
    u_random.draw;
    pointer <= u_random.value;
</#if>
    rst   <= cycle == cycles / 2;
    cycle <= cycle + 1;
  end

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
