import { createExcelWorkbook, userLocale } from "../../src/excel";
import { startHost } from "../support/host";
import { area, grid, INPUT, OWNER, results } from "./fixtures";

const workbook = createExcelWorkbook();
const readValues = async (address) => (await workbook.read([area(address)]))[0].values;
const total = (trips, field) => trips.reduce((sum, trip) => sum + trip[field], 0);

describe("reading cells", () => {
  test("blanks are null, and an error value is told from text that looks like one", async () => {
    await startHost({ sheets: { Plan: [[1.5, null, "=1/0", "'#DIV/0!", "#1 plant", true, "'007"]] } });
    expect(await readValues("A1:G1")).toEqual([[1.5, null, { error: "#DIV/0!" }, "#DIV/0!", "#1 plant", true, "007"]]);
  });

  test("rows that are filled as far as column XFD are read, though Excel gives no values for whole rows", async () => {
    const cells = grid(10, 16_384, (row, column) => (column === 9000 ? { error: "#N/A" } : row + column));
    (await startHost({ sheets: { Plan: [] } })).user.paste("A1", cells);
    expect(JSON.stringify(await readValues("A1:XFD10"))).toBe(JSON.stringify(cells));
  });

  test("errors in opposite corners of a table cost no second reading of it", async () => {
    const host = await startHost({ sheets: { Plan: grid(200, 200, (row, column) => row + column) } });
    await readValues("A1:GR200");
    const plain = total(host.gateway.roundTrips.splice(0), "responseBytes");
    host.user.type("A1", "=1/0");
    host.user.type("GR200", "=1/0");
    const values = await readValues("A1:GR200");
    expect([values[0][0], values[199][199]]).toEqual([{ error: "#DIV/0!" }, { error: "#DIV/0!" }]);
    expect(total(host.gateway.roundTrips, "responseBytes")).toBeLessThan(1.05 * plain);
  });

  test("hundreds of errors among text are each found", async () => {
    const host = await startHost({ sheets: { Plan: [] } });
    const cells = grid(40, 20, (row, column) => ((row + column) % 2 ? { error: "#N/A" } : "#N/A"));
    host.user.paste("C5", cells);
    expect(await readValues("C5:V44")).toEqual(cells);
  });

  test("a million numbers of full precision come in ten round trips, none refused", async () => {
    const host = await startHost({ sheets: { Plan: [] } });
    const cells = grid(1000, 1000, (row, column) => -Math.sqrt(2 + row * 1000 + column) * 1e-100);
    host.user.paste("A1", cells);
    const onProgress = jest.fn();
    const [{ values }] = await workbook.read([area("A1:ALL1000")], { onProgress });
    expect(JSON.stringify(values) === JSON.stringify(cells)).toBe(true);
    expect(host.gateway.roundTrips.map((trip) => trip.error)).toEqual(Array(10).fill(undefined));
    expect(onProgress.mock.calls.map(([{ fraction }]) => fraction * 8)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  });

  test.each([
    ["tall", 300, 7],
    ["wide", 2, 1500],
  ])("a %s table whose reply is too large is split, down to parts of a row", async (_, rows, columns) => {
    const cells = grid(rows, columns, (row, column) => `a long name for cell ${row}, ${column}`);
    const host = await startHost({ sheets: { Plan: cells } });
    host.faults.payloadLimit = 10_000;
    const blocks = await workbook.read([{ ...area("A1"), rows, columns }, area("B2")]);
    expect(blocks.map((block) => block.values)).toEqual([cells, [[cells[1][1]]]]);
    expect(host.gateway.roundTrips.some((trip) => trip.error)).toBe(true);
  });

  test("one cell that can never be fetched gives a message and no endless splitting", async () => {
    const host = await startHost({ sheets: { Plan: [[1, "x".repeat(30_000)]] } });
    host.faults.payloadLimit = 10_000;
    await expect(readValues("A1:B1")).rejects.toThrow(/Shorten the longest text/);
  });

  test("hidden and filtered rows are included, and reported with formats and formulas", async () => {
    const host = await startHost({ sheets: { Plan: INPUT } });
    host.user.filter("A1:D4", [2]);
    host.user.format("B3", { numberFormat: "0.00" });
    host.user.type("D4", "=D2+D3");
    expect(await workbook.read([area("B2:C3"), area("B3:C3"), area("B4:D4")])).toMatchObject([
      { values: INPUT.slice(1, 3).map((row) => row.slice(1, 3)), hasHidden: true, mayHaveFormulas: false },
      { numberFormat: "0.00", hasHidden: false },
      { values: [[40, 30, 110]], mayHaveFormulas: true },
    ]);
  });

  test("one cell takes two round trips, and its formula is noticed even on a protected sheet", async () => {
    const host = await startHost({ sheets: { Plan: [[1, "=A1"]] } });
    host.user.protectSheet("Plan");
    const blocks = await workbook.read([area("A1"), area("B1")]);
    expect(blocks.map((block) => block.mayHaveFormulas)).toEqual([false, true]);
    expect(host.gateway.roundTrips).toHaveLength(2);
  });

  test("spilled cells count as formulas", async () => {
    const host = await startHost({ sheets: { Plan: INPUT } });
    host.user.type("F1", "=B2:C3");
    expect(await workbook.read([area("F2:G2")])).toMatchObject([{ values: [[5, 3]], mayHaveFormulas: true }]);
  });

  test("a protected sheet in a read-only workbook can be read", async () => {
    const host = await startHost({ sheets: { Plan: INPUT } });
    host.user.protectSheet("Plan");
    host.faults.readOnly = true;
    expect(await readValues("A1:D4")).toEqual(INPUT);
  });

  test("a range beyond the limit is refused before Excel is asked anything", async () => {
    const host = await startHost({ sheets: { Plan: INPUT } });
    await expect(readValues("A1:XFD2000")).rejects.toThrow(/Plan!A1:XFD2000 has .* Select smaller ranges/);
    expect(host.gateway.roundTrips).toEqual([]);
  });

  test("a sheet that is gone is named", async () => {
    await startHost({ sheets: { Plan: INPUT } });
    await expect(readValues("Rates!A1:B2")).rejects.toThrow(/no sheet named “Rates”/);
  });

  test("a cancel stops the reading at the next round trip", async () => {
    const host = await startHost({ sheets: { Plan: INPUT } });
    const controller = new AbortController();
    host.gateway.beforeBatch = (count) => count === 3 && controller.abort("stopped");
    await expect(workbook.read([area("A1:ALL1000")], controller)).rejects.toBe("stopped");
    expect(host.gateway.roundTrips).toHaveLength(3);
  });
});

describe("references", () => {
  async function startNamed() {
    const host = await startHost({ sheets: { Plan: INPUT, "Bob's rates, 2": [[1, 2]] } });
    host.user.addName("Costs", "Plan!B2:C3");
    host.user.addName("Costs", "'Bob''s rates, 2'!A1:B1", "Bob's rates, 2");
    host.user.addName("Parts", "=Plan!$B$2,Plan!$D$2:$D$3");
    host.user.addName("Rate", "=0.2");
    host.user.addTable("Lanes", "Plan!A1:D3");
    return host;
  }

  test.each([
    ["b2:c3", ["B2:C3"]],
    ["=plan!$B$2", ["B2"]],
    ["B2:B3; D2:D3", ["B2:B3", "D2:D3"]],
    ["D:D", ["D1:D3"]],
    ["4:4", ["A4:C4"]],
    ["costs", ["B2:C3"]],
    ["'Bob''s rates, 2'!Costs", ["'Bob''s rates, 2'!A1:B1"]],
    ["Parts", ["B2", "D2:D3"]],
    ["Lanes", ["A1:D3"]],
  ])("%s resolves", async (reference, addresses) => {
    await startNamed();
    expect(await workbook.resolve(reference)).toEqual(addresses.map(area));
  });

  test.each([
    ["Nothing", /“Nothing” is not a range/],
    ["Rate", /“Rate” is not a range/],
    ["B2:", /Type an address such as/],
    ["Other!A1", /no sheet named “Other”/],
    ["Z:Z", /is empty. Select the cells/],
  ])("%s is refused with a cure", async (reference, message) => {
    await startNamed();
    await expect(workbook.resolve(reference)).rejects.toThrow(message);
  });

  test("a selection of several areas keeps them, and clips whole columns", async () => {
    const host = await startNamed();
    host.user.select("Plan!B:C,A2:A3");
    expect(await workbook.selection()).toEqual([area("B1:C4"), area("A2:A3")]);
    host.user.select("'Bob''s rates, 2'!A1,B1");
    expect(await workbook.selection()).toEqual([area("'Bob''s rates, 2'!A1"), area("'Bob''s rates, 2'!B1")]);
  });

  test("selecting goes to the sheet, and says so if that is hidden", async () => {
    const host = await startNamed();
    host.user.select("'Bob''s rates, 2'!A1");
    await workbook.select([area("B4"), area("C4")]);
    expect(host.inspect.selection()).toBe("Plan!B4:C4");
    host.user.hideSheet("Plan");
    await expect(workbook.select([area("B4")])).rejects.toThrow(/“Plan” is hidden/);
  });
});

describe("a snapshot", () => {
  test("holds formulas, merges, tables and names, and neither our sheets nor our pins", async () => {
    const host = await startHost({ sheets: { Empty: [], Plan: [] } });
    host.user.type("Plan!B2", [
      ["'=1+1", "=1+1"],
      [null, 3],
    ]);
    host.user.merge("Plan!B3:B4");
    host.user.addTable("Lanes", "Plan!C2:C3", true);
    host.user.addName("solver_typ", "=2", "Plan");
    await workbook.pin({ costs: area("B2") });
    await workbook.writeReport(results("new"), OWNER);
    expect(await workbook.snapshot("Plan")).toEqual({
      sheets: [
        {
          area: area("B2:C3"),
          values: [
            ["=1+1", 2],
            [null, 3],
          ],
          formulas: [
            [null, "=1+1"],
            [null, null],
          ],
          merged: [area("B3:B4")],
          tables: [{ name: "Lanes", area: area("C2:C3"), hasTotals: true }],
        },
      ],
      names: [{ name: "solver_typ", scope: "Plan", formula: "=2" }],
      locale: { decimal: ".", thousands: "," },
    });
  });

  test.each([[["XFD4"]], [["XFD1", "XFD900"]], [["A1048576", "XFD1048576"]]])(
    "leaves out stray cells at %s, and so does selecting all",
    async (strays) => {
      const host = await startHost({ sheets: { Plan: INPUT } });
      for (const address of strays) host.user.type(address, "stray");
      expect((await workbook.snapshot()).sheets).toMatchObject([{ area: area("A1:D4"), values: INPUT }]);
      host.user.select("A1:XFD1048576");
      expect(await workbook.selection()).toEqual([area("A1:D4")]);
    },
  );

  test("leaves out a large sheet unless it is in focus", async () => {
    const host = await startHost({ sheets: { Plan: INPUT, Log: [] } });
    host.user.paste(
      "Log!A1",
      grid(1100, 500, () => 1),
    );
    const sheetsOf = async (focus) => (await workbook.snapshot(focus)).sheets.map((sheet) => sheet.area.sheet);
    expect([await sheetsOf("Plan"), await sheetsOf("Log")]).toEqual([["Plan"], ["Plan", "Log"]]);
  });

  test("goes on without the merges of a sheet that has too many for Excel to list", async () => {
    const host = await startHost({ sheets: { Plan: INPUT, Form: grid(513, 1, () => "title") } });
    host.user.merge("Plan!A4:A5");
    for (let row = 1; row <= 513; row++) host.user.merge(`Form!A${row}:B${row}`);
    expect((await workbook.snapshot()).sheets.map((sheet) => sheet.merged)).toEqual([[area("A4:A5")], []]);
  });
});

describe("settings", () => {
  test("separators are the system's unless Excel overrides them", async () => {
    const { state } = (await startHost()).book;
    state.culture = { name: "de-DE", decimal: ",", thousands: "." };
    expect([await workbook.locale(), await userLocale()]).toEqual([{ decimal: ",", thousands: "." }, "de-DE"]);
    state.separators = { decimal: ".", thousands: "'" };
    expect(await workbook.locale()).toEqual(state.separators);
  });

  test("the user's locale is Office's language while Excel cannot answer", async () => {
    (await startHost()).faults.cellEditMode = true;
    expect(await userLocale()).toBe("en-US");
  });

  test("manual calculation is noticed", async () => {
    const host = await startHost();
    expect(await workbook.isCalculationManual()).toBe(false);
    host.user.setCalculation("Manual");
    expect(await workbook.isCalculationManual()).toBe(true);
  });

  test("an Excel that lacks the API set is told to update", async () => {
    await startHost({ sheets: { Plan: INPUT }, excelApi: "1.9" });
    await expect(readValues("A1")).rejects.toThrow(/too old .* Update to Excel 2021/);
  });
});

test("a table's name stands for its header and its rows, and not its totals", async () => {
  (await startHost({ sheets: { Plan: INPUT } })).user.addTable("Rates", "Plan!A1:D4", true);
  expect(await workbook.resolve("Rates")).toEqual([area("A1:D3")]);
});

test("from ExcelApi 1.18 separate cells are selected, unless their list is too long for Excel", async () => {
  const host = await startHost({ sheets: { Plan: INPUT }, excelApi: "1.18" });
  // The Office.js on npm is older than this method.
  const selected = [];
  Excel.RangeAreas.prototype.select = function () {
    selected.push(this.load("address"));
  };
  await workbook.select([area("D2"), area("B4")]);
  await workbook.select(Array.from({ length: 400 }, (_, row) => area(`B${2 * row + 1}`)));
  expect(selected.map(({ address }) => address)).toEqual(["Plan!D2, Plan!B4"]);
  expect(host.inspect.selection()).toBe("Plan!B1:B799");
});
