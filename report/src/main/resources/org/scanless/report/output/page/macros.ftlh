<#-- A heading that starts with "#" is a column of numbers, and one with "=" a column of names. -->
<#function style heading>
  <#return heading?starts_with("#")?then("number", heading?starts_with("=")?then("name", "text"))>
</#function>
<#macro table data headings rest anchor="">
<div class="scroll"><table class="data">
<thead><tr><#list headings as heading><th class="${style(heading)}">${heading?remove_beginning("#")?remove_beginning("=")}</th></#list></tr></thead>
<tbody>
<#list data.rows as row>
<tr<#if anchor?has_content> id="${anchor}${row?index}"</#if>><#list row as cell><td class="${cell?matches(r"(?s).*\S{40}.*")?then("long", style(headings[cell?index]))}">${cell}</td></#list></tr>
</#list>
</tbody>
</table></div>
<@cut data.rows?size, data.total, rest/>
</#macro>
<#macro cut shown total rest>
<#if total gt shown><p class="notice">These are the first ${shown} of ${total}. See ${rest} for the rest.</p></#if>
</#macro>
<#-- Takes SVG from the draw package, which has escaped its text. In the PDF, a picture carries its own style, and is
  shrunk to fit the page. -->
<#macro picture svg>
<#if pdf>
  <#local size = svg?keep_after('viewBox="0 0 ')?keep_before('"')?split(" ")?map(each -> each?number)>
  <#local scale = [1, 980 / size[0], 560 / size[1]]?min>
<svg xmlns="http://www.w3.org/2000/svg" width="${(size[0] * scale)?ceiling}" height="${(size[1] * scale)?ceiling}" viewBox="0 0 ${size[0]} ${size[1]}"><style>${pictureStyle?no_esc}</style>${svg?keep_after(">")?no_esc}
<#else>${svg?no_esc}</#if><#t>
</#macro>
<#macro figure label key change="">
<tr><th>${label}</th><td class="number">${cases.before[key]}</td>
<#list cyclic?then(["worst"], ["single", "worst"]) as after>
<td class="number"><#if cases[after]??>${cases[after][key]}<#if change?has_content && comparable> <small>(${cases[after][change]})</small></#if><#else>unknown</#if></td>
</#list>
</tr>
</#macro>
<#macro time cell><td class="number" data-key="${cell.key}">${cell.text}</td></#macro>
<#macro pathTable rows links>
<#local judged = rows?has_content && rows[0].verdict != "none">
<div class="scroll"><table class="data">
<thead><tr><th>Input</th><th>Output</th><th class="number">Scans</th><th class="plain">Budget</th><th class="number">As written</th>
<th class="number">Single event</th><th class="number">Worst case</th><th class="number">Engine</th>
<#if judged><th class="number">Deadline</th><th class="number">Margin</th><th>Verdict</th></#if><th>Condition</th></tr></thead>
<tbody>
<#list rows as row>
<tr data-from="${row.from}" data-to="${row.to}"><td class="name">${row.input}</td><td class="name">${row.output}</td><td class="number">${row.scans}</td>
<td><#if row.bar??><div class="bar"><#list row.bar as part><#if part.width gt 0><span class="p${part?index}" style="width:${part.width}%" title="${parts[part?index]}: ${part.time}"></span></#if></#list><#if row.limit??><div class="limit" style="left:${row.limit}%"></div></#if></div></#if></td>
<#list row.times as cell><@time cell/></#list>
<#if judged><#list row.limits as cell><@time cell/></#list><td class="${row.verdict}">${row.verdict}</td></#if>
<td>${row.condition}<#if links> <a class="show" href="#rungs">rungs</a></#if></td></tr>
</#list>
</tbody>
</table></div>
</#macro>
