<#-- Takes a Block. -->
<#macro component module pins>
  component ${module} is
<#list parameters>
    generic (
<#items as parameter>
      ${parameter.name} : integer := ${parameter.value}<#sep>;</#sep>
</#items>
    );
</#list>
    port (
<#list pins as pin>
      ${pin.name?right_pad(18)} : ${pin.input?then("in ", "out")} <#rt>
      <#lt>std_logic<#if pin.vector>_vector(${pin.width - 1} downto 0)</#if><#sep>;</#sep>
</#list>
    );
  end component;
</#macro>
-- ${notice}
-- Declares the Verilog modules ${name} and ${wrapper} to a VHDL design, at the
-- widths of their description.
library ieee;
use ieee.std_logic_1164.all;

package ${name}_pkg is

<@component vhdlName topPins/>

<@component wrapper wrapperPins/>

end package;
