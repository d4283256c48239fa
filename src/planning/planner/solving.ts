import { formatArea } from "../../model/address";
import { ModelError } from "../../model/model";
import { planCells } from "../../model/routeCells";
import { refusal } from "../notices";
import { DEFAULT_OPTIONS } from "../options";
import type { Baseline, PlanAnswer } from "../solving/planJobs";
import { publishTimings, timedAsync, timedJob, type Timings } from "../timings";
import type { Loaded } from "./inputs";
import { SOLVE_ROLES } from "./results";
import type { Session } from "./session";
import type { Control } from "./tasks";

interface Manner {
  /** Set off by an edit: starts from the last plan, and leaves the user on their sheet. */
  live?: boolean;
  partial?: boolean;
}

/** A warm start counts places and lanes, so it fits only a model that has the same ones in the same order. */
function placesKey({ model }: Loaded): string {
  if (model.kind === "network")
    return JSON.stringify([model.network.nodes.map(({ name }) => name), model.network.lanes.length]);
  return JSON.stringify([model.problem.originNames, model.problem.destinationNames]);
}

function askForPlan(
  session: Session,
  loaded: Loaded,
  { live, partial }: Manner,
  control: Control,
): Promise<PlanAnswer> {
  const { engine, store, results, locale } = session;
  const earlier = live ? results.baseline : null;
  const warm = earlier?.places === placesKey(loaded) ? earlier.warm : undefined;
  const request = { model: loaded.model, options: store.state.model.options, partial, locale, withSheets: true };
  return engine.run("plan", { ...request, warm, before: earlier?.plan }, control);
}

async function solveAndWrite(session: Session, manner: Manner, control: Control, timings: Timings): Promise<void> {
  const { inputs, results, shelf, store } = session;
  const first = await (manner.live ? inputs.catchUp(control, timings) : session.readAfresh(control, timings));
  if (manner.live && store.state.outcome && first.fingerprint === results.solvedFrom && results.sheetsAreWhole) return;
  const { loaded, answer } = await session.whileCurrent(first, control, (current) =>
    timedJob(timings, () => askForPlan(session, current, manner, control)),
  );
  const { outcome, baseline, change, sheets } = answer;
  results.solvedFrom = loaded.fingerprint;
  results.sheetsAreWhole = false;
  if (baseline) results.baseline = { ...baseline, places: placesKey(loaded) };
  const show = (): void => results.show({ outcome, change, alternative: null }, session.present);
  // A live answer is shown at once. A click's comes with its sheets, or without them if Excel refuses those.
  if (manner.live) show();
  try {
    control.onProgress({ text: "Writing the sheets" });
    if (!manner.live || store.state.model.pins === null) await shelf.save();
    const placing = manner.live ? { fresh: false } : { activate: true };
    await timedAsync(timings, "write", () =>
      results.write(sheets, loaded.fingerprint, { ...control, ...placing, outdates: SOLVE_ROLES }),
    );
  } catch (error) {
    if (!control.signal.aborted) show();
    throw new WriteFailure(error);
  }
  results.sheetsAreWhole = true;
  if (!manner.live) show();
}

/** The answer stands, but its sheets could not be written. */
class WriteFailure {
  constructor(readonly cause: unknown) {}
}

/** With no answer, the pane shows no plan, and the sheets of other inputs are marked as out of date. */
async function withdraw({ results, present }: Session, error: unknown, control: Control): Promise<void> {
  const inputChanged = error instanceof ModelError || (results.solvedFrom !== null && results.solvedFrom !== present);
  results.show({ outcome: null, change: null, alternative: null }, present);
  if (!inputChanged || control.signal.aborted) return;
  // If this fails too, the first failure is the one to report.
  await results.write([], present, { fresh: false, outdates: SOLVE_ROLES }).catch(() => undefined);
}

export async function solveNow(session: Session, manner: Manner, control: Control): Promise<void> {
  const timings = {};
  if (!manner.live) session.results.show({ outcome: null, change: null, alternative: null }, session.present);
  try {
    await solveAndWrite(session, manner, control, timings);
    publishTimings(timings);
  } catch (error) {
    if (error instanceof WriteFailure) throw error.cause;
    await withdraw(session, error, control);
    throw error;
  }
}

/** The plan in the pane, if the cells still hold the inputs that it was made from. */
async function currentPlan(session: Session, control: Control): Promise<Loaded & { baseline: Baseline }> {
  const { baseline } = session.results;
  if (!baseline || session.store.state.outcome?.status !== "optimal") throw refusal("noPlan", "Click Solve first.");
  const loaded = await session.readAfresh(control);
  if (loaded.fingerprint !== session.results.solvedFrom) {
    throw refusal("outOfDate", "The inputs have changed since this plan was made. Click Solve, then try again.");
  }
  return { ...loaded, baseline };
}

export async function showAlternative(session: Session, control: Control): Promise<void> {
  const { model, baseline, fingerprint } = await currentPlan(session, control);
  const { change, sheet } = await session.engine.run("alternative", { model, baseline }, control);
  await session.results.write([sheet], fingerprint, { ...control, activate: true });
  session.store.set({ alternative: change });
}

export async function writePlanToSheet(session: Session, control: Control): Promise<void> {
  const { workbook, engine, store, locale } = session;
  const { model, baseline } = await currentPlan(session, control);
  const cells = planCells(model, baseline.warm.plan.shipments);
  if (!cells)
    throw refusal("noPlanCells", "The sheet has no plan cells that match the routes. Choose them, and solve again.");
  control.signal.throwIfAborted();
  await workbook.writeNumbers(cells.area, cells.values);
  session.inputs.noteEdit(cells.area.sheet, cells.area);

  // The comparison in the pane is made again from what the cells now hold.
  const reread = await session.inputs.catchUp(control);
  const { outcome: shown } = store.state;
  const request = { options: DEFAULT_OPTIONS, partial: baseline.plan.partial, warm: baseline.warm, locale };
  const { outcome } = await engine.run("plan", { ...request, model: reread.model, withSheets: false }, control);
  const checked = shown?.status === "optimal" && outcome.status === "optimal";
  store.set({
    outcome: checked ? { ...shown, sheetPlan: outcome.sheetPlan } : shown,
    message: `The plan is now in ${formatArea(cells.area)}.`,
  });
}
