import { formatArea, overlaps } from "../address";
import { isDummy } from "../dummies";
import { plural } from "../messages";
import type { Notice } from "../model";
import { notice } from "../notice";
import type { ListSpec, TableSpec } from "../spec";
import type { Candidate, FindRequest } from "./candidate";
import type { CostTable } from "./families";
import { formulaAt, precedents } from "./formulas";
import { noteSettings, noteUnused, runsOn, unusedOffers } from "./leftovers";
import { matrixOf, type Member, sameNumbers } from "./lookAlikes";
import { listOf, type Offer, sameAmounts } from "./offers";
import type { Line, Panel, Strip } from "./panel";
import { bestOffers, Fit, fitOf, isMinimum, isUnitCost, leanOf, type Side } from "./quantities";
import { breaksBalanceRule, withSense } from "./sense";
import { nearly } from "./sums";
import type { Survey } from "./survey";
import { PRICE, QUANTITY } from "./words";

/** One way to read a cost table, while it is put together. */
interface Draft {
  survey: Survey;
  table: CostTable;
  /** 0 when its rows are the origins, 1 when its columns are. */
  origins: number;
  supply?: Offer;
  demand?: Offer;
  spec: TableSpec;
  used: Offer[];
  panels: Panel[];
  notices: Notice[];
  doubts: Notice[];
}

function distanceBetween(a: Panel, b: Panel): number {
  const [first, second] = [a.area, b.area];
  return a.sheet === b.sheet ? Math.abs(first.row - second.row) + Math.abs(first.column - second.column) : Infinity;
}

/** Quantities on the same sheet come before those on others, and those beside another problem's costs come last. */
function choose(table: CostTable, offers: Offer[], side: Side): Offer[] {
  const { panel } = table.costs;
  const isAnotherProblem = (other: Panel): boolean =>
    table.rivals.includes(other) ||
    (!table.family.some((member) => member.panel === other) &&
      other.hasCore &&
      other.strips.every(({ margins }) => margins.length > 0) &&
      other.isTable);
  return bestOffers(offers, side, (offer) =>
    isAnotherProblem(offer.panel) ? 1.2 : offer.panel.sheet === panel.sheet ? 0 : 0.05,
  );
}

/** Notes and section headings line up with a table too. They have no numbers and no quantity. */
function placesWith(strip: Strip, quantity?: Offer): Line[] {
  const hasValue = (line: Line): boolean => strip.cross.core.some(({ at }) => strip.view.isValue(line.at, at));
  const lines = strip.core.filter(
    (line, index) => hasValue(line) || isDummy(line.label) || (quantity && !Number.isNaN(quantity.amounts[index])),
  );
  return lines.length > 0 ? lines : strip.core;
}

function addLookAlikes({ survey, table, origins, spec, panels, notices }: Draft, kept: [Line[], Line[]]): void {
  const { costs, family, rivals } = table;
  const others = family
    .filter((member) => member !== costs)
    .sort((a, b) => distanceBetween(a.panel, costs.panel) - distanceBetween(b.panel, costs.panel) || 0);
  const isOwn = (member: Member): boolean =>
    rivals.every(
      (rival) =>
        distanceBetween(member.panel, costs.panel) <= distanceBetween(member.panel, rival) ||
        rival.sheet === costs.panel.sheet,
    );
  for (const member of others.filter(isOwn)) {
    const { purpose, panel } = member;
    const matrix = matrixOf(member, origins);
    if ((purpose === "capacity" || purpose === "minimum") && !spec[purpose]) {
      spec[purpose] = matrix;
      panels.push(panel);
      notices.push(notice("usedTable", [matrix.values], [member.title?.text ?? "", purpose]));
    } else if (purpose === "plan" && (member.isEvident || !spec.plan)) {
      const [rows, columns] = kept.map((lines, side) =>
        costs.lines[side].flatMap((line, index) => (line && lines.includes(line) && member.lines[side][index]) || []),
      );
      const isWhole = rows.length === kept[0].length && columns.length === kept[1].length;
      const isTyped = !formulaAt(survey.snapshot, matrix.values) && !member.title?.says("spend", "minimum", "capacity");
      if (isWhole && isTyped && !spec.plan) spec.plan = matrixOf(member, origins, [rows, columns]);
      panels.push(panel);
    } else if (purpose !== "spend" && !rivals.includes(panel) && !sameNumbers(costs, member)) {
      notices.push(notice("unusedTable", [matrix.values], [member.title?.text ?? ""]));
    }
  }
}

