import { cellCount, formatArea } from "../model/address";
import { ENGLISH, type Area, type CellValue } from "../model/cells";
import { isWording } from "../model/cellText";
import { checkSize } from "../model/checks";
import { joinAreas, marginsOf, withLabels } from "../model/picked";
import type { LaneListSpec, ModelSpec } from "../model/spec";
import { slotLabel, type Part, type Slot } from "./draft";
import { refusal } from "./notices";
import type { WorkbookSource } from "./workbook";

/** Cells beside a range that are too many to read before its size is checked. */
const LONG_MARGIN = 100_000;

/** Cells of an edge that are enough to tell labels from numbers. */
const SAMPLE = 100;

function lanesIn(areas: Area[]): LaneListSpec {
  const [first] = areas;
  const width = areas.reduce((sum, area) => sum + area.columns, 0);
  if (width < 3 || width > 5 || areas.some(({ rows, sheet }) => rows !== first.rows || sheet !== first.sheet)) {
    const order = "from, to and cost, then capacity and minimum if there are any";
    throw refusal(
      "badLanes",
      `${formatArea(first)} is not a lane list. Select columns of one height: ${order}.`,
      areas,
    );
  }
  const [from, to, cost, capacity, minimum] = areas.flatMap((area) =>
    Array.from({ length: area.columns }, (_, offset) => ({ ...area, column: area.column + offset, columns: 1 })),
  );
  return { from, to, cost, ...(capacity && { capacity }), ...(minimum && { minimum }) };
}

/** What the user picked for one slot. */
export function partFrom(slot: Slot, areas: Area[]): Part {
  if (areas.length === 0)
    throw refusal("emptyRange", `Those cells are empty. Select the cells for ${slotLabel(slot)}.`);
  return slot === "lanes" ? lanesIn(areas) : joinAreas(areas);
}

/** Whether a range's first row or first column is labels, and not numbers with a slip among them. */
export async function hasOwnLabels(source: WorkbookSource, area: Area): Promise<boolean> {
  if (area.rows < 2 || area.columns < 2) return false;
  const edges = await source.read([
    { ...area, rows: 1, columns: Math.min(area.columns, SAMPLE) },
    { ...area, columns: 1, rows: Math.min(area.rows, SAMPLE) },
  ]);
  const areLabels = (cells: CellValue[]): boolean =>
    cells.some((cell) => isWording(cell, ENGLISH)) && cells.every((cell) => typeof cell !== "number");
  return edges.some(({ values }) => areLabels(values.flat().slice(1)));
}

/** Adds the labels that stand beside hand-picked ranges, and takes out those that were picked with them. */
export async function withNeighbourLabels(source: WorkbookSource, spec: ModelSpec): Promise<ModelSpec> {
  const margins = marginsOf(spec);
  // Not always: a table at the limit is beyond it while its own labels are still counted in.
  if (margins.some((area) => cellCount(area) > LONG_MARGIN)) checkSize(spec);
  return margins.length > 0 ? withLabels(spec, await source.read(margins)) : spec;
}
