<#-- A heading that starts with "#" is a column of numbers, and one with "=" a column of names. -->
<#function style heading>
  <#return heading?starts_with("#")?then("number", heading?starts_with("=")?then("name", "text"))>
</#function>
<#macro table data headings rest>
<div class="scroll"><table>
<thead><tr><#list headings as heading><th class="${style(heading)}">${heading?remove_beginning("#")?remove_beginning("=")}</th></#list></tr></thead>
<tbody>
<#list data.rows as row>
<tr><#list row as cell><td class="${style(headings[cell?index])}">${cell}</td></#list></tr>
</#list>
</tbody>
</table></div>
<#if data.total gt data.rows?size>
<p class="notice">These are the first ${data.rows?size} of ${data.total} rows. <code>${rest}</code> has them all.</p>
</#if>
</#macro>
<#macro figure label key change="">
<tr><th>${label}</th><td class="number">${cases.before[key]}</td>
<#list cyclic?then([cases.worst], [cases.single, cases.worst]) as after>
<td class="number">${after[key]}<#if change?has_content> <small>(${after[change]})</small></#if></td>
</#list>
</tr>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Response times of ${name}</title>
<style>
<#include "report.css" parse=false>
</style>
</head>
<body>
<p class="soft">Response-time report, by scanless ${version}</p>
<h1>${name}</h1>
<p class="soft">${contents}; dialect ${dialect}; target ${target}</p>
<nav><a href="#gain">Before and after</a> <a href="#identity">Identity</a> <a href="#assumptions">Assumptions</a>
<a href="#gaps">Not analysed</a> <a href="#warnings">Warnings</a> <a href="#paths">Paths</a> <a href="#blocks">Blocks</a>
<a href="#engine">Engine</a> <a href="#proof">Proof</a> <a href="#sign-off">Sign-off</a></nav>

<div class="cards">
<div class="card">One-scan path, as written<b>${(cases.before.max)!"unknown"}</b><small>at most, without I/O delays</small></div>
<#if cases??>
<div class="card">After, ${cyclic?then("cyclic", "worst case")}<b>${cases.worst.max}</b><#if !cyclic><small>single event ${cases.single.max}</small></#if></div>
</#if>
<div class="card">Outputs on the engine<b>${moved} of ${placements.total}</b></div>
<div class="card">Paths<b>${paths.total}</b><small>${unbounded} unbounded; no deadlines given</small></div>
<div class="card">Proof<b>${proof.status}</b><small><#if !proof.parts?has_content>nothing is proved<#elseif proof.assumptions?has_content>with assumptions<#else>of the files listed below</#if></small></div>
</div>
<p class="notice">Instruction costs are <b>${basis}</b>.
<#if basis == "nominal">They are placeholders, and cannot show that a deadline is met.
<#elseif basis == "measured">A measured maximum is not a proven bound.
</#if>
Sensors, input filters, output delays and actuators are not included. This report claims no SIL or PL.</p>

<h2 id="gain">Before and after</h2>
<#if cases??>
<table>
<thead><tr><th></th><th class="number">As written</th>
<#if cyclic><th class="number">Optimized, cyclic</th><#else><th class="number">Single event</th><th class="number">Worst case</th></#if></tr></thead>
<tbody>
<@figure "Logic time of a scan" "logic" "logicChange"/>
<@figure "End to end, at most" "max" "maxChange"/>
<@figure "End to end, mean" "mean"/>
</tbody>
</table>
<p>End to end is from the input image to the output image, for an output that follows in the scan that reads its input.
<#if !cyclic>
<b>Single event</b>: the input that wakes most changes alone, after an idle scan of ${idle}.
<b>Worst case</b>: every block runs in every scan. Judge a deadline by the worst case. Both need the guard unit<#if !emitted?seq_contains("guard")>, whose files this build did not write</#if>.
</#if>
</p>
<#if interval??>
<p>The task samples its inputs every ${interval}, however short its logic is. So less logic mainly frees CPU time, and allows a shorter interval.</p>
</#if>
<#if cases.before.overruns || cases.worst.overruns>
<p class="notice">The logic can take longer than the task's interval<#if !cases.worst.overruns> as written<#elseif !cases.before.overruns> in the worst case</#if>.
The figures assume that the next scan then waits for the next tick, and that no watchdog stops the controller.</p>
</#if>
<#if slowest??>
<p>The slowest bounded path is ${slowest[0]} to ${slowest[1]}: ${slowest[4]} as written and ${slowest[6]} after<#if slowest[3]?has_content>, of which ${slowest[3]} is programmed delay</#if>.</p>
</#if>
<#else>
<p class="notice">No time can be given. Opaque code runs in the scan, and how long it takes is not known. See <a href="#gaps">what was not analysed</a>.</p>
</#if>
<p>The program has ${instructionsBefore} instructions as written and ${instructionsAfter} after<#if !cyclic>, entry tests included</#if><#if opaque.total gt 0>, without its opaque code</#if>.</p>