function addOriginTerms({ survey, table, origins, spec, used, notices, doubts }: Draft): void {
  const offers = table.offers[origins].filter(
    (offer) =>
      !used.includes(offer) && !offer.isLoose && offer.amounts.some(Boolean) && !table.rivals.includes(offer.panel),
  );
  const inCosts = precedents(survey.snapshot, spec.costs.values);
  for (const [key, what, test] of [
    ["originCost", "cost of each unit", isUnitCost],
    ["originMinimum", "least amount", isMinimum],
  ] as const) {
    const [offer, ...rest] = offers.filter((candidate) => test(candidate) && candidate.sums === "no");
    if (!offer) continue;
    const list = listOf(offer);
    used.push(offer);
    if (inCosts.some((area) => overlaps(area, list.values))) continue;
    spec[key] = list;
    notices.push(notice("usedLine", [list.values], [offer.caption.text, what]));
    const mayBeIncluded = key === "originCost" && table.costs.title?.says("total", "supply", "profit");
    if (mayBeIncluded || rest.some((other) => !sameAmounts(other, offer)))
      doubts.push(notice("isItMeant", [list.values], [`an origin's ${what}`]));
  }
}

/** Guessed margins look like more costs when they are of the costs' size, and nothing else sets them apart. */
function looksLikeCosts({ table, supply, demand }: Draft): boolean {
  const { panel } = table.costs;
  const offers = [supply, demand].filter((offer) => offer !== undefined).filter((offer) => offer.panel === panel);
  if (!panel.isGuessed || offers.every(({ caption }) => caption.says(...QUANTITY))) return false;
  // Numbers along the top and the left, with no words there, are as likely to be labels.
  if (offers.some(({ line, strip }) => line.at < strip.cross.core[0].at && !strip.isLabelled)) return true;
  const totals = offers.map(({ amounts }) => amounts.reduce((sum, amount) => sum + (amount || 0), 0));
  if (totals.length === 2 && nearly(totals[0], totals[1])) return false;
  const sample = panel.rows.core
    .slice(0, 30)
    .flatMap((row) => panel.columns.core.slice(0, 30).map(({ at }) => panel.rows.view.number(row.at, at)))
    .filter((cost) => !Number.isNaN(cost));
  const mean = sample.reduce((sum, cost) => sum + cost, 0) / sample.length;
  const ratios = offers.map(({ amounts }, index) => totals[index] / amounts.length / mean);
  const onlyCostsHaveCents =
    sample.filter((cost) => !Number.isInteger(cost)).length * 2 > sample.length &&
    offers.every(({ amounts }) => amounts.every(Number.isInteger));
  return !onlyCostsHaveCents && !ratios.every((ratio) => ratio > 2.5) && !ratios.every((ratio) => ratio < 0.2);
}

function addDoubts(draft: Draft): void {
  const { table, supply, demand, spec, used, panels, notices, doubts } = draft;
  const { costs } = table;
  for (const [side, offer] of [
    ["supply", supply],
    ["demand", demand],
  ] as const) {
    if (!offer) continue;
    const isEchoed =
      offer.sums === "by value" &&
      table.offers
        .flat()
        .some(
          (other) =>
            other.panel === offer.panel && other.strip === offer.strip && other !== offer && sameAmounts(other, offer),
        );
    const isRoute =
      offer.panel.isTable &&
      offer.strip.cross.core.includes(offer.line) &&
      !offer.caption.isPure &&
      offer.strip.cross.core.length > 2;
    if ((fitOf(offer, side) < Fit.plain && !isEchoed) || isRoute || runsOn(offer, used) || looksLikeCosts(draft))
      doubts.push(notice("isItMeant", [listOf(offer).values], [`the ${side}`]));
  }
  if (costs.isEvident) doubts.push(notice("looksLikeAPlan", [spec.costs.values], []));
  for (const offer of table.offers.flatMap((offers) =>
    unusedOffers(
      offers.filter(({ panel }) => !table.rivals.includes(panel)),
      used,
      panels,
    ),
  )) {
    notices.push(noteUnused(offer));
    // With no caption to say otherwise, a line of the table itself may be one more place.
    const mayBePlace =
      offer.panel === costs.panel &&
      !offer.caption.isPure &&
      !offer.line.outside &&
      !offer.caption.says(...PRICE, "fixed");
    const { cross } = offer.strip;
    const isNextToPlaces = [cross.core[0], cross.core[cross.core.length - 1]].some(
      (end) => Math.abs(cross.lines.indexOf(end) - cross.lines.indexOf(offer.line)) === 1,
    );
    const hasQuantity = used.some(
      (quantity) => quantity.strip === cross && cross.view.isValue(offer.line.at, quantity.line.at),
    );
    const isRival =
      offer.caption.says(table.offers[draft.origins].includes(offer) ? "supply" : "demand") &&
      !offer.caption.says(...PRICE, "minimum") &&
      !spec.assignment;
    if (mayBePlace && (isNextToPlaces || hasQuantity)) doubts.push(notice("isItAPlace", [listOf(offer).values], []));
    else if (isRival && offer.panel.sheet === costs.panel.sheet)
      doubts.push(notice("isItNeeded", [listOf(offer).values], []));
  }
}

