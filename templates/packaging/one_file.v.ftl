<#-- Takes dev.switchgen.packaging.Replacement.OneFile. -->
${mark}
// ${notice?keep_before(". ")}.
// The first module is the one to instantiate. The rest are its parts, kept here so
// that this file alone replaces the library's. Like that one, it sets a timescale
// and ends by resetting all directives.
`resetall
`timescale 1ns / 1ps
`default_nettype none
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off VARHIDDEN */
<#list modules as module>

${module}
</#list>

/* verilator lint_restore */
`resetall
