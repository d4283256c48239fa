import {
  checkChoice,
  checkIndex,
  checkList,
  checkObject,
  checkSolveOptions,
  isQuantity,
  refuseNumber,
} from "../checks";
import type { Formulation } from "../graph";
import { chooseMethod, type Infeasibility, optimise, type Optimum, type Strategy, warmStart } from "../optimise";
import { type Attempt, solveOrShipMost } from "../partial";
import type { Start } from "../simplex";
import type { EarlierPlan, Problem, Result, SolveOptions } from "../types";
import { formulateTable } from "./formulate";
import { readInfeasibility, readOptimum, tidyPotentials } from "./result";
import { firstPlan, START_RULES } from "./starts";
import { readTable, type Table } from "./table";

/** Finds the cheapest plan and proves it, or proves that there is none. Bad input throws an InputError. */
export function solve(problem: Problem, options: SolveOptions = {}): Result {
  const table = readTable(problem);
  checkSolveOptions(options);
  const { start } = options;
  if (typeof start !== "object") checkChoice(start, "options.start", START_RULES);
  else if (earlierPlanIn(start)) checkEarlierPlan(start, "options.start", table);

  const attempt: Attempt<Result> = (balancing, onInfeasible) =>
    formulateTable(table, balancing, (formulation) => {
      const strategy = chooseStrategy(table, formulation, options);
      const outcome = optimiseTable(formulation, strategy);
      if (outcome.status === "optimal") return readOptimum(table, formulation, outcome, strategy.method);
      return onInfeasible(outcome.shortfall, () => readInfeasibility(table, formulation, outcome, options.locale));
    });
  return solveOrShipMost(attempt, options.partial);
}

/** A table has no loop of routes, so it is never unbounded. */
export function optimiseTable(formulation: Formulation, strategy: Strategy): Optimum | Infeasibility {
  const tidy = (potentials: bigint[]): void => tidyPotentials(formulation, potentials);
  return optimise(formulation, { ...strategy, tidy }) as Optimum | Infeasibility;
}

/** An earlier result with no plan is no start at all. */
function earlierPlanIn(start: SolveOptions["start"]): start is EarlierPlan {
  return typeof start === "object" && (start as Result | null)?.status !== "infeasible";
}

export function checkEarlierPlan(plan: EarlierPlan, field: string, { m, n }: Table): void {
  checkObject(plan, { field });
  checkList(plan.shipments, { field: `${field}.shipments` });
  checkList(plan.u, { field: `${field}.u` }, m);
  checkList(plan.v, { field: `${field}.v` }, n);
  const where = { field: `${field}.shipments` };
  const [fromField, toField] = [`${where.field}.from`, `${where.field}.to`];
  for (const shipment of plan.shipments) {
    checkObject(shipment, where);
    checkIndex(shipment.from, fromField, m);
    checkIndex(shipment.to, toField, n);
    if (!isQuantity(shipment.amount)) refuseNumber(shipment.amount, { field: `${where.field}.amount` });
  }
}

export function chooseStrategy(table: Table, formulation: Formulation, options: SolveOptions): Strategy {
  const { start, onProgress } = options;
  const method = chooseMethod(formulation, options.method);
  if (earlierPlanIn(start)) return { method, onProgress, start: startFrom(table, formulation, start), isWarm: true };
  const rule = typeof start === "string" ? start : method === "dantzig" ? "northwest" : undefined;
  return { method, onProgress, start: rule && { flows: firstPlan(formulation.graph, rule) } };
}

function startFrom({ m, n }: Table, formulation: Formulation, { shipments, u, v }: EarlierPlan): Start {
  const { rows, columns, nodes } = formulation.graph;
  const potentials = new Array<number>(nodes).fill(0);
  for (let row = 0; row < m; row++) potentials[row] = Number(u[row]);
  for (let column = 0; column < n; column++) potentials[rows + column] = -v[column];
  const routes = shipments.map(({ from, to, amount }) => ({ arc: from * columns + to, amount }));
  return warmStart(formulation, routes, potentials);
}
