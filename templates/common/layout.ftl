<#-- Lays out module headers in columns. Each macro's body is one declaration a line, split by |. -->

<#function rows text>
  <#return text?trim?split("\n")?filter(line -> line?trim?has_content)?map(line -> line?trim?split("|"))>
</#function>

<#function widest all column>
  <#return all?map(row -> row[column]?length)?max>
</#function>

<#function commented code width meaning>
  <#return meaning?has_content?then(code?right_pad(width) + "  // " + meaning, code)>
</#function>

<#-- NAME|default|meaning -->
<#macro parameters>
<#local text><#nested></#local>
<#local all = rows(text)>
<#local names = widest(all, 0)>
<#list all as row>
  parameter ${row[0]?right_pad(names)} = ${commented(row[1] + row?has_next?then(",", ""), 4, row[2])}
</#list>
</#macro>

<#-- input or output|range, if any|name|meaning -->
<#macro pins>
<#local text><#nested></#local>
<#local all = rows(text)>
<#local ranges = widest(all, 1) names = widest(all, 2) + 1>
<#list all as row>
  ${row[0]?right_pad(6)} wire ${row[1]?right_pad(ranges)} ${commented(row[2] + row?has_next?then(",", ""), names, row[3])}
</#list>
</#macro>
