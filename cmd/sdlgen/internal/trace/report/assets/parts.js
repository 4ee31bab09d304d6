"use strict";
// The data, and the small pieces that every view is made of.

const data = JSON.parse(document.getElementById("data").textContent);
const rows = new Map(data.standards.flatMap(s => s.rows.map(row => [row.citation, Object.assign(row, { standard: s })])));
data.parts.forEach((part, id) => Object.assign(part, { id, errata: [], mutants: [] }));
data.runs.forEach((run, id) => Object.assign(run, { id, parts: [] }));
data.parts.forEach(part => part.ranBy.forEach(id => data.runs[id].parts.push(part)));
data.errata.forEach((erratum, id) => erratum.parts.forEach(part => data.parts[part].errata.push(id)));
data.mutants.forEach(mutant => data.parts[mutant.part]?.mutants.push(mutant));
data.processes.forEach((process, id) => {
  Object.assign(process, { id, name: data.parts[process.part].owner });
  [process.part, ...process.symbols].forEach(part => (data.parts[part].process = process));
});
data.tables.forEach(table => [table.part, ...table.parts].forEach(part => (data.parts[part].table = table)));

// h makes an element from "tag.class". Strings become text nodes, never markup.
function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node || typeof child === "string") element.append(child);
    else if (typeof child === "number") element.append(String(child));
    else if (child) Object.assign(element, child);
  }
  return element;
}

const address = (view, parameters = {}) => {
  const query = String(new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== "")));
  return "#" + view + (query && "?" + query);
};
const link = (view, parameters, ...children) => h("a", { href: address(view, parameters) }, children);
const slug = text => text.replace(/\W+/g, "-");
const plural = (n, word, many = word + "s") => `${n} ${n === 1 ? word : many}`;
const badge = text => h("span.badge." + slug(text), text);
const originBadge = part => part.origin !== "figure" && badge(part.origin);
const verdict = run => badge(run.passed ? "passed" : run.failure ? "failed" : "not run");
const rowLink = citation => h("a.citation", { href: address("matrix", { at: citation }) }, citation);
const runLink = id => link("run", { id }, data.runs[id].name);
const erratumLink = id => link("differences", { erratum: id }, "erratum " + data.errata[id].name);
const sourceLink = (at, text = at) => (splitPlace(at)[0] in data.sources ? link("source", { at }, text) : text);
const partLink = (id, withOwner = true) => {
  const part = data.parts[id];
  return h("a.part", { href: address("part", { id }) }, withOwner && h("b", part.owner + " "), h("i", part.kind), !(withOwner && part.owner.endsWith("." + part.text)) && " " + part.text);
};
const spaced = items => items.map(item => [item, " "]);
const pictureIn = block => block && document.adoptNode(new DOMParser().parseFromString(block.textContent, "image/svg+xml").documentElement);
const picture = id => pictureIn(document.getElementById(id));
const table = (headings, body) => h("table", h("thead", h("tr", headings.map(text => h("th", text)))), h("tbody", body));
const cells = (...contents) => h("tr", contents.map(content => h("td", content)));

function splitPlace(at) {
  const colon = at.lastIndexOf(":");
  return [at.slice(0, colon), Number(at.slice(colon + 1))];
}

// some lists the first items, and the others on request.
function some(items, render, shown = 4) {
  const item = each => h("li", render(each));
  if (items.length <= shown + 1) return items.length > 0 && h("ul", items.map(item));
  const more = h("li", h("button.more", { onclick: () => more.replaceWith(...items.slice(shown).map(item)) }, `${items.length - shown} more`));
  return h("ul", items.slice(0, shown).map(item), more);
}

// bar draws counts, given as pairs of a name and a number, as shares of a whole.
function bar(counts) {
  return h("div.bar", counts.filter(([, n]) => n).map(([name, n]) => h("span." + slug(name), { title: `${n} ${name}`, style: `flex: ${n}` })));
}

const fitSwitch = canvas => h("label",
  h("input", { type: "checkbox", checked: canvas.classList.contains("fit"), onchange: () => canvas.classList.toggle("fit") }), " Fit the width");

const sourceLines = new Map();
function linesOf(file) {
  if (!sourceLines.has(file)) sourceLines.set(file, (data.sources[file] ?? "").replace(/\n$/, "").split(/\r?\n/));
  return sourceLines.get(file);
}

// listing shows lines of a file with one marked. aside gives what stands after a line.
function listing(at, before, after, aside = () => null) {
  const [file, marked] = splitPlace(at);
  const first = Math.max(1, marked - before);
  const lines = linesOf(file).slice(first - 1, marked + after);
  const indent = Math.min(...lines.filter(text => text.trim()).map(text => text.search(/\S/)));
  return h("div.listing", lines.map((text, i) =>
    h(first + i === marked ? "div.marked" : "div", h("span.number", first + i), h("code", text.slice(indent)), aside(`${file}:${first + i}`))));
}

// partPanel leads from a symbol, row or function to its clauses, its sources and what ran it.
function partPanel(part) {
  const excerpt = (title, at) => at && [h("h3", sourceLink(at, title), " ", h("small", at)), listing(at, 0, 3)];
  const handWritten = splitPlace(part.at)[0].endsWith(".go");
  return h("aside.panel",
    h("h2", h("i", part.kind), " " + part.text + " ", !handWritten && originBadge(part)),
    part.note && h("p.note", part.note),
    h("h3", "Cites"),
    some(part.rows, citation => [rowLink(citation), " ", badge(rows.get(citation).status), h("p", rows.get(citation).summary)], 6) || h("p", "Nothing."),
    some(part.errata, id => [erratumLink(id), h("p", data.errata[id].decision)]),
    mutantsPanel(part.mutants, true),
    handWritten ? excerpt("Go", part.at) : [excerpt("YAML", part.at), excerpt("Generated Go", part.go)],
    h("h3", "Run by"),
    some(part.ranBy, id => [runLink(id), data.runs[id].kind !== "scenario" && h("small", " " + data.runs[id].kind)], 8) || h("p", "No passing scenario or citing test."));
}
