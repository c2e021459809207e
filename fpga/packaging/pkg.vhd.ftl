<#-- Takes a Block. -->
<#macro component module pins scalars>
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
      <#lt><#if pin.width == 1 && (scalars || pin?index < 2 * clocks?size || pin.name?starts_with("s_axil_"))>std_logic<#else>std_logic_vector(${pin.width - 1} downto 0)</#if><#sep>;</#sep>
</#list>
    );
  end component;
</#macro>
-- Declares the Verilog modules ${name} and ${wrapper} to a VHDL design, at the
-- widths of their description.
library ieee;
use ieee.std_logic_1164.all;

package ${name}_pkg is

<@component name topPins false/>

<@component wrapper wrapperPins true/>

end package;
