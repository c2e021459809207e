<#-- Takes a Block. Vivado and Quartus read the same commands. -->
# ${notice}
# The clocks of ${name} when it is built alone as the top module: as described, or at 200 MHz.
# Inside a project, leave this file out: the project's own clocks apply.
<#list clocks as clock>
create_clock -name ${clock.pin} -period ${clock.period} [get_ports {${clock.pin}}]
</#list>
