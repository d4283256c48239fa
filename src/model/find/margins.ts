import type { Line, Panel, Strip } from "./panel";
import { Kind } from "./sheet";
import { nearly, sumAlong, sumsByFormula, totalsUp } from "./sums";
import { type Caption, PRICE, QUANTITY } from "./words";

/** Margins are sought this far from each end of a strip. Only subtotals stand further in. */
const DEEPEST_MARGIN = 8;
const MOST_UNCAPTIONED_MARGINS = 3;
const SAMPLE = 20;

/** How sure it is that a line is no place. */
type Verdict = "place" | "likely margin" | "margin";

export interface SplitHints {
  /** The keys of names that lists elsewhere give quantities for. */
  knownPlaces: Set<string>;
  /** The keys of labels that stand in more than one panel. */
  sharedNames: Set<string>;
  /** Whether margins may be inferred where nothing is captioned. */
  guess: boolean;
}

/** "Supply 1" beside "Supply 2", or "Demand North" beside "Demand South", is a name. */
function hasSiblings({ lines, view }: Strip, index: number): boolean {
  const stem = (line?: Line): string | undefined =>
    line && !view.sheet.caption(line.label).isPure ? /^\p{L}+(?=[ _#-]*\S)/u.exec(line.label)?.[0] : undefined;
  const own = stem(lines[index]);
  return (
    own !== undefined && view.sheet.caption(own).hasRole && [-1, 1].some((step) => stem(lines[index + step]) === own)
  );
}

/** No place is called "Demand" or "Total", though someone may be called Max. */
function isFirmCaption(caption: Caption): boolean {
  return caption.isPure && caption.says(...QUANTITY, "total") && !/^(max|cap)$/i.test(caption.text);
}

function mayBeName(caption: Caption): boolean {
  const isOneWord = !caption.text.includes(" ") && caption.says("flow", "capacity") && !isFirmCaption(caption);
  return caption.hasRole && !caption.says(...PRICE, "total", "minimum", "fixed") && (!caption.isPure || isOneWord);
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
  if (isFirmCaption(caption)) {
    return labelled || index > 0 || (caption.says(...QUANTITY) && cross.lines.length > 1) ? "margin" : "place";
  }
  // Where places have no labels, a word at the first line is the table's title.
  if (
    !labelled &&
    lines.length > 1 &&
    (index === 0 || (lines[index + 1]?.label === "" && lines[index - 1].label !== "" && !caption.says(...QUANTITY)))
  )
    return "place";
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

/** The longest stretch of places. It runs on across subtotals, and across lines that only looked like margins. */
function chooseCore(strip: Strip, verdicts: Verdict[]): Line[] {
  const { lines } = strip;
  const lastPlace = verdicts.lastIndexOf("place");
  const isTotal = (line: Line): boolean => strip.caption(line).says("total") && !strip.caption(line).says(...QUANTITY);
  const hasSubtotals = lines.slice(lastPlace + 1).some(isTotal);
  const stretches: Line[][] = [[]];
  lines.forEach((line, index) => {
    const stretch = stretches[stretches.length - 1];
    const isInside = stretch.length > 0 && index < lastPlace;
    if (verdicts[index] === "place") stretch.push(line);
    else if (isInside && hasSubtotals && isTotal(line)) return;
    else if (isInside && verdicts[index] === "likely margin" && !lines[index + 1].sign) stretch.push(line);
    else if (stretch.length > 0) stretches.push([]);
  });
  const weight = (stretch: Line[]): number => stretch.reduce((sum, { values }) => sum + (values > 0 ? 1 : 0.01), 0);
  return stretches.reduce((best, stretch) => (weight(stretch) > weight(best) ? stretch : best));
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
  const held = (at: Line): number => strip.view.number(at.at, quantity.at);
  if (Number.isNaN(held(line))) return strip.view.kind(line.at, quantity.at) !== Kind.error;
  const others = strip.core.filter((place) => place !== line);
  if (others.length < 2 || line.at < others[0].at) return false;
  const crossing = strip.cross.core.filter((across) => across !== quantity);
  const addsUp = (at: Line): boolean => nearly(held(at), sumAlong(strip, at, crossing));
  // In a plan every line adds up to its quantity, so there that says nothing.
  return nearly(held(line), sumAlong(strip.cross, quantity, others)) || (addsUp(line) && !others.some(addsUp));
}

function sampleOf({ view, cross }: Strip, lines: Line[]): number[] {
  const numbers = lines
    .slice(0, SAMPLE)
    .flatMap(({ at }) => cross.core.slice(0, SAMPLE).map((across) => view.number(at, across.at)));
  return numbers.filter((number) => !Number.isNaN(number));
}

/** Quantities are mostly far larger than costs, and whole. */
function areAlike(numbers: number[], costs: number[]): boolean {
  const onlyCostsHaveCents =
    numbers.every(Number.isInteger) && costs.filter((cost) => !Number.isInteger(cost)).length * 2 > costs.length;
  return !onlyCostsHaveCents && Math.max(0, ...numbers) <= 4 * Math.max(0, ...costs);
}

/** "Army Supply Depot" and "Max" may be names, if their numbers are like their neighbours'. */
function blendsIn(strip: Strip, line: Line): boolean {
  const caption = strip.view.sheet.caption(line.label);
  const crossing = strip.cross.core.slice(0, SAMPLE);
  const [own, others] = [sampleOf(strip, [line]), sampleOf(strip, strip.core)];
  const [most, ownMost] = [Math.max(0, ...others), Math.max(0, ...own)];
  if (!mayBeName(caption) || (strip.core.length > 1 && totalsUp(strip, line, strip.core, crossing))) return false;
  return most === 0 ? ownMost === 0 && !caption.isPure : areAlike(own, others) && (ownMost > 0 || !caption.isPure);
}

/** Takes back the lines at either end that only looked like margins. */
function reclaim(strip: Strip, verdicts: Verdict[], isPlace: (line: Line) => boolean): void {
  const { lines, core } = strip;
  if (core.length === 0) return;
  const passes = (index: number): boolean => verdicts[index] === "likely margin" && isPlace(lines[index]);
  for (let index = lines.indexOf(core[0]) - 1; passes(index); index--) strip.core = [lines[index], ...strip.core];
  for (let index = lines.indexOf(core[core.length - 1]) + 1; passes(index); index++)
    strip.core = [...strip.core, lines[index]];
}

function hasOwnQuantity(strip: Strip, line: Line): boolean {
  const quantities = quantityLines(strip);
  const isTotal = (other: Line): boolean => strip.view.sheet.caption(other.label).says("total");
  const isSubtotal = isTotal(line) && strip.margins.filter(isTotal).length > 1;
  return !isSubtotal && quantities.length > 0 && quantities.every((quantity) => !isCorner(strip, line, quantity));
}

function isFilled(strip: Strip, line: Line, except?: Line): boolean {
  const crossing = strip.cross.core.filter((across) => across !== except);
  return crossing.filter(({ at }) => strip.view.kind(line.at, at) === Kind.number).length * 2 > crossing.length;
}

/** Its caption or its numbers set it apart from the other lines, of which one more may be a margin. */
function standsOut(strip: Strip, line: Line): boolean {
  const others = sampleOf(
    strip,
    strip.core.filter((other) => other !== line),
  ).sort((a, b) => a - b);
  const costs = strip.cross.margins.length > 0 ? others : others.slice(0, -strip.core.length);
  return strip.caption(line).says(...QUANTITY) || !areAlike(sampleOf(strip, [line]), costs);
}

/** Takes off the one line that no other panel names, where the places across from it have no quantity. */
function peelStranger(strip: Strip, { knownPlaces, sharedNames }: SplitHints): void {
  const { core, cross } = strip;
  const strangers = core.filter((line) => !sharedNames.has(strip.key(line)));
  const [stranger] = strangers;
  if (strangers.length !== 1 || core.length < 3 || (stranger !== core[0] && stranger !== core[core.length - 1])) return;
  if (
    quantityLines(cross).length > 0 ||
    cross.core.some((line) => knownPlaces.has(cross.key(line))) ||
    !isFilled(strip, stranger)
  )
    return;
  strip.core = core.filter((line) => line !== stranger);
  strip.panel.isGuessed = true;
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
        (isEmptyCorner || (mayBeTotal && isCorner(strip, line, quantity) && standsOut(strip, line)))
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
  // A blank in any corner may be a missing route. The usual corner is given the benefit of the doubt.
  const isUsual = ({ row, column }: (typeof corners)[number]): boolean =>
    row !== rows.core[0] && column !== columns.core[0];
  const filled = corners.filter(
    ({ row, column }) =>
      isFilled(rows, row, column) &&
      isFilled(columns, column, row) &&
      (isUsual({ row, column }) || (standsOut(rows, row) && standsOut(columns, column))),
  );
  const corner =
    filled.find(({ row, column }) => rows.view.kind(row.at, column.at) === Kind.blank) ??
    filled.find(({ row, column }) => rows.view.kind(row.at, column.at) === Kind.number && isCorner(rows, row, column));
  if (!corner) return;
  rows.core = rows.core.filter((line) => line !== corner.row);
  columns.core = columns.core.filter((line) => line !== corner.column);
  panel.isGuessed = true;
}

/** The lines that have a quantity of their own, as the entries of a list do. They are places wherever they appear. */
export function placesWithQuantities(strip: Strip): Line[] {
  const { cross, view } = strip;
  const isList =
    cross.core.length + Math.min(cross.margins.length, 1) <= 1 && strip.core.length * 2 > strip.lines.length;
  const [quantity] = isList ? cross.lines.filter(({ values }) => values > 1) : quantityLines(strip);
  if (!quantity || strip.lines.length < 2) return [];
  const lines = isList ? strip.lines.filter((line) => !isFirmCaption(view.sheet.caption(line.label))) : strip.core;
  const isTotal = (line: Line): boolean =>
    line === lines[lines.length - 1] && view.isValue(line.at, quantity.at) && isCorner(strip, line, quantity);
  return lines.filter((line) => (isList || view.isValue(line.at, quantity.at)) && !isTotal(line));
}

/** Tells a panel's places from its margins, by captions, signs, formulas, sums and corners. */
export function splitMargins(panel: Panel, hints: SplitHints): void {
  const { knownPlaces, guess } = hints;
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
        : strip.lines.filter((line) => line.label !== "" && !panel.sheet.caption(line.label).isPure).length;
    const unnamed = strip.lines.filter((line) => line.label === "" && !line.sign && !line.outside).length;
    const labelled = unnamed === 0 || (plain > 1 && plain >= unnamed);
    const judged = strip.lines.map((_, index) => judge(strip, index, isKnown, labelled));
    const names = judged.includes("place")
      ? []
      : strip.lines.filter((line, index) => judged[index] !== "margin" && mayBeName(panel.sheet.caption(line.label)));
    strip.core = names.length > 1 ? names : chooseCore(strip, judged);
    return judged;
  });
  panel.isGuessed = false;
  for (const isPlace of [blendsIn, hasOwnQuantity]) {
    panel.strips.forEach((strip, side) => reclaim(strip, verdicts[side], (line) => isPlace(strip, line)));
  }
  if (!panel.hasCore) return;
  for (const strip of panel.strips) peelTotal(strip);
  if (!guess) return;
  guessMargins(panel, isKnown);
  for (const strip of [panel.rows, panel.columns, panel.rows]) peelAtCorners(strip, isKnown);
  if (panel.isTable) for (const strip of panel.strips) peelStranger(strip, hints);
}
