// What became of the mutants, and which test noticed what. Without --mutate there are none.

const fates = ["survived", "excused", "killed"];
const ofFate = (mutants, fate) => mutants.filter(mutant => mutant.fate === fate);
const fateBar = mutants => bar(fates.toReversed().map(fate => [fate, ofFate(mutants, fate).length]));
const mutantLink = mutant => (mutant.part < 0 ? sourceLink(mutant.at, mutant.change) : link("part", { id: mutant.part }, mutant.change));
const byFate = mutants => fates.flatMap(fate => ofFate(mutants, fate));

function aftermath(mutant) {
  if (mutant.fate === "killed") return "by " + mutant.killed_by;
  return mutant.excuse ?? (mutant.reached ? "" : "No test reaches it.");
}

const mutantItem = mutant => [badge(mutant.fate), " ", mutantLink(mutant), h("p", aftermath(mutant))];

function mutantsPanel(mutants, withKilled) {
  return mutants.length > 0 && [h("h3", "Mutants"), fateBar(mutants),
    h("p", fates.toReversed().map(fate => `${ofFate(mutants, fate).length} ${fate}`).join(", ")),
    some(byFate(mutants).filter(mutant => withKilled || mutant.fate !== "killed"), mutantItem, 10)];
}

function mutantsView(parameters) {
  const fate = parameters.get("fate") ?? "survived";
  const tabs = h("nav", fates.map(each =>
    h(each === fate ? "a.current" : "a", { href: address("mutants", { fate: each }) }, `${ofFate(data.mutants, each).length} ${each}`)));
  const view = searchable("Mutants", ofFate(data.mutants, fate).map(mutant => cells(mutant.owner, mutantLink(mutant), aftermath(mutant), sourceLink(mutant.at))),
    body => table(["In", "Change", { survived: "", excused: "Why it makes no difference", killed: "Killed" }[fate], "Where"], body));
  view.querySelector("h1").after(tabs);
  return view;
}

const noticed = row => row.notices.filter(([, run]) => run >= 0);

// assertionCell goes under a row's status in the matrix.
function assertionCell(row) {
  return [row.notices.length > 0 && h("p", h("small", link("noticed", { at: row.citation }, `${share(noticed(row).length, row.notices.length)} mutants noticed`))),
    row.whyNot && h("p.note", h("small", row.whyNot))];
}

function noticedView(row) {
  const line = ([id, run]) => {
    const mutant = data.mutants[id];
    const otherwise = () => [badge(mutant.fate === "killed" ? "other test" : mutant.fate), " ", h("small", aftermath(mutant))];
    return cells(mutant.owner, mutantLink(mutant), run >= 0 ? [badge("noticed"), " ", runLink(run)] : otherwise());
  };
  return h("div.page", h("h1", rowLink(row.citation), badge(row.status)), h("p", row.summary),
    h("p", `Of the ${plural(row.notices.length, "mutant")} of what implements it, tests that cite it notice ${noticed(row).length}.`),
    table(["In", "Change", "Noticed by"], [...noticed(row), ...row.notices.filter(([, run]) => run < 0)].map(line)));
}

function noticesPanel(run) {
  const asserted = [...rows.values()].map(row => [row, row.notices.filter(([, by]) => by === run.id)]).filter(([, notices]) => notices.length);
  return asserted.length > 0 && [h("h3", "Notices"), some(asserted, ([row, notices]) =>
    [link("noticed", { at: row.citation }, row.citation), some(notices, ([id]) => h("p", mutantLink(data.mutants[id])), 2)], 8)];
}
