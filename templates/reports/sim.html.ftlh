<#-- Takes a SimPage. -->
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="${notice}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>
${style?no_esc}</style>
</head>
<body>
<h1>${title?cap_first}</h1>
<figure id="curves">
${curves?no_esc}</figure>
<p class="method">In the heat maps, red is more. Point at a link, a block, a flow or a queue to read its figures.</p>
<#list chapters as chapter>
<h2>${chapter.sweep.design}</h2>
<pre>${chapter.table}${chapter.sweep.verdict.message}</pre>
<#list chapter.loads as load>
<#assign point = load.point>
<details<#if load.open> open</#if>>
<summary>Load ${point.load}<#if !point.sustained>, not sustained</#if></summary>
<p><#if point.latency()??>A packet spends ${point.latency().source?string("0.0")} cycles at its source and ${point.latency().fabric?string("0.0")} in the fabric.</#if>
<#if point.hops()??>A beat crosses ${point.hops()?string("0.00")} links on average.</#if>
The worst flow is ${load.worst}.</p>
<div class="design">
<figure class="heat">
${load.diagram?no_esc}</figure>
<figure class="histogram">
${load.histogram?no_esc}</figure>
<#list load.matrices as matrix>
<figure class="matrix">
<figcaption>${matrix.title}<small>${matrix.note}</small></figcaption>
<svg role="img" width="${matrix.size * matrix.columns}" height="${matrix.size * matrix.rows}" style="border: 1px solid #66707a">
<#list matrix.squares as square>
<rect x="${matrix.size * square.column}" y="${matrix.size * square.row}" width="${matrix.size}" height="${matrix.size}" fill="${square.heat.colour}"><title>${square.name}: ${square.heat.text}</title></rect>
</#list>
</svg>
</figure>
</#list>
</div>
</details>
</#list>
</#list>
</body>
</html>
