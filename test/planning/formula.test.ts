import { startFunctions } from "../support/functions";
import { edited, messagesOf, open, openPane, PLAN } from "./support";

async function insert(pane, request?) {
  pane.host.user.select("Plan!H9");
  await pane.solving.insertFormula(request);
  return pane.host.inspect.formula("Plan!H9");
}

test("the inserted formula carries the ranges and the options", async () => {
  const pane = await open();
  await pane.ranges.set({ sense: "max" });
  expect(await insert(pane, { name: "PLAN" })).toBe(
    '=TRANSPORT_PLAN(Plan!$B$2:$D$4,Plan!$E$2:$E$4,Plan!$B$5:$D$5,"max")',
  );
});

test("it waits for a warning about blank costs to be confirmed", async () => {
  const pane = await open({ Plan: edited(PLAN, [3, 3, null]) });
  expect(await insert(pane)).toBeNull();
  expect(pane.state().formulaWarning.message).toMatch(/B2:D4 has blank cells/);
  expect(await insert(pane, { confirmed: true })).toMatch(/^=TRANSPORT_COST/);
  expect(pane.state().formulaWarning).toBeNull();
});

test("it looks up a list that is in another order than the costs", async () => {
  const pane = await open({
    Plan: PLAN,
    Needs: [
      ["Elm", 30],
      ["Cedar", 50],
      ["Dale", 40],
    ],
  });
  await pane.ranges.type("demand", "Needs!B1:B3");
  expect(await insert(pane)).toContain("XLOOKUP(Plan!$B$1:$D$1,Needs!$A$1:$A$3,Needs!$B$1:$B$3)");
});

test("it is refused for a model that it would get wrong", async () => {
  const pane = await open({ Plan: PLAN, Making: [[1], [2], [3]] });
  await pane.ranges.type("originCost", "Making!A1:A3");
  expect(await insert(pane)).toBeNull();
  expect(messagesOf(pane.state().failure.notices)).toMatch(/origin costs/);
});

test("it is refused where a lookup would miss a name that the pane matches", async () => {
  const pane = await open({
    Plan: PLAN,
    Needs: [
      ["E l m", 30],
      ["Cedar", 50],
      ["Dale", 40],
    ],
  });
  await pane.ranges.type("demand", "Needs!B1:B3");
  expect(await insert(pane)).toBeNull();
  expect(messagesOf(pane.state().failure.notices)).toMatch(/not spelt alike/);
});

const TURNED = [
  ["Cost", "Avon", "Birch", "Croft", "Demand"],
  ["Cedar", 4, 7, 9, 50],
  ["Dale", 6, 3, null, 40],
  ["Elm", 8.5, 8, 12, 30],
  ["Supply", 60, 60, 40],
];
const CAPACITIES = [
  [30, 99, 99],
  [5, 99, 99],
  [99, 10, 99],
];
const labelled = (top, side) => [[null, ...top], ...CAPACITIES.map((row, index) => [side[index], ...row])];
const [MILLS, SHOPS] = [
  ["Avon", "Birch", "Croft"],
  ["Cedar", "Dale", "Elm"],
];

test.each([
  ["destinations as rows, and a blank", TURNED, null, null],
  ["destinations as rows, and bare capacities that stand the same way", TURNED, CAPACITIES, ["capacity", "A1:C3"]],
  [
    "destinations as rows, and capacities that have origins as rows",
    TURNED,
    labelled(SHOPS, MILLS),
    ["capacity", "B2:D4"],
  ],
  ["capacities that have destinations as rows", PLAN, labelled(MILLS, SHOPS), ["capacity", "B2:D4"]],
  [
    "a list in another order and case",
    TURNED,
    [
      ["ELM", 35],
      ["cedar", 45],
      ["Dale", 20],
    ],
    ["demand", "B1:B3"],
  ],
])("it gives the pane's total for %s", async (_, table, other, range) => {
  const pane = await openPane((await startFunctions({ Plan: table, Other: other ?? [] })).host);
  if (range) await pane.ranges.type(range[0], `Other!${range[1]}`);
  await pane.solving.solve();
  await insert(pane, { confirmed: true });
  await pane.host.idle();
  expect(pane.state()).toMatchObject({ failure: null, outcome: { total: pane.host.inspect.value("Plan!H9") } });
});
