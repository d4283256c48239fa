import { cellCount, cellOf, lastColumn, lastRow, overlaps, sameSheet } from "./address";
import { areasOf, mapAreas } from "./areas";
import { type Area, type CellBlock, type CellValue, ENGLISH } from "./cells";
import { isBlank, isWording, labelIn } from "./cellText";
import { countShared } from "./names";
import type { LaneListSpec, ListSpec, MatrixSpec, ModelSpec, TableSpec } from "./spec";

export { joinAreas } from "./multiArea";

/** How far from a range its labels may stand, with totals or quantities between. */
const REACH = 8;
const LISTS = ["supply", "demand", "originCost", "originMinimum", "throughput", "net"] as const;
const MATRICES = ["costs", "capacity", "minimum", "plan"] as const;

type Side = "left" | "top";
type Lists = Partial<Record<(typeof LISTS)[number], ListSpec>>;
type Matrices = Partial<Record<(typeof MATRICES)[number], MatrixSpec>>;

const START = { left: "column", top: "row" } as const;
const SIZE = { left: "columns", top: "rows" } as const;

/** The row or column at a distance from one side of an area. Distance 0 is the area's own first. */
function lineAt(area: Area, side: Side, distance: number): Area {
  return { ...area, [START[side]]: area[START[side]] - distance, [SIZE[side]]: 1 };
}

function without(area: Area, side: Side): Area {
  return { ...area, [START[side]]: area[START[side]] + 1, [SIZE[side]]: area[SIZE[side]] - 1 };
}

/** The side of a list on which its names stand. */
function namesSide({ rows, columns }: Area): Side {
  return rows >= columns ? "left" : "top";
}

function strip(area: Area, side: Side): Area {
  const reach = Math.min(REACH, area[START[side]]);
  return { ...lineAt(area, side, reach), [SIZE[side]]: reach + Math.min(2, area[SIZE[side]]) };
}

/** The thin strips that `withLabels` looks at: the edges of the ranges that have no labels, and the cells beside them. */
export function marginsOf(spec: ModelSpec): Area[] {
  const matrices = spec.kind === "table" ? MATRICES.map((key) => spec[key]) : (spec.stages ?? []);
  const lanes = spec.kind === "network" && spec.lanes ? [lineAt(spec.lanes.cost, "top", 0)] : [];
  return [
    ...matrices.flatMap((matrix) =>
      matrix && !(matrix.rowLabels && matrix.columnLabels)
        ? [strip(matrix.values, "left"), strip(matrix.values, "top")]
        : [],
    ),
    ...matrices.flatMap((matrix) => [matrix?.rowLabels ?? [], matrix?.columnLabels ?? []].flat()),
    ...LISTS.flatMap((key) => {
      const list = (spec as Lists)[key];
      return list && !list.labels ? [strip(list.values, namesSide(list.values))] : [];
    }),
    ...lanes,
  ];
}

/** Looks for labels in the cells around the ranges of a spec. */
class Surroundings {
  private readonly inputs: Area[];

  constructor(
    spec: ModelSpec,
    private readonly blocks: CellBlock[],
  ) {
    this.inputs = areasOf(spec);
  }

  cells(line: Area): CellValue[] {
    const blocks = this.blocks.filter((block) => overlaps(block.area, line));
    return Array.from({ length: cellCount(line) }, (_, offset) => {
      const [row, column] = line.rows > 1 ? [line.row + offset, line.column] : [line.row, line.column + offset];
      let value: CellValue = null;
      for (const { area, values } of blocks) value ??= values[row - area.row]?.[column - area.column] ?? null;
      return value;
    });
  }

  names(line?: Area): string[] {
    return line ? this.cells(line).map(labelIn) : [];
  }

  /** Mostly filled, with words for half of it at least. */
  isWorded(line: Area): boolean {
    const filled = this.cells(line).filter((cell) => !isBlank(cell));
    return (
      filled.length * 2 > cellCount(line) &&
      filled.filter((cell) => isWording(cell, ENGLISH)).length * 2 >= filled.length
    );
  }

