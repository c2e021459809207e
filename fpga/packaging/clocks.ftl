<#-- Takes a Block. Vivado and Quartus read the same commands. -->
# ${notice}
# The clocks of ${name} when it is built alone as the top module, at 200 MHz.
# Inside a project, leave this file out: the project's own clocks apply.
<#list clocks as clock>
create_clock -name ${clock.pin} -period 5.000 [get_ports {${clock.pin}}]
</#list>
