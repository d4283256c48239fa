import type { SourceResult } from "../../planning/solveSource";

export type Answer = Extract<SourceResult, { status: "answered" }>;

export function answerAsJson({ outcome, shipments, read, warnings, unused, unmet }: Answer, notes: string[]): string {
  const solved = outcome.status === "optimal";
  const details = solved
    ? { sense: outcome.sense, unused, unmet, sheetPlan: outcome.sheetPlan?.check ?? undefined }
    : { message: outcome.message };
  const answer = {
    status: solved && outcome.partial ? "partial" : outcome.status,
    totalCost: solved ? outcome.total : null,
    shipments,
    read,
    warnings: warnings.map(({ message }) => message),
    ...details,
    notes,
  };
  return JSON.stringify(answer, null, 2);
}
