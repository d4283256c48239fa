import { formatArea } from "../../model/address";
import type { Area } from "../../model/cells";
import type { Model, NetworkModel, TableModel } from "../../model/model";
import { cellOfLane, cellOfRoute } from "../../model/routeCells";
import { InputError, type InputPlace } from "../../solver/inputError";
import { refusal } from "../notices";

interface Culprit {
  subject: string;
  cell?: Area | null;
}

const WORDS: Record<string, string> = {
  costs: "cost",
  net: "quantity",
  originCost: "unit cost",
  originMinimum: "commitment",
};

const wordFor = (field: string): string => WORDS[field] ?? field;

function inTable(model: TableModel, { field, index, row, column }: InputPlace): Culprit {
  const { originNames, destinationNames } = model.problem;
  const what = `The ${wordFor(field)}`;
  if (row !== undefined && column !== undefined) {
    const cell = field === "capacity" || field === "minimum" ? model.spec.kind === "table" && model.spec[field] : null;
    return {
      subject: `${what} from ${originNames[row]} to ${destinationNames[column]}`,
      cell: cell ? cell.values : cellOfRoute(model, row, column),
    };
  }
  if (index === undefined) return { subject: what };
  if (field === "demand")
    return { subject: `${what} of ${destinationNames[index]}`, cell: model.destinationCells[index] };
  const list = field === "originCost" || field === "originMinimum" ? model.spec[field] : undefined;
  return { subject: `${what} of ${originNames[index]}`, cell: list?.values ?? model.originCells[index] };
}

function inNetwork(model: NetworkModel, { field, index }: InputPlace): Culprit {
  const { nodes, lanes } = model.network;
  if (index === undefined) return { subject: "The network" };
  if (field.startsWith("nodes")) return { subject: `The place ${nodes[index].name}`, cell: model.nodeCells[index] };
  return { subject: `The lane from ${lanes[index].from} to ${lanes[index].to}`, cell: cellOfLane(model, index) };
}

/** Runs the solver, and rewords its complaints about array indexes to name places and cells. */
export function namingCells<Value>(model: Model, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { subject, cell } = model.kind === "table" ? inTable(model, error.where) : inNetwork(model, error.where);
    const address = cell ? ` (${formatArea(cell)})` : "";
    throw refusal("invalidInput", `${subject}${address} ${error.reason}`, cell ? [cell] : []);
  }
}
