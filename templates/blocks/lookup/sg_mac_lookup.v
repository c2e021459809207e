// sg_mac_lookup: the address table of an Ethernet bridge.
//
// An address has one place, by its hash, and takes that from any other. GROUP inputs take turns to read one
// copy of the table, so each has a turn in the time of a shortest frame. All inputs take turns to write the
// source of their latest good frame to every copy. Every AGE cycles, the entries that were not written since
// the time before are forgotten.
`default_nettype none

module sg_mac_lookup #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer PRIO_W  = 1,
  parameter integer BYTES   = 12,
  parameter integer WORDS   = 1,
  parameter integer ENTRIES = 256,  // a power of two
  parameter integer GROUP   = 4,
  parameter [63:0]  AGE     = 1024
) (
  input  wire                        clk_i,
  input  wire                        rst_i,     // synchronous, active high
  input  wire [INPUTS-1:0]           ask_i,
  output wire [INPUTS-1:0]           taken_o,
  input  wire [INPUTS*8*BYTES-1:0]   header_i,
  input  wire [INPUTS-1:0]           good_i,
  input  wire [32*WORDS-1:0]         settings_i,
  output wire [INPUTS-1:0]           answer_o,
  output wire [INPUTS*OUTPUTS-1:0]   outputs_o,
  output wire [INPUTS*PRIO_W-1:0]    class_o
);

  localparam INDEX_W = $clog2(ENTRIES);
  localparam REST_W  = 48 - INDEX_W;
  localparam PORT_W  = INPUTS > 1 ? $clog2(INPUTS) : 1;
  localparam AGE_W   = $clog2(AGE) + 1;
  localparam [63:0] RELOAD = AGE - 2;
  localparam [ENTRIES-1:0] FIRST = 1;

  wire [INPUTS-1:0]    writer, heard;
  wire [INPUTS*48-1:0] sources;
  wire [GROUP-1:0]     reader;
  wire [47:0]          source;
  wire [PORT_W-1:0]    port;
  wire [INDEX_W-1:0]   place;
  wire                 unused_settings = ^settings_i;
  reg  [47:0]          source_q;
  reg  [PORT_W-1:0]    port_q;
  reg                  learns_q, writes_q;
  reg  [INDEX_W-1:0]   place_q;
  reg  [PORT_W+REST_W-1:0] entry_q;
  reg  [ENTRIES-1:0]   known_q, recent_q;
  reg  [AGE_W-1:0]     timer_q;

  sg_phase #(.N(INPUTS)) u_writer (.clk_i(clk_i), .rst_i(rst_i), .phase_o(writer));
  sg_phase #(.N(GROUP)) u_reader (.clk_i(clk_i), .rst_i(rst_i), .phase_o(reader));
  sg_onehot_mux #(.N(INPUTS), .WIDTH(48)) u_source (.data_i(sources), .select_i(writer), .data_o(source));
  sg_onehot_encoder #(.N(INPUTS)) u_port (.onehot_i(writer), .index_o(port));
  sg_fold #(.WIDTH(48), .FOLDED_W(INDEX_W)) u_place (.bits_i(source_q), .folded_o(place));

  wire               ages    = timer_q[AGE_W-1];
  wire [ENTRIES-1:0] written = writes_q ? FIRST << place_q : {ENTRIES{1'b0}};

  // Bit 0 of an address's first byte makes it a group's, which is never a source.
  always @(posedge clk_i) begin
    {source_q, port_q}   <= {source, port};
    {place_q, entry_q}   <= {place, port_q, source_q[47:INDEX_W]};
    {learns_q, writes_q} <= rst_i ? 2'b00 : {|(heard & writer), learns_q && !source_q[0]};
    timer_q  <= rst_i || ages ? RELOAD[AGE_W-1:0] : timer_q - 1'b1;
    known_q  <= rst_i ? {ENTRIES{1'b0}} : written | (ages ? recent_q : known_q);
    recent_q <= rst_i ? {ENTRIES{1'b0}} : written | (ages ? {ENTRIES{1'b0}} : recent_q);
  end

  genvar i, t;
  generate
    for (t = 0; t < (INPUTS + GROUP - 1) / GROUP; t = t + 1) begin : gen_copy
      localparam N = INPUTS - t*GROUP < GROUP ? INPUTS - t*GROUP : GROUP;
      wire [N*48-1:0]          wanted;
      wire [47:0]              address;
      wire [INDEX_W-1:0]       index;
      wire [PORT_W+REST_W-1:0] stored;
      wire [OUTPUTS-1:0]       target;
      reg  [47:0]              address_q;
      reg  [INDEX_W-1:0]       index_q;
      reg  [REST_W-1:0]        rest_q, sought_q;
      reg  [PORT_W+REST_W-1:0] passed_q, found_q;
      reg  [REST_W-1:0]        checked_q;
      reg  [PORT_W-1:0]        target_q;
      reg                      single_q, valid_q, clashes_q, present_q;
      reg  [1:0]               halves_q;  // each half of the address matches
      wire                     hit = &halves_q;
      reg  [5*N-1:0]           askers_q;

      sg_onehot_mux #(.N(N), .WIDTH(48)) u_address (.data_i(wanted), .select_i(reader[N-1:0]), .data_o(address));
      sg_fold #(.WIDTH(48), .FOLDED_W(INDEX_W)) u_index (.bits_i(address_q), .folded_o(index));

      sg_ram #(.WIDTH(PORT_W + REST_W), .DEPTH(ENTRIES)) u_table (
        .clk_i        (clk_i),
        .write_i      (writes_q),
        .write_addr_i (place_q),
        .write_data_i (entry_q),
        .read_i       (1'b1),
        .read_addr_i  (index_q),
        .read_data_o  (stored)
      );

      // An entry that is written while it is read passes the memory by.
      always @(posedge clk_i) begin
        askers_q  <= rst_i ? {5*N{1'b0}} : {askers_q[4*N-1:0], ask_i[t*GROUP +: N] & reader[N-1:0]};
        address_q <= address;
        {index_q, rest_q, single_q}     <= {index, address_q[47:INDEX_W], !address_q[0]};
        {sought_q, passed_q, clashes_q} <= {rest_q, entry_q, writes_q && place_q == index_q};
        valid_q                         <= single_q && known_q[index_q];
        {found_q, checked_q, present_q} <= {clashes_q ? passed_q : stored, sought_q, valid_q};
        target_q                        <= found_q[REST_W +: PORT_W];
        halves_q                        <= {found_q[REST_W-1:REST_W/2] == checked_q[REST_W-1:REST_W/2],
                                            found_q[REST_W/2-1:0] == checked_q[REST_W/2-1:0] && present_q};
      end

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(PORT_W)) u_target (.valid_i(hit), .index_i(target_q), .onehot_o(target));

      for (i = 0; i < N; i = i + 1) begin : gen_input
        localparam INPUT = t*GROUP + i;
        localparam [OUTPUTS-1:0] OWN = 1 << INPUT;
        reg [47:0] latest_q;
        reg        heard_q;

        always @(posedge clk_i) begin
          if (good_i[INPUT]) latest_q <= header_i[INPUT*8*BYTES + 48 +: 48];
          heard_q <= !rst_i && (good_i[INPUT] || heard_q && !writer[INPUT]);
        end

        assign {heard[INPUT], sources[INPUT*48 +: 48]} = {heard_q, latest_q};
        assign wanted[i*48 +: 48]                      = header_i[INPUT*8*BYTES +: 48];
        assign {taken_o[INPUT], answer_o[INPUT]}       = {reader[i], askers_q[4*N + i]};
        assign outputs_o[INPUT*OUTPUTS +: OUTPUTS]     = (target | {OUTPUTS{!hit}}) & ~OWN;
      end
    end
  endgenerate

  assign class_o = {INPUTS*PRIO_W{1'b0}};

endmodule

`default_nettype wire
