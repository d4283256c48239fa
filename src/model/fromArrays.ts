import { cellCount, cellOf, formatArea, sliceBlock } from "./address";
import { areasOf } from "./areas";
import type { Area, CellBlock, CellValue, NumberLocale } from "./cells";
import { isWording } from "./cellText";
import { findProblem } from "./find/findProblem";
import type { TableModel } from "./model";
import { refuse } from "./notice";
import type { FunctionOptions } from "./options";
import { withLabels } from "./picked";
import { readModel } from "./readModel";
import type { TableSpec } from "./spec";

const ARGUMENTS = ["costs", "supply", "demand", "capacity", "minimum"] as const;

type Argument = (typeof ARGUMENTS)[number];

/** The arguments of a worksheet function. `costs` alone is one labelled table. */
export interface ArrayArguments extends Partial<Record<Argument, CellValue[][]>> {
  costs: CellValue[][];
  /** Where the arguments stand, if Excel says. */
  addresses?: Partial<Record<Argument, Area>>;
}

/** Each argument stands at the corner of a sheet of its own name. */
function blockOf(name: Argument, values: CellValue[][]): CellBlock {
  const columns = values.reduce((widest, row) => Math.max(widest, row.length), 1);
  return { area: { sheet: name, row: 0, column: 0, rows: Math.max(values.length, 1), columns }, values };
}

function placeOf(area: Area, addresses: ArrayArguments["addresses"] = {}): string {
  const address = addresses[area.sheet as Argument];
  if (address) return formatArea({ ...cellOf(address, area.row, area.column), rows: area.rows, columns: area.columns });
  return cellCount(area) > 1
    ? `the ${area.sheet} argument`
    : `${area.sheet} (row ${area.row + 1}, column ${area.column + 1})`;
}

function specOfTable(table: CellBlock, { assignment, sense }: FunctionOptions, locale: NumberLocale): TableSpec {
  const sheets = [{ ...table, merged: [], tables: [] }];
  const finding = findProblem({ sheets, names: [], locale }, { assignment, sense });
  // A cell cannot carry a warning, so a reading that leaves numbers unused is no answer.
  const isClear = finding.status === "found" && finding.reading.notices.every(({ code }) => code !== "unusedLine");
  return isClear && finding.reading.spec.kind === "table" ? finding.reading.spec : refuse("notOneTable", []);
}

/** Reads the arguments of a worksheet function. Throws a ModelError that names the argument and the cell. */
export function modelFromArrays(given: ArrayArguments, options: FunctionOptions, locale: NumberLocale): TableModel {
  const blocks = new Map<string, CellBlock>();
  const ranges: Partial<Record<Argument, { values: Area }>> = {};
  for (const name of ARGUMENTS) {
    const values = given[name];
    if (!values) continue;
    blocks.set(name, blockOf(name, values));
    ranges[name] = { values: blockOf(name, values).area };
  }
  const table = blockOf("costs", given.costs);
  const isBare =
    given.supply || given.demand || (options.assignment && !given.costs[0]?.some((cell) => isWording(cell, locale)));
  const { costs = { values: table.area }, ...others } = ranges;
  const { sense, assignment, blanksAreZero } = options;
  const picked: TableSpec = {
    kind: "table",
    sense,
    costs,
    ...(!isBare && specOfTable(table, options, locale)),
    ...others,
    assignment,
    blanksAreZero,
  };
  const hasText = [...blocks.values()].some(({ values }) =>
    values.some((row) => row.some((cell) => typeof cell === "string")),
  );
  const spec = hasText ? withLabels(picked, [...blocks.values()]) : picked;
  const cells = areasOf(spec).map((area) => sliceBlock(blocks.get(area.sheet) ?? table, area));
  return readModel(spec, cells, locale, (area) => placeOf(area, given.addresses)) as TableModel;
}
