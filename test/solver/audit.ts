// Checks a result against its problem, as a user with a calculator would.
import assert from "node:assert/strict";
import { asNetwork, exactOptimum, units } from "./oracle";

export function assertNear(actual, expected, size = 0, what = "value") {
  const isNear = actual === expected || Math.abs(actual - expected) <= 1e-9 * Math.max(size, Math.abs(expected), 1e-3);
  assert.ok(isNear && (actual === expected || Number.isFinite(expected)), `${what}: ${actual}, expected ${expected}`);
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

export function auditLog({ steps, totalCost }, sense = "min") {
  const all = [...steps];
  assert.deepEqual(all.at(-1), { z: totalCost, M: 0 });
  all.slice(0, -1).forEach(({ z, M, theta, seekingFeasible }, index) => {
    assertNear(all[index + 1].z, z - M * theta, Math.abs(z) + Math.abs(M * theta), "z' = z − Mθ");
    assert.ok(theta >= 0);
    assert.ok(!seekingFeasible || index === 0 || all[index - 1].seekingFeasible, "feasibility is not lost again");
  });
  return all.slice(0, -1).every(({ M, seekingFeasible }) => seekingFeasible || (sense === "max" ? M < 0 : M > 0));
}

export function auditPlan(problem, result) {
  const { shipments, unused, unmet } = result;
  const size = 1e-4 * (sum(problem.supply) + sum(problem.demand));
  const through = (end, index) => sum(shipments.filter((route) => route[end] === index).map(({ amount }) => amount));
  problem.supply.forEach((amount, i) => {
    assertNear(through("from", i) + unused[i], amount, size, "supply");
    assert.ok(through("from", i) >= (problem.originMinimum?.[i] ?? 0) - 1e-9 * size);
  });
  problem.demand.forEach((amount, j) => assertNear(through("to", j) + unmet[j], amount, size, "demand"));
  assert.ok(result.partial || sum(unused) === 0 || sum(unmet) === 0);
  problem.costs.forEach((row, i) =>
    row.forEach((cost, j) => {
      const amount = shipments.find(({ from, to }) => from === i && to === j)?.amount ?? 0;
      assert.ok(cost !== null || amount === 0);
      assert.ok(amount >= (problem.minimum?.[i][j] ?? 0) - 1e-9 * size);
      assert.ok(amount <= (problem.capacity?.[i][j] ?? Infinity) + 1e-9 * size);
    }),
  );
}

export function auditPotentials(problem, { shipments, u, v, unused, unmet }) {
  const sign = problem.sense === "max" ? -1 : 1;
  problem.costs.forEach((row, i) =>
    row.forEach((cost, j) => {
      if (cost === null) return;
      const amount = shipments.find(({ from, to }) => from === i && to === j)?.amount ?? 0;
      const reduced = sign * (cost - u[i] - v[j]) + (problem.originCost?.[i] ?? 0);
      const slack = 1e-9 * (1 + Math.abs(u[i]) + Math.abs(v[j]));
      if (amount < (problem.capacity?.[i][j] ?? Infinity)) assert.ok(reduced >= -slack, `route ${i},${j} would gain`);
      if (amount > (problem.minimum?.[i][j] ?? 0)) assert.ok(reduced <= slack, `route ${i},${j} loses`);
    }),
  );
  unused.forEach((amount, i) => assert.ok(amount === 0 || u[i] === 0 || problem.originMinimum?.[i] > 0));
  unmet.forEach((amount, j) => assert.ok(amount === 0 || v[j] === 0));
  if (sum(unused) + sum(unmet) === 0) assert.equal(Math.max(...u.map((price) => sign * price)) + 0, 0);
}

/** The exact cost of a table's plan, in the oracle's units. Undefined if some amount is too long for a double. */
function exactTotal(problem, { shipments }, { costScale, quantityScale }) {
  if (shipments.some(({ amount }) => amount >= 2 ** 53)) return undefined;
  const extra = (from) => (problem.sense === "max" ? -1 : 1) * (problem.originCost?.[from] ?? 0);
  return shipments.reduce(
    (total, { from, to, amount }) =>
      total +
      (units(problem.costs[from][to], costScale) + units(extra(from), costScale)) * units(amount, quantityScale),
    0n,
  );
}

/** The whole audit, against the exact oracle. The plan itself must be optimal to the last cent, whatever the total. */
export function auditTable(problem, result, kind) {
  const expected = exactOptimum(asNetwork(problem), kind);
  assert.equal(result.status, expected.status);
  if (result.status !== "optimal") return assert.ok(result.cut.required >= result.cut.possible);
  assertNear(result.totalCost, expected.totalCost, 0, "total");
  assert.equal(exactTotal(problem, result, kind) ?? expected.total, expected.total);
  auditPlan(problem, result);
  auditPotentials(problem, result);
  auditLog(result);
}

export function auditNetwork(network, result, kind) {
  const expected = exactOptimum(network, kind);
  assert.equal(result.status, expected.status);
  if (result.status !== "optimal") return;
  const size = sum(result.shipments.map(({ lane, amount }) => Math.abs(network.lanes[lane].cost * amount)));
  assertNear(result.totalCost, expected.totalCost, 1e-4 * size, "total");
  const moved = sum(result.shipments.map(({ amount }) => amount)) + sum(network.nodes.map(({ net }) => Math.abs(net)));
  network.nodes.forEach(({ name, net }, index) => {
    const through = (end) => sum(result.shipments.filter((lane) => lane[end] === name).map(({ amount }) => amount));
    assertNear(through("from") - through("to") + result.unused[index] - result.unmet[index], net, 1e-4 * moved, name);
  });
  auditLog(result);
}

/** Runs a check on each seed, and names the one that fails. */
export function forSeeds(seeds, check) {
  for (const seed of seeds) {
    try {
      check(seed);
    } catch (error) {
      error.message = `seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}
