import { edited, LANES, messagesOf, PLAN, solved } from "./support";

const WITH_RATE = { Plan: edited(PLAN, [1, 1, "=Rates!A1*2"]), Rates: [[2]] };

async function live(sheets?) {
  const pane = await solved(sheets);
  await pane.solving.setLive(true);
  await pane.settle();
  pane.engine.jobs.length = 0;
  return pane;
}

describe("with live mode on", () => {
  test("an edit solves again, shows the change and the routes that moved, and leaves the user where they are", async () => {
    const { host, state, settle } = await live();
    host.user.select("Plan!D3");
    host.user.type("Plan!D3", 13);
    await settle();
    expect(state()).toMatchObject({ outOfDate: false, outcome: { total: 635 } });
    expect(state().change).toMatchObject({ previousTotal: 565, difference: 70, verdict: "worse" });
    expect(state().change.moved.items).toContainEqual({ from: "Birch", to: "Elm", before: 20, after: 0 });
    expect(host.inspect.value("Shipping!B3")).toBe(635);
    expect(host.inspect.selection()).toBe("Plan!D3");
  });

  test("a burst of edits makes one solve, which starts from the last plan", async () => {
    const { host, state, settle, engine } = await live();
    for (const cost of [4.25, 4.5, 5]) host.user.type("Plan!B2", cost);
    await settle();
    expect(engine.count("plan")).toBe(1);
    expect(engine.jobs.at(-1).input.warm).toBeDefined();
    expect(state().outcome.total).toBe(615);
  });

  test("Solve still starts from cold", async () => {
    const { solving, engine } = await live();
    await solving.solve();
    expect(engine.jobs.at(-1)).toMatchObject({ name: "plan", input: { warm: undefined } });
  });

  test("an edit during a solve is the one answered, and the stale answer is never shown", async () => {
    const { host, state, settle, engine, subscribe } = await live();
    const shown = new Set();
    subscribe(() => shown.add(state().outcome.total));
    engine.before = async (name) => {
      if (name !== "plan" || engine.count("plan") > 1) return;
      host.user.type("Plan!B2", 3);
      await host.idle();
    };
    host.user.type("Plan!B2", 5);
    await settle();
    expect([...shown]).toEqual([565, 515]);
  });

  test("an edit to a cell that an input's formula depends on solves again", async () => {
    const { host, state, settle } = await live(WITH_RATE);
    host.user.type("Rates!A1", 2.5);
    await settle();
    expect(state().outcome.total).toBe(615);
  });

  test("volatile formulas, which our own writes recalculate, do not keep it solving", async () => {
    const { host, settle, engine } = await live({ Plan: edited(PLAN, [1, 1, "=4+RAND()"]) });
    host.user.type("Plan!C2", 7);
    await settle();
    const solves = engine.count("plan");
    host.user.calculate();
    await settle();
    expect([solves > 0, engine.count("plan")]).toEqual([true, solves]);
  });

  test("a formula typed over a number is followed from then on", async () => {
    const { host, state, settle } = await live({ Plan: PLAN, Rates: [[2]] });
    host.user.type("Plan!B2", "=Rates!A1*2");
    await settle();
    host.user.type("Rates!A1", 2.5);
    await settle();
    expect(state().outcome.total).toBe(615);
  });

  test.each([
    ["an input", "Plan!C2"],
    ["a cell behind a formula", "Rates!A1"],
  ])("a co-author's edit to %s starts no solve, and marks the results", async (_, address) => {
    const { host, state, settle, engine } = await live(WITH_RATE);
    host.coauthor.type(address, 1);
    await settle();
    expect(engine.count("plan")).toBe(0);
    expect(state().outOfDate).toBe(true);
  });

  test("edits elsewhere, and a row inserted above, start no solve", async () => {
    const { host, state, settle, engine } = await live();
    host.user.type("Plan!H9", "a note");
    host.user.insert("Plan!1:1");
    await settle();
    expect(engine.count("plan")).toBe(0);
    expect(state().outOfDate).toBe(false);
    host.user.type("Plan!B3", 5);
    await settle();
    expect(state().outcome.total).toBe(615);
  });

  test("a renamed sheet is followed", async () => {
    const { host, state, settle } = await live();
    host.user.renameSheet("Plan", "Next year");
    host.user.type("'Next year'!B2", 5);
    await settle();
    expect(state()).toMatchObject({ failure: null, outcome: { total: 615 } });
  });

  test("a slip withdraws the plan, and mending it shows the change from before the slip", async () => {
    const { host, state, settle } = await live();
    host.user.type("Plan!B2", "5o");
    await settle();
    expect(state().outcome).toBeNull();
    expect(messagesOf(state().faults)).toContain("B2");
    expect(host.inspect.value("Shipping!A1")).toMatch(/^OUT OF DATE/);
    host.user.type("Plan!B2", 5);
    await settle();
    expect(state()).toMatchObject({ faults: [], change: { difference: 50 } });
  });

  test("a cheaper plan that delivers less is not called better", async () => {
    const { host, state, settle } = await live();
    host.user.type("Plan!E2", 0);
    host.user.type("Plan!E4", 0);
    await settle();
    expect(state().change.difference).toBeLessThan(0);
    expect(state().change.verdict).toBe("deliversLess");
  });

  test("it waits while the next cell is being typed", async () => {
    const { host, state, settle } = await live();
    host.user.type("Plan!B2", 5);
    Object.assign(host.faults, { cellEditMode: true, canDelayForCellEdit: false });
    await new Promise((resolve) => setTimeout(resolve, 100));
    host.faults.cellEditMode = false;
    while (state().outOfDate) await settle();
    await settle();
    expect(state()).toMatchObject({ failure: null, outcome: { total: 615 } });
  });

  test("the sheets wait for a cell that was begun during the solve, even if it is then left unchanged", async () => {
    const { host, state, settle, engine, subscribe } = await live();
    engine.before = async (name) => void (host.faults.cellEditMode ||= name === "plan");
    const waiting = new Promise((resolve) => subscribe(() => /^Waiting/.test(state().busy?.text) && resolve(null)));
    host.user.type("Plan!B2", 5);
    await waiting;
    host.faults.cellEditMode = false;
    await settle();
    expect(state()).toMatchObject({ failure: null, change: { difference: 50 } });
    expect(host.inspect.value("Shipping!B3")).toBe(615);
  });

  test("a network is solved again too", async () => {
    const { host, state, settle } = await live({ Net: LANES });
    host.user.type("Net!C2", 2.5);
    await settle();
    expect(state().change).toMatchObject({ previousTotal: 490, difference: 35 });
  });

  test("a lane inserted among the others moves nothing that it does not move", async () => {
    const lanes = [...LANES.map((row) => row.slice(0, 4)), ["South", "East", 6, 10]];
    const { host, state, settle } = await live({ Net: lanes, Places: LANES.slice(0, 3).map((row) => row.slice(5)) });
    host.user.insert("Net!3:3");
    host.user.type("Net!A3", [["North", "West", 99]]);
    await settle();
    expect(state()).toMatchObject({ preview: { routeCount: 7 }, change: { difference: 0, moved: { count: 0 } } });
  });
});

describe("with live mode off", () => {
  test("an edit marks the results as out of date, and undoing it clears the mark", async () => {
    const { host, state, settle, engine } = await solved();
    host.user.type("Plan!E2", 70);
    await settle();
    expect(state()).toMatchObject({ outOfDate: true, outcome: { total: 565 }, preview: { totalSupply: 170 } });
    host.user.type("Plan!E2", 60);
    await settle();
    expect(state().outOfDate).toBe(false);
    expect(engine.count("plan")).toBe(1);
  });

  test("so does a change that comes through a formula", async () => {
    const { host, state, settle } = await solved(WITH_RATE);
    host.user.type("Rates!A1", 3);
    await settle();
    expect(state().outOfDate).toBe(true);
  });

  test("turning it on catches up", async () => {
    const { host, state, settle, solving } = await solved();
    host.user.type("Plan!B2", 5);
    await settle();
    await solving.setLive(true);
    expect(state()).toMatchObject({ outOfDate: false, change: { difference: 50 } });
  });
});
