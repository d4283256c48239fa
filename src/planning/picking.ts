import { cellCount, formatArea } from "../model/address";
import type { Area, CellValue, NumberLocale } from "../model/cells";
import { isMark, labelIn, numberIn } from "../model/cellText";
import { joinAreas, marginsOf, withLabels } from "../model/picked";
import type { LaneListSpec, ListSpec, MatrixSpec, ModelSpec, RangeSpec } from "../model/spec";
import { isMatrixSlot, slotLabel, type Draft, type Part, type Slot } from "./draft";
import { refusal } from "./notices";
import type { WorkbookSource } from "./workbook";

/** A picked range's first row and first column, which may hold its own labels. */
interface Edges {
  top: CellValue[];
  left: CellValue[];
  locale: NumberLocale;
}

const below = (area: Area): Area => ({ ...area, row: area.row + 1, rows: area.rows - 1 });
const rightOf = (area: Area): Area => ({ ...area, column: area.column + 1, columns: area.columns - 1 });

async function readEdges(source: WorkbookSource, area: Area): Promise<Edges> {
  const [top, left] = await source.read([
    { ...area, rows: 1 },
    { ...area, columns: 1 },
  ]);
  return { top: top.values[0], left: left.values.map(([cell]) => cell), locale: await source.locale() };
}

/** No numbers, and words in at least half of the cells. */
function areLabels(cells: CellValue[], locale: NumberLocale): boolean {
  const words = cells.filter((cell) => labelIn(cell) !== "" && !isMark(cell)).length;
  return words > 0 && words * 2 >= cells.length && cells.every((cell) => numberIn(cell, locale) === undefined);
}

function matrixIn(range: RangeSpec, { top, left, locale }: Edges): MatrixSpec {
  const whole = range.values;
  const hasHeader = whole.rows > 1 && areLabels(top.slice(1), locale);
  const hasStub = whole.columns > 1 && areLabels(left.slice(1), locale);
  const body = hasHeader ? below(whole) : whole;
  const values = hasStub ? rightOf(body) : body;
  return {
    ...range,
    values,
    ...(hasStub && { rowLabels: { ...body, columns: 1 } }),
    ...(hasHeader && { columnLabels: { ...values, row: whole.row, rows: 1 } }),
  };
}

/** Text in the first cell is a caption, unless the list needs that cell to match the costs: then it is a slip. */
function listIn(range: RangeSpec, { top, left, locale }: Edges, expectedLength?: number): ListSpec {
  const whole = range.values;
  if (whole.columns === 2 && areLabels(left, locale)) {
    const body = whole.rows > 1 && areLabels(top.slice(1), locale) ? below(whole) : whole;
    return { ...range, values: rightOf(body), labels: { ...body, columns: 1 } };
  }
  if (whole.rows === 2 && areLabels(top, locale)) {
    const body = whole.columns > 1 && areLabels(left.slice(1), locale) ? rightOf(whole) : whole;
    return { ...range, values: below(body), labels: { ...body, rows: 1 } };
  }
  const length = cellCount(whole);
  if (length === 1 || length === expectedLength || !areLabels([top[0]], locale)) return range;
  return { ...range, values: whole.columns === 1 ? below(whole) : whole.rows === 1 ? rightOf(whole) : whole };
}

function expectedLength({ kind, costs }: Draft, slot: Slot): number | undefined {
  if (kind !== "table" || !costs) return undefined;
  return (slot === "demand") === Boolean(costs.destinationsAsRows) ? costs.values.rows : costs.values.columns;
}

async function lanesIn(source: WorkbookSource, areas: Area[]): Promise<LaneListSpec> {
  const width = areas.reduce((sum, area) => sum + area.columns, 0);
  if (width < 3 || width > 5 || areas.some(({ rows, sheet }) => rows !== areas[0].rows || sheet !== areas[0].sheet)) {
    const order = "from, to and cost, then capacity and minimum if there are any";
    throw refusal(
      "badLanes",
      `${formatArea(areas[0])} is not a lane list. Select columns of one height: ${order}.`,
      areas,
    );
  }
  const columns = areas.flatMap((area) =>
    Array.from({ length: area.columns }, (_, offset) => ({ ...area, column: area.column + offset, columns: 1 })),
  );
  const { top, locale } = await readEdges(source, { ...columns[2], rows: 1 });
  const [from, to, cost, capacity, minimum] =
    columns[0].rows > 1 && areLabels(top, locale) ? columns.map(below) : columns;
  return { from, to, cost, ...(capacity && { capacity }), ...(minimum && { minimum }) };
}

/** What the user picked for one slot, with any labels that they picked along with the numbers told apart. */
export async function pickPart(source: WorkbookSource, draft: Draft, slot: Slot, areas: Area[]): Promise<Part> {
  if (areas.length === 0)
    throw refusal("emptyRange", `Those cells are empty. Select the cells for ${slotLabel(slot)}.`);
  if (slot === "lanes") return lanesIn(source, areas);
  const range = joinAreas(areas);
  const edges = await readEdges(source, range.values);
  return isMatrixSlot(slot) ? matrixIn(range, edges) : listIn(range, edges, expectedLength(draft, slot));
}

/** Adds the labels that stand beside hand-picked ranges. */
export async function withNeighbourLabels(source: WorkbookSource, spec: ModelSpec): Promise<ModelSpec> {
  const margins = marginsOf(spec);
  return margins.length > 0 ? withLabels(spec, await source.read(margins)) : spec;
}
