package dev.switchgen.spec;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The rule for names that a user gives: each must be an identifier in every language we write. */
public final class Names {
  static final int LONGEST = 64;

  private static final Pattern SHAPE = Pattern.compile("[A-Za-z](_?[A-Za-z0-9])*");
  private static final Set<String> VERILOG =
      words(
          """
          always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config
          deassign default defparam design disable edge else end endcase endconfig endfunction
          endgenerate endmodule endprimitive endspecify endtable endtask event for force forever
          fork function generate genvar highz0 highz1 if ifnone incdir include initial inout input
          instance integer join large liblist library localparam macromodule medium module nand
          negedge nmos nor noshowcancelled not notif0 notif1 or output parameter pmos posedge
          primitive pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent rcmos real
          realtime reg release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled
          signed small specify specparam strong0 strong1 supply0 supply1 table task time tran
          tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire vectored wait wand
          weak0 weak1 while wire wor xnor xor
          """);
  private static final Set<String> SYSTEM_VERILOG =
      words(
          """
          accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof
          bit break byte chandle checker class clocking const constraint context continue cover
          covergroup coverpoint cross dist do endchecker endclass endclocking endgroup endinterface
          endpackage endprogram endproperty endsequence enum eventually expect export extends extern
          final first_match foreach forkjoin global iff ignore_bins illegal_bins implements implies
          import inside int interconnect interface intersect join_any join_none let local logic
          longint matches modport nettype new nexttime null package packed priority program property
          protected pure rand randc randcase randsequence ref reject_on restrict return s_always
          s_eventually s_nexttime s_until s_until_with sequence shortint shortreal soft solve static
          string strong struct super sync_accept_on sync_reject_on tagged this throughout
          timeprecision timeunit type typedef union unique unique0 until until_with untyped var
          virtual void wait_order weak wildcard with within
          """);
  private static final Set<String> VHDL =
      words(
          """
          abs access after alias all and architecture array assert assume assume_guarantee attribute
          begin block body buffer bus case component configuration constant context cover default
          disconnect downto else elsif end entity exit fairness file for force function generate
          generic group guarded if impure in inertial inout is label library linkage literal loop
          map mod nand new next nor not null of on open or others out package parameter port
          postponed private procedure process property protected pure range record register reject
          release rem report restrict restrict_guarantee return rol ror select sequence severity
          shared signal sla sll sra srl strong subtype then to transport type unaffected units until
          use variable view vmode vpkg vprop vunit wait when while with xnor xor
          """);

  /** Words that Icarus or Verilator reserve beyond the standards. */
  private static final Set<String> TOOLS = words("bool wone wreal mailbox semaphore std TOP");

  /** What the packages that every VHDL design uses declare, and the usual libraries. */
  private static final Set<String> VHDL_STANDARD =
      words(
          """
          bit bit_vector boolean boolean_vector character delay_length error failure falling_edge false
          file_open_kind file_open_status fs hr ieee integer integer_vector is_x line maximum min minimum ms
          natural note now ns numeric_std positive ps real real_vector resize resolved rising_edge
          rotate_left rotate_right sec severity_level shift_left shift_right signed standard std
          std_logic std_logic_1164 std_logic_vector std_match std_ulogic std_ulogic_vector string text time
          time_vector to_bit to_bitvector to_integer to_signed to_stdlogicvector to_string to_unsigned
          true unsigned us ux01 ux01z warning work x01 x01z
          """);

  private Names() {}

  /** A name as VHDL must write it: as an extended identifier, if it would hide a standard one. */
  public static String inVhdl(String name) {
    return VHDL_STANDARD.contains(name.toLowerCase(Locale.ROOT)) ? "\\" + name + "\\" : name;
  }

  /** What is wrong with a name and how to mend it, if anything is. */
  public static Optional<String> problem(String name) {
    return shapeProblem(name)
        .or(
            () ->
                reservedAs(name)
                    .map(
                        what ->
                            Diagnostic.quote(name) + " is " + what + "; try `my_" + name + "`"));
  }

  /** The same for a name that is only ever part of an identifier, and so may be a keyword. */
  static Optional<String> shapeProblem(String name) {
    String quoted = Diagnostic.quote(name);
    if (name.length() > LONGEST) {
      return Optional.of(quoted + " is too long; a name has at most " + LONGEST + " characters");
    }
    if (!SHAPE.matcher(name).matches()) {
      return Optional.of(
          quoted
              + " cannot be a name; start with a letter, then use letters, digits and single"
              + " underscores between them");
    }
    return Optional.empty();
  }

  private static Optional<String> reservedAs(String name) {
    if (VERILOG.contains(name)) {
      return Optional.of("a Verilog keyword");
    }
    if (SYSTEM_VERILOG.contains(name)) {
      return Optional.of("a SystemVerilog keyword");
    }
    if (VHDL.contains(name.toLowerCase(Locale.ROOT))) {
      return Optional.of("a VHDL keyword");
    }
    return TOOLS.contains(name) ? Optional.of("reserved by simulators") : Optional.empty();
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
