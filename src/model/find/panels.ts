import { grow, growOutward, LONGEST_GAP, tally } from "./grow";
import { type Line, Panel, type Strip } from "./panel";
import { Claim, Kind, type Sheet, type View } from "./sheet";

/** How many cells are looked at to judge a line before a panel is grown from it. */
const SAMPLE = 12;
const TITLE_ROWS = 4;

function run(start: number, goesOn: (at: number) => boolean): number[] {
  const cells: number[] = [];
  for (let at = start; cells.length < SAMPLE && goesOn(at); at++) cells.push(at);
  return cells;
}

function positions(lines: Line[]): number[] {
  return lines.map(({ at }) => at);
}

function claim(panel: Panel): Panel {
  const { sheet, rows, columns } = panel;
  const filled = ({ lines }: Strip): number => lines.filter(({ values }) => values > 0).length;
  const isBare = (strip: Strip): boolean => filled(strip.cross) === 1 && filled(strip) > 1 && !strip.isLabelled;
  const kind = panel.strips.some(isBare) ? Claim.bareLine : Claim.body;
  const [left, right] = [columns.lines[0].at, columns.lines[columns.lines.length - 1].at];
  for (const { at } of rows.lines)
    sheet.claims.fill(kind, sheet.byRow.index(at, left), sheet.byRow.index(at, right) + 1);
  for (const { view, lines, labelsAt = -1 } of panel.strips.filter(
    ({ isLabelled }) => isLabelled && kind === Claim.body,
  )) {
    for (const { at, label } of lines) if (label !== "") sheet.claims[view.index(at, labelsAt)] ||= Claim.label;
  }
  return panel;
}

/** Where a labelled panel begins. */
interface Corner {
  header: number;
  labels: number;
  top: number;
  left: number;
}

/** The first row under a header, if there are labels at its left and what it holds is not more labels. */
function cornerAt({ byRow, byColumn }: Sheet, header: number, left: number): Corner | undefined {
  const headings = run(left, (at) => byRow.kind(header, at) !== Kind.blank);
  let top = header + 1;
  const isSkipped = (row: number): boolean => {
    const counts = tally(byRow, row, headings);
    const isUnits = counts.texts > 1 && byRow.label(row, left) === byRow.label(row, left + 1);
    return byRow.kind(row, left - 1) === Kind.blank && counts.values === 0 && (counts.texts === 0 || isUnits);
  };
  while (top < header + LONGEST_GAP && isSkipped(top)) top++;
  let labels = left - 1;
  while (
    labels > left - LONGEST_GAP &&
    byRow.kind(top, labels) === Kind.blank &&
    byRow.kind(header, labels) === Kind.blank
  )
    labels--;
  const rows = run(top, (at) => byColumn.kind(labels, at) !== Kind.blank);
  const names = tally(byColumn, labels, rows);
  if (names.texts === 0 || names.texts < names.numbers || names.claim !== Claim.none) return undefined;

  // Across a gap, the last row of something else could pass for a header.
  if (top > header + 1 && headings.some((at) => byRow.isValue(header, at) || byRow.isValue(header - 1, at + 1)))
    return undefined;
  const firstColumn = tally(byColumn, left, rows);
  const entries = rows.filter((at) => byColumn.isText(left, at)).map((at) => byColumn.label(left, at));
  const areBadCells =
    firstColumn.numbers > 0 && (new Set(entries).size === 1 || entries.every((text) => /^\W*\d/.test(text)));
  if ((firstColumn.texts > firstColumn.numbers * 3 && !areBadCells) || firstColumn.signs > firstColumn.values)
    return undefined;
  const numbered = headings.filter((at) => tally(byColumn, at, rows).values > 0);
  const [heading, firstRow] = [header, top].map((row) => tally(byRow, row, numbered.length > 0 ? numbered : headings));
  if (
    heading.claim !== Claim.none ||
    heading.texts === 0 ||
    heading.texts < heading.numbers + (byRow.kind(header, left) === Kind.number ? 1 : 0)
  )
    return undefined;
  const says = (row: number): boolean => byRow.sheet.caption(byRow.label(row, left)).hasRole;
  const isBadFirstEntry =
    numbered.length === 1 && says(header) && !says(top) && !byRow.isText(top, left + 1) && top === header + 1;
  return firstRow.texts > 0 && firstRow.numbers === 0 && !isBadFirstEntry ? undefined : { header, labels, top, left };
}

