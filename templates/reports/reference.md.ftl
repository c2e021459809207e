<#-- Takes Reference. -->
<#function cell text><#return text?replace("|", "\\|")></#function>
# Option reference

`switchgen list --markdown` writes this page from the option tables, and `switchgen list WORD` shows
one entry. In the Java DSL each option is a method of the same name in camel case.
<#if features?has_content>

## Features

Every architecture has every feature. This is where each comes from when it is the only one asked for: from
the core itself, or from the [queues or copiers](features.md) in front of it.

<#list features as row>
| ${row?join(" | ")} |
<#if row?is_first>
|<#list row as heading>---|</#list>
</#if>
</#list>
</#if>
<#list sections as section>

## ${section.noun?cap_first}s
<#list section.entries as entry>

### `${entry.keyword}`

${entry.summary?cap_first}.<#if entry.supports?has_content> Its core has ${entry.supports?join(", ")}.</#if>
<#list entry.options>

| Option | Values | Default | Meaning |
|---|---|---|---|
<#items as row>
| `${row.name}` | ${cell(row.values)} | ${cell(row.fallback)} | ${cell(row.meaning)}<#if row.needs?has_content>; needs ${cell(row.needs)}</#if> |
</#items>
</#list>
</#list>
</#list>
