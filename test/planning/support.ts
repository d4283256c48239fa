// A planner on the real ExcelWorkbook, over the stand-in host.
import { createExcelWorkbook } from "../../src/excel";
import { createPlanner } from "../../src/planning";
import { inPlaceEngine } from "../../src/planning/inPlaceEngine";
import { startHost } from "../support/host";

const PAUSE_MS = 25;

/** Its one optimal plan costs 565: Avon–Cedar 50, Avon–Elm 10, Birch–Dale 40, Birch–Elm 20. */
export const PLAN = [
  ["Cost", "Cedar", "Dale", "Elm", "Supply"],
  ["Avon", 4, 6, 8.5, 60],
  ["Birch", 7, 3, 8, 60],
  ["Croft", 9, 9, 12, 40],
  ["Demand", 50, 40, 30],
];

/** Its optimum is 490: everything goes through the hub but for 20 on the direct lane. */
export const LANES = [
  ["From", "To", "Cost", "Capacity", null, "Mill", "Supply", null, "Shop", "Demand"],
  ["North", "Hub", 2, null, null, "North", 70, null, "East", 50],
  ["South", "Hub", 3, null, null, "South", 60, null, "West", 40],
  ["Hub", "East", 4, null],
  ["Hub", "West", 3, null],
  ["South", "East", 5.5, 20],
];

const planners = [];
afterEach(() => planners.splice(0).forEach((planner) => void planner.close()));

/** Clones what crosses, as a worker does, and lets a test step in before a job. */
function createSpyEngine() {
  const engine = {
    jobs: [],
    before: async (name: string) => void name,
    async run(name, input, control) {
      engine.jobs.push({ name, input });
      await engine.before(name);
      return structuredClone(await inPlaceEngine.run(name, input, control));
    },
    count: (name) => engine.jobs.filter((job) => job.name === name).length,
  };
  return engine;
}

export async function openPane(host) {
  const engine = createSpyEngine();
  const planner = createPlanner({ workbook: createExcelWorkbook(), engine, pauseMs: PAUSE_MS });
  planners.push(planner);
  await planner.open();
  const state = planner.getState;

  /** Waits until events have been heard and all that they set off is done. */
  async function settle() {
    for (let seen; seen !== state() || state().busy || state().previewing;) {
      seen = state();
      await host.idle();
      await new Promise((resolve) => setTimeout(resolve, 2 * PAUSE_MS));
      await host.idle();
    }
  }

  async function reopen() {
    await planner.close();
    await host.reload();
    return openPane(host);
  }

  return { host, planner, engine, state, settle, reopen, ...planner };
}

export async function open(sheets: object = { Plan: PLAN }, options = {}) {
  return openPane(await startHost({ sheets, ...options } as never));
}

export async function solved(sheets?: object) {
  const pane = await open(sheets);
  await pane.solving.solve();
  expect(pane.state()).toMatchObject({ failure: null, faults: [], outcome: { status: "optimal" } });
  await pane.settle();
  return pane;
}

/** A copy of a table with cells replaced, each given as [row, column, value]. */
export function edited(rows, ...cells) {
  const copy = rows.map((row) => [...row]);
  for (const [row, column, value] of cells) copy[row][column] = value;
  return copy;
}

export const messagesOf = (notices) => notices.map(({ message }) => message).join("\n");

/** The text that the workbook keeps for the add-in. */
export const storedText = () => createExcelWorkbook().loadStore();
