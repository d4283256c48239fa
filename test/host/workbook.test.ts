import { startHost } from "../support/host";
import { failureOf, onSheet, read, write } from "./office";

const addSheet = (name) => Excel.run(async (context) => void context.workbook.worksheets.add(name));

describe("sheets", () => {
  test.each(["", "a/b", "x".repeat(32), "'quoted", "History"])("%j cannot name a sheet", async (name) => {
    await startHost();
    expect(await failureOf(addSheet(name))).toBe("InvalidArgument");
  });

  test("names are unique whatever their case", async () => {
    await startHost();
    expect(await failureOf(addSheet("SHEET1"))).toBe("ItemAlreadyExists");
  });

  test("a sheet is added once, and found again in later batches after the user renames it", async () => {
    const host = await startHost();
    await Excel.run(async (context) => {
      const sheet = context.workbook.worksheets.add("New");
      sheet.getRange("A1").values = [[1]];
      await context.sync();
      host.user.renameSheet("New", "Mine");
      sheet.getRange("B1").values = [[2]];
    });
    expect(host.inspect.sheetNames()).toEqual(["Sheet1", "Mine"]);
    expect(host.inspect.rows("Mine")).toEqual([[1, 2]]);
  });

  test("the last visible sheet cannot be deleted", async () => {
    await startHost();
    expect(await failureOf(onSheet((sheet) => sheet.delete()))).toBe("InvalidOperation");
  });

  test("a copy has a new id and the same custom properties", async () => {
    const host = await startHost();
    await onSheet((sheet) => void sheet.customProperties.add("mark", "ours"));
    const [original, copy] = ["Sheet1", host.user.copySheet("Sheet1")].map((name) => host.inspect.sheet(name));
    expect(copy.id).not.toBe(original.id);
    expect(copy.properties.get("mark")).toBe("ours");
  });

  test("clearing the cells leaves a chart", async () => {
    const host = await startHost({
      sheets: {
        Data: [
          ["x", "y"],
          [1, 2],
          [3, 4],
        ],
      },
    });
    await onSheet(async (sheet, context) => {
      const chart = sheet.charts.add("XYScatterLines", sheet.getRange("A1:B3"), "Columns");
      await context.sync();
      chart.axes.valueAxis.title.text = "Cost";
      sheet.getRange().clear();
    });
    expect(host.inspect.sheet("Data").charts).toMatchObject([
      { series: [{ x: "=Data!$A$2:$A$3", y: "=Data!$B$2:$B$3" }], options: { "axes.valueAxis.title.text": "Cost" } },
    ]);
  });
});

describe("names", () => {
  const target = () =>
    Excel.run(async (context) => {
      const range = context.workbook.names.getItem("costs").getRangeOrNullObject().load("address");
      await context.sync();
      return range.isNullObject ? null : range.address;
    });

  test("a name follows its cells until they are deleted", async () => {
    const host = await startHost();
    await onSheet((sheet, context) => void context.workbook.names.add("costs", sheet.getRange("B2:C4")));
    host.user.insert("1:2");
    host.user.delete("5:5");
    host.user.insert("C:C");
    host.user.renameSheet("Sheet1", "My plan");
    expect(await target()).toBe("'My plan'!B4:D5");
    host.user.delete("3:9");
    expect(await target()).toBeNull();
    expect(host.book.state.names[0].formula).toBe("=#REF!");
  });

  test("a name that looks like a cell is refused", async () => {
    await startHost();
    expect(await failureOf(onSheet((_, context) => void context.workbook.names.add("TS1", "=1")))).toBe(
      "InvalidArgument",
    );
  });
});

test("settings and XML parts outlive the page, and broken XML is refused", async () => {
  const host = await startHost();
  const xml = '<store xmlns="urn:test">a &amp; b</store>';
  await Excel.run(async ({ workbook }) => {
    workbook.settings.add("options", { live: true });
    workbook.customXmlParts.add(xml);
  });
  await host.reload();
  const [setting, part] = await Excel.run(async ({ workbook }) => [
    workbook.settings.getItem("options").load("value"),
    workbook.customXmlParts.getByNamespace("urn:test").getOnlyItem().getXml(),
  ]);
  expect([setting.value, part.value]).toEqual([{ live: true }, xml]);
  expect(await failureOf(Excel.run(async ({ workbook }) => void workbook.customXmlParts.add("<a><b></a>")))).toBe(
    "InvalidArgument",
  );
});

