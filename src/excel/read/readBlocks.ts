import { cellCount, cellOf, formatArea } from "../../model/address";
import type { Area } from "../../model/cells";
import { WorkbookError, type ReadBlock, type TaskControl } from "../../planning/workbook";
import { MAX_PLACES, MAX_ROUTES } from "../../solver/limits";
import { loadHasFormulas, rangeOf } from "../ranges";
import { askEach } from "../roundTrip";
import { namingMissingSheet } from "../sheets";
import { readValues } from "./values";

/** The largest table, with room for its labels and quantities. */
const MAX_AREA_CELLS = MAX_ROUTES + MAX_PLACES;

export function refuseIfTooLarge(area: Area): void {
  if (cellCount(area) <= MAX_AREA_CELLS) return;
  const [cells, limit] = [cellCount(area), MAX_ROUTES].map((count) => count.toLocaleString());
  const message = `${formatArea(area)} has ${cells} cells, and a problem may have ${limit} routes. Select smaller ranges.`;
  throw new WorkbookError("TooManyCells", message);
}

interface Traits {
  area: Area;
  numberFormat: string;
  hasHidden: boolean;
  /** Neither a spill nor protection, which forbids the search, leaves the question of formulas open. */
  searchable: boolean;
}

function loadTraits(area: Area, workbook: Excel.Workbook): () => Traits {
  // These three are null where the cells differ.
  const range = rangeOf(workbook, area).load("rowHidden,columnHidden,hasSpill");
  const corner = rangeOf(workbook, cellOf(area, 0, 0)).load("numberFormat");
  const protection = workbook.worksheets.getItem(area.sheet).protection.load("protected");
  return () => ({
    area,
    numberFormat: String(corner.numberFormat[0][0]),
    hasHidden: range.rowHidden !== false || range.columnHidden !== false,
    searchable: range.hasSpill === false && !protection.protected,
  });
}

async function readExisting(areas: Area[], control: TaskControl): Promise<ReadBlock[]> {
  const traits = await askEach(areas, loadTraits, control.signal);
  const mayHaveFormulas = await askEach(
    traits,
    ({ area, searchable }, workbook) => (searchable ? loadHasFormulas(rangeOf(workbook, area)) : () => true),
    control.signal,
  );
  const values = await readValues(areas, control);
  return traits.map(({ area, numberFormat, hasHidden }, index) => ({
    area,
    values: values[index],
    numberFormat,
    hasHidden,
    mayHaveFormulas: mayHaveFormulas[index],
  }));
}

export async function readBlocks(areas: Area[], control: TaskControl = {}): Promise<ReadBlock[]> {
  areas.forEach(refuseIfTooLarge);
  return namingMissingSheet(areas, readExisting(areas, control));
}
