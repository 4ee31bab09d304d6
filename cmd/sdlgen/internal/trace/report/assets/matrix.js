// The summary and the matrix.

const counted = data.statuses.filter(status => status !== "no obligation");
const levels = [["shall", "shall"], ["should", "should"], ["may", "may"], ["none", "no level"]];
const levelOf = row => row.level || "none";
const evidenceOf = row => (row.throughSee ? "see" : "direct");

function summaryView() {
  const errors = data.findings.filter(finding => !finding.warning).length;
  const branches = data.processes.reduce((sum, process) => sum + process.branches, 0);
  const untaken = data.processes.reduce((sum, process) => sum + process.untaken.length, 0);
  const tile = (view, figure, caption, bad) => h(bad ? "a.tile.bad" : "a.tile", { href: address(view) }, h("b", figure), caption);
  const stale = data.signOffs.filter(signOff => signOff.stale).length;
  const passed = data.runs.filter(run => run.passed).length;
  const [survived, excused, killed] = fates.map(fate => ofFate(data.mutants, fate).length);
  return h("div.page",
    h("div.tiles",
      tile("findings", errors ? plural(errors, "finding") : "Passes", "sdlgen trace --check", errors),
      tile("processes", `${branches - untaken} of ${branches}`, `branches taken, in ${plural(data.processes.length, "process", "processes")}`, untaken),
      tile("runs", `${passed} of ${data.runs.length}`, "scenarios and citing tests pass", passed < data.runs.length),
      data.mutants.length > 0 && tile("mutants", share(killed, killed + survived), `mutants killed, and ${excused} more excused`, survived),
      tile("differences", plural(data.errata.length, "erratum", "errata"), "where a standard is unclear or wrong"),
      data.signOffs.length > 0 && tile("signoffs", share(data.signOffs.length - stale, data.signOffs.length), "sign-offs still hold", stale)),
    h("div.cards", data.standards.map(standardCard)));
}

function standardCard(standard) {
  const count = (level, status, evidence) =>
    standard.rows.filter(row => row.counts && levelOf(row) === level && row.status === status && (!evidence || evidenceOf(row) === evidence)).length;
  const present = levels.filter(([level]) => counted.some(status => count(level, status)));
  return h("section.card",
    h("h2", link("matrix", { standard: standard.name }, standard.name), " ", h("small", standard.edition)),
    h("p", standard.title, h("br"), h("small", standard.scope)),
    present.length > 0 && bar(counted.map(status => [status, count(present[0][0], status)])),
    table(["", ...counted.map(badge)], present.map(([level, name]) => cells(level === "none" ? h("span", { title: "Tables, figures, and clauses without obligations" }, "other") : name, ...counted.map(status => {
      const [n, see] = [count(level, status), count(level, status, "see")];
      const part = (evidence, text) => link("matrix", { standard: standard.name, level, status, evidence }, text);
      return n ? [part("", n), see > 0 && h("p", h("small", part("direct", `${n - see} direct`), ", ", part("see", `${see} by see`)))] : h("small", "–");
    })))));
}

function matrixRow(row) {
  const ran = new Set(row.verifiers);
  const idle = row.cited.filter(id => !ran.has(id));
  const obligation = row.citation.slice(row.entry.length);
  return h(obligation ? "tr" : "tr.entry",
    h("td", h("a.citation", { href: address("matrix", { at: row.citation }) }, obligation ? [h("span", row.entry), obligation] : row.entry)),
    h("td.level", row.level),
    h("td", row.summary, row.reason && h("p.note", row.reason), some(row.errata, erratumLink)),
    h("td", row.status === "no obligation" ? h("small", row.status) : badge(row.status), row.throughSee && h("p.note", "only through see"), assertionCell(row),
      signOffsOf(row.citation).map(signOff => h("p", link("signoffs", {}, signOffBadge(signOff), " " + signOff.by)))),
    h("td", some(row.see, citation => ["see ", rowLink(citation)]), some(row.parts, partLink, row.counts ? 3 : 1)),
    h("td", row.counts && [some(row.verifiers, runLink, 2),
      row.status === "implemented" && some(idle, id => [runLink(id), h("small", data.runs[id].passed ? " cites it, but ran none of these" : " did not pass")], 1)]));
}

function searchText(row) {
  row.words ??= [row.citation, row.summary, row.reason, rows.get(row.entry).summary,
    ...row.parts.map(id => data.parts[id].owner + " " + data.parts[id].text), ...row.verifiers.map(id => data.runs[id].name),
  ].join("\n").toLowerCase();
  return row.words;
}

// matching takes a query that begins citations as a citation, and any other as words that must all occur.
function matching(filter) {
  const query = filter.q.trim().toLowerCase();
  const words = query.split(/\s+/);
  const cited = row => row.citation.toLowerCase().startsWith(query) && !/\d\d/.test(row.citation.substr(query.length - 1, 2));
  const all = [...rows.values()];
  const found = words.length > 1 && all.some(cited) ? cited : row => words.every(word => searchText(row).includes(word));
  return all.filter(row => (!filter.standard || row.standard.name === filter.standard) &&
    (!filter.status || row.status === filter.status && (row.counts || filter.status === "no obligation")) &&
    (!filter.level || levelOf(row) === filter.level && row.counts) &&
    (!filter.evidence || evidenceOf(row) === filter.evidence && row.counts) && found(row));
}

function matrixView(parameters) {
  const filter = Object.fromEntries(["q", "standard", "status", "level", "evidence"].map(key => [key, parameters.get(key) ?? ""]));
  const body = h("tbody");
  const tally = h("small", { role: "status" });
  const refresh = () => {
    const found = matching(filter);
    body.replaceChildren(...found.map(row => (row.element ??= matrixRow(row))));
    body.querySelector(".marked")?.classList.remove("marked");
    tally.textContent = `${found.length} of ${plural(rows.size, "row")}`;
  };
  const change = key => event => {
    filter[key] = event.target.value;
    history.replaceState(null, "", address("matrix", filter));
    refresh();
  };
  const choice = (key, any, options) => h("select", { name: key, ariaLabel: key, onchange: change(key) },
    [["", any], ...options].map(([value, text]) => h("option", { value, selected: value === filter[key] }, text)));
  refresh();
  rows.get(parameters.get("at"))?.element.classList.add("marked");
  return h("div.page.wide",
    h("div.tools",
      h("input", { type: "search", name: "q", ariaLabel: "Search", placeholder: "Search clauses, summaries, symbols and scenarios", value: filter.q, oninput: change("q") }),
      choice("standard", "Every standard", data.standards.map(s => [s.name, s.name])),
      choice("status", "Every status", data.statuses.map(status => [status, status])),
      choice("level", "Every level", levels),
      choice("evidence", "Any evidence", [["direct", "its own"], ["see", "only through see"]]), tally),
    h("table.matrix", h("thead", h("tr", ["Clause", "Level", "Summary", "Status", "Implemented by", "Verified by"].map(text => h("th", text)))), body));
}