<h2 id="identity">Identity</h2>
<table><tbody>
<#list files.rows as file>
<tr><th>${file[0]}</th><td>SHA-256 <code>${file[1]}</code></td></tr>
</#list>
<tr><th>Tool</th><td>scanless ${version}</td></tr>
<tr><th>Options</th><td>${options?join("; ", "none")}</td></tr>
<tr><th>Dialect</th><td>${dialect} (${dialectReason})</td></tr>
<tr><th>Written</th><td>${emitted?join(", ")}; <code>analysis.json</code> has the SHA-256 of each file</td></tr>
</tbody></table>

<h2 id="assumptions">Assumptions</h2>
<table>
<thead><tr><th>Fact</th><th>Value</th><th>Source</th></tr></thead>
<tbody>
<tr><th>Tasks</th><td>${tasks}</td><td>${name}</td></tr>
<tr><th>Cost of an instruction</th><td>${costs?join(", ")}</td><td>target ${target}, ${basis}</td></tr>
<tr><th>Overhead of a scan</th><td>${overhead}</td><td>target ${target}, ${basis}</td></tr>
<tr><th>Input and output delays</th><td>not stated, and left out of every total</td><td></td></tr>
<tr><th>Scan</th><td>inputs are read as it starts, and outputs written as its logic ends; without an interval the next follows at once</td><td>timing model</td></tr>
<tr><th>Signals</th><td>an input holds its new value until the output has followed, and the logic had settled before</td><td>timing model</td></tr>
</tbody>
</table>

<h2 id="gaps">What was not analysed</h2>
<ul>
<li>Interrupts, preemption of one task by another, start jitter, networks, faults, and the first scan.</li>
<li>Deadlines: none was given, so every verdict is <code>none</code>.</li>
<#if unbounded gt 0><li>Paths with no bound: ${unbounded}. Each says why in its row.</li></#if>
<#if wide gt 0><li>Outputs with over ${inputLimit} inputs: ${wide}. Each has one row, with input *, for the worst of them.</li></#if>
<#if pathless?has_content><li>Outputs that no other signal from outside reaches: ${pathless}.</li></#if>
<#if opaque.total gt 0><li>Opaque code. It is taken to read and write all that it can reach, and to take an unknown time.</li></#if>
</ul>
<#if opaque.total gt 0><@table opaque, ["Opaque code", "Place"], "analysis.json"/></#if>

<h2 id="warnings">Warnings and notes</h2>
<#if diagnostics.total == 0>
<p>None.</p>
<#else>
<@table diagnostics, ["=Severity", "=Code", "Place", "Cause", "Remedy"], "analysis.json"/>
</#if>

<h2 id="paths">Paths</h2>
<p>A row bounds the time from a rise (↑), fall (↓) or other change of an input to the change that it causes in an output.
Times include the programmed delay. A dash means that there is no bound.
<b>A path is not a guarantee</b>: unless its condition is “always”, other logic may keep the output from following at all.</p>
<#if paths.total == 0>
<p>No input reaches an output.</p>
<#else>
<@table paths, ["=Input", "=Output", "#Scans", "#Programmed delay", "#As written", cyclic?then("#Single event (cyclic)", "#Single event"), cyclic?then("#Worst case (cyclic)", "#Worst case"), "#Engine", "Condition"], "response-times.csv"/>
</#if>

<h2 id="blocks">Blocks and triggers</h2>
<#if cyclic>
<p>The program was optimized without triggers, so every block runs in every scan.</p>
<#else>
<p>A guarded block runs in the first scan, and then only when one of its triggers has changed. They use ${guards} guards and ${areas} areas.</p>
</#if>
<@table blocks, ["#Block", "Source", "Writes", "Triggers",  "#Cost"], "analysis.json"/>

<h2 id="engine">Action engine</h2>
<#if moved gt 0><p>It uses ${resources?join(", ")}. A latency lasts until the output has settled, without timer presets.</p></#if>
<@table placements, ["=Output", "=Runs on", "#Latency from the pin", "Why it stays"], "analysis.json"/>

<h2 id="proof">Proof status</h2>
<#if proof.parts?has_content>
<p>A file that is proved gives every output and kept variable the same value as the source, in every scan from a cold
start, for every input sequence. C and Verilog are tested, not proved.</p>
<ul>
<#list proof.parts as part><li>${part.path}: <b>${part.status}</b><#if part.open?has_content> (${part.open})</#if></li>
</#list>
</ul>
<#if proof.assumptions?has_content>
<p>The proof assumes:</p>
<ul>
<#list proof.assumptions as assumption><li>${assumption}</li>
</#list>
</ul>
</#if>
<#else>
<p><b>Not run.</b> No written file has been proved to behave as the source program does.</p>
</#if>

<h2 id="sign-off">Sign-off</h2>
<table class="sign">
<thead><tr><th></th><th>Name</th><th>Date</th><th>Signature</th></tr></thead>
<tbody>
<#list ["Prepared", "Checked", "Approved"] as step>
<tr><th>${step}</th><td></td><td></td><td></td></tr>
</#list>
</tbody>
</table>
</body>
</html>
