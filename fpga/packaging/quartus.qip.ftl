<#-- Takes a Block. -->
# ${notice}
# Adds ${name} to a Quartus project:
#
#   set_global_assignment -name QIP_FILE fpga/${name}.qip
<#list sources.verilog as path>
set_global_assignment -name VERILOG_FILE [file join $::quartus(qip_path) "../${path}"]
</#list>
<#list sources.sdc as path>
set_global_assignment -name SDC_FILE [file join $::quartus(qip_path) "../${path}"]
</#list>
