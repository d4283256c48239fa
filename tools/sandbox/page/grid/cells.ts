import {
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { parseValue } from "numfmt";
import type { Area } from "../../host/workbook/book";
import { formulaAt, usedRect, valueAt } from "../../host/workbook/cells";
import { PLAIN } from "../../host/workbook/formats";
import { intersection, isWholeRows, mapCells } from "../../host/workbook/rect";
import { type Format, isError, type Side, type Value } from "../../host/workbook/state";

const HORIZONTAL: Partial<Record<string, HorizontalAlign>> = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};
const VERTICAL: Partial<Record<string, VerticalAlign>> = { Top: VerticalAlign.TOP, Center: VerticalAlign.MIDDLE };
const PIXELS_PER_INDENT = 9;

function univerStyle(format: Format): IStyleData {
  const border = (side: Side): { s: BorderStyleTypes; cl: { rgb: string } } | undefined => {
    if (format[`border${side}Style`] === "None") return undefined;
    const isThin = ["Hairline", "Thin"].includes(format[`border${side}Weight`]);
    return { s: isThin ? BorderStyleTypes.THIN : BorderStyleTypes.MEDIUM, cl: { rgb: format[`border${side}Color`] } };
  };
  return {
    bl: Number(format.bold),
    it: Number(format.italic),
    fs: format.fontSize,
    cl: format.color === PLAIN.color ? undefined : { rgb: format.color },
    bg: format.fill ? { rgb: format.fill } : undefined,
    ht: HORIZONTAL[format.horizontalAlignment],
    vt: VERTICAL[format.verticalAlignment],
    tb: format.wrapText ? WrapStrategy.WRAP : undefined,
    pd: format.indentLevel ? { l: 2 + format.indentLevel * PIXELS_PER_INDENT } : undefined,
    n: format.numberFormat === PLAIN.numberFormat ? undefined : { pattern: format.numberFormat },
    bd: { t: border("Top"), b: border("Bottom"), l: border("Left"), r: border("Right") },
  };
}

/** Each cell's whole format. Cells that lie under the same layers share one object. */
function formatsOf({ sheet, rect }: Area): Format[][] {
  const formats = mapCells(rect, () => PLAIN);
  for (const layer of sheet.formats) {
    const part = intersection(rect, layer.rect);
    if (!part) continue;
    const painted = new Map<Format, Format>();
    for (let row = part.top; row <= part.bottom; row++) {
      const line = formats[row - rect.top];
      for (let index = part.left - rect.left; index <= part.right - rect.left; index++) {
        if (!painted.has(line[index])) painted.set(line[index], { ...line[index], ...layer.format });
        line[index] = painted.get(line[index]) ?? PLAIN;
      }
    }
  }
  return formats;
}

function univerCell(value: Value): ICellData {
  if (value === null) return {};
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (isError(value)) return { v: value.error, t: CellValueType.STRING };
  // The editor puts an apostrophe before text that would otherwise be taken for something else.
  const looksLikeMore = /^[=+'-]/.test(value) || parseValue(value) !== undefined;
  return { v: value, t: looksLikeMore ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export function hostValue(cell: ICellData | null): Value {
  const value = cell?.p?.body?.dataStream.replace(/\r\n$/, "") || cell?.v;
  if (value === null || value === undefined || value === "") return null;
  return cell?.t === CellValueType.BOOLEAN ? Boolean(value) : value;
}

/** Writes straight into Univer's cells: its commands would take seconds over a million, and fill its undo list. */
export function fillCells(workbook: FWorkbook, view: FWorksheet, { sheet, rect: changed }: Area): void {
  const cells = view.getSheet().getCellMatrix();
  const matrix = cells.getMatrix();
  for (const row of Object.keys(matrix).map(Number)) {
    if (row < changed.top || row > changed.bottom) continue;
    if (isWholeRows(changed)) delete matrix[row];
    else for (let column = changed.left; column <= changed.right; column++) delete matrix[row][column];
  }
  const rect = usedRect({ sheet, rect: changed }, false);
  if (!rect) return;
  const styleIds = new Map<Format, string | undefined>([[PLAIN, undefined]]);
  formatsOf({ sheet, rect }).forEach((formats, down) =>
    formats.forEach((format, across) => {
      const [row, column] = [rect.top + down, rect.left + across];
      const [value, formula] = [valueAt(sheet, row, column), formulaAt(sheet, row, column)];
      if (value === null && format === PLAIN && !formula) return;
      if (!styleIds.has(format))
        styleIds.set(format, workbook.getWorkbook().getStyles().setValue(univerStyle(format)) ?? undefined);
      const cell = univerCell(value);
      if (formula) cell.f = formula.text;
      if (format !== PLAIN) cell.s = styleIds.get(format);
      cells.setValue(row, column, cell);
    }),
  );
}
