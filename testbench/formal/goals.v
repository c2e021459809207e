// A Yosys techmap file. It turns each assertion and each cover into a wire under the
// statement's label, so that the solver can be asked about one at a time.

(* techmap_celltype = "$assert" *)
module goal_of_assert (input A, input EN);
  (* keep *) wire violated = EN && !A;
endmodule

(* techmap_celltype = "$cover" *)
module goal_of_cover (input A, input EN);
  (* keep *) wire reached = EN && A;
endmodule
