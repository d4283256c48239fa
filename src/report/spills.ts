import { describePlan } from "./plan";
import { sampleSteps } from "./steps";
import type { SolvedTable, Spill } from "./types";
import { formatNumber, wordsFor } from "./words";

/** Well inside the 5 MB that Excel lets a function return. */
export const MAX_SPILL_CELLS = 100_000;
const MAX_SPILLED_STEPS = 10_000;

export class SpillTooLargeError extends Error {
  override readonly name = "SpillTooLargeError";

  constructor(cells: number, cure: string) {
    super(`The result has ${formatNumber(cells)} cells; a function can give ${formatNumber(MAX_SPILL_CELLS)}. ${cure}`);
  }
}

function checkSize(cells: number, cure = "Solve it in the pane."): void {
  if (cells > MAX_SPILL_CELLS) throw new SpillTooLargeError(cells, cure);
}

/** The amounts in the shape of the costs, with the labels if the input had them. */
export function planSpill(solved: SolvedTable, { labelled }: { labelled: boolean }): Spill {
  const { originNames, destinationNames, costs } = solved.model.problem;
  checkSize(costs.length, "Use TRANSPORT_ROUTES, or solve it in the pane.");
  const turned = solved.model.spec.costs.destinationsAsRows;
  const [rowNames, columnNames] = turned ? [destinationNames, originNames] : [originNames, destinationNames];
  const amounts = rowNames.map(() => columnNames.map(() => 0));
  for (const { from, to, amount } of solved.result.shipments) amounts[turned ? to : from][turned ? from : to] = amount;
  return labelled ? [["", ...columnNames], ...amounts.map((row, index) => [rowNames[index], ...row])] : amounts;
}

export function routesSpill(solved: SolvedTable): Spill {
  const { noun, Noun } = wordsFor(solved.model);
  const header = ["From", "To", "Amount", `Unit ${noun}`, Noun];
  checkSize(solved.result.shipments.length * header.length);
  const { routes } = describePlan(solved);
  return [header, ...routes.map(({ from, to, amount, unitCost, cost }) => [from, to, amount, unitCost, cost])];
}

export function potentialsSpill({ model, result: { u, v } }: SolvedTable): Spill {
  const header = ["Place", "Role", "Potential"];
  checkSize((u.length + v.length) * header.length);
  return [
    header,
    ...model.problem.originNames.map((name, index) => [name, "Origin", u[index]]),
    ...model.problem.destinationNames.map((name, index) => [name, "Destination", v[index]]),
  ];
}

/** A long log is thinned, and its last row says so. */
export function stepsSpill(solved: SolvedTable): Spill {
  const steps = sampleSteps(solved, MAX_SPILLED_STEPS);
  const { length } = solved.result.steps;
  const noted = steps.some((step) => step.seekingFeasible);
  const rows: Spill = [
    ["Step", "z", "M", "θ", "Entering", "Leaving", "Note"],
    ...steps.map(({ step, z, M, theta = "", entering = "", leaving = "", seekingFeasible }) => {
      return [step, z, M, theta, entering, leaving, seekingFeasible ? "Seeking a feasible plan" : ""];
    }),
  ];
  if (steps.length < length) {
    rows.push([`Thinned: ${formatNumber(steps.length)} of ${formatNumber(length)} steps`, "", "", "", "", "", ""]);
  }
  return noted ? rows : rows.map((row) => row.slice(0, -1));
}
