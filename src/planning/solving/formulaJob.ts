import { cellAlong, cellCount, formatArea, sameArea } from "../../model/address";
import type { Area, CellBlock, CellValue, NumberLocale } from "../../model/cells";
import { modelFromArrays } from "../../model/fromArrays";
import { hasShortage, ModelError, type Model, type TableModel, type TableProblem } from "../../model/model";
import { formatOptions, parseOptions } from "../../model/options";
import type { ListSpec, MatrixSpec } from "../../model/spec";
import type { FunctionName } from "../functionCall";
import { refusal } from "../notices";
import type { PlanOptions } from "../options";

// A function matches its arguments by position, where the pane also joins by name, turns tables and skips cells.
// So a formula is offered only once its arguments, read as a function reads them, have given the model's own numbers.

interface FormulaSource {
  name: FunctionName;
  model: Model;
  blocks: CellBlock[];
  options: PlanOptions;
  locale: NumberLocale;
}

/** An argument as it is typed, and as Excel will pass it. */
interface Argument {
  text: string;
  cells: CellValue[][];
}

type Arguments = { costs: Argument } & Partial<Record<"supply" | "demand" | "capacity" | "minimum", Argument>>;

function unfit(why: string): never {
  throw refusal("noFormula", `This model has no formula: ${why}. Use Solve, or turn on live mode.`);
}

function plain(area: Area, blocks: CellBlock[]): Argument {
  const cells = blocks.find((block) => sameArea(block.area, area))?.values ?? [];
  return { text: formatArea(area, { absolute: true }), cells };
}

/** TRANSPOSE alone would turn blanks into 0. */
function turned({ text, cells }: Argument): Argument {
  return {
    text: `TRANSPOSE(IF(${text}="","",${text}))`,
    cells: cells[0].map((_, column) => cells.map((row) => row[column])),
  };
}

/** XLOOKUP takes the first match and ignores case, but not spacing. */
function lookedUp(wanted: Argument, labels: Argument, values: Argument): Argument {
  const keyOf = (cell: CellValue): CellValue => (typeof cell === "string" ? cell.toLowerCase() : cell);
  const found = values.cells.flat();
  const entries = labels.cells.flat().map((label, index) => [keyOf(label), found[index]] as const);
  const byLabel = new Map(entries.reverse());
  return {
    text: `XLOOKUP(${wanted.text},${labels.text},${values.text})`,
    cells: wanted.cells.map((row) => row.map((label) => byLabel.get(keyOf(label)) ?? { error: "#N/A" })),
  };
}

function listArgument(list: ListSpec, cells: (Area | null)[], labels: Area | undefined, blocks: CellBlock[]): Argument {
  const values = plain(list.values, blocks);
  const inOrder =
    cellCount(list.values) === cells.length &&
    cells.every((cell, index) => cell !== null && sameArea(cell, cellAlong(list.values, index)));
  return inOrder || !labels || !list.labels
    ? values
    : lookedUp(plain(labels, blocks), plain(list.labels, blocks), values);
}

/** A table of bounds may stand either way round, whichever way the costs do. */
function waysToWrite({ spec, originCells, destinationCells }: TableModel, blocks: CellBlock[]): Arguments[] {
  const { values, rowLabels, columnLabels, destinationsAsRows } = spec.costs;
  const [originLabels, destinationLabels] = destinationsAsRows ? [columnLabels, rowLabels] : [rowLabels, columnLabels];
  const { supply, demand } = spec.assignment ? { supply: undefined, demand: undefined } : spec;
  const common = {
    costs: destinationsAsRows ? turned(plain(values, blocks)) : plain(values, blocks),
    supply: supply && listArgument(supply, originCells, originLabels, blocks),
    demand: demand && listArgument(demand, destinationCells, destinationLabels, blocks),
  };
  const bothWays = (bound?: MatrixSpec): (Argument | undefined)[] => {
    if (!bound) return [undefined];
    const ways = [plain(bound.values, blocks), turned(plain(bound.values, blocks))];
    return (bound.destinationsAsRows ?? destinationsAsRows) ? ways.reverse() : ways;
  };
  return bothWays(spec.capacity).flatMap((capacity) =>
    bothWays(spec.minimum).map((minimum) => ({ ...common, capacity, minimum })),
  );
}

function givesSame(problem: TableProblem, given: Arguments, words: string, locale: NumberLocale): boolean {
  const fields = ["costs", "supply", "demand", "capacity", "minimum"] as const;
  const cells = Object.fromEntries(fields.map((field) => [field, given[field]?.cells]));
  try {
    const read = modelFromArrays({ ...cells, costs: given.costs.cells }, parseOptions(words), locale).problem;
    return fields.every((field) => {
      const [own, other] = [problem[field] ?? [], read[field] ?? []];
      return own.length === other.length && own.every((value, index) => value === other[index]);
    });
  } catch (error) {
    if (error instanceof ModelError) return false;
    throw error;
  }
}

/** A formula that gives what Solve gives. Throws a ModelError for a model that the functions cannot express. */
export function formula({ name, model, blocks, options, locale }: FormulaSource): string {
  if (model.kind === "network") return unfit("the functions take tables, not lanes or stages");
  const { costs, originCost, originMinimum, sense, assignment, blanksAreZero } = model.spec;
  if (originCost || originMinimum) unfit("the functions take no origin costs or commitments");
  if (cellCount(costs.values) !== model.problem.costs.length) unfit("rows or columns of its costs are left out");
  const words = formatOptions({
    sense,
    assignment,
    blanksAreZero,
    shortage: hasShortage(model),
    method: options.method,
    start: options.start === "northwest" ? undefined : options.start,
  });
  const chosen =
    waysToWrite(model, blocks).find((given) => givesSame(model.problem, given, words, locale)) ??
    unfit("its ranges do not line up, or their names are not spelt alike");
  const { supply, demand, capacity, minimum } = chosen;
  const parts = [chosen.costs.text, supply?.text, demand?.text, words && `"${words}"`, capacity?.text, minimum?.text];
  return `=TRANSPORT_${name}(${parts.join(",").replace(/,+$/, "")})`;
}
