import { type FUniver, type IWorksheetData, mergeWorksheetSnapshotWithDefault } from "@univerjs/presets";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { Book, Change } from "../../host/workbook/book";
import { STANDARD_SIZE } from "../../host/workbook/formats";
import { bounding, intersection, type Rect, rectAt, WHOLE_SHEET } from "../../host/workbook/rect";
import type { Sheet } from "../../host/workbook/state";
import { fillCells } from "./cells";
import { toRange } from "./geometry";
import { layoutOf, PIXELS_PER_POINT } from "./layout";

const UPDATE_DELAY_MS = 30;
/** Wrapped text is given room down to here. Measuring text is slow. */
const FITTED_ROWS = 300;

/** What Univer has been told of a sheet. */
interface Shown {
  layout: Record<string, string>;
  /** Cells that have changed since. They are drawn when the sheet is next in front. */
  dirty: Rect | null;
}

const blankSheet = ({ id, name }: Sheet): IWorksheetData =>
  mergeWorksheetSnapshotWithDefault({
    id,
    name,
    defaultColumnWidth: STANDARD_SIZE.columns * PIXELS_PER_POINT + 16,
    defaultRowHeight: 22,
  });

/** Keeps Univer showing what the host holds. */
export class Mirror {
  readonly workbook: FWorkbook;
  /** While true, what happens in Univer is our doing and not the user's. */
  isUpdating = false;
  /** While true, the selection that the host reports came from the grid. */
  isSelecting = false;
  private readonly shown = new Map<string, Shown>();
  private hasNewSelection = true;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly book: Book,
    private readonly univer: FUniver,
    private readonly updated: () => void,
  ) {
    const first = book.activeSheet;
    this.workbook = univer.createWorkbook({ sheetOrder: [first.id], sheets: { [first.id]: blankSheet(first) } });
    book.listen((change) => this.notice(change));
  }

  activeView(): FWorksheet {
    return this.workbook.getActiveSheet();
  }

  update(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isUpdating = true;
    try {
      const { sheets } = this.book.state;
      sheets.forEach((sheet, position) => this.showTab(sheet, position));
      this.showActiveSheet();
      for (const id of this.workbook.getSheets().map((view) => view.getSheetId())) {
        if (this.book.findSheet(id)) continue;
        this.mutate(id, "remove-sheet", {});
        this.shown.delete(id);
      }
      this.updated();
    } finally {
      this.isUpdating = false;
    }
  }

  /** Takes back a gesture that the host refused. */
  startAgain(): void {
    for (const shown of this.shown.values()) shown.layout = {};
    this.notice({ type: "opened" });
  }

  private notice(change: Change): void {
    if (change.type === "written") return;
    const soil = (sheet: Sheet, rect: Rect): void => {
      const shown = this.shown.get(sheet.id);
      if (shown) shown.dirty = bounding(shown.dirty, rect);
    };
    if ("rect" in change && change.rect) soil(change.sheet, change.rect);
    if (["shifted", "renamed", "deleted", "opened"].includes(change.type)) {
      // Formulas on any sheet may now read differently.
      for (const sheet of this.book.state.sheets)
        if (sheet.formulas.size > 0 || change.type === "opened") soil(sheet, WHOLE_SHEET);
    }
    if (change.type === "shifted") soil(change.sheet, WHOLE_SHEET);
    if (change.type === "selected" || change.type === "opened") this.hasNewSelection = !this.isSelecting;
    this.timer ??= setTimeout(() => this.update(), UPDATE_DELAY_MS);
  }

  private showTab(sheet: Sheet, position: number): void {
    if (!this.workbook.getSheetBySheetId(sheet.id))
      this.mutate(sheet.id, "insert-sheet", { index: position, sheet: blankSheet(sheet) });
    const fromOrder = this.workbook.getWorkbook().getSheetOrders().indexOf(sheet.id);
    if (fromOrder !== position) this.mutate(sheet.id, "set-worksheet-order", { fromOrder, toOrder: position });

    const shown = this.shown.get(sheet.id) ?? { layout: {}, dirty: WHOLE_SHEET };
    this.shown.set(sheet.id, shown);
    for (const [mutation, parameters] of Object.entries(layoutOf(sheet))) {
      const text = JSON.stringify(parameters);
      if (shown.layout[mutation] === text) continue;
      if (mutation === "add-worksheet-merge")
        this.mutate(sheet.id, "remove-worksheet-merge", { ranges: [toRange(WHOLE_SHEET)] });
      this.mutate(sheet.id, mutation, parameters);
      shown.layout[mutation] = text;
    }
  }

  private showActiveSheet(): void {
    const sheet = this.book.activeSheet;
    const [view, shown] = [this.workbook.getSheetBySheetId(sheet.id), this.shown.get(sheet.id)];
    if (!view || !shown) return;
    const rect = shown.dirty;
    shown.dirty = null;
    if (rect) fillCells(this.workbook, view, { sheet, rect });
    if (this.activeView().getSheetId() !== sheet.id) this.workbook.setActiveSheet(view);
    if (rect) this.fitRows(sheet, view);
    if (rect) view.refreshCanvas();
    if (this.hasNewSelection) this.showSelection(view);
  }

  private fitRows(sheet: Sheet, view: FWorksheet): void {
    const fitted = rectAt(0, 0, Math.min(FITTED_ROWS, view.getMaxRows()), view.getMaxColumns());
    const ranges = sheet.formats
      .filter(({ format }) => format.wrapText || format.fontSize)
      .flatMap(({ rect }) => intersection(fitted, rect) ?? [])
      .map((rect) => toRange({ ...rect, left: 0, right: Math.min(fitted.right, Math.max(rect.right, 30)) }));
    const rowsAutoHeightInfo = view.getSkeleton()?.calculateAutoHeightInRange(ranges) ?? [];
    if (rowsAutoHeightInfo.length > 0) this.mutate(sheet.id, "set-worksheet-row-auto-height", { rowsAutoHeightInfo });
  }

  private showSelection(view: FWorksheet): void {
    this.hasNewSelection = false;
    const grid = rectAt(0, 0, view.getMaxRows(), view.getMaxColumns());
    const ranges = this.book.state.selection.rects.flatMap((rect) => intersection(grid, rect) ?? []).map(toRange);
    if (ranges.length === 0) return;
    const { startRow, startColumn } = ranges[0];
    const primary = {
      ...toRange(rectAt(startRow, startColumn)),
      actualRow: startRow,
      actualColumn: startColumn,
      isMerged: false,
      isMergedMainCell: false,
    };
    const selections = ranges
      .map((range, index) => ({ range, primary: index === 0 ? primary : null, style: null }))
      .reverse();
    this.univer.syncExecuteCommand("sheet.operation.set-selections", {
      unitId: this.workbook.getId(),
      subUnitId: view.getSheetId(),
      selections,
      reveal: true,
    });
  }

  private mutate(subUnitId: string, mutation: string, parameters: object): void {
    this.univer.syncExecuteCommand(`sheet.mutation.${mutation}`, {
      unitId: this.workbook.getId(),
      subUnitId,
      ...parameters,
    });
  }
}
