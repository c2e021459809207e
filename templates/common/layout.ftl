<#-- Lays out in columns what Java lists: a ModuleHeader, an Instance or a Section. -->

<#function widest texts>
  <#return (texts?map(text -> text?length) + [0])?max>
</#function>

<#function commented code width meaning>
  <#return meaning?has_content?then(code?right_pad(width) + "  // " + meaning, code)>
</#function>

<#-- A net of several lines goes on in the column where it began. -->
<#function hanging text column>
  <#return text?replace("\n", "\n" + ""?right_pad(column))>
</#function>

<#macro header name of>
<#local names = widest(of.parameters?map(parameter -> parameter.name))>
module ${name} <#list of.parameters>#(
<#items as parameter>
  parameter integer ${parameter.name?right_pad(names)} = ${commented(parameter.value + parameter?has_next?then(",", ""), 4, parameter.meaning)}
</#items>
) </#list>(
<#local ranges = widest(of.pins?map(pin -> pin.range)) names = widest(of.pins?map(pin -> pin.name)) + 1>
<#list of.pins as pin>
  ${pin.input?then("input ", "output")} wire ${pin.range?right_pad(ranges)} ${commented(pin.name + pin?has_next?then(",", ""), names, pin.meaning)}
</#list>
);
</#macro>

<#-- Goes inside generate. -->
<#macro limits parameters>
<#list parameters as parameter>
<#list parameter.limits as limit>
    if (${limit.condition(parameter.name)}) begin : gen_bad_${parameter.name?lower_case}${limit?is_first?then("", limit?counter)} ${limit.rule(parameter.name)} u_error (); end
</#list>
</#list>
</#macro>

<#macro connections list margin>
<#local names = widest(list?map(each -> each.name))>
<#list list as each>
${margin}  .${each.name?right_pad(names)} (${hanging(each.value, margin?length + names + 5)})<#sep>,</#sep>
</#list>
</#macro>

<#macro instance of margin="  ">
<#local values = of.parameters?map(each -> ".${each.name}(${each.value})")?join(", ")>
<#local line = "${margin}${of.module} ${values?has_content?then('#(${values}) ', '')}${of.name} (">
<#if line?length lte 110>
${line}
<#else>
${margin}${of.module} #(
<@connections of.parameters margin/>
${margin}) ${of.name} (
</#if>
<@connections of.ports margin/>
${margin});
</#macro>

<#-- With an empty gap, it goes on from the lines above. -->
<#macro section of margin="  " gap="\n">
<#if of.title?has_content>

${margin}// ${of.title}
<#local gap = "">
</#if>
<#local ranges = widest(of.wires?map(wire -> wire.range))>
<#list of.wires>
${gap}<#rt>
<#items as wire>
${margin}wire ${(wire.range + " ")?right_pad(ranges + 1)?remove_beginning((ranges == 0)?then(" ", ""))}${wire.name};
</#items>
<#local gap = "\n">
</#list>
<#list of.assignments>
${gap}<#rt>
<#items as each>
${margin}assign ${hanging(each.target, margin?length + 7)} = ${hanging(each.source, margin?length + 10 + each.target?split("\n")?last?length)};
</#items>
<#local gap = "\n">
</#list>
<#list of.instances as each>
${gap}<#rt>
<@instance each margin/>
<#local gap = "\n">
</#list>
</#macro>
