export { costCurve, networkCostCurve, networkSensitivity, sensitivity, solve, solveNetwork } from "./solver";
export { InputError, type InputPlace, ProofError, walkthrough } from "./solver";
export type * from "./solver/types";