describe("faults", () => {
  test("a batch is refused while a cell is being edited, or waits where the host can delay it", async () => {
    const host = await startHost();
    host.faults.cellEditMode = true;
    expect(await failureOf(write("A1", 1))).toBe("InvalidOperationInCellEditMode");
    host.faults.canDelayForCellEdit = true;
    const waiting = Excel.run({ delayForCellEdit: true }, async ({ workbook }) => void workbook.worksheets.add("Late"));
    await host.idle();
    expect(host.inspect.sheetNames()).toEqual(["Sheet1"]);
    host.faults.cellEditMode = false;
    await waiting;
    expect(host.inspect.sheetNames()).toEqual(["Sheet1", "Late"]);
  });

  test("protection and read-only refuse changes, and allow reading", async () => {
    const host = await startHost({ sheets: { Data: [[1]] } });
    host.user.protectSheet("Data");
    expect(await failureOf(write("A1", 2))).toBe("AccessDenied");
    host.user.protectSheet("Data", false);
    host.user.protectWorkbook();
    expect(await failureOf(addSheet("New"))).toBe("AccessDenied");
    host.faults.readOnly = true;
    expect(await failureOf(write("A1", 2))).toBe("AccessDenied");
    expect(await read("A1", "values")).toEqual([[1]]);
  });

  test("a member of a missing API set is not found", async () => {
    await startHost({ excelApi: "1.8" });
    expect(await failureOf(onSheet((sheet) => void sheet.getRanges("A1")))).toBe("ApiNotFound");
  });

  test("the chosen round trip fails part-way, and nothing is rolled back", async () => {
    const host = await startHost();
    host.faults.failure = { roundTrip: 2, after: 0.6 };
    await write("A1", 1);
    const fill = () => onSheet((sheet) => [1, 2, 3, 4].forEach((row) => (sheet.getCell(row, 0).values = [[row]])));
    expect(await failureOf(fill())).toBe("GeneralException");
    expect([host.inspect.value("A2"), host.inspect.value("A5")]).toEqual([1, null]);
    expect(await failureOf(fill())).toBeNull();
  });

  test("a member that the host lacks is recorded, and never passes for an error of Excel's", async () => {
    const host = await startHost();
    expect(await failureOf(onSheet((sheet) => sheet.getRange("A1").flashFill()))).toBe("StandInHostDefect");
    expect(host.gateway.defects.splice(0)).toEqual([expect.stringContaining("flashFill")]);
  });
});

describe("events", () => {
  async function listen(host, name, source = (sheet) => sheet) {
    const heard = [];
    await onSheet((sheet, context) => void source(sheet, context)[name].add(async (event) => void heard.push(event)));
    return async () => (await host.idle(), heard.splice(0));
  }

  test("a change says who made it", async () => {
    const host = await startHost();
    const heard = await listen(host, "onChanged");
    host.user.type("A1", 1);
    host.coauthor.insert("2:3");
    await write("B1:C1", [[1, 2]]);
    expect(await heard()).toMatchObject([
      {
        address: "A1",
        changeType: "RangeEdited",
        source: "Local",
        triggerSource: "Unknown",
        details: { valueAfter: 1 },
      },
      { address: "2:3", changeType: "RowInserted", source: "Remote" },
      { address: "B1:C1", source: "Local", triggerSource: "ThisLocalAddin" },
    ]);
  });

  test("a recalculated cell raises onCalculated and not onChanged, and waits in manual mode", async () => {
    const host = await startHost({ sheets: { Plan: [["=SUM(Rates!A1:A2)*2", "=A1+1"]], Rates: [[1], [2]] } });
    const [changed, calculated] = [await listen(host, "onChanged"), await listen(host, "onCalculated")];
    host.user.type("Rates!A1", 5);
    expect(host.inspect.rows("Plan")).toEqual([[14, 15]]);
    expect([await changed(), await calculated()]).toMatchObject([[], [{ address: "A1:B1" }]]);

    host.user.setCalculation("Manual");
    host.user.type("Rates!A1", 6);
    expect(host.inspect.rows("Plan")).toEqual([[14, 15]]);
    host.user.calculate();
    expect(host.inspect.rows("Plan")).toEqual([[16, 17]]);
  });

  test("selecting, renaming and deleting are reported", async () => {
    const host = await startHost({ sheets: { A: [], B: [] }, excelApi: "1.17" });
    const sheets = (_, context) => context.workbook.worksheets;
    const selected = await listen(host, "onSelectionChanged", (_, context) => context.workbook);
    const [renamed, deleted] = [await listen(host, "onNameChanged", sheets), await listen(host, "onDeleted", sheets)];
    const { id } = host.inspect.sheet("B");
    host.user.select("C3");
    host.user.renameSheet("B", "C");
    host.user.deleteSheet("C");
    expect(await selected()).toHaveLength(1);
    expect([await renamed(), await deleted()]).toMatchObject([[{ nameAfter: "C" }], [{ worksheetId: id }]]);
  });
});