/** The panel at a corner, and those that follow it with the same labels again. */
function growLabelled(sheet: Sheet, corner: Corner): Panel[] {
  const { byRow, byColumn } = sheet;
  const panels: Panel[] = [];
  const corners = [corner];
  for (const { header, labels, top, left } of corners) {
    // Rows and columns each depend on the other, so the first few of one find the other.
    const someColumns = run(
      left,
      (at) =>
        byRow.kind(header, at) !== Kind.blank && (at === left || !byRow.isText(top, at) || byRow.isValue(top + 1, at)),
    );
    const someRows = positions(grow(byRow, top, someColumns, labels).lines);
    if (someRows.length === 0) continue;
    const firstColumns = positions(grow(byColumn, left, someRows.slice(0, SAMPLE), header).lines);
    const down = grow(byRow, top, firstColumns.length > 0 ? firstColumns : someColumns, labels);
    const along = down.lines.length > 0 ? grow(byColumn, left, positions(down.lines), header) : { lines: [] };
    const isEmpty = along.lines.every(({ values }) => values === 0);
    if (isEmpty && Math.min(down.lines.length, along.lines.length) < 2) continue;
    panels.push(claim(new Panel(sheet, { rows: down.lines, columns: along.lines }, { row: header, column: labels })));
    if (down.repeatsAt) corners.push({ header, labels, top: down.repeatsAt, left });
    if (along.repeatsAt) corners.push({ header, labels, top, left: along.repeatsAt });
  }
  return panels;
}

function labelledPanels(sheet: Sheet): Panel[] {
  const { byRow, kinds, claims } = sheet;
  const panels: Panel[] = [];
  for (let index = 0; index < kinds.length; index++) {
    if (kinds[index] === Kind.blank || kinds[index] === Kind.sign || claims[index] !== Claim.none) continue;
    const [row, column] = [Math.floor(index / byRow.lineLength), index % byRow.lineLength];
    if (kinds[index] !== Kind.text && !byRow.isText(row, column + 1) && !byRow.isText(row, column + 2)) continue;
    // The middle of a column of words heads nothing.
    if (
      column === 0 ||
      [-1, 1, 2].every((down) => byRow.isText(row + down, column)) ||
      claims[index + byRow.lineLength]
    )
      continue;
    const corner = cornerAt(sheet, row, column);
    if (corner) panels.push(...growLabelled(sheet, corner));
  }
  return panels;
}

interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** The boxes around the groups of touching values that no panel has, largest first. */
function looseBoxes({ byRow, kinds, claims }: Sheet): Box[] {
  const visited = new Uint8Array(kinds.length);
  const width = byRow.lineLength;
  const boxes: Box[] = [];
  for (let seed = 0; seed < kinds.length; seed++) {
    if (kinds[seed] !== Kind.number || claims[seed] || visited[seed]) continue;
    const box = { top: Infinity, left: Infinity, bottom: 0, right: 0 };
    const waiting: number[] = [];
    const reach = (row: number, column: number): void => {
      const index = byRow.index(row, column);
      if (index < 0 || visited[index] || claims[index] || !byRow.isValue(row, column)) return;
      visited[index] = 1;
      waiting.push(index);
    };
    reach(Math.floor(seed / width), seed % width);
    for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
      const row = Math.floor(index / width);
      const column = index % width;
      if (row < box.top) box.top = row;
      if (row > box.bottom) box.bottom = row;
      if (column < box.left) box.left = column;
      if (column > box.right) box.right = column;
      reach(row - 1, column);
      reach(row + 1, column);
      reach(row, column - 1);
      reach(row, column + 1);
    }
    boxes.push(box);
  }
  const size = ({ top, left, bottom, right }: Box): number => (bottom - top + 1) * (right - left + 1);
  return boxes.sort((a, b) => size(b) - size(a));
}

/** The line of labels or captions just before a box, across empty lines. */
function labelsBefore(view: View, first: number, crossing: number[]): number | undefined {
  for (let line = first - 1; line >= Math.max(0, first - LONGEST_GAP); line--) {
    const { texts, numbers } = tally(view, line, crossing);
    if (numbers > 0) return undefined;
    if (texts > 0) return line === first - 1 || texts * 2 > crossing.length ? line : undefined;
  }
  return first > 0 ? first - 1 : undefined;
}

/** Numbers with labels on one side only, or none. */
function growLoose(sheet: Sheet, { top, left, bottom, right }: Box): Panel | undefined {
  const { byRow, byColumn } = sheet;
  const span = (first: number, last: number): number[] =>
    Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const [rowSpan, columnSpan] = [span(top, bottom), span(left, right)];
  if (tally(byRow, top, columnSpan).claim !== Claim.none) return undefined;
  const labels = { row: labelsBefore(byRow, top, columnSpan), column: labelsBefore(byColumn, left, rowSpan) };
  const linesOf = (view: View, own: number[], crossing: number[], labelsAt?: number): Line[] => {
    const lines = own.map((at) => ({ at, label: view.label(at, labelsAt), values: tally(view, at, crossing).values }));
    // One number lines up with anything, unless its label says that it is part of a list.
    return crossing.length > 1 || lines[0].label !== ""
      ? grow(view, own[own.length - 1] + 1, crossing, labelsAt, lines).lines
      : lines;
  };
  const rows = linesOf(byRow, rowSpan, columnSpan, labels.column);
  const columns = linesOf(byColumn, columnSpan, positions(rows), labels.row);
  return claim(new Panel(sheet, { rows, columns }, labels));
}

