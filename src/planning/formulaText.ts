import { cellAlong, cellCount, formatArea, sameArea } from "../model/address";
import type { Area, CellBlock } from "../model/cells";
import { labelIn } from "../model/cellText";
import type { Model, TableModel } from "../model/model";
import { nameKey } from "../model/names";
import { formatOptions } from "../model/options";
import type { ListSpec, MatrixSpec } from "../model/spec";
import type { FunctionName } from "./functionCall";
import { refusal } from "./notices";
import type { PlanOptions } from "./options";

// A function matches its arguments by position, where the pane also joins by name and skips cells.
// So the formula must put each range in the order of the costs, or not be offered at all.

function unfit(why: string): never {
  throw refusal("noFormula", `This model has no formula: ${why}. Use Solve, or turn on live mode.`);
}

const reference = (area: Area): string => formatArea(area, { absolute: true });

function labelsOf({ rowLabels, columnLabels, destinationsAsRows }: MatrixSpec): (Area | undefined)[] {
  return destinationsAsRows ? [columnLabels, rowLabels] : [rowLabels, columnLabels];
}

/** TRANSPOSE alone would turn blanks into 0. */
function matrixArgument({ values, destinationsAsRows }: MatrixSpec): string {
  const cells = reference(values);
  return destinationsAsRows ? `TRANSPOSE(IF(${cells}="","",${cells}))` : cells;
}

function listArgument(list: ListSpec, cells: (Area | null)[], labels: Area | undefined): string {
  const inOrder =
    cellCount(list.values) === cells.length &&
    cells.every((cell, index) => cell !== null && sameArea(cell, cellAlong(list.values, index)));
  if (inOrder) return reference(list.values);
  if (!labels || !list.labels) return unfit("its quantities do not line up with its costs");
  return `XLOOKUP(${[labels, list.labels, list.values].map(reference).join(",")})`;
}

function boundArgument({ spec, problem }: TableModel, bound: MatrixSpec | undefined, blocks: CellBlock[]): string {
  if (!bound) return "";
  const namesIn = (area?: Area): string | undefined => {
    const block = area && blocks.find((each) => sameArea(each.area, area));
    return block && JSON.stringify(block.values.flat().map((cell) => nameKey(labelIn(cell))));
  };
  const [own, costs] = [bound, spec.costs].map((matrix) => labelsOf(matrix).map(namesIn));
  const sameOrder = own.every((names, side) => !names || !costs[side] || names === costs[side]);
  if (!sameOrder || cellCount(bound.values) !== problem.costs.length)
    unfit("its bounds are not in the order of its costs");
  return matrixArgument(bound);
}

interface FormulaSource {
  model: Model;
  blocks: CellBlock[];
  options: PlanOptions;
}

/** A formula that gives what Solve gives. Throws a ModelError for a model that the functions cannot express. */
export function formulaFor(name: FunctionName, { model, blocks, options }: FormulaSource): string {
  if (model.kind === "network") return unfit("the functions take tables, not lanes or stages");
  const { costs, supply, demand, capacity, minimum, originCost, originMinimum, sense, assignment, blanksAreZero } =
    model.spec;
  if (originCost || originMinimum) unfit("the functions take no origin costs or commitments");
  if (cellCount(costs.values) !== model.problem.costs.length) unfit("rows or columns of its costs are left out");
  const [originLabels, destinationLabels] = labelsOf(costs);
  const words = formatOptions({
    sense,
    assignment,
    blanksAreZero,
    shortage: model.notices.some(({ code }) => code === "shortage"),
    method: options.method,
    start: options.start === "northwest" ? undefined : options.start,
  });
  const parts = [
    matrixArgument(costs),
    supply && !assignment ? listArgument(supply, model.originCells, originLabels) : "",
    demand && !assignment ? listArgument(demand, model.destinationCells, destinationLabels) : "",
    words && `"${words}"`,
    boundArgument(model, capacity, blocks),
    boundArgument(model, minimum, blocks),
  ];
  return `=TRANSPORT_${name}(${parts.join(",").replace(/,+$/, "")})`;
}
