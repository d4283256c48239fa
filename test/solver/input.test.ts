import fc from "fast-check";
import { costCurve, InputError, sensitivity, solve, solveNetwork } from "../../src/solver";

const table = {
  costs: [
    [1, 2],
    [3, 4],
  ],
  supply: [1, 2],
  demand: [2, 1],
};
const network = {
  nodes: [
    { name: "a", net: 1 },
    { name: "b", net: -1 },
  ],
  lanes: [{ from: "a", to: "b", cost: 1 }],
};
const withLane = (part) => ({ ...network, lanes: [{ ...network.lanes[0], ...part }] });

function expectRefusal(run, text) {
  expect(run).toThrow(InputError);
  expect(run).toThrow(text);
}

test.each([
  [
    {
      costs: [
        [1, NaN],
        [3, 4],
      ],
    },
    "costs[0][1] is NaN",
  ],
  [{ costs: Float64Array.of(1, 2, -Infinity, 4) }, "costs[1][0] is -Infinity"],
  [
    {
      costs: [
        [1, "2"],
        [3, 4],
      ],
    },
    'costs[0][1] is "2"',
  ],
  [
    {
      costs: [
        [1, undefined],
        [3, 4],
      ],
    },
    "costs[0][1] is undefined",
  ],
  [{ costs: [[1, 2], [3]] }, "costs[1] has 1 items, but must have 2"],
  [{ costs: Float64Array.of(1, 2, 3) }, "costs has 3 items, but must have 4"],
  [
    {
      costs: [
        [1, 1e300],
        [3, 4],
      ],
    },
    "costs[0][1] is 1e+300, beyond the limit",
  ],
  [{ supply: [1, -2] }, "supply[1] is -2, but cannot be negative"],
  [{ supply: [1, Infinity] }, "supply[1] is Infinity"],
  [{ demand: [] }, "demand is empty"],
  [{ demand: "21" }, "demand is"],
  [{ sense: "maximise" }, 'sense is "maximise"'],
  [{ capacities: [] }, "capacities is not a field"],
  [
    {
      capacity: [
        [1, -1],
        [1, 1],
      ],
    },
    "capacity[0][1] is -1",
  ],
  [
    {
      capacity: [
        [1, 1],
        [1, 1],
      ],
      minimum: [
        [0, 0],
        [2, 0],
      ],
    },
    "minimum[1][0] is above the route's capacity",
  ],
  [
    {
      costs: [
        [1, null],
        [3, 4],
      ],
      minimum: [
        [0, 1],
        [0, 0],
      ],
    },
    "minimum[0][1] is set where there is no route",
  ],
  [{ originMinimum: [2, 0] }, "originMinimum[0] is above the origin's supply"],
  [{ supply: [1e25, 2], demand: [1e25, 1] }, "supply[1] is too small beside the total"],
  [{ supply: Array(5000).fill(1), demand: Array(5000).fill(1) }, "25,000,000 routes, beyond the limit of 16,000,000"],
])("a bad table is refused by place (%#)", (change, text) => expectRefusal(() => solve({ ...table, ...change }), text));

test("a NaN is found anywhere in a large table", () => {
  const ones = Array(301).fill(1);
  for (const index of [0, 4097, 301 * 301 - 1]) {
    const costs = new Float64Array(301 * 301).fill(2.5).fill(NaN, index, index + 1);
    expectRefusal(
      () => solve({ costs, supply: ones, demand: ones }),
      `costs[${Math.floor(index / 301)}][${index % 301}]`,
    );
  }
});

test.each([
  [{ metod: "fast" }, "options.metod is not an option"],
  [{ method: "quick" }, 'options.method is "quick"'],
  [{ start: "north" }, 'options.start is "north"'],
  [{ start: null }, "options.start is null"],
  [{ start: solve({ costs: [[1]], supply: [1], demand: [1] }) }, "options.start.u has 1 items"],
  [{ partial: "yes" }, "options.partial"],
  [{ locale: "not a locale" }, "options.locale"],
  [null, "options is null"],
])("bad options are refused by name (%#)", (options, text) => expectRefusal(() => solve(table, options), text));

test.each([
  [withLane({ to: "c" }), 'lanes[0] names "c"'],
  [withLane({ cost: NaN }), "lanes[0] has a cost that is NaN"],
  [withLane({ capacity: 1, minimum: 2 }), "lanes[0] has a minimum above its capacity"],
  [{ ...network, nodes: [...network.nodes, { name: "a", net: 0 }] }, 'nodes[2] repeats the name "a"'],
  [{ ...network, nodes: [{ name: "a" }] }, "nodes[0] has a net that is undefined"],
  [{ ...network, lanes: [null] }, "lanes[0] is null"],
])("a bad network is refused by place (%#)", (given, text) => expectRefusal(() => solveNetwork(given), text));

test.each([
  [{ of: "supply", from: 0, to: 1 }, "request.origin"],
  [{ of: "cost", origin: 0, destination: 2, from: 0, to: 1 }, "request.destination"],
  [{ of: "demand", destination: 0, from: -1, to: 1 }, "request.from"],
  [{ of: "demand", destination: 0, from: 2, to: 1 }, "request.from is above"],
  [{ from: 0, to: 1 }, "request.of"],
])("a bad curve request is refused by name (%#)", (request, text) =>
  expectRefusal(() => costCurve(table, request), text),
);

test("whatever is put in a field, the answer is a result or an InputError", () => {
  const junk = fc.oneof(
    fc.anything(),
    fc.array(fc.double(), { minLength: 2, maxLength: 2 }),
    fc.array(fc.array(fc.double(), { minLength: 2, maxLength: 2 }), { minLength: 2, maxLength: 2 }),
  );
  const fields = ["costs", "supply", "demand", "sense", "capacity", "minimum", "originCost", "originMinimum"];
  const outcome = (run) => {
    try {
      return run().status;
    } catch (error) {
      return error instanceof InputError ? "refused" : error;
    }
  };
  const check = (field, part, value) => {
    const runs = [
      () => solve({ ...table, [field]: value }),
      () => solve(table, { start: value }),
      () => solveNetwork(withLane({ [part]: value })),
    ];
    for (const run of runs) expect(["optimal", "infeasible", "unbounded", "refused"]).toContainEqual(outcome(run));
  };
  const parts = fc.constantFrom("from", "cost", "capacity", "minimum");
  fc.assert(fc.property(fc.constantFrom(...fields), parts, junk, check), { seed: 1951, numRuns: 3000 });
});

test("input is never changed", () => {
  const problem = {
    ...table,
    costs: Float64Array.of(1.5, 2, 3, Infinity),
    supply: [4, 2],
    originCost: [1, 2],
    sense: "max",
  };
  const before = structuredClone(problem);
  const result = solve(problem);
  const plan = JSON.stringify(result);
  solve(problem, { start: result });
  sensitivity(problem, result);
  costCurve(problem, { of: "cost", origin: 0, destination: 0, from: 0, to: 9 });
  costCurve(problem, { of: "supply", origin: 0, from: 0, to: 9 });
  expect([JSON.stringify(problem), JSON.stringify(result)]).toEqual([JSON.stringify(before), plan]);
});