function compose(
  survey: Survey,
  table: CostTable,
  origins: number,
  [supply, demand]: (Offer | undefined)[],
  request: FindRequest,
): Candidate[] {
  const { costs } = table;
  const { panel } = costs;
  const bySide = origins === 0 ? [supply, demand] : [demand, supply];
  const kept: [Line[], Line[]] = [placesWith(panel.rows, bySide[0]), placesWith(panel.columns, bySide[1])];
  const listFor = (offer: Offer): ListSpec =>
    listOf(offer.panel === panel ? { ...offer, entries: kept[offer.strip === panel.rows ? 0 : 1] } : offer);
  const assignment = !supply && !demand;
  const spec: TableSpec = {
    kind: "table",
    sense: "min",
    costs: matrixOf(costs, origins, kept),
    ...(supply && { supply: listFor(supply) }),
    ...(demand && { demand: listFor(demand) }),
    ...(assignment && { assignment }),
  };
  const used = [supply, demand].filter((offer) => offer !== undefined);
  const panels = [...new Set([panel, ...used.map((offer) => offer.panel)])];
  const draft: Draft = { survey, table, origins, supply, demand, spec, used, panels, notices: [], doubts: [] };
  addLookAlikes(draft, kept);
  addOriginTerms(draft);
  addDoubts(draft);
  const { notices, doubts } = draft;
  notices.push(...noteSettings(survey, panels, costs.purpose === "distances"));
  if (assignment && !request.assignment) doubts.unshift(notice("isItAnAssignment", [spec.costs.values], []));
  const size = `${plural(kept[origins].length, "origin")} × ${plural(kept[1 - origins].length, "destination")}`;
  const isPartial = used.length === 1;
  const isWeak =
    isPartial ||
    costs.isEvident ||
    (assignment
      ? !request.assignment
      : used.some((offer) => Math.max(fitOf(offer, "supply"), fitOf(offer, "demand")) < Fit.doubtful)) ||
    (!panel.isTable && used.some((offer) => offer.isLoose));
  const candidate = {
    spec,
    title: `Costs in ${formatArea(spec.costs.values)}, ${size}`,
    notices,
    doubts,
    panels,
    isPartial,
    isWeak,
  };
  return withSense(candidate, costs.title, spec.costs.values, request).map((sensed) => {
    const isEveryRouteAGain = (): boolean =>
      kept[0].every((row) => kept[1].every(({ at }) => panel.rows.view.number(row.at, at) >= 0));
    const differs = breaksBalanceRule(
      sensed.spec.sense,
      supply?.sign?.relation,
      demand?.sign?.relation,
      isEveryRouteAGain,
    );
    return differs
      ? { ...sensed, notices: [...sensed.notices, notice("otherSigns", [spec.costs.values], [])] }
      : sensed;
  });
}

/** The ways to read one table as the costs of a transportation problem. */
export function tableReadings(survey: Survey, table: CostTable, request: FindRequest): Candidate[] {
  const origins = leanOf(table.offers[0]) >= leanOf(table.offers[1]) ? 0 : 1;
  const supplies = request.assignment ? [] : choose(table, table.offers[origins], "supply");
  const demands = request.assignment ? [] : choose(table, table.offers[1 - origins], "demand");
  const pairs = (supplies.length > 0 ? supplies : [undefined]).flatMap((supply) =>
    (demands.length > 0 ? demands : [undefined]).map((demand) => [supply, demand]),
  );
  const isOneLine = ([supply, demand]: (Offer | undefined)[]): boolean =>
    supply !== undefined && supply.line === demand?.line && supply.entries[0] === demand.entries[0];
  const sound = pairs.filter((pair) => !isOneLine(pair) && (table.costs.panel.isTable || pair.every(Boolean)));
  return sound.flatMap((pair) => compose(survey, table, origins, pair, request));
}
