import { isReference, parseA1Ref, parseStructRef, type ReferenceA1, stringifyA1Ref, tokenize } from "@borgar/fx";
import { ExcelError } from "../errors";
import { type Area, type Book, sameName } from "./book";
import { formatRect, type Rect, rectOf } from "./rect";
import type { Name, Sheet, Table } from "./state";

export function addressOf({ sheet, rect }: Area, dollar: "" | "$" = ""): string {
  const prefix = stringifyA1Ref({ context: [sheet.name], name: "_" }).slice(0, -1);
  return prefix + formatRect(rect, dollar);
}

export const formulaFor = (area: Area): string => `=${addressOf(area, "$")}`;

/** A sheet's own name hides the workbook's. */
export function findName(book: Book, text: string, sheet: Sheet): Name | undefined {
  const matches = book.state.names.filter(({ name }) => sameName(name, text));
  return matches.find(({ scope }) => scope === sheet.id) ?? matches.find(({ scope }) => scope === null);
}

export const bodyOf = ({ rect, showHeaders, showTotals }: Table): Rect => ({
  ...rect,
  top: rect.top + Number(showHeaders),
  bottom: rect.bottom - Number(showTotals),
});

function tableArea(book: Book, name: string, columns: string[] = []): Area | null {
  for (const sheet of book.state.sheets) {
    const table = sheet.tables.find((candidate) => sameName(candidate.name, name));
    if (!table) continue;
    if (columns.length === 0) return { sheet, rect: bodyOf(table) };
    const places = columns.map((header) => sheet.values[table.rect.top]?.indexOf(header, table.rect.left) ?? -1);
    if (places.includes(-1)) return null;
    return { sheet, rect: { ...bodyOf(table), left: Math.min(...places), right: Math.max(...places) } };
  }
  return null;
}

/** The cells of one address, defined name or table; null if it points at none. */
export function resolve(book: Book, text: string, home: Sheet): Area | null {
  const reference = parseA1Ref(text);
  if (!reference) {
    const structured = parseStructRef(text);
    return structured?.table && !structured.sections?.length
      ? tableArea(book, structured.table, structured.columns)
      : null;
  }
  const sheet = reference.context?.length ? book.findSheet(reference.context[0]) : home;
  if (!sheet) return null;
  if ("range" in reference) return { sheet, rect: rectOf(reference.range) };
  const name = findName(book, reference.name, sheet);
  if (!name) return tableArea(book, reference.name);
  const target = parseA1Ref(name.formula.slice(1), { allowNamed: false });
  return target ? resolve(book, name.formula.slice(1), sheet) : null;
}

/** The areas of a list such as `A1:B2, D4`. They must be on one sheet. */
export function resolveList(book: Book, text: string, home: Sheet): Area[] {
  const parts = text.match(/(?:'[^']*'|\[[^\]]*\]|[^,])+/g) ?? [""];
  const areas = parts.map((part) => resolve(book, part.trim(), home));
  if (areas.every((area): area is Area => area !== null && area.sheet === areas[0]?.sheet)) return areas;
  throw new ExcelError("InvalidArgument", `no range ${text}`);
}

/** Changes each address in a formula. Null makes it #REF!. */
export function rewrite(formula: string, change: (reference: ReferenceA1) => ReferenceA1 | null): string {
  const pieces = tokenize(formula).map((token) => {
    const reference = isReference(token) ? parseA1Ref(token.value) : undefined;
    if (!reference || !("range" in reference)) return token.value;
    const changed = change(reference);
    if (changed === reference) return token.value;
    return changed ? stringifyA1Ref(changed) : "#REF!";
  });
  return pieces.join("");
}

/** Changes each address that points into `target`, in every formula, name and chart. */
export function rewriteAll(book: Book, target: Sheet, change: (reference: ReferenceA1) => ReferenceA1 | null): void {
  const rewriteOn = (home: Sheet | null, formula: string): string =>
    rewrite(formula, (reference) => {
      const pointsAtTarget = reference.context?.length ? sameName(reference.context[0], target.name) : home === target;
      return pointsAtTarget ? change(reference) : reference;
    });
  for (const name of book.state.names) name.formula = rewriteOn(null, name.formula);
  for (const sheet of book.state.sheets) {
    for (const formula of sheet.formulas.values()) {
      const text = rewriteOn(sheet, formula.text);
      if (text !== formula.text) Object.assign(formula, { text, stale: true });
    }
    for (const series of sheet.charts.flatMap((chart) => chart.series)) {
      series.x &&= rewriteOn(sheet, series.x);
      series.y &&= rewriteOn(sheet, series.y);
    }
  }
}
