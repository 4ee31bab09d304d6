// Whose work each process is, the hand-written Go beside it, and the sign-offs.

const origins = [["figure", "drawn"], ["text", "from the text"], ["added", "ours"]];
const share = (part, whole) => `${part} of ${whole}`;

function originBar(process) {
  return bar(origins.map(([origin], i) => [origin, process.origins[i]]));
}

// statementCells give a Go coverage as three cells of a table.
function statementCells({ statements, by_scenarios, ran }) {
  if (!statements) return [h("small", "not measured"), "", ""];
  return [share(by_scenarios, statements), ran - by_scenarios || "",
    bar([["run", by_scenarios], ["tested", ran - by_scenarios], ["unrun", statements - ran]])];
}

function processesView() {
  return h("div.page.wide", h("h1", "Processes"),
    h("p", "Symbols are ", badge("figure"), " drawn in the standard, ", badge("text"), " demanded by its text, or ", badge("added"), " ours. ",
      "Host statements are those of the methods that take the process's data; ", link("host", {}, "Host code"), " has all that they call."),
    table(["Process", "Cites", "Branches taken", "", ...origins.map(([, name]) => "Symbols " + name), "", "Host methods", "Statements run by scenarios", "By Go tests only", ""],
      data.processes.map(process => cells(
        link("process", { id: process.id }, process.name), spaced(data.parts[process.part].rows.map(rowLink)),
        share(process.branches - process.untaken.length, process.branches), branchBar(process),
        ...process.origins, originBar(process),
        process.host.length, ...(process.host.length ? statementCells(process.hostCoverage) : ["", "", ""])))));
}

function hostPanel(process) {
  return process.host.length > 0 && [h("h3", "Host methods"), some(process.host, method =>
    [sourceLink(method.at, method.name), method.statements > 0 && h("small", ` ${share(method.ran, plural(method.statements, "statement"))} run`)], 20)];
}

function hostView() {
  return searchable("Hand-written Go", data.goFiles.map(file => cells(sourceLink(file.file + ":1", file.file), ...statementCells(file),
    some(file.unrun, line => sourceLink(`${file.file}:${line}`, "line " + line), 3))),
  body => [h("p", "Scenarios are measured through a package's test that calls scenario.Test. Of other Go tests, only those that cite something are run."),
    table(["File", "Statements run by scenarios", "By Go tests only", "", "Not run"], body)]);
}

const signOffBadge = signOff => h("span.badge." + (signOff.stale ? "failed" : "passed"), signOff.stale ? "stale" : "signed off");
const signOffsOf = citation => data.signOffs.filter(signOff => signOff.clause === citation);

function signOffsView() {
  return searchable("Sign-offs", data.signOffs.map(signOff =>
    cells(rows.has(signOff.clause) ? rowLink(signOff.clause) : signOff.clause, signOff.by, signOff.date, [signOffBadge(signOff), " ", signOff.stale], sourceLink(signOff.at))),
  body => table(["Clause", "By", "On", "Now", "Where"], body));
}
