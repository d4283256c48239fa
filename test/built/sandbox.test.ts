import { readFileSync } from "node:fs";
import path from "node:path";
import { openWorkbook } from "../../src/cli/files/openWorkbook";
import { eventually, openSandbox } from "../support/browser";

const TABLE = [
  [null, "East", "West", "Supply"],
  ["Mill", 1, null, 10],
  ["Yard", 4, 3, 20],
  ["Demand", 15, 15],
];

test("it opens on an example that Solve can solve at once, and a reload keeps the result", async () => {
  const sandbox = await openSandbox({ sheets: "examples" });
  await sandbox.pane.getByRole("button", { name: "Show Costs" }).waitFor();
  await sandbox.pane.getByRole("button", { name: "Solve", exact: true }).click();
  await eventually(async () =>
    expect(await sandbox.shown("B3")).toEqual([[await sandbox.pane.getByTestId("total").textContent()]]),
  );
  await sandbox.pane.getByRole("button", { name: "Solve", exact: true }).waitFor();
  const shipping = await sandbox.inspect.rows("Shipping");
  await sandbox.reload();
  expect(await sandbox.inspect.rows("Shipping")).toEqual(shipping);
});

test("a typed function spills, takes a blank as no route, and gives the reason for an error", async () => {
  const sandbox = await openSandbox({ sheets: { Plan: TABLE } });
  await sandbox.typeInCell("B6", "=TRANSPORT_PLAN(B2:C3,D2:D3,B4:C4)");
  await eventually(async () => expect((await sandbox.shown("B6:C7")).flat().map(Number)).toEqual([10, 0, 5, 15]));

  await sandbox.typeInCell("B4", "99");
  await sandbox.drag("B6");
  await eventually(async () => expect(await sandbox.page.locator("#status").textContent()).toMatch(/^#N\/A .*84/));
  expect(await sandbox.shown("B6:C7")).toEqual([
    ["#N/A", ""],
    ["", ""],
  ]);
});

test("edits, inserted rows and renamed sheets reach the add-in as Excel's events", async () => {
  const sandbox = await openSandbox({ sheets: { Plan: TABLE, Other: [["=Plan!B3"]] } });
  const { page, pane } = sandbox;
  await pane.evaluate(async () => {
    globalThis.heard = [];
    await Office.onReady();
    await Excel.run(async ({ workbook }) => {
      workbook.worksheets.onChanged.add(async ({ changeType, address }) =>
        globalThis.heard.push(`${changeType} ${address}`),
      );
    });
  });
  await sandbox.typeInCell("B3", "7");
  const { x, y } = await page.evaluate(() => window.sandbox.grid.boxOf("A2"));
  await page.mouse.click(x - 20, y + 10, { button: "right" });
  await page.getByText("rows above").click({ position: { x: 3, y: 5 } });
  await page.locator("#grid").getByText("Plan", { exact: true }).dblclick();
  await page.locator("#grid [contenteditable=true]", { hasText: "Plan" }).fill("My plan");
  await page.keyboard.press("Enter");

  await eventually(async () => expect(await sandbox.inspect.formula("Other!A1")).toBe("='My plan'!B4"));
  expect(await sandbox.inspect.value("Other!A1")).toBe(7);
  expect(await pane.evaluate(() => globalThis.heard)).toEqual(["RangeEdited B3", "RowInserted 2:2"]);
});

test("the add-in is refused while a cell is being typed in", async () => {
  const sandbox = await openSandbox();
  const tryBatch = () =>
    sandbox.pane.evaluate(() =>
      Excel.run(async ({ workbook }) => void workbook.load("name")).catch(({ code }) => code),
    );
  await sandbox.drag("B2");
  await sandbox.page.keyboard.type("12");
  expect(await tryBatch()).toBe("InvalidOperationInCellEditMode");
  await sandbox.page.keyboard.press("Escape");
  await eventually(async () => expect(await tryBatch()).toBeUndefined());
});

test("a protected sheet takes back what is typed in it", async () => {
  const sandbox = await openSandbox({ sheets: { Plan: TABLE } });
  await sandbox.page.getByRole("button", { name: "Faults" }).click();
  await sandbox.page.getByLabel("This sheet is protected").check();
  await sandbox.typeInCell("B3", "7");
  expect([await sandbox.shown("B3"), await sandbox.inspect.value("B3")]).toEqual([[["4"]], 4]);
});

test("a chart is drawn from its cells", async () => {
  const sandbox = await openSandbox({
    sheets: {
      Curve: [
        [0, 10],
        [5, 20],
        [20, 25],
      ],
    },
  });
  await sandbox.pane.evaluate(async () => {
    await Office.onReady();
    await Excel.run(async ({ workbook }) => {
      const sheet = workbook.worksheets.getActiveWorksheet();
      sheet.charts.add("XYScatterLines", sheet.getRange("A1:B3")).title.text = "<b>Cost</b>";
    });
  });
  const chart = sandbox.page.getByRole("img", { name: "<b>Cost</b>" });
  await chart.waitFor();
  const [first, second, third] = await chart
    .locator("circle")
    .evaluateAll((dots) => dots.map((dot) => Number(dot.getAttribute("cx"))));
  expect((second - first) / (third - first)).toBeCloseTo(5 / 20);
});

test("Open reads a workbook, and Download gives its cells back", async () => {
  const file = path.join(__dirname, "../layouts/three-sheets.xlsx");
  const cellsOf = (bytes) =>
    openWorkbook(bytes, "book.xlsx").contents.sheets.map(({ area, values }) => ({ area, values }));
  const { page, inspect } = await openSandbox();
  await page.locator("#file").setInputFiles(file);
  await eventually(async () => expect(await inspect.sheetNames()).toHaveLength(3));

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  expect(cellsOf(readFileSync(await download.path()))).toEqual(cellsOf(readFileSync(file)));
});

test("a file that is not a workbook is refused, and the open one is kept", async () => {
  const { page, inspect } = await openSandbox({ sheets: { Plan: TABLE } });
  await page
    .locator("#file")
    .setInputFiles({ name: "broken.xlsx", mimeType: "application/zip", buffer: Buffer.from("PK\x03\x04") });
  await page.locator("#status", { hasText: "broken.xlsx" }).waitFor();
  expect(await inspect.sheetNames()).toEqual(["Plan"]);
});

test("the theme reaches the pane through Office.js", async () => {
  const sandbox = await openSandbox();
  await sandbox.page.getByRole("button", { name: "Dark theme" }).click();
  await eventually(async () =>
    expect(await sandbox.pane.evaluate(() => Office.context.officeTheme.bodyBackgroundColor)).toBe("#262626"),
  );
});

test("the pane's security policy is in force, and the harness hears of a breach", async () => {
  const sandbox = await openSandbox({ grid: false });
  expect(
    await sandbox.pane.evaluate(() =>
      fetch("/manifest.xml").then(
        () => "fetched",
        () => "blocked",
      ),
    ),
  ).toBe("blocked");
  await eventually(async () => expect(sandbox.errors.join()).toContain("Content Security Policy"));
  sandbox.errors.length = 0;
});
