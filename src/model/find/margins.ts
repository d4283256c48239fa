import type { Line, Panel, Strip } from "./panel";
import { Kind } from "./sheet";
import { nearly, sumAlong, sumsByFormula, totalsUp } from "./sums";
import { QUANTITY } from "./words";

/** Margins are sought this far from each end of a strip. Only subtotals stand further in. */
const DEEPEST_MARGIN = 8;
const MOST_UNCAPTIONED_MARGINS = 3;

/** How sure it is that a line is no place. */
type Verdict = "place" | "likely margin" | "margin";

export interface SplitHints {
  /** The keys of names that lists elsewhere give quantities for. */
  knownPlaces: Set<string>;
  /** Whether margins may be inferred where nothing is captioned. */
  guess: boolean;
}

/** "Supply 1" beside "Supply 2" is a name. */
function hasSiblings(strip: Strip, index: number): boolean {
  const stem = (line?: Line): string | undefined =>
    line && /^(.*?)[ _#-]*(\d{1,3}|\b[A-Z]|\b[IVX]+)$/.exec(line.label)?.[1];
  const own = stem(strip.lines[index]);
  return own !== undefined && [-1, 1].some((step) => stem(strip.lines[index + step]) === own);
}

function judge(strip: Strip, index: number, isKnown: (line: Line) => boolean, labelled: boolean): Verdict {
  const { lines, cross, view } = strip;
  const line = lines[index];
  if (line.outside || line.sign || lines[index - 1]?.sign) return "margin";
  if (Math.min(index, lines.length - 1 - index) >= DEEPEST_MARGIN)
    return /total|summe/i.test(line.label) && view.sheet.caption(line.label).says("total") ? "margin" : "place";
  const first = cross.lines.find(({ at }) => view.isValue(line.at, at));
  if (first && sumsByFormula(strip, line, first)) return "margin";
  if (isKnown(line)) return "place";
  const own = view.sheet.caption(line.label);
  const caption = line.label === "" ? strip.caption(line) : own;
  if (caption.isPure && caption.says(...QUANTITY, "total") && !/^(max|cap)$/i.test(caption.text)) {
    return labelled || index > 0 || caption.says(...QUANTITY) ? "margin" : "place";
  }
  // Where places have no labels, a word at the first line is the table's title.
  if (!labelled && index === 0 && lines.length > 1) return "place";
  if (caption.hasRole && !hasSiblings(strip, index)) return "likely margin";
  if (index > 1 && lines[index + 1]?.sign) return "likely margin";
  const isOddOneOut = (line.label === "") === labelled;
  const isApart =
    line.detached &&
    index > 1 &&
    index >= lines.length - MOST_UNCAPTIONED_MARGINS &&
    !lines.slice(0, index).some((earlier) => earlier.detached) &&
    !labelled;
  return isOddOneOut || isApart ? "likely margin" : "place";
}

/** The longest stretch of places, carried on across subtotals and across single lines that only looked like margins. */
function chooseCore(strip: Strip, verdicts: Verdict[]): Line[] {
  const stretches: number[][] = [[]];
  const lastPlace = verdicts.lastIndexOf("place");
  verdicts.forEach((verdict, index) => {
    const stretch = stretches[stretches.length - 1];
    const isInside = stretch.length > 0 && index < lastPlace;
    const caption = isInside && verdict !== "place" ? strip.view.sheet.caption(strip.lines[index].label) : undefined;
    const isSubtotal =
      caption?.says("total") &&
      !caption.says(...QUANTITY) &&
      verdicts
        .slice(lastPlace)
        .some((later, step) => later !== "place" && strip.caption(strip.lines[lastPlace + step]).says("total"));
    if (isSubtotal) return;
    const goesOn = isInside && verdict === "likely margin" && verdicts[index + 1] === "place" && !caption?.isPure;
    if (verdict === "place" || goesOn) stretch.push(index);
    else if (stretch.length > 0) stretches.push([]);
  });
  const filled = (stretch: number[]): number =>
    stretch.reduce((sum, index) => sum + (strip.lines[index].values > 0 ? 1 : 0.01), 0);
  return stretches
    .reduce((best, stretch) => (filled(stretch) > filled(best) ? stretch : best))
    .map((index) => strip.lines[index]);
}

/** The crossing margins that could be quantities: each of this strip's places has a number in them. */
function quantityLines(strip: Strip): Line[] {
  const isFull = (line: Line): boolean =>
    strip.core.filter(({ at }) => strip.view.isValue(at, line.at)).length * 2 >= strip.core.length;
  const candidates = strip.cross.margins.filter(isFull);
  const captioned = candidates.filter((line) => strip.cross.caption(line).says(...QUANTITY));
  return captioned.length > 0 ? captioned : candidates;
}

/** Where a margin meets a crossing margin there is nothing, or a grand total. A place has its quantity there. */
function isCorner(strip: Strip, line: Line, quantity: Line): boolean {
  const held = strip.view.number(line.at, quantity.at);
  if (Number.isNaN(held)) return strip.view.kind(line.at, quantity.at) !== Kind.error;
  const own = sumAlong(
    strip,
    line,
    strip.cross.core.filter((across) => across !== quantity),
  );
  const other = sumAlong(
    strip.cross,
    quantity,
    strip.core.filter((place) => place !== line),
  );
  return nearly(held, own) || nearly(held, other);
}

/** A line that only looked like a margin is a place if it has a quantity of its own. */
function reclaim(strip: Strip, verdicts: Verdict[]): void {
  const quantities = quantityLines(strip);
  if (strip.core.length === 0 || quantities.length === 0) return;
  const isPlace = (index: number): boolean => {
    const line = strip.lines[index];
    // A quantity line comes after the places, so a line before a captioned one is not it.
    const isFollowed =
      verdicts[index + 1] === "margin" &&
      strip.caption(strip.lines[index + 1]).says(...QUANTITY) &&
      !strip.caption(line).isPure;
    return (
      verdicts[index] === "likely margin" &&
      quantities.every(
        (quantity) =>
          !isCorner(strip, line, quantity) ||
          (isFollowed &&
            line.label !== "" &&
            strip.view.number(line.at, quantity.at) > 0 &&
            !strip.caption(line).says("total", "flow")),
      )
    );
  };
  for (let index = strip.lines.indexOf(strip.core[0]) - 1; isPlace(index); index--)
    strip.core = [strip.lines[index], ...strip.core];
  for (let index = strip.lines.indexOf(strip.core[strip.core.length - 1]) + 1; isPlace(index); index++)
    strip.core = [...strip.core, strip.lines[index]];
}

function isFilled(strip: Strip, line: Line, except?: Line): boolean {
  const crossing = strip.cross.core.filter((across) => across !== except);
  return crossing.filter(({ at }) => strip.view.kind(line.at, at) === Kind.number).length * 2 > crossing.length;
}

/** Takes off an uncaptioned last line that adds up all the others. */
function peelTotal(strip: Strip): void {
  const [last, others] = [strip.core[strip.core.length - 1], strip.core.slice(0, -1)];
  const crossing = strip.cross.core;
  if (
    others.length > 1 &&
    crossing.length > 1 &&
    others.length + crossing.length > 4 &&
    totalsUp(strip, last, others, crossing)
  )
    strip.core = others;
}

/** Takes off the uncaptioned lines at either end that meet a crossing quantity line in a corner. */
function peelAtCorners(strip: Strip, isKnown: (line: Line) => boolean): void {
  const [quantity] = quantityLines(strip);
  const isCaptioned = strip.margins.some((line) => line.values > 0 && strip.caption(line).says(...QUANTITY));
  if (!quantity || isCaptioned) return;
  for (let peeled = 0; peeled < MOST_UNCAPTIONED_MARGINS && strip.core.length > 1; peeled++) {
    const mayBeTotal = strip.margins.every(({ values }) => values === 0) && !strip.cross.core.some(isKnown);
    const margin = [strip.core[strip.core.length - 1], strip.core[0]].find((line) => {
      const isEmptyCorner = !strip.view.isValue(line.at, quantity.at);
      return (
        !isKnown(line) &&
        isFilled(strip, line) &&
        (isEmptyCorner || (mayBeTotal && line !== strip.core[0] && isCorner(strip, line, quantity)))
      );
    });
    if (!margin) return;
    strip.core = strip.core.filter((line) => line !== margin);
  }
}

/** With no margin known, a filled row and a filled column that meet in a corner are the two quantities. */
function guessMargins(panel: Panel, isKnown: (line: Line) => boolean): void {
  const { rows, columns } = panel;
  if (!panel.isTable || panel.strips.some((strip) => quantityLines(strip).length > 0)) return;
  const ends = ({ core }: Strip): Line[] => [core[core.length - 1], core[0]].filter((line) => !isKnown(line));
  const corners = ends(rows).flatMap((row) => ends(columns).map((column) => ({ row, column })));
  const filled = corners.filter(({ row, column }) => isFilled(rows, row, column) && isFilled(columns, column, row));
  const corner =
    filled.find(({ row, column }) => rows.view.kind(row.at, column.at) === Kind.blank) ??
    filled.find(({ row, column }) => rows.view.kind(row.at, column.at) === Kind.number && isCorner(rows, row, column));
  if (!corner) return;
  rows.core = rows.core.filter((line) => line !== corner.row);
  columns.core = columns.core.filter((line) => line !== corner.column);
  panel.isGuessed = true;
}

/** Tells a panel's places from its margins, by captions, signs, formulas, sums and corners. */
export function splitMargins(panel: Panel, { knownPlaces, guess }: SplitHints): void {
  const columnKeys = new Set(panel.columns.keys());
  const onBothSides = new Set(panel.rows.keys().filter((key) => columnKeys.has(key)));
  const isKnown = ({ label }: Line): boolean => {
    const key = panel.sheet.key(label);
    return (
      key !== "" &&
      (knownPlaces.has(key) || (onBothSides.size > 1 && onBothSides.has(key) && !panel.sheet.caption(label).hasRole))
    );
  };
  const verdicts = panel.strips.map((strip) => {
    const named = strip.lines.filter((line) => line.label !== "" && !line.sign).length;
    const plain =
      named > DEEPEST_MARGIN
        ? named
        : strip.lines.filter((line) => line.label !== "" && !panel.sheet.caption(line.label).hasRole).length;
    const unnamed = strip.lines.filter((line) => line.label === "" && !line.sign && !line.outside).length;
    const labelled = unnamed === 0 || (plain > 1 && plain >= unnamed);
    const judged = strip.lines.map((_, index) => judge(strip, index, isKnown, labelled));
    strip.core = chooseCore(strip, judged);
    return judged;
  });
  panel.isGuessed = false;
  panel.strips.forEach((strip, index) => reclaim(strip, verdicts[index]));
  if (!panel.hasCore) return;
  for (const strip of panel.strips) peelTotal(strip);
  if (!guess) return;
  guessMargins(panel, isKnown);
  for (const strip of [panel.rows, panel.columns, panel.rows]) peelAtCorners(strip, isKnown);
}