function findTitles(panel: Panel): void {
  const { sheet, rows, columns } = panel;
  const { byRow } = sheet;
  const [top, left] = [
    rows.lines.find((line) => !line.outside) ?? rows.lines[0],
    columns.lines.find((line) => !line.outside) ?? columns.lines[0],
  ];
  const header = columns.labelsAt ?? top.at;
  const labels = rows.labelsAt ?? left.at - 1;
  const sharesLabels = left.at - labels > LONGEST_GAP;
  const edge = Math.min(labels, columns.lines[0].at, ...rows.otherLabelsAt);
  const first = sharesLabels ? left.at - 1 : edge - (byRow.kind(top.at, edge - 1) === Kind.blank ? 1 : 0);
  const cells = run(first, (at) => at <= columns.lines[columns.lines.length - 1].at);
  const textIn = (row: number, among: number[]): string =>
    among
      .filter((at) => byRow.isText(row, at))
      .map((at) => byRow.label(row, at))
      .join(" ");
  const beforeBody = cells.filter((at) => at < left.at && !columns.lines.some((line) => line.at === at));
  const texts: string[] = [];
  const isStacked =
    tally(
      sheet.byColumn,
      left.at,
      run(header + 1, (at) => at < top.at),
    ).values > 0;
  if (!isStacked)
    texts.push(
      textIn(
        header,
        columns.isLabelled
          ? beforeBody
          : cells.filter(
              (at) =>
                at <= left.at + 1 &&
                (rows.lines.length === 1 || !sheet.caption(byRow.label(header, at)).says("supply", "demand")),
            ),
      ),
    );
  if (!rows.isLabelled) texts.push(textIn(top.at, beforeBody));
  const outside = new Set(rows.lines.filter((line) => line.outside).map(({ at }) => at));
  for (let row = (isStacked ? top.at : header) - 1, seen = 0; row >= 0 && seen < TITLE_ROWS; row--) {
    if (outside.has(row)) continue;
    if (tally(byRow, row, cells).values > 0) break;
    texts.push(textIn(row, cells));
    seen++;
  }
  panel.titles = texts.filter(Boolean).map((text) => sheet.caption(text));
}

/** Names tell rows apart. Where the nearest labels do not, as with a Region column, the next ones may. */
function preferDistinctLabels(strip: Strip): void {
  const isDistinct = (at?: number): boolean => {
    const keys = strip.keys(at).filter(Boolean);
    return new Set(keys).size === keys.length && keys.length * 2 > strip.lines.length;
  };
  const better =
    strip.labelsAt === undefined || strip.otherLabelsAt.length === 0 || isDistinct(strip.labelsAt)
      ? undefined
      : strip.otherLabelsAt.find(isDistinct);
  if (better === undefined || strip.labelsAt === undefined) return;
  strip.otherLabelsAt = [strip.labelsAt, ...strip.otherLabelsAt.filter((at) => at !== better)];
  strip.labelsAt = better;
  for (const line of strip.lines) line.label = strip.view.label(line.at, better) || line.label;
}

/** Names may stand after the numbers, if none stand before. */
function findLabelsAfter(strip: Strip): void {
  const { view, lines, cross } = strip;
  const at = cross.lines[cross.lines.length - 1].at + 1;
  const { texts, numbers, claim } = tally(cross.view, at, positions(lines));
  const named = lines.filter(({ label }) => label !== "").length;
  if (named > 1 || numbers > 0 || claim !== Claim.none || texts < Math.max(2, lines.length - 1)) return;
  strip.labelsAt = at;
  for (const line of lines) line.label = view.label(line.at, at) || line.label;
}

/** Cuts a sheet into its tables and lists, and keeps the largest `most`. */
export function findPanels(sheet: Sheet, most: number): Panel[] {
  const panels = labelledPanels(sheet);
  for (const box of looseBoxes(sheet).slice(0, most)) {
    const panel = growLoose(sheet, box);
    if (panel) panels.push(panel);
  }
  const kept = panels.length > most ? panels.sort((a, b) => b.size - a.size).slice(0, most) : panels;
  for (const panel of kept) {
    for (const strip of panel.strips) growOutward(strip);
    for (const strip of panel.strips) preferDistinctLabels(strip);
    findTitles(panel);
    for (const strip of panel.strips) findLabelsAfter(strip);
  }
  return kept;
}
