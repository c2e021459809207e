// sg_tb_lists: many linked lists of records that share one pool.
//
// Node 0 means "none". To walk a list, start at head[list] and follow next[node].
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_lists #(
  parameter LISTS    = 1,
  parameter NODES    = 16,
  parameter RECORD_W = 1
) ();

  reg [RECORD_W-1:0] record [0:NODES];
  reg [31:0]         next   [0:NODES];
  reg [31:0]         head   [0:LISTS-1];
  reg [31:0]         tail   [0:LISTS-1];

  reg [31:0] touched;  // nodes above this one were never used, so the pool needs no set-up
  reg [31:0] spare;    // the list of nodes that were given back

  task clear;
    integer list;
    begin
      for (list = LISTS; list > 0; list = list - 1) head[list-1] = 0;
      touched = 0;
      spare   = 0;
    end
  endtask

  task append(input [31:0] list, input [RECORD_W-1:0] value);
    reg [31:0] node;
    begin
      if (spare != 0) begin
        node  = spare;
        spare = next[node];
      end else begin
        if (touched == NODES) begin
          u_verdict.fail("capacity");
          $display("the bench can follow only %0d packets at once; raise RECORDS", NODES);
        end else touched = touched + 1;
        node = touched;
      end
      record[node] = value;
      next[node]   = 0;
      if (head[list] == 0) head[list] = node;
      else next[tail[list]] = node;
      tail[list] = node;
    end
  endtask

  // Removes node, which follows previous (0 for the head).
  task remove(input [31:0] list, input [31:0] previous, input [31:0] node);
    begin
      if (previous == 0) head[list] = next[node];
      else begin
        next[previous] = next[node];
        if (tail[list] == node) tail[list] = previous;
      end
      next[node] = spare;
      spare      = node;
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
