import type { Model, Notice } from "../../model/model";
import {
  alternativeSheet,
  describePlan,
  formatNumber,
  potentialsSheet,
  sensitivitySheet,
  shippingSheet,
  stepsSheet,
  walkthroughSheet,
  type Analysed,
  type Plan,
  type Solved,
} from "../../report";
import type { ReportSheet } from "../../report/sheet";
import { walkthrough } from "../../solver";
import { MAX_WALKTHROUGH_ROUTES } from "../../solver/limits";
import { refusal } from "../notices";
import type { PlanOptions } from "../options";
import type { Outcome, PlanChange } from "../outcome";
import { timed, type Timings } from "../timings";
import type { TaskControl } from "../workbook";
import { analyse, hasPlan, solveModel, warmStartOf, type WarmStart } from "./solveModel";
import { changeBetween, summarise } from "./summary";

/** Up to this size the analysis is instant, so its findings are shown without being asked for. */
const ANALYSED_UNASKED = 10_000;

/** A plan to measure the next one against, and to start it from. */
export interface Baseline {
  plan: Plan;
  warm: WarmStart;
}

export interface PlanRequest {
  model: Model;
  options: PlanOptions;
  /** With no full solution, give the cheapest plan that ships the most. */
  partial?: boolean;
  warm?: WarmStart;
  /** The plan to measure the change from. Without `warm`, its model may have had other lanes. */
  before?: Plan;
  withSheets: boolean;
  /** Add the Alternative sheet, if there is such a plan. */
  withAlternative?: boolean;
  locale?: string;
}

export interface PlanAnswer {
  outcome: Outcome;
  /** Null with no plan. */
  baseline: Baseline | null;
  change: PlanChange | null;
  sheets: ReportSheet[];
  timings: Timings;
}

const sizeOf = (model: Model): number => (model.kind === "table" ? model.problem.costs : model.network.lanes).length;

function whyNoWalkthrough({ model, result }: Solved): Notice | null {
  const say = (why: string): Notice => ({ code: "noWalkthrough", message: `No walkthrough: ${why}.`, areas: [] });
  if (model.kind === "network") return say("it is drawn for tables, and this is a network");
  if (result.partial) return say("it is drawn only for a problem with a full solution");
  if (sizeOf(model) > MAX_WALKTHROUGH_ROUTES) return say(`it is drawn for up to ${MAX_WALKTHROUGH_ROUTES} routes`);
  return null;
}

function sheetsOf(solved: Solved | Analysed, { options, withAlternative, locale }: PlanRequest): ReportSheet[] {
  const sheets = [shippingSheet(solved, locale), potentialsSheet(solved), stepsSheet(solved)];
  if (options.sensitivity && "sensitivity" in solved) sheets.push(sensitivitySheet(solved));
  if (options.walkthrough && solved.kind === "table" && !whyNoWalkthrough(solved)) {
    const tables = walkthrough(solved.model.problem, { start: options.start });
    sheets.push(walkthroughSheet(solved.model, tables, options.epsilon === "orden" ? "number" : "symbol", locale));
  }
  const other = withAlternative && "sensitivity" in solved && alternativeSheet(solved);
  return other ? [...sheets, other] : sheets;
}

/** Solves a model, and makes its summary and its sheets. */
export function plan(request: PlanRequest, progress?: TaskControl["onProgress"]): PlanAnswer {
  const { model, options, partial, warm, before, locale } = request;
  const timings = {};
  const onProgress = ({ steps }: { steps: number }): void =>
    progress?.({ text: `Solving: ${formatNumber(steps, locale)} steps so far` });
  progress?.({ text: "Solving" });
  const answer = timed(timings, "solve", () =>
    solveModel(model, { method: options.method, start: options.start, partial, warm, locale, onProgress }),
  );
  if (!hasPlan(answer)) return { outcome: answer, baseline: null, change: null, sheets: [], timings };

  progress?.({ text: "Preparing the results" });
  return timed(timings, "report", () => {
    const asked = options.sensitivity || request.withAlternative;
    const analysable = !answer.result.partial && (asked || sizeOf(model) <= ANALYSED_UNASKED);
    const solved = analysable ? analyse(answer) : answer;
    const named = describePlan(solved);
    const outcome = summarise(solved, named, locale);
    const noWalkthrough = options.walkthrough && whyNoWalkthrough(solved);
    if (noWalkthrough) outcome.warnings.push(noWalkthrough);
    if (options.sensitivity && !analysable) {
      const message = "No Sensitivity sheet: prices and ranges need a problem with a full solution.";
      outcome.warnings.push({ code: "noSensitivity", message, areas: [] });
    }
    return {
      outcome,
      baseline: { plan: named, warm: warmStartOf(solved) },
      change: before ? changeBetween(before, named, { sameLanes: warm !== undefined }) : null,
      sheets: request.withSheets ? sheetsOf(solved, request) : [],
      timings,
    };
  });
}

/** Another plan with the same total as the baseline's, which a warm start keeps. */
export function alternative({ model, baseline }: { model: Model; baseline: Baseline }): {
  change: PlanChange;
  sheet: ReportSheet;
} {
  const answer = solveModel(model, { warm: baseline.warm });
  const analysed = hasPlan(answer) ? analyse(answer) : null;
  const sheet = analysed && alternativeSheet(analysed);
  if (!analysed || !sheet) throw refusal("noAlternative", "No other plan has the same total.");
  const other = { ...analysed, result: { ...analysed.result, shipments: analysed.sensitivity.alternative } } as Solved;
  return { change: changeBetween(baseline.plan, describePlan(other), { sameLanes: true }), sheet };
}
