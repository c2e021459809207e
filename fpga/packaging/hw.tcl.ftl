<#-- Takes a Block. -->
<#macro port interface wire role>
add_interface_port ${interface} ${wire.name} ${role} ${wire.input?then("Input", "Output")} ${wire.width}
</#macro>
# ${notice}
# ${name} as a component of Platform Designer. Add this folder to the IP search path.
package require -exact qsys 16.1

set_module_property NAME ${name}
set_module_property DISPLAY_NAME ${name}
set_module_property VERSION ${version}
set_module_property GROUP switchgen
set_module_property DESCRIPTION "An AXI4-Stream switch"
set_module_property EDITABLE false
<#list doubts as doubt>
send_message warning {${doubt}}
</#list>

foreach kind {QUARTUS_SYNTH SIM_VERILOG} {
  add_fileset $kind $kind "" ""
  set_fileset_property $kind TOP_LEVEL ${component}
  foreach path {
<#list sources.verilog as path>
    ${path}
</#list>
<#if protection?has_content>
    fpga/${component}.v
</#if>
  } {
    add_fileset_file [file tail $path] VERILOG PATH ../$path
  }
<#list sources.sdc as path>
  if {$kind eq "QUARTUS_SYNTH"} {
    add_fileset_file [file tail ${path}] SDC PATH ../${path}
  }
</#list>
}
<#list parameters as parameter>

add_parameter ${parameter.name} INTEGER ${parameter.value}
set_parameter_property ${parameter.name} HDL_PARAMETER true
</#list>
<#list clocks as clock>

add_interface ${clock.pin} clock end
add_interface_port ${clock.pin} ${clock.pin} clk Input 1
add_interface ${clock.reset} reset end
set_interface_property ${clock.reset} associatedClock ${clock.pin}
set_interface_property ${clock.reset} synchronousEdges BOTH
add_interface_port ${clock.reset} ${clock.reset} ${clock.resetLow?then("reset_n", "reset")} Input 1
</#list>
<#list buses as bus>

add_interface ${bus.name} ${bus.stream?then("axi4stream", "axi4lite")} ${bus.slave?then("end", "start")}
set_interface_property ${bus.name} associatedClock ${bus.clock.pin}
set_interface_property ${bus.name} associatedReset ${bus.clock.reset}
<#list bus.wires + bus.stream?then([], protection) as wire>
<@port bus.name wire wire.role/>
</#list>
</#list>
<#list loose as wire>

add_interface ${wire.name} conduit end
<@port wire.name wire wire.role/>
</#list>
