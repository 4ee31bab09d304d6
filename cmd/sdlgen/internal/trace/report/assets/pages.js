// The other views, and the routing between all of them.

// searchable narrows a list of elements to those whose text has every word typed.
function searchable(title, elements, wrap = all => all) {
  const oninput = event => {
    const words = event.target.value.toLowerCase().split(/\s+/);
    elements.forEach(element => (element.hidden = !words.every(word => element.textContent.toLowerCase().includes(word))));
  };
  return h("div.page", h("div.tools", h("h1", title), h("input", { type: "search", ariaLabel: "Search", placeholder: "Search", oninput })),
    elements.length ? wrap(elements) : h("p", "None."));
}

function runsView() {
  return searchable("Scenarios and citing tests",
    data.runs.map(run => cells(runLink(run.id), run.package, run.kind, verdict(run), spaced(run.refs.map(rowLink)))),
    body => table(["Name", "Package", "Kind", "Result", "Cites"], body));
}

function runView(run) {
  const processes = [...new Set(run.parts.filter(part => part.kind === "input" || part.kind === "when").map(part => part.process))];
  const verified = [...rows.values()].filter(row => row.counts && row.verifiers.includes(run.id));
  const canvas = h("div.canvas.fit", run.failure && h("pre.failure", run.failure), picture("chart-" + run.id) ?? listing(run.at, 0, 60));
  return h("div.split",
    h("div.column", h("div.tools", h("h1", run.name), verdict(run), fitSwitch(canvas)), canvas),
    h("aside.panel", h("h2", h("i", run.kind), " in " + run.package), run.note && h("p.note", run.note), h("p", sourceLink(run.at)),
      h("h3", "Cites"), h("p", spaced(run.refs.map(rowLink))),
      h("h3", "Verifies"), some(verified, row => [rowLink(row.citation), h("p", row.summary)], 12) || h("p", "Nothing."),
      noticesPanel(run),
      h("h3", "Its way through each process"), some(processes, process => link("process", { id: process.id, run: run.id }, process.name), 30)));
}

function tableCard(pdu, chosen) {
  const part = data.parts[pdu.part];
  return h("section.card", h("h2", partLink(part.id), " ", originBadge(part)), h("p", spaced(part.rows.map(rowLink))),
    table([...pdu.columns, ""], pdu.cells.map(([name, ...others], i) => {
      const row = data.parts[pdu.parts[i]];
      const remarks = [row.origin !== part.origin && badge(row.origin), " ", row.note, some(row.errata, erratumLink),
        some(row.mutants.filter(mutant => mutant.fate !== "killed"), mutant => [badge(mutant.fate), " " + mutant.name])];
      return Object.assign(cells(link("part", { id: row.id }, name), ...others, remarks), { className: row === chosen ? "marked" : "" });
    })));
}

function partView(part) {
  if (part.process) return processView(part.process, { chosen: part });
  return h("div.split",
    h("div.column", h("div.tools", h("h1", part.owner)), h("div.canvas", part.table ? tableCard(part.table, part) : sourceListing(part.at))),
    partPanel(part));
}

function differencesView(parameters) {
  const card = (erratum, id) => h(String(id) === parameters.get("erratum") ? "section.card.marked" : "section.card",
    h("h2", erratum.name), h("p", spaced(erratum.rows.map(rowLink))), h("p", erratum.trouble), h("p", h("b", "Decision: "), erratum.decision),
    some(erratum.parts, partLink));
  // A stretch of symbols has one origin, and the first of them the note that explains it.
  const departs = (part, i) => part.origin !== "figure" && !part.at.includes(".go:") &&
    (part.note || data.parts[i - 1]?.origin !== part.origin || data.parts[i - 1].owner !== part.owner);
  const departures = origin => table(["Where", "Cites", "Note"], data.parts.filter(departs).filter(part => part.origin === origin)
    .map(part => cells(partLink(part.id), spaced(part.rows.map(rowLink)), part.note)));
  return h("div.page", h("h1", "Errata"), data.errata.length ? h("div.cards", data.errata.map(card)) : h("p", "None."),
    h("h1", "Added: not in the standard"), departures("added"), h("h1", "From the text: in no figure"), departures("text"));
}

const partsAt = new Map();
for (const part of data.parts) {
  for (const at of new Set([part.at, part.go])) partsAt.set(at, [...(partsAt.get(at) ?? []), part.id]);
}

// sourceListing leads back from each line to the parts that stand on it.
function sourceListing(at) {
  return listing(at, Infinity, Infinity, line => partsAt.has(line) && h("span.back", spaced(partsAt.get(line).map(id => partLink(id, false)))));
}

const views = {
  summary: ["Summary", summaryView],
  matrix: ["Matrix", matrixView],
  processes: ["Processes", processesView],
  host: ["Host code", hostView],
  runs: ["Scenarios", runsView],
  mutants: [data.mutants.length > 0 && "Mutants", mutantsView],
  tables: ["PDU tables", () => searchable("PDU tables", data.tables.map(pdu => tableCard(pdu)))],
  differences: ["Differences", differencesView],
  signoffs: ["Sign-offs", signOffsView],
  findings: ["Findings", () => searchable("What --check finds",
    data.findings.map(finding => cells(badge(finding.warning ? "warning" : "error"), sourceLink(finding.at), finding.message)),
    body => table(["", "Where", "What"], body))],
  process: [null, p => processView(data.processes[p.get("id")], { run: data.runs[p.get("run")], tab: p.get("tab") })],
  part: [null, p => partView(data.parts[p.get("id")])],
  run: [null, p => runView(data.runs[p.get("id")])],
  noticed: [null, p => noticedView(rows.get(p.get("at")))],
  source: [null, p => h("div.page.wide", h("div.tools", h("h1", splitPlace(p.get("at"))[0])), sourceListing(p.get("at")))],
};

function reveal(element, within) {
  const box = element.getBoundingClientRect();
  const frame = within.getBoundingClientRect();
  if (box.top < frame.top + 90 || box.bottom > frame.bottom || box.left < frame.left || box.right > frame.right) {
    element.scrollIntoView({ block: "center", inline: element instanceof SVGElement ? "center" : "nearest" });
  }
}

function route() {
  const [given, query] = location.hash.slice(1).split("?");
  const name = Object.hasOwn(views, given) ? given : "summary";
  document.querySelector("header nav").replaceChildren(...Object.entries(views).filter(([, [title]]) => title)
    .map(([view, [title]]) => h(view === name ? "a.current" : "a", { href: address(view) }, title)));
  const main = document.querySelector("main");
  let view;
  try {
    view = views[name][1](new URLSearchParams(query));
  } catch (error) {
    // A link kept from an earlier report may name what this one lacks.
    console.error(error);
    view = h("div.page", h("p", "This report has nothing at that address."));
  }
  main.replaceChildren(view);
  main.scrollTo(0, history.state?.top ?? 0);
  view.restore?.();
  const marked = main.querySelector(".page .marked, .canvas .marked");
  if (marked && !history.state) reveal(marked, marked.closest(".canvas") ?? main);
}

// Going back returns to where the reader was.
addEventListener("click", event => {
  const top = document.querySelector("main").scrollTop;
  if (event.target.closest("a") && top) history.replaceState({ top }, "");
});
addEventListener("hashchange", route);
route();
