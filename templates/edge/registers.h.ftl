<#-- Takes a RegisterMap. -->
<#assign spec = pinout.spec prefix = spec.name?upper_case>
/* ${notice} */
/* The byte offsets of the 32-bit registers of ${spec.name}. */
#ifndef ${prefix}_REGS_H
#define ${prefix}_REGS_H

#define ${prefix}_INPUTS ${spec.inputs}u
#define ${prefix}_OUTPUTS ${spec.outputs}u
<#list spec.ports?filter(port -> port.name != "") as port>
#define ${prefix}_${port.input?then("INPUT", "OUTPUT")}_${port.name?upper_case} ${port.number}u
</#list>
<#list all as register>

/* ${register.meaning} */
<#if register.offset == table.offset>
#define ${prefix}_ROUTES ${tableEntries}u
#define ${prefix}_ROUTE(dest) (0x${register.hex}u + 4u * (dest))
<#else>
#define ${prefix}_${register.name?upper_case} 0x${register.hex}u
</#if>
</#list>

#endif
