<#-- Takes Page. -->
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="switchgen ${report.version}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Which switch for ${report.name}?</title>
<style>
${style?no_esc}</style>
</head>
<body>
<h1>Which switch for ${report.name}?</h1>
<#if report.best?has_content>
<#assign winner = rows[0].result>
<p class="winner">Winner on ${report.setup.goal.name()?lower_case?replace("luts", "LUTs")}:
<a href="#design-${winner.number}">#${winner.number} ${winner.label}</a></p>
<#else>
<p class="winner none">No candidate is left to choose from. The table gives the reasons.</p>
</#if>
<p class="method">Beaten by no other: ${report.best?size} of ${rows?size}.
<#list method as sentence>
${sentence}
</#list>
Tools: switchgen ${report.version}, ${report.tools?join(", ")}.</p>
<#if tradeOffs?has_content>

<h2>Trade-offs</h2>
<figure id="trade-offs">
${tradeOffs?no_esc}</figure>
</#if>

<h2>Candidates</h2>
<div class="scroll">
<table id="candidates">
<thead><tr>
<th class="number"><button>#</button></th><th><button>design</button></th>
<#list headings as heading>
<th class="number"><button>${heading}</button></th>
</#list>
<th><button>status</button></th>
</tr></thead>
<tbody>
<#list rows as row>
<#assign result = row.result>
<tr class="${result.status}"><td class="number">${result.number}</td><td><a href="#design-${result.number}">${result.label}</a></td><#list row.cells as cell><td class="number">${cell}</td></#list><td>${result.status?replace("_", " ")}<#if result.reason?has_content && result.status != "beaten"><small>${result.reason}</small></#if></td></tr>
</#list>
</tbody>
</table>
</div>
<#if curves?has_content>

<h2>Latency and throughput against load</h2>
<figure id="curves">
${curves?no_esc}</figure>
</#if>

<h2>Designs</h2>
<#list rows as row>
<#assign result = row.result>
<details id="design-${result.number}"<#if row?is_first> open</#if>>
<summary>#${result.number} ${result.label}</summary>
<#if result.reason?has_content>
<p class="reason">${result.reason}</p>
</#if>
<#if result.overload?has_content>
<p class="reason">${result.overload}</p>
</#if>
<div class="design">
<pre>${result.description}</pre>
<#if row.diagram?has_content>
<img alt="Block diagram of design ${result.number}" src="${row.diagram}">
</#if>
</div>
</details>
</#list>
<script>
${script?no_esc}</script>
</body>
</html>
