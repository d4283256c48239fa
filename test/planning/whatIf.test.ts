import { MAX_AXIS_VALUES } from "../../src/planning";
import { edited, LANES, messagesOf, open, PLAN, solved } from "./support";

const close = (place) => ({ name: `No ${place}`, changes: [{ action: "close", place }] });
const names = (items) => items.map(({ name }) => name);
const AVON = { of: "supply", place: "Avon" };

describe("scenarios", () => {
  test("are added, edited, duplicated and deleted", async () => {
    const { scenarios, state } = await open();
    await scenarios.save(close("Avon"));
    const [{ id }] = state().model.scenarios;
    await scenarios.duplicate(id);
    await scenarios.duplicate(id);
    await scenarios.save({ id, ...close("Birch") });
    expect(names(state().model.scenarios)).toEqual(["No Birch", "No Avon copy", "No Avon copy 2"]);
    await scenarios.remove(id);
    expect(state().model.scenarios.map(({ changes }) => changes)).toEqual([
      close("Avon").changes,
      close("Avon").changes,
    ]);
  });

  test.each([NaN, Infinity, -1])("a supply of %d is refused", async (value) => {
    const { scenarios, state } = await open();
    await scenarios.save({ name: "Bad", changes: [{ action: "set", ...AVON, value }] });
    expect(state().model.scenarios).toEqual([]);
    expect(messagesOf(state().failure.notices)).toContain("Supply of Avon");
  });

  test("hold after the table is sorted", async () => {
    const { scenarios, whatIf, state, host } = await open();
    await scenarios.save({
      name: "Dear",
      changes: [{ action: "set", of: "cost", from: "Avon", to: "Cedar", value: 5 }],
    });
    host.user.sort("Plan!A2:E4", "A", "descending");
    await whatIf.compare();
    expect(state().preview.origins[0]).toBe("Croft");
    expect(state().comparison.cases).toMatchObject([{ total: 615, difference: 50, verdict: "worse" }]);
  });

  test.each([
    ["a table", { Plan: PLAN }, "Plan!B2", 565],
    ["a network", { Net: LANES }, "Net!C2", 490],
  ])("a capture of %s keeps its values when the sheet moves on", async (_, sheets, cell, total) => {
    const first = await open(sheets);
    await first.scenarios.capture();
    first.host.user.type(cell, 1);
    const { whatIf, state } = await first.reopen();
    await whatIf.compare();
    expect(state().comparison.cases).toMatchObject([{ name: "Captured 1", total, verdict: "worse" }]);
  });
});

describe("Compare", () => {
  test("gives each scenario's total or its reason, and leaves the inputs alone", async () => {
    const { scenarios, whatIf, state, host } = await solved();
    const before = host.inspect.rows("Plan");
    const bans = ["Avon", "Birch"].map((from) => ({ action: "ban", from, to: "Cedar" }));
    for (const scenario of [{ name: "Cut off", changes: bans }, close("Avom"), close("Croft")])
      await scenarios.save(scenario);
    await whatIf.compare();
    expect(state().comparison.cases).toMatchObject([
      { status: "noPlan", reason: expect.stringContaining("Cedar") },
      { status: "noPlan", reason: expect.stringContaining('Did you mean "Avon"?') },
      { total: 565, verdict: "same" },
    ]);
    expect(names(state().sheets)).toEqual(["Shipping", "Potentials", "Steps", "Compare"]);
    expect(host.inspect.rows("Plan")).toEqual(before);
  });

  test("reports progress, and writes nothing when cancelled", async () => {
    const { scenarios, whatIf, state, host, subscribe, cancel } = await open();
    for (const place of ["Avon", "Birch"]) await scenarios.save(close(place));
    subscribe(() => state().busy?.fraction === 0.5 && void cancel());
    await whatIf.compare();
    expect(state()).toMatchObject({ comparison: null, failure: null, message: "Cancelled." });
    expect(host.inspect.sheetNames()).toEqual(["Plan"]);
  });

  test("its sheet is marked as out of date by a solve of other inputs, and only by that", async () => {
    const first = await open();
    await first.scenarios.save(close("Avon"));
    await first.whatIf.compare();
    const { solving, host } = await first.reopen();
    await solving.solve();
    expect(host.inspect.value("Compare!A1")).not.toMatch(/^OUT OF DATE/);
    host.user.type("Plan!B2", 5);
    await solving.solve();
    expect(host.inspect.value("Compare!A1")).toMatch(/^OUT OF DATE/);
  });

  test("its sheet is marked as soon as a scenario changes, and the plan's is not", async () => {
    const { scenarios, whatIf, host, state } = await solved();
    await scenarios.save(close("Avon"));
    await whatIf.compare();
    await scenarios.save({ ...state().model.scenarios[0], ...close("Birch") });
    expect(host.inspect.value("Compare!A1")).toMatch(/^OUT OF DATE/);
    expect(host.inspect.value("Shipping!A1")).toBe("Shipping plan");
    expect(names(state().sheets)).toEqual(["Shipping", "Potentials", "Steps"]);
  });

  test("marks a plan that was made from other inputs before the pane was reopened", async () => {
    const first = await solved();
    await first.scenarios.save(close("Avon"));
    const { whatIf, host } = await first.reopen();
    await whatIf.compare();
    expect(host.inspect.value("Shipping!A1")).toBe("Shipping plan");
    host.user.type("Plan!B2", 5);
    await whatIf.compare();
    expect(host.inspect.value("Shipping!A1")).toMatch(/^OUT OF DATE/);
  });
});

