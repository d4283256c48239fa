// Sizes at which the fast method's estimates, shortlists and SIMD loops all come into play.
import { FAMILIES, sparseNetwork, toProblem, VARIANTS } from "../../tools/bench/instances";
import { solve, solveNetwork } from "../../src/solver";
import { auditLog } from "./audit";
import { highsOptimum } from "../../tools/bench/highs";

const SHAPES = [
  [169, 144],
  [49, 625],
  [400, 25],
  [3, 1500],
  [1700, 4],
];
const cases = Object.keys(FAMILIES).flatMap((family, index) =>
  Object.keys(VARIANTS).map((variant, turn) => ({ family, variant, shape: SHAPES[(index + turn) % SHAPES.length] })),
);
const problemOf = ({ family, variant, shape: [m, n] }) => toProblem({ family, variant, m, n, seed: m + n });

test.each(cases)("the two methods agree on $family, $variant, $shape", (entry) => {
  const problem = problemOf(entry);
  const [fast, dantzig] = [solve(problem), solve(problem, { method: "dantzig" })];
  expect(fast).toMatchObject({ status: "optimal", method: "fast", totalCost: dantzig.totalCost });
  auditLog(fast);
});

test.each(["random", "regional"])("a %s network of 600 places agrees with HiGHS", async (layout) => {
  const network = sparseNetwork(layout, 600, 5);
  expect(solveNetwork(network).totalCost).toBeCloseTo((await highsOptimum(network)).totalCost, 3);
});

test("a host without SIMD gets the same plans, potentials and steps", () => {
  const answers = (solver) =>
    JSON.stringify([
      ...cases.map((entry) => solver.solve(problemOf(entry))),
      solver.solveNetwork(sparseNetwork("random", 300, 1)),
    ]);
  const withSimd = answers({ solve, solveNetwork });
  const validate = jest.spyOn(WebAssembly, "validate").mockReturnValue(false);
  return jest.isolateModulesAsync(async () => {
    expect(answers(await import("../../src/solver")) === withSimd).toBe(true);
    expect(validate).toHaveBeenCalled();
    validate.mockRestore();
  });
});

test("what was solved before makes no difference to a plan", () => {
  const problem = problemOf({ family: "image", variant: "surplus", shape: [144, 144] });
  const first = JSON.stringify(solve(problem));
  for (const entry of cases) {
    solve(problemOf(entry));
    expect(JSON.stringify(solve(problem)) === first).toBe(true);
  }
});
