// What the user does in the grid, done again in the host, which then raises Excel's events.
import { type FUniver, type ICellData, type IRange, RANGE_TYPE } from "@univerjs/presets";
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Host } from "../../host/host";
import type { Book } from "../../host/workbook/book";
import { formulaAt, putEntries, valueAt } from "../../host/workbook/cells";
import { formatAt, paint } from "../../host/workbook/formats";
import { type Axis, band, bounding, type Rect, rectAt, spanOf, WHOLE_SHEET } from "../../host/workbook/rect";
import { copySheet, deleteSheet, insertSheet, moveSheet, renameSheet, setVisibility } from "../../host/workbook/sheets";
import { shiftSheet } from "../../host/workbook/shifting";
import { newSheet, type Sheet } from "../../host/workbook/state";
import { type Entry, interpret } from "../../host/workbook/typing";
import { showStatus } from "../elements";
import { hostValue } from "./cells";
import { toRect } from "./geometry";
import { PIXELS_PER_POINT } from "./layout";
import type { Mirror } from "./mirror";

/** The host has nothing to match these. */
export const UNSUPPORTED_COMMANDS = [
  ...["insert-range-move-down", "insert-range-move-right", "delete-range-move-up", "delete-range-move-left"].flatMap(
    (id) => [id, `${id}-confirm`],
  ),
  "move-rows",
  "move-cols",
  "insert-defined-name",
  "add-range-protection-from-context-menu",
  "add-range-protection-from-sheet-bar",
].map((id) => `sheet.command.${id}`);

type CellPatches = Record<number, Record<number, ICellData | null>>;

/** The parameters of all the mutations below. */
interface Mutation {
  subUnitId: string;
  range: IRange;
  ranges: IRange[];
  cellValue?: CellPatches;
  from: { subUnitId: string; value: CellPatches };
  to: { subUnitId: string; value: CellPatches };
  name: string;
  index: number;
  sheet: { id: string; name: string };
  toOrder: number;
  hidden: number;
  xSplit: number;
  ySplit: number;
}

type Replay = (book: Book, sheet: Sheet, mutation: Mutation, view: FWorksheet) => void;

const shift =
  (axis: Axis, sign: 1 | -1): Replay =>
  (book, sheet, { range }) => {
    const [first, last] = spanOf(toRect(range), axis);
    shiftSheet(book, sheet, { axis, at: first, count: sign * (last - first + 1) });
  };

const eachLine =
  (axis: Axis, change: (sheet: Sheet, index: number, view: FWorksheet) => unknown): Replay =>
  (book, sheet, { ranges }, view) => {
    for (const [first, last] of ranges.map((range) => spanOf(toRect(range), axis))) {
      for (let index = first; index <= last; index++) change(sheet, index, view);
    }
    book.announce({ type: "arranged", sheet });
  };

const REPLAYS: Partial<Record<string, Replay>> = {
  "insert-row": shift("rows", 1),
  "remove-rows": shift("rows", -1),
  "insert-col": shift("columns", 1),
  "remove-col": shift("columns", -1),
  "set-row-hidden": eachLine("rows", (sheet, row) => sheet.hidden.rows.add(row)),
  "set-row-visible": eachLine("rows", (sheet, row) => sheet.hidden.rows.delete(row)),
  "set-col-hidden": eachLine("columns", (sheet, column) => sheet.hidden.columns.add(column)),
  "set-col-visible": eachLine("columns", (sheet, column) => sheet.hidden.columns.delete(column)),
  "set-worksheet-col-width": eachLine("columns", (sheet, column, view) =>
    sheet.sizes.columns.set(column, view.getColumnWidth(column) / PIXELS_PER_POINT),
  ),
  "set-worksheet-row-height": eachLine("rows", (sheet, row, view) =>
    sheet.sizes.rows.set(row, view.getRowHeight(row) / PIXELS_PER_POINT),
  ),
  "set-frozen": (book, sheet, { xSplit, ySplit }) => {
    sheet.freeze = { rows: ySplit, columns: xSplit };
    book.announce({ type: "arranged", sheet });
  },
  "set-worksheet-name": (book, sheet, { name }) => renameSheet(book, sheet, name),
  "set-worksheet-order": (book, sheet, { toOrder }) => moveSheet(book, sheet, toOrder),
  "set-worksheet-hidden": (book, sheet, { hidden }) => setVisibility(book, sheet, hidden ? "Hidden" : "Visible"),
  "remove-sheet": (book, sheet) => deleteSheet(book, sheet),
};

