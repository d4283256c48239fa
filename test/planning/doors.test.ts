import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { openWorkbook } from "../../src/cli/files/openWorkbook";
import { createExcelWorkbook } from "../../src/excel";
import { inPlaceEngine } from "../../src/planning/inPlaceEngine";
import { jobs } from "../../src/planning/jobs";
import { solveSource } from "../../src/planning/solveSource";
import { RecentCache } from "../../src/planning/solving/recentCache";
import * as solver from "../../src/planning/solving/solveModel";
import { stateFromSnapshot } from "../../tools/sandbox/host/snapshot";
import expected from "../layouts/expected.json";
import { startHost } from "../support/host";
import { edited, messagesOf, openPane, PLAN, solved } from "./support";

jest.mock("../../src/planning/solving/solveModel", () => {
  const actual = jest.requireActual("../../src/planning/solving/solveModel");
  return { ...actual, solveModel: jest.fn(actual.solveModel) };
});

const call = (name, args) => jobs.evaluate({ name, args });

/** Many plans are equally cheap, so any difference in how it is solved would show. */
function tiedTable(size) {
  const places = (stem) => Array.from({ length: size }, (_, index) => `${stem} ${index + 1}`);
  return [
    ["Cost", ...places("Shop"), "Supply"],
    ...places("Mill").map((name, row) => [
      name,
      ...places("").map((_, column) => 1 + ((row * 7 + column * 3) % 4)),
      10 + (row % 3),
    ]),
    ["Demand", ...places("").map((_, column) => 9 + (column % 2)), null],
  ];
}

test.each([4, 90])("the pane, the functions and the command give one plan for %d × %d ties", async (size) => {
  const table = tiedTable(size);
  const { state } = await solved({ Plan: table });
  const { shipments } = await solveSource(createExcelWorkbook(), inPlaceEngine, { sheet: "Plan" });
  const spilt = call("ROUTES", { costs: table }).values.slice(1);
  expect(spilt.map((row) => row.slice(0, 3))).toEqual(shipments.map(({ from, to, amount }) => [from, to, amount]));
  expect(shipments).toHaveLength(state().outcome.routes.count);
  expect(shipments).toEqual(expect.arrayContaining(state().outcome.routes.items));
});

test("a question about a file is answered by the number of a reading", async () => {
  const file = openWorkbook(readFileSync("test/layouts/two-problems.xlsx"), "two-problems.xlsx");
  const { readings } = await solveSource(file, inPlaceEngine, {});
  const reading = 1 + readings.findIndex(({ title }) => title.includes("B11:D12"));
  expect(await solveSource(file, inPlaceEngine, { reading })).toMatchObject({ outcome: { total: 3675 } });
  expect(await solveSource(file, inPlaceEngine, { reading: readings.length + 1 })).toMatchObject({ status: "refused" });
});

describe("a worksheet function", () => {
  const table = (rows) => rows.map((row) => [...row, null].slice(0, 5));

  test("shares one solve with other calls on the same inputs, and only with those", () => {
    solver.solveModel.mockClear();
    for (const name of ["COST", "PLAN", "STEPS"]) expect(call(name, { costs: table(PLAN) }).status).toBe("ok");
    expect(solver.solveModel).toHaveBeenCalledTimes(1);
    expect(call("COST", { costs: table(edited(PLAN, [1, 1, 5])) }).values).toEqual([[615]]);
  });

  test("takes options straight after a labelled table", () => {
    expect(call("COST", { costs: table(PLAN), supply: [["max"]] }).values).toEqual([[980]]);
  });

  test("gives the gap of a shortage as an error, unless told to go ahead", () => {
    const args = { costs: [[2]], supply: [[5]], demand: [[8]] };
    expect(call("COST", args)).toMatchObject({ code: "notAvailable", message: expect.stringContaining("by 3") });
    expect(call("COST", { ...args, options: "shortage" }).values).toEqual([[10]]);
  });

  test("tells bad input from a problem with no solution", () => {
    expect(call("COST", { costs: [["two"]], supply: [[5]], demand: [[5]] }).code).toBe("invalidValue");
    expect(call("COST", { costs: [[1, "X"]], supply: [[5]], demand: [[2, 3]] }).code).toBe("notAvailable");
  });

  test.each([
    { count: 2, keyLength: 9 },
    { count: 9, keyLength: 2 },
  ])("a cache of %j drops what was used longest ago", (limits) => {
    const cache = new RecentCache(limits);
    const made = [];
    for (const key of "abacab") cache.remember(key, () => made.push(key));
    expect(made.join("")).toBe("abcb");
  });
});

describe("the workbooks of test/layouts, opened in the pane", () => {
  test.each(expected.filter((entry) => !entry.arguments))(
    "$file",
    async ({ file, totalCost, refusalNames = [], warns }) => {
      const host = await startHost();
      host.book.open(stateFromSnapshot(openWorkbook(readFileSync(`test/layouts/${file}`), file).contents));
      const { state, solving } = await openPane(host);
      if (!state().question) await solving.solve();
      const { outcome, faults, question } = state();
      expect(outcome?.total).toBe(totalCost);
      const said = messagesOf([...faults, ...(outcome?.warnings ?? [])]) + question?.readings.map(({ title }) => title);
      for (const words of [...refusalNames, ...(warns ? [warns] : [])]) expect(said).toContain(words);
    },
  );
});

test("what the pane imports brings no solver, layout finder or sheet layout with it", () => {
  const { metafile } = buildSync({
    entryPoints: ["src/planning/index.ts"],
    bundle: true,
    write: false,
    metafile: true,
  });
  const heavy = /solver\/(index|kernel)|model\/(find\/|readModel)|report\/(sheets|layout)/;
  expect(Object.keys(metafile.inputs).filter((file) => heavy.test(file))).toEqual([]);
});
