import { eventually, openSandbox } from "../support/browser";
import { Pane } from "../support/pane";

const DANTZIG = [
  [null, "D1", "D2", "D3", "D4", "D5", "Supply"],
  ["O1", 3, 2, 1, 2, 3, 1],
  ["O2", 5, 4, 3, -1, 1, 5],
  ["O3", 0, 2, 3, 4, 5, 7],
  ["Demand", 3, 3, 3, 2, 2],
];

test("Dantzig's table, selected with the mouse, is solved in the steps of his paper", async () => {
  const sandbox = await openSandbox({
    // With the table added after the pane has opened, only the selection can have told the pane where it is.
    sheets: { Table: [] },
  });
  await sandbox.pane.getByRole("button", { name: "Use selection for Costs" }).waitFor();
  await sandbox.user.type("A1", DANTZIG);
  await sandbox.drag("A1:G5");
  await sandbox.pane.getByRole("button", { name: "Use selection for Costs" }).click();
  await sandbox.pane.getByRole("button", { name: "Solve", exact: true }).click();

  await sandbox.pane.getByText("Proved optimal").first().waitFor();
  expect(await sandbox.pane.getByTestId("total").textContent()).toBe("13");
  await eventually(async () => {
    const rows = await sandbox.inspect.rows("Steps");
    const first = rows.findIndex(([heading, z]) => heading === "Step" && z === "z") + 2;
    await sandbox.showSheet("Steps");
    expect(rows.slice(first - 1).map(([, z]) => z)).toEqual([52, 52, 32, 32, 23, 17, 15, 13]);
    expect((await sandbox.shown(`B${first}:B${first + 7}`)).flat().join(" ")).toBe("52 52 32 32 23 17 15 13");
  });
  expect(await sandbox.inspect.values("Table!A1:F5")).toEqual(DANTZIG.map((row) => row.slice(0, 6)));
});

test("the typed function gives 13, and follows an edited cost", async () => {
  const sandbox = await openSandbox({ sheets: { Table: DANTZIG } });
  await sandbox.typeInCell("B7", "=TRANSPORT_COST(B2:F4,G2:G4,B5:F5)");
  await eventually(async () => expect(await sandbox.shown("B7")).toEqual([["13"]]));

  // O3 sends all 3 units that D1 needs, and still does at a cost of 1.
  await sandbox.typeInCell("B4", "1");
  await eventually(async () => expect(await sandbox.shown("B7")).toEqual([["16"]]));
});

test("a 300×300 table is solved in a worker, while the pane still answers", async () => {
  const size = 300;
  const places = Array.from({ length: size }, (_, place) => place);
  // Each origin has one route that costs 2, to a destination of its own, and every other costs more.
  const cost = (from, to) => (to === (from * 7) % size ? 2 : 3 + ((from * 31 + to * 17) % 89));
  const table = [
    [null, ...places.map((to) => `Shop ${to}`), "Supply"],
    ...places.map((from) => [`Plant ${from}`, ...places.map((to) => cost(from, to)), 10]),
    ["Demand", ...places.map(() => 10)],
  ];
  const sandbox = await openSandbox({ sheets: { Table: table } });
  const { page, pane } = sandbox;
  await sandbox.user.select("A1:KP302");
  await pane.getByRole("button", { name: "Use selection for Costs" }).click();
  await pane.getByText("3,000").first().waitFor();
  await new Pane(sandbox).idle();

  // With the workers held up, the solve cannot end unless it wrongly runs in the page.
  await Promise.all(page.workers().map((worker) => worker.evaluate(holdMessages)));
  await pane.getByRole("button", { name: "Solve", exact: true }).click();
  await pane.getByRole("tab", { name: "Help" }).click();
  await pane.getByRole("button", { name: "Check this Excel" }).waitFor();
  await eventually(async () => expect(await pane.getByRole("button", { name: "Cancel" }).isVisible()).toBe(true));
  expect(await sandbox.inspect.sheetNames()).toEqual(["Table"]);

  await Promise.all(page.workers().map((worker) => worker.evaluate(() => globalThis.release?.())));
  await eventually(async () => expect(await sandbox.inspect.value("Shipping!B3")).toBe(size * 10 * 2));
});

/** Runs in a worker: its replies wait until `release` is called. */
function holdMessages() {
  const { postMessage } = globalThis;
  const held = [];
  globalThis.postMessage = (...message) => void held.push(message);
  globalThis.release = () => {
    globalThis.postMessage = postMessage;
    held.forEach((message) => postMessage(...message));
  };
}