/** What a cell of the grid now holds, if that is not what the host has. */
function newEntry(sheet: Sheet, view: FWorksheet, row: number, column: number): Entry | undefined {
  const cell = view.getSheet().getCellRaw(row, column) ?? null;
  const formula = cell?.f || (cell?.si && view.getRange(row, column).getFormula());
  const held = formulaAt(sheet, row, column);
  if (formula) return formula === held?.text ? undefined : interpret(formula, "General");
  const value = hostValue(cell);
  return !held && value === valueAt(sheet, row, column) ? undefined : { value };
}

function copyCells(book: Book, sheet: Sheet, view: FWorksheet, patches: CellPatches): void {
  const entries = new Map<string, Entry>();
  let rect: Rect | null = null;
  for (const row of Object.keys(patches).map(Number)) {
    for (const column of Object.keys(patches[row]).map(Number)) {
      const entry = newEntry(sheet, view, row, column);
      if (!entry) continue;
      entries.set(`${row},${column}`, entry);
      rect = bounding(rect, rectAt(row, column));
      const numberFormat = view.getRange(row, column).getNumberFormat() || "General";
      if (numberFormat !== formatAt(sheet, row, column).numberFormat)
        paint(book, { sheet, rect: rectAt(row, column) }, { numberFormat });
    }
  }
  if (!rect) return;
  const { top, left } = rect;
  putEntries(book, { sheet, rect }, (down, across) => entries.get(`${top + down},${left + across}`));
}

function selectedRect(range: IRange): Rect {
  const rect = toRect(range);
  if (range.rangeType === RANGE_TYPE.ROW) return band("rows", rect.top, rect.bottom);
  if (range.rangeType === RANGE_TYPE.COLUMN) return band("columns", rect.left, rect.right);
  return range.rangeType === RANGE_TYPE.ALL ? WHOLE_SHEET : rect;
}

export function forwardGestures({ book, calculator, faults }: Host, univer: FUniver, mirror: Mirror): void {
  const edits: { subUnitId: string; value: CellPatches }[] = [];

  function attempt(gesture: () => void): void {
    try {
      gesture();
    } catch (error) {
      mirror.startAgain();
      showStatus((error as Error).message);
    }
    calculator.settle();
  }

  // Univer rewrites formulas in the same command that moves their cells, so cells are compared once it has ended.
  function copyEdits(): void {
    for (const { subUnitId, value } of edits.splice(0)) {
      const [sheet, view] = [book.findSheet(subUnitId), mirror.workbook.getSheetBySheetId(subUnitId)];
      if (sheet?.protected) throw new Error(`${sheet.name} is protected.`);
      if (sheet && view) copyCells(book, sheet, view, value);
    }
  }

  function copySelection(): void {
    const view = mirror.activeView();
    const sheet = book.findSheet(view.getSheetId());
    const rects =
      view
        .getSelection()
        ?.getActiveRangeList()
        .map((range) => selectedRect(range.getRange())) ?? [];
    const selection = { sheetId: view.getSheetId(), rects: rects.length > 0 ? rects : [rectAt(0, 0)] };
    if (!sheet || JSON.stringify(selection) === JSON.stringify(book.state.selection)) return;
    mirror.isSelecting = true;
    book.select(sheet, selection.rects);
    mirror.isSelecting = false;
  }

  function replay(name: string, mutation: Mutation): void {
    const sheet = book.findSheet(mutation.subUnitId ?? "");
    if (name === "insert-sheet")
      insertSheet(book, { ...newSheet(mutation.sheet.name), id: mutation.sheet.id }, mutation.index);
    else if (sheet) REPLAYS[name]?.(book, sheet, mutation, mirror.activeView());
    if (name === "set-range-values") edits.push({ subUnitId: mutation.subUnitId, value: mutation.cellValue ?? {} });
    if (name === "move-range") edits.push(mutation.from, mutation.to);
    if (edits.length > 0) queueMicrotask(() => attempt(copyEdits));
  }

  univer.addEvent(univer.Event.BeforeCommandExecute, (event) => {
    if (event.id === "sheet.command.copy-sheet") attempt(() => copySheet(book, book.activeSheet));
    else if (UNSUPPORTED_COMMANDS.includes(event.id)) showStatus("The sandbox cannot do that.");
    else return;
    event.cancel = true;
  });
  univer.addEvent(univer.Event.CommandExecuted, ({ id, params }) => {
    if (mirror.isUpdating) return;
    if (id.startsWith("sheet.mutation.")) attempt(() => replay(id.slice("sheet.mutation.".length), params));
    if (["sheet.operation.set-selections", "sheet.operation.set-worksheet-active"].includes(id))
      queueMicrotask(copySelection);
  });
  univer.addEvent(univer.Event.SheetEditStarted, () => (faults.cellEditMode = true));
  univer.addEvent(univer.Event.SheetEditEnded, () => (faults.cellEditMode = false));
  window.addEventListener("keydown", ({ key }) => key === "F9" && calculator.settle(true), { capture: true });
}