  /** Only words, so not numbers with a slip among them. */
  isHeading(line: Area): boolean {
    return this.isWorded(line) && this.cells(line).filter((cell) => typeof cell === "number").length === 0;
  }

  /** The lines that could name an area's rows or columns, nearest first. */
  labelLines(area: Area, side: Side): Area[] {
    const lines = Array.from({ length: Math.min(REACH, area[START[side]]) }, (_, index) =>
      lineAt(area, side, index + 1),
    );
    const isRule = (line: Area): boolean => this.names(line).every((name) => /^[-_=]*$/.test(name));
    const worded = lines.filter((line) => this.isWorded(line) && !isRule(line));
    return lines.length > 0 && this.isNumbered(lines[0], lines[1]) ? [lines[0], ...worded] : worded;
  }

  /** Distinct whole numbers at the edge of a table, which are no input. */
  private isNumbered(line: Area, beyond?: Area): boolean {
    const names = this.names(line);
    const atEdge = !beyond || (!this.isWorded(beyond) && this.cells(beyond).every((cell) => typeof cell !== "number"));
    return (
      atEdge &&
      names.every((name) => /^\d+$/.test(name)) &&
      new Set(names).size === names.length &&
      !this.inputs.some((input) => overlaps(input, line))
    );
  }
}

/** A range that was picked with its labels, as whole columns are, gives them up unless its size is already right. */
function labelMatrix(around: Surroundings, matrix: MatrixSpec, fits = false): MatrixSpec {
  let { values } = matrix;
  const hasOwn = (side: Side, other: Side): boolean => {
    const edge = lineAt(matrix.values, side, 0);
    return (
      !fits && matrix.values[SIZE[side]] > 1 && around.isHeading(cellCount(edge) > 1 ? without(edge, other) : edge)
    );
  };
  if (!matrix.rowLabels && !matrix.columnLabels) {
    if (hasOwn("top", "left")) values = without(values, "top");
    if (hasOwn("left", "top")) values = without(values, "left");
  }
  const rowLabels = matrix.rowLabels ?? around.labelLines(values, "left")[0];
  const columnLabels = matrix.columnLabels ?? around.labelLines(values, "top")[0];
  return { ...matrix, values, ...(rowLabels && { rowLabels }), ...(columnLabels && { columnLabels }) };
}

/** Takes a list's names and its heading out of its values. */
function trimList(around: Surroundings, list: ListSpec, sizes: number[]): ListSpec {
  if (list.labels) return list;
  let { values } = list;
  const side = namesSide(values);
  const head = side === "left" ? "top" : "left";
  const hasNames = values[SIZE[side]] === 2 && around.isWorded(lineAt(values, side, 0));
  if (hasNames) values = without(values, side);
  const [first] = around.cells(lineAt(values, head, 0));
  const headed =
    values[SIZE[side]] === 1 &&
    cellCount(values) > 1 &&
    isWording(first, ENGLISH) &&
    !sizes.includes(cellCount(values));
  if (headed) values = without(values, head);
  return { ...list, values, ...(hasNames && { labels: lineAt(values, side, 1) }) };
}

/** Whether a list stands beside the very rows or columns of a matrix, so that the matrix's labels are its own. */
function sharesLabels(line: Area, matrix: MatrixSpec): boolean {
  return [matrix.rowLabels, matrix.columnLabels].some((labels) => labels && overlaps(labels, line));
}

function labelList(around: Surroundings, list: ListSpec, costs?: MatrixSpec): ListSpec {
  if (list.labels || Math.min(list.values.rows, list.values.columns) > 1) return list;
  const side = namesSide(list.values);
  const lines = around.labelLines(list.values, side);
  if (!costs) return lines[0] ? { ...list, labels: lines[0] } : list;
  const known = [...around.names(costs.rowLabels), ...around.names(costs.columnLabels)];
  const adjacent = lines.find((line) => line[START[side]] === list.values[START[side]] - 1);
  const labels =
    lines.find((line) => countShared(around.names(line), known) > 0) ?? (known.length === 0 ? adjacent : undefined);
  return labels && !sharesLabels(labels, costs) && !overlaps(labels, costs.values) ? { ...list, labels } : list;
}

