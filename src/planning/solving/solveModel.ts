import type { Area } from "../../model/cells";
import type { Model, NetworkModel, TableModel } from "../../model/model";
import { cellOfLane } from "../../model/routeCells";
import type { Analysed, Solved } from "../../report";
import { networkSensitivity, sensitivity, solve, solveNetwork } from "../../solver";
import type { EarlierNetworkPlan, EarlierPlan, SolveOptions, StartRule } from "../../solver/types";
import type { NoPlan } from "../outcome";
import { namingCells } from "./namingCells";

/** Enough of a plan to start the next solve from it. Plain data. */
export type WarmStart = { kind: "table"; plan: EarlierPlan } | { kind: "network"; plan: EarlierNetworkPlan };

export interface SolveSettings extends Omit<SolveOptions, "start"> {
  start?: StartRule;
  /** Takes the place of the start rule. It must come from a model with the same places. */
  warm?: WarmStart;
}

const isArea = (cell: Area | null): cell is Area => cell !== null;

function solveTable(model: TableModel, { start, warm, ...options }: SolveSettings): Solved | NoPlan {
  // The north-west corner is Dantzig's default. Naming it would deny the fast method its own start.
  const rule = start === "northwest" ? undefined : start;
  const result = solve(model.problem, { ...options, start: warm?.kind === "table" ? warm.plan : rule });
  if (result.status === "optimal") return { kind: "table", model, result };
  const cells = [
    ...result.cut.origins.map((origin) => model.originCells[origin]),
    ...result.cut.destinations.map((destination) => model.destinationCells[destination]),
  ];
  return { status: result.status, message: result.message, areas: cells.filter(isArea) };
}

function solveLanes(model: NetworkModel, { warm, ...options }: SolveSettings): Solved | NoPlan {
  const result = solveNetwork(model.network, { ...options, start: warm?.kind === "network" ? warm.plan : undefined });
  if (result.status === "optimal") return { kind: "network", model, result };
  const cells =
    result.status === "infeasible"
      ? result.cut.nodes.map((node) => model.nodeCells[node])
      : result.loop.map((lane) => cellOfLane(model, lane));
  return { status: result.status, message: result.message, areas: cells.filter(isArea) };
}

/** The one way in to the solver, so that the pane, the functions and the command give the same plan. */
export function solveModel(model: Model, settings: SolveSettings): Solved | NoPlan {
  return namingCells(model, () => (model.kind === "table" ? solveTable(model, settings) : solveLanes(model, settings)));
}

export function hasPlan(answer: Solved | NoPlan): answer is Solved {
  return "result" in answer;
}

export function warmStartOf(solved: Solved): WarmStart {
  if (solved.kind === "table") {
    const { shipments, u, v } = solved.result;
    return { kind: "table", plan: { shipments, u, v } };
  }
  const { shipments, potentials } = solved.result;
  return { kind: "network", plan: { shipments, potentials } };
}

export function analyse(solved: Solved): Analysed {
  return solved.kind === "table"
    ? { ...solved, sensitivity: sensitivity(solved.model.problem, solved.result) }
    : { ...solved, sensitivity: networkSensitivity(solved.model.network, solved.result) };
}
