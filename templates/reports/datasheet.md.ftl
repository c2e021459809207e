<#-- Takes DatasheetPage. -->
<#function cell text><#return text?replace("|", "\\|")></#function>
<#function code text><#return "`" + cell(text)?replace("`", "'") + "`"></#function>
# ${name}

${sheet.summary}
<#if simulationOnly>

**For simulation only.** This is a reference model, and is not meant to be synthesized.
</#if>

![Block diagram](diagram.svg)

| Figure | Value |
|---|---|
<#list sheet.facts as fact>
| ${fact.label} | ${fact.value} |
</#list>

## Promises

<#list sheet.promises as promise>
- ${promise}
</#list>

## Use

Add the files listed in `files.f` to your project. They are Verilog-2005, and yours to use without
conditions. `make sim` runs the testbench on Verilator and `make sim SIM=icarus` on Icarus;
`make lint` and `make synth` run Verilator and Yosys.

<#list modules as module>
<#assign top = module.header>
<#if !module?is_first>

### The flat module

`${name}` is the same hardware with one vector for each signal of all ports.

</#if>
```verilog
<#if top.parameters?has_content>
${module.name} #(
<#list top.parameters?filter(p -> p.plain) as parameter>
  .${parameter.name}(${parameter.value})<#sep>,</#sep>
</#list>
) u_${name} (
<#else>
${module.name} u_${name} (
</#if>
<#list top.pins as pin>
  .${pin.name}(${pin.name})<#sep>,</#sep>
</#list>
);
```

| Pin | Direction | Bits | Meaning |
|---|---|---|---|
<#list top.pins as pin>
| `${pin.name}` | ${pin.input?then("in", "out")} | ${code(pin.width.text)} | ${cell(pin.meaning)} |
</#list>
<#list top.parameters>

A value outside its range stops elaboration, at a missing module whose name states the rule.

| Parameter | Default | Range | Meaning |
|---|---|---|---|
<#items as parameter>
| `${parameter.name}` | ${code(parameter.value?truncate_c(80, "..."))} | ${parameter.limits?map(limit -> limit.words)?join(", and ")} | ${cell(parameter.meaning)} |
</#items>
</#list>
</#list>
<#list sheet.tables as table>

## ${table.title}

| <#list table.columns as column>${cell(column)} |<#sep> </#sep></#list>
|<#list table.columns as column>---|</#list>
<#list table.rows as row>
| <#list row as text>${cell(text)} |<#sep> </#sep></#list>
</#list>
</#list>

## Description

${notice} If one of the files listed in
`${name}.json` is edited, switchgen replaces it only with `--force`. The folder was made from this:

<#list description?trim?split("\n") as line>
    ${line}
</#list>

| Option | Value | Meaning |
|---|---|---|
<#list options as option>
| `${option.path}` | ${code(option.value)} | ${cell(option.meaning)} |
</#list>
