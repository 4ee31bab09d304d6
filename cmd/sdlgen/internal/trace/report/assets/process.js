// Processes: the diagram coloured by coverage, and what each state does with each signal.

function coverage(part) {
  if (part.ranBy.some(id => data.runs[id].kind !== "Go test")) return "run";
  return part.ranBy.length ? "tested" : "unrun";
}

function branchBar(process) {
  return bar([["taken", process.branches - process.untaken.length], ["not taken", process.untaken.length]]);
}

// Diagrams are kept, so that choosing another symbol does not move the picture.
function diagramOf(process) {
  if (process.canvas) return process.canvas;
  const blocks = [...document.querySelectorAll(`script[data-process="${process.id}"]`)];
  const sheets = blocks.map(pictureIn);
  const canvas = h("div.canvas.sheets", { onscroll: () => (process.scroll = [canvas.scrollLeft, canvas.scrollTop]) }, sheets);
  for (const words of canvas.querySelectorAll("[data-sheet]")) {
    const sheet = sheets[blocks.findIndex(block => block.dataset.number === words.dataset.sheet)];
    words.addEventListener("click", () => canvas.scrollBy(0, sheet.getBoundingClientRect().top - canvas.getBoundingClientRect().top));
  }
  for (const group of canvas.querySelectorAll("[data-symbol]")) {
    const anchor = document.createElementNS(group.namespaceURI, "a");
    anchor.setAttribute("href", address("part", { id: process.symbols[group.dataset.symbol] }));
    group.replaceWith(anchor);
    anchor.append(group);
  }
  return (process.canvas = canvas);
}

// processView marks a chosen symbol, or colours only what one run reached.
function processView(process, { chosen, run, tab }) {
  const tabLink = (name, text) => h((tab ?? "") === name ? "a.current" : "a", { href: address("process", { id: process.id, tab: name }) }, text);
  const head = h("div.tools", h("h1", process.name), h("nav", tabLink("", "Diagram"), tabLink("states", "States and signals")));
  if (tab === "states") return h("div.page.wide", head, process.grids.map(gridTable));

  const canvas = diagramOf(process);
  for (const group of canvas.querySelectorAll("[data-symbol]")) {
    const part = data.parts[process.symbols[group.dataset.symbol]];
    const colour = run ? (part.ranBy.includes(run.id) ? "run" : "idle") : coverage(part);
    group.setAttribute("class", colour + (part === chosen ? " marked" : ""));
  }
  const key = (name, text) => h("span.badge." + name, text);
  head.append(h("span", run ? [key("run", "run by"), " ", runLink(run.id)] :
    spaced([key("run", "run by a scenario"), key("tested", "by a Go test only"), key("unrun", "not run")])), fitSwitch(canvas));
  const overview = () => h("aside.panel",
    h("h2", `${process.branches - process.untaken.length} of ${plural(process.branches, "branch", "branches")} taken`), branchBar(process),
    h("p", "Choose a symbol to see its clauses, its YAML, its Go and the scenarios that ran it."),
    process.untaken.length > 0 && [h("h3", "Not taken"), some(process.untaken, id => partLink(id, false), 20)],
    mutantsPanel(data.mutants.filter(mutant => mutant.owner === process.name)),
    h("h3", "Symbols"), originBar(process), h("p", origins.map(([, name], i) => `${process.origins[i]} ${name}`).join(", ")),
    hostPanel(process),
    h("h3", "Scenarios"), some(data.parts[process.part].ranBy, runLink, 20));
  const view = h("div.split", h("div.column", head, canvas), chosen ? partPanel(chosen) : overview());
  view.restore = () => canvas.scrollTo(...(process.scroll ?? [0, 0]));
  return view;
}

function gridTable(grid) {
  const cell = ({ does, part, guard, next }) => does !== "input" ? h("td." + does, does === "save" ? "saved" : "dropped") :
    h("td." + coverage(data.parts[part]), link("part", { id: part }, "input"), guard && h("p", `if ${guard}, else saved`),
      h("p", "→ " + (next ?? []).join(", ")));
  return [grid.procedure && h("h2", "Procedure " + grid.procedure),
    h("div.grid", table(["Signal", ...grid.states], grid.signals.map((signal, i) => h("tr", h("th", signal), grid.cells[i].map(cell)))))];
}
