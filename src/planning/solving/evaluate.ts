import { ENGLISH, type NumberLocale } from "../../model/cells";
import { modelFromArrays } from "../../model/fromArrays";
import { ModelError } from "../../model/model";
import { parseOptions } from "../../model/options";
import {
  formatNumber,
  planSpill,
  potentialsSpill,
  routesSpill,
  SpillTooLargeError,
  stepsSpill,
  type SolvedTable,
  type Spill,
} from "../../report";
import { balance } from "../../solver/decimals";
import type { FunctionAnswer, FunctionArguments, FunctionCall, FunctionName } from "../functionCall";
import { RecentCache } from "./recentCache";
import { hasPlan, solveModel } from "./solveModel";

type FunctionError = Extract<FunctionAnswer, { status: "error" }>;

const SPILLS: Record<FunctionName, (solved: SolvedTable, layout: { labelled: boolean }) => Spill> = {
  COST: ({ result }) => [[result.totalCost]],
  PLAN: planSpill,
  ROUTES: routesSpill,
  POTENTIALS: potentialsSpill,
  STEPS: stepsSpill,
};

/** Keyed by the arguments in full, so that an answer never depends on the calls before it. */
const solves = new RecentCache<SolvedTable | FunctionError>({ count: 100, keyLength: 8_000_000 });

/** =TRANSPORT_COST(table, "max") is what people type for =TRANSPORT_COST(table, , , "max"). */
function withOptionsInPlace(args: FunctionArguments): FunctionArguments {
  const [cell, ...others] = args.supply?.flat() ?? [];
  const misplaced = typeof cell === "string" && others.length === 0 && !args.demand && !args.options;
  return misplaced ? { ...args, supply: null, options: cell } : args;
}

function solveCall(args: FunctionArguments, locale: NumberLocale): SolvedTable | FunctionError {
  const options = parseOptions(args.options);
  const { costs, supply, demand, capacity, minimum } = args;
  const model = modelFromArrays(
    {
      costs,
      supply: supply ?? undefined,
      demand: demand ?? undefined,
      capacity: capacity ?? undefined,
      minimum: minimum ?? undefined,
    },
    options,
    locale,
  );
  const { gap } = balance(model.problem.supply, model.problem.demand);
  const hidden = model.notices.find(({ code }) => code === "dummyShortage");
  // In an assignment too: a job that nobody does is not to be passed over quietly.
  if ((gap < 0 || hidden) && !options.shortage) {
    const message = `${hidden?.message ?? `Demand exceeds supply by ${formatNumber(-gap)}.`} Add the option "shortage" to ship what there is.`;
    return { status: "error", code: "notAvailable", message };
  }
  const answer = solveModel(model, { method: options.method, start: options.start });
  return hasPlan(answer) ? (answer as SolvedTable) : { status: "error", code: "notAvailable", message: answer.message };
}

/** A cell's error flag has room for one fault. */
function firstFault({ notices }: ModelError): string {
  return notices[0].message + (notices.length > 1 ? " There are more faults: the pane lists them all." : "");
}

/** One call of a worksheet function. Calls on the same arguments share a solve. */
export function evaluate({ name, args: given, locale = ENGLISH }: FunctionCall): FunctionAnswer {
  const args = withOptionsInPlace(given);
  const { costs, supply, demand, options, capacity, minimum } = args;
  try {
    const key = JSON.stringify([costs, supply, demand, options, capacity, minimum, locale]);
    const solved = solves.remember(key, () => solveCall(args, locale));
    if ("status" in solved) return solved;
    const labelled = Boolean(solved.model.spec.costs.rowLabels ?? solved.model.spec.costs.columnLabels);
    return { status: "ok", values: SPILLS[name](solved, { labelled }) };
  } catch (error) {
    if (error instanceof ModelError) return { status: "error", code: "invalidValue", message: firstFault(error) };
    if (error instanceof SpillTooLargeError) return { status: "error", code: "invalidValue", message: error.message };
    throw error;
  }
}