/** Whole columns run on into the demand below the costs, and whole rows into the supply beside them. */
function stopAt(area: Area, list: Area | undefined): Area {
  if (!list || !sameSheet(list.sheet, area.sheet)) return area;
  if (list.rows === 1 && list.row > area.row && list.row === lastRow(area)) return { ...area, rows: area.rows - 1 };
  return list.columns === 1 && list.column > area.column && list.column === lastColumn(area)
    ? { ...area, columns: area.columns - 1 }
    : area;
}

function labelTable(around: Surroundings, spec: TableSpec): TableSpec {
  const result: TableSpec & Lists & Matrices = { ...spec };
  const lengths = [spec.supply, spec.demand].map((list) => list && cellCount(list.values));
  const { rows, columns } = spec.costs.values;
  const standApart = [spec.supply, spec.demand].every((list) => list && !overlaps(list.values, spec.costs.values));
  const headed = [spec.supply, spec.demand].some((list) => list && around.isHeading(cellOf(list.values, 0, 0)));
  let costs = labelMatrix(
    around,
    spec.costs,
    standApart && !headed && lengths.includes(rows) && lengths.includes(columns),
  );
  const pickedWhole = costs.values !== spec.costs.values;
  for (const list of pickedWhole ? [spec.supply, spec.demand] : []) {
    if (list && overlaps(list.values, costs.values))
      costs = labelMatrix(around, { ...spec.costs, values: stopAt(costs.values, list.values) }, true);
  }
  result.costs = costs;
  for (const key of ["capacity", "minimum", "plan"] as const) {
    const matrix = spec[key];
    if (!matrix) continue;
    const labelled = labelMatrix(around, matrix);
    const named = (own?: Area): boolean =>
      countShared(around.names(own), [...around.names(costs.rowLabels), ...around.names(costs.columnLabels)]) > 0;
    result[key] =
      named(labelled.rowLabels) && named(labelled.columnLabels) ? labelled : { ...matrix, values: labelled.values };
  }
  for (const key of LISTS) {
    const list = result[key];
    if (!list) continue;

    const other = key === "demand" ? spec.supply : spec.demand;
    const sizes = [costs.values.rows, costs.values.columns];
    const taken = other ? sizes.indexOf(cellCount(other.values)) : -1;
    let trimmed = trimList(around, list, pickedWhole ? [] : sizes.filter((_, index) => index !== taken));
    if (trimmed.values !== list.values && !trimmed.labels)
      trimmed = { ...trimmed, values: stopAt(trimmed.values, other?.values) };
    result[key] = labelList(around, trimmed, costs);
  }
  return result;
}

function withoutHeadings(around: Surroundings, lanes: LaneListSpec): LaneListSpec {
  if (lanes.cost.rows < 2 || !around.isHeading(lineAt(lanes.cost, "top", 0))) return lanes;
  return mapAreas(lanes, (area) => without(area, "top"));
}

/**
 * Completes hand-picked ranges with the labels beside them, and takes out labels that were picked with them.
 * `margins` hold the cells of `marginsOf(spec)`. Ranges that have labels stay as they are.
 */
export function withLabels(spec: ModelSpec, margins: CellBlock[]): ModelSpec {
  const around = new Surroundings(spec, margins);
  if (spec.kind === "table") return labelTable(around, spec);
  const result = { ...spec };
  if (spec.lanes) result.lanes = withoutHeadings(around, spec.lanes);
  if (spec.stages) result.stages = spec.stages.map((stage) => labelMatrix(around, stage));
  for (const key of LISTS) {
    const list = spec[key];
    if (list) result[key] = labelList(around, trimList(around, list, []));
  }
  return result;
}
