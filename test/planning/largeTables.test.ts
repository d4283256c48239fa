import { edited, open, solved } from "./support";

const SIZE = 320;

function largeTable() {
  const count = (make) => Array.from({ length: SIZE }, (_, index) => make(index));
  return [
    ["Cost", ...count((column) => `Shop ${column}`), "Supply"],
    ...count((row) => [
      `Mill ${row}`,
      ...count((column) => 1 + ((row * 7919 + column * 104_729 + row * column) % 997)),
      20 + (row % 9),
    ]),
    ["Demand", ...count((column) => 15 + (column % 7))],
  ];
}

const cellsRead = (host) => host.gateway.roundTrips.reduce((sum, trip) => sum + trip.cellsRead, 0);

test("opening reads the table once, and so does a first click, in at most 40 round trips", async () => {
  const { host, solving, state } = await open({ Plan: largeTable() });
  expect(state().preview.routeCount).toBe(SIZE * SIZE);
  expect(cellsRead(host)).toBeLessThan(1.2 * SIZE * SIZE);
  host.gateway.roundTrips.length = 0;
  await solving.solve();
  expect(state().outcome.status).toBe("optimal");
  expect(cellsRead(host)).toBeLessThan(1.2 * SIZE * SIZE);
  expect(host.gateway.roundTrips.length).toBeLessThanOrEqual(40);
});

test("one edited cell in live mode is answered without reading the table again", async () => {
  const { host, solving, state, settle } = await solved({ Plan: edited(largeTable(), [1, 1, 900]) });
  await solving.setLive(true);
  host.gateway.roundTrips.length = 0;
  host.user.type("Plan!B2", -100);
  await settle();
  expect(state().change.verdict).toBe("better");
  // What is read is mostly our own sheets, to see whether the user wrote in them.
  expect(cellsRead(host)).toBeLessThan((SIZE * SIZE) / 4);
});

test("the picture of the flows groups the lesser places, and loses nothing", async () => {
  const { state } = await solved({ Plan: largeTable() });
  const { flows, shipped } = state().outcome;
  expect(flows.nodes.filter(({ grouped }) => grouped).map(({ name }) => name)).toEqual([
    expect.stringMatching(/other origins$/),
    `${SIZE - 7} other destinations`,
  ]);
  expect(flows.links.reduce((sum, { amount }) => sum + amount, 0)).toBe(shipped);
});

test("the findings of a large table wait to be asked for, and then come with the Sensitivity sheet", async () => {
  const { solving, state } = await solved({ Plan: largeTable() });
  expect(state().outcome.findings).toBeNull();
  await solving.setOptions({ sensitivity: true });
  await solving.solve();
  expect(state().outcome.findings.nearRoutes).toHaveLength(3);
  expect(state().sheets.at(-1).name).toBe("Sensitivity");
});