describe("losing each origin", () => {
  test("ranks by unmet demand and then cost, and never shows delivering less as a saving", async () => {
    const { whatIf, state } = await open({ Plan: edited(PLAN, [1, 4, 90]) });
    await whatIf.loseEachOrigin();
    expect(state().originLoss.cases).toMatchObject([
      { name: "Avon", unmet: 20, verdict: "deliversLess" },
      { name: "Birch", unmet: 0, verdict: "worse" },
      { name: "Croft", unmet: 0, verdict: "same" },
    ]);
  });

  test("counts the demand that only the lost origin could reach", async () => {
    const { whatIf, state } = await open({ Plan: edited(PLAN, [1, 3, "X"], [2, 3, "X"], [1, 4, 200]) });
    await whatIf.loseEachOrigin();
    expect(state().originLoss.cases[0]).toMatchObject({ name: "Croft", unmet: 30, verdict: "deliversLess" });
  });

  test("works on a network", async () => {
    const { whatIf, state } = await open({ Net: LANES });
    await whatIf.loseEachOrigin();
    expect(state().originLoss.cases).toMatchObject([
      { name: "North", unmet: 30 },
      { name: "South", unmet: 20 },
    ]);
  });
});

describe("sweeps", () => {
  test("a curve has its bends, marks where shortage begins, and goes to a sheet with a chart", async () => {
    const { whatIf, state, host } = await open();
    await whatIf.curve({ input: AVON, from: 0, to: 100 });
    expect(state().curve).toMatchObject({ title: "Supply of Avon", present: 60 });
    expect(state().curve.points).toContainEqual(expect.objectContaining({ value: 20, edgeOf: "shortage" }));
    expect(state().curve.points.at(-1)).toMatchObject({ value: 100, totalCost: 565 });
    expect(host.inspect.sheet(state().sheets[0].name).charts).toHaveLength(1);
  });

  test("a curve follows a lane's cost", async () => {
    const { whatIf, state } = await open({ Net: LANES });
    const input = { of: "cost", from: "South", to: "East" };
    expect(whatIf.presentValue(input)).toBe(5.5);
    await whatIf.curve({ input, from: 5, to: 9 });
    expect(state().curve.points.map(({ value, totalCost }) => [value, totalCost])).toEqual([
      [5, 480],
      [7, 520],
      [9, 520],
    ]);
  });

  test("a two-way table has a total for each pair, at values free of dust", async () => {
    const { whatIf, state } = await open();
    const cost = { input: { of: "cost", from: "Avon", to: "Cedar" }, from: 3.9, to: 4.2, count: 4 };
    await whatIf.twoWay(cost, { input: { of: "demand", place: "Dale" }, from: 30, to: 40, count: 2 });
    expect(state().twoWay.rows.values).toEqual([3.9, 4, 4.1, 4.2]);
    expect(state().twoWay.cells[2]).toEqual([
      { total: 535, unmet: 0 },
      { total: 570, unmet: 0 },
    ]);
  });

  const axis = { input: AVON, from: 0, to: 9, count: 2 };
  test.each([
    [{ from: 9, to: 0 }, /lower one first/],
    [{ to: NaN }, /two numbers/],
    [{ from: -1 }, /below 0/],
    [{ count: MAX_AXIS_VALUES + 1 }, /from 2 to/],
    [{ input: { of: "demand", place: "Dale" } }, /two different inputs/],
    [{ input: { of: "supply", place: "Dale" } }, /no origin named "Dale"/],
  ])("the axis %j is refused", async (fault, message) => {
    const { whatIf, state, host } = await open();
    await whatIf.twoWay({ ...axis, ...fault }, { ...axis, input: { of: "demand", place: "Dale" } });
    expect(messagesOf(state().failure.notices)).toMatch(message);
    expect(host.inspect.sheetNames()).toEqual(["Plan"]);
  });
});
