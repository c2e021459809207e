# The clocks of crossbar when it is built alone as the top module, at 200 MHz.
# Inside a project, leave this file out: the project's own clocks apply.
create_clock -name clk -period 5.000 [get_ports {clk}]
