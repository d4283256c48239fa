import { relationIn } from "../cellText";
import type { Line, Strip } from "./panel";
import { Claim, Kind, type View } from "./sheet";

/** Empty lines that may stand between a table and its quantities. */
export const LONGEST_GAP = 3;
const FARTHEST_LABELS = 10;

/** What one line holds where it crosses a panel. */
export interface Tally {
  numbers: number;
  /** Numbers, marks and errors. */
  values: number;
  texts: number;
  signs: number;
  claim: number;
}

export function tally(view: View, line: number, crossing: number[]): Tally {
  const counts = [0, 0, 0, 0, 0, 0];
  let claim: number = Claim.none;
  for (const at of crossing) {
    const index = view.index(line, at);
    if (index < 0) continue;
    counts[view.sheet.kinds[index]]++;
    if (view.sheet.claims[index] > claim) claim = view.sheet.claims[index];
  }
  const numbers = counts[Kind.number];
  return {
    numbers,
    values: numbers + counts[Kind.mark] + counts[Kind.error],
    texts: counts[Kind.text],
    signs: counts[Kind.sign],
    claim,
  };
}

/** Different words and no number: the labels of something else, and not a line of bad cells. */
function isLabelLine(view: View, line: number, crossing: number[], { numbers, texts }: Tally): boolean {
  if (numbers > 0 || texts === 0) return false;
  const words = crossing.filter((at) => view.kind(line, at) !== Kind.blank).map((at) => view.label(line, at));
  return crossing.length === 1
    ? view.sheet.caption(words[0]).hasRole
    : new Set(words).size > 1 && texts * 2 >= words.length;
}

/** The line's numbers run on beyond the panel, so they belong to something larger. */
function overruns(view: View, line: number, crossing: number[]): boolean {
  const last = crossing[crossing.length - 1];
  const isNumber = (at: number): boolean => view.kind(line, at) === Kind.number;
  return (isNumber(crossing[0] - 1) && isNumber(crossing[0] - 2)) || (isNumber(last + 1) && isNumber(last + 2));
}

/** A line with no label, or beyond a gap, joins a panel only if its numbers line up with it. */
function linesUp(view: View, line: number, crossing: number[], counts: Tally, labelled: boolean): boolean {
  if (counts.values <= counts.texts || overruns(view, line, crossing)) return false;
  const several = counts.values >= Math.min(2, crossing.length);
  return several && (labelled || view.isValue(line, crossing[0]) || counts.values * 2 >= crossing.length);
}

export interface Growth {
  lines: Line[];
  /** Where the labels begin again: a second table that shares this one's other labels. */
  repeatsAt?: number;
}

function beginsAgain(view: View, lines: Line[], line: number, labelsAt?: number): boolean {
  if (labelsAt === undefined || lines.length < 2 || lines[0].label === "") return false;
  const inLaneList = view.direction === "rows" && view.kind(lines[0].at, labelsAt - 1) !== Kind.blank;
  return (
    !inLaneList &&
    view.label(line, labelsAt) === lines[0].label &&
    view.label(line + 1, labelsAt) === lines[1].label &&
    lines[0].label !== lines[1].label
  );
}

/** Takes lines, from `first` on, for as long as they line up with the crossing lines. */
export function grow(view: View, first: number, crossing: number[], labelsAt?: number, lines: Line[] = []): Growth {
  let gap = 0;
  for (let at = first; at < view.lineCount && gap <= LONGEST_GAP; at++) {
    if (!view.seen[at]) continue;
    const counts = tally(view, at, crossing);
    const label = view.label(at, labelsAt);
    const detached = gap > 0 && lines.length > 0;
    if (counts.claim !== Claim.none) break;
    if (counts.signs > 0 && counts.numbers === 0 && counts.signs >= counts.texts) {
      const sign = relationIn(view.value(at, crossing.find((cell) => view.kind(at, cell) === Kind.sign) ?? 0));
      lines.push({ at, label, values: 0, sign });
      gap = 0;
      continue;
    }
    if (isLabelLine(view, at, crossing, counts)) break;
    if (beginsAgain(view, lines, at, labelsAt)) return { lines, repeatsAt: at };
    if (label === "" && counts.values === 0) {
      gap++;
      continue;
    }
    if (counts.values === 0 && detached && (counts.texts > 0 || view.sheet.caption(label).hasRole)) {
      if (counts.texts > 0 || !view.sheet.caption(label).says("total", "flow")) break;
    } else if (counts.values > 0 && (label === "" || detached)) {
      if (!linesUp(view, at, crossing, counts, label !== "")) break;
      // Beyond a gap and right against another table's labels, it is that table's.
      const next = tally(view, at + 1, crossing);
      if (
        detached &&
        next.texts === crossing.length &&
        crossing.length > 1 &&
        tally(view, at + 2, crossing).numbers > 1
      )
        break;
    }
    lines.push({ at, label, values: counts.values, ...(detached && { detached }) });
    gap = 0;
  }
  return { lines };
}

/**
 * Looks back from a strip's first line, past the crossing strip's labels, for more labels and for lines of
 * numbers that stand outside them.
 */
export function growOutward(strip: Strip): void {
  const { view, cross } = strip;
  const crossing = cross.lines.filter((line) => !line.outside).map(({ at }) => at);
  const filled = cross.lines.filter(({ values }) => values > 0).length || crossing.length;
  const start = cross.labelsAt ?? strip.lines[0].at;
  let gap = 0;
  let touching = true;
  for (let at = start - 1; at >= Math.max(0, start - FARTHEST_LABELS) && gap <= LONGEST_GAP; at--) {
    const counts = tally(view, at, crossing);
    const isLabels =
      counts.texts > counts.numbers * 3 &&
      (counts.texts * 2 > filled || (view.direction === "columns" && view.isText(at, crossing[0]) && counts.texts > 1));
    if (isLabels && !touching) break;
    if (isLabels) cross.otherLabelsAt.push(at);
    else if (counts.values === 0) [gap, touching] = [gap + 1, false];
    else if (counts.claim === Claim.table && view.direction === "rows") break;
    else if (counts.claim === Claim.table || (counts.claim === Claim.line && touching && view.direction === "columns"))
      touching &&= gap === 0;
    else {
      const hasOwnLabels = !touching && tally(view, at - 1, crossing).texts * 2 > filled;
      const label = view.label(at, strip.labelsAt ?? crossing[0] - 1);
      if (hasOwnLabels || !linesUp(view, at, crossing, counts, label !== "")) break;
      strip.lines.unshift({ at, label, values: counts.values, outside: true });
      gap = 0;
    }
  }
}
