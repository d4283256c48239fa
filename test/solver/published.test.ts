import { sensitivity, solve, solveNetwork, walkthrough } from "../../src/solver";
import dantzig from "../cases/dantzig.json";
import published from "../cases/published.json";

const asPlan = ({ costs }, shipments) =>
  costs.map((row, i) => row.map((_, j) => shipments.find(({ from, to }) => from === i && to === j)?.amount ?? 0));

describe("Dantzig's example", () => {
  test("gives the paper's plan, potentials and every step of Table VII", () => {
    const result = solve(dantzig.problem);
    expect(result).toMatchObject({ totalCost: dantzig.totalCost, u: dantzig.u, v: dantzig.v, method: "dantzig" });
    expect(asPlan(dantzig.problem, result.shipments)).toEqual(dantzig.plan);
    const expected = dantzig.steps.map(({ z, M, theta, entering, leaving }) => ({ z, M, theta, entering, leaving }));
    expect([...result.steps]).toEqual(expected);
  });

  test("walks through Tables V and VI with their ε", () => {
    const { tableaux, ordenEpsilon, demand } = walkthrough(dantzig.problem);
    expect(tableaux.map(({ u, v }) => u.map((ui) => v.map((vj) => ui + vj)))).toEqual(
      dantzig.steps.map((s) => s.indirect),
    );
    expect(tableaux.map(({ theta }) => theta?.epsilon)).toEqual(dantzig.steps.map((step) => step.thetaEpsilon));
    expect(tableaux[0].cells.map(({ amount, epsilon }) => `${amount},${epsilon}`).join(" ")).toBe(
      "1,1 2,-1 3,0 0,2 3,-2 2,0 2,3",
    );
    expect(tableaux[0].loop.map(({ from, to, sign }) => `${from}${to}:${sign}`)).toEqual([
      "13:1",
      "23:-1",
      "22:1",
      "12:-1",
    ]);
    expect(demand.at(-1)).toEqual({ amount: 2, epsilon: 3 });
    expect(ordenEpsilon).toBe(0.1);
  });
});

describe.each(["dantzig", "fast"])("by the %s method", (method) => {
  test.each(published)("$name has its published answer", ({ problem, network, expect: answer }) => {
    expect(problem ? solve(problem, { method }) : solveNetwork(network, { method })).toMatchObject(answer);
  });

  test.each(published.filter((entry) => entry.publishedStarts))("$name has its published starts", (entry) => {
    for (const [start, z] of Object.entries(entry.publishedStarts)) {
      expect(solve(entry.problem, { method, start }).steps.at(0).z).toBe(z);
    }
  });
});

test("sensitivity matches a report of Excel's Solver, but for the two ranges that over-delivery limits there", () => {
  const {
    problem,
    publishedPlan,
    publishedSensitivity: report,
  } = published.find((entry) => entry.publishedSensitivity);
  const result = solve(problem);
  const found = sensitivity(problem, result);
  const limits = (values) => values.map((value) => (Array.isArray(value) ? limits(value) : (value ?? Infinity)));

  expect(asPlan(problem, result.shipments)).toEqual(publishedPlan);
  expect(found.reducedCost).toEqual(report.reducedCost);
  expect(found.costIncrease).toEqual(limits(report.costIncrease));
  const decreases = limits(report.costDecrease);
  decreases[1][1] = decreases[2][3] = Infinity;
  expect(found.costDecrease).toEqual(decreases);
  for (const side of ["supply", "demand"]) {
    expect(found[side].map(({ price }) => price)).toEqual(report[`${side}Shadow`]);
    expect(found[side].map(({ increase }) => increase)).toEqual(limits(report[`${side}Increase`]));
    expect(found[side].map(({ decrease }) => decrease)).toEqual(report[`${side}Decrease`]);
  }
});
