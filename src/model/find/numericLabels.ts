import { Kind, type Sheet, type View } from "./sheet";
import { QUANTITY } from "./words";

const LONGEST_GAP = 3;

/** Whole numbers side by side in one line, from `start` up to but not including `end`. */
interface Run {
  view: View;
  line: number;
  start: number;
  end: number;
  numbers: number[];
}

function count({ start, end }: Run, test: (at: number) => boolean): number {
  let total = 0;
  for (let at = start; at < end; at++) if (test(at)) total++;
  return total;
}

/** No table or labels stand before the run; one title may. */
function isAtEdge(run: Run): boolean {
  const { view, line, numbers } = run;
  return (
    count(run, (at) => view.isValue(line - 1, at)) === 0 &&
    count(run, (at) => view.isText(line - 1, at)) <= Math.max(1, (numbers.length - 1) / 2)
  );
}

/** The first filled cell after the run. */
function follower({ view, line, end }: Run): number {
  let at = end;
  while (at < end + LONGEST_GAP && view.kind(line, at) === Kind.blank) at++;
  return at;
}

/** 1, 2, 3, with a table's cells or its other labels next. */
function isCounting(run: Run): boolean {
  const { view, line, start, numbers } = run;
  const heads =
    count(run, (at) => view.isValue(line + 1, at)) > 0 ||
    view.kind(line + 1, start - 1) !== Kind.blank ||
    view.kind(line + 1, start) === Kind.text;
  return (
    heads &&
    (numbers[0] <= 1 || numbers.length > 2) &&
    numbers.every((number, index) => number === numbers[0] + index) &&
    !view.isValue(line, follower(run))
  );
}

/** "101, 205, Supply": the run is in the line of the headings. */
function endsInCaption(run: Run): boolean {
  const { view, line } = run;
  const at = follower(run);
  const isCaption = view.isText(line, at) && view.sheet.caption(view.label(line, at)).says(...QUANTITY, "total");
  return isCaption && view.isValue(line + 1, at) && count(run, (cell) => view.isValue(line + 1, cell)) > 0;
}

/** The run and a line of words meet at an empty corner, or at "From \ To". */
function facesLabels(run: Run): boolean {
  const { view, line, start } = run;
  const corner = view.label(line, start - 1);
  const isCorner = corner === "" || (/[\\/]/.test(corner) && view.sheet.caption(corner).says("from", "to", "place"));
  return (
    isCorner &&
    view.isText(line + 1, start - 1) &&
    view.isText(line + 2, start - 1) &&
    count(run, (at) => view.isValue(line + 1, at)) > 0
  );
}

/** Under "From", "Store no." or "Node", in a line of headings. Such numbers may repeat. */
function isHeadedAsPlaces(run: Run): boolean {
  const { view, line, start } = run;
  if (!view.isText(line, start - 1) || !(view.isText(line + 1, start - 1) || view.isText(line + 1, start)))
    return false;
  const heading = view.sheet.caption(view.label(line, start - 1));
  if (!heading.isPure || heading.hasRole) return false;
  const atEdge = isAtEdge(run);
  return (
    (atEdge && heading.says("place", "id", "from", "to")) ||
    (view.direction === "columns" && (heading.says("id") || isLaneEnd(run)))
  );
}

/** "From" with "To" close by in the same row, or the other way round. */
function isLaneEnd({ view, line, start }: Run): boolean {
  const says = (offset: number, end: "from" | "to"): boolean => {
    const heading = view.sheet.caption(view.label(line + offset, start - 1));
    return heading.isPure && heading.says(end);
  };
  return (
    (says(0, "from") && (says(1, "to") || says(2, "to"))) || (says(0, "to") && (says(-1, "from") || says(-2, "from")))
  );
}

function isLabels(run: Run): boolean {
  const { view, line, start, numbers } = run;
  if (isHeadedAsPlaces(run)) return true;
  if (!isAtEdge(run) || new Set(numbers).size < numbers.length) return false;
  if (view.sheet.caption(view.label(line, start - 1)).says(...QUANTITY, "total")) return false;
  return isCounting(run) || endsInCaption(run) || facesLabels(run);
}

function markRuns(view: View): void {
  for (let line = 0; line < view.lineCount; line++) {
    for (let start = 0; start < view.lineLength; start++) {
      if (view.kind(line, start) !== Kind.number) continue;
      let end = start + 1;
      while (view.kind(line, end) === Kind.number) end++;
      const run: Run = { view, line, start, end, numbers: [] };
      // Most runs lie inside a table, and are passed over before their numbers are looked at.
      const mayBeLabels =
        end - start > 1 && (!view.isValue(line - 1, start) || view.sheet.caption(view.label(line, start - 1)).isPure);
      for (let at = start; mayBeLabels && at < end; at++) run.numbers.push(view.number(line, at));
      if (mayBeLabels && run.numbers.every((number) => Number.isInteger(number) && number >= 0) && isLabels(run)) {
        for (let at = start; at < end; at++) view.sheet.kinds[view.index(line, at)] = Kind.text;
      }
      start = end;
    }
  }
}

/** Turns the kind of numbers that are really labels into text, so that the rest of the search need not know. */
export function markNumericLabels(sheet: Sheet): void {
  const { area, tables } = sheet.snapshot;
  for (const table of tables) {
    for (let column = 0; column < Math.min(table.area.columns, sheet.byRow.lineLength); column++) {
      const index = sheet.byRow.index(table.area.row - area.row, table.area.column - area.column + column);
      if (index >= 0 && sheet.kinds[index] === Kind.number) sheet.kinds[index] = Kind.text;
    }
  }
  markRuns(sheet.byRow);
  markRuns(sheet.byColumn);
}
