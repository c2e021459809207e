<#-- Takes a StyledRam: a memory cell, with the attributes that ask for a style. -->
<#assign text><#include path parse=false></#assign>
${text?replace(cell, "sg_styled_ram")?replace('ramstyle = "no_rw_check"', 'ram_style = "${style}", ramstyle = "${quartusStyle}"')}<#rt>
