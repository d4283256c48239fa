import { startHost } from "../support/host";
import { failureOf, onSheet, read, write } from "./office";

test.each([
  ["getCell", [1, 1], "C3"],
  ["getRow", [1], "B3:D3"],
  ["getColumn", [2], "D2:D4"],
  ["getLastCell", [], "D4"],
  ["getEntireRow", [], "2:4"],
  ["getEntireColumn", [], "B:D"],
  ["getOffsetRange", [1, -1], "A3:C5"],
  ["getResizedRange", [1, -1], "B2:C5"],
  ["getAbsoluteResizedRange", [1, 2], "B2:C2"],
  ["getBoundingRect", ["F1"], "B1:F4"],
  ["getIntersection", ["C:F"], "C2:D4"],
])("B2:D4.%s(%j) is %s", async (method, args, address) => {
  await startHost();
  const from = (range) => range[method](...args);
  const range = await onSheet((sheet) => from(sheet.getRange("B2:D4")).load("address"));
  expect(range.address).toBe(`Sheet1!${address}`);
});

test("a range off the sheet, or of no rows, is refused", async () => {
  await startHost();
  expect(await failureOf(onSheet((sheet) => void sheet.getRange("A1").getOffsetRange(-1, 0)))).toBe("InvalidArgument");
  expect(await failureOf(onSheet((sheet) => void sheet.getRangeByIndexes(0, 0, 0, 1)))).toBe("InvalidArgument");
});

test("a range that is held follows an inserted row, and fails once its sheet is gone", async () => {
  const host = await startHost({ sheets: { Data: [[1]], Other: [] } });
  await onSheet(async (sheet, context) => {
    const range = sheet.getRange("A1");
    sheet.getRange("1:2").insert("Down");
    await context.sync();
    host.user.insert("A:A");
    range.load("address");
    await context.sync();
    expect(range.address).toBe("Data!B3");
    host.user.deleteSheet("Data");
    range.load("values");
    expect(await failureOf(context.sync())).toBe("ItemNotFound");
  });
});

test("a table is found by its name, and a formula can use its columns", async () => {
  const host = await startHost({
    sheets: {
      Data: [
        ["From", "Cost"],
        ["A", 1],
        ["B", 2],
        ["Total", 3],
      ],
    },
  });
  host.user.addTable("Lanes", "A1:B4", true);
  host.user.type("D1", "=SUM(Lanes[Cost])");
  const [tables, body] = await onSheet((sheet, { workbook }) => [
    sheet.tables.load("items/name,items/showTotals"),
    workbook.tables.getItem("lanes").getDataBodyRange().load("address"),
  ]);
  expect(tables.items.map(({ name, showTotals }) => [name, showTotals])).toEqual([["Lanes", true]]);
  expect([body.address, host.inspect.value("D1")]).toEqual(["Data!A2:B3", 3]);
});

test("a sheet's names are apart from the workbook's", async () => {
  const host = await startHost();
  host.user.addName("rate", "=1");
  host.user.addName("solver_adj", "B2:C3", "Sheet1");
  const lists = await onSheet((sheet, { workbook }) =>
    [workbook.names, sheet.names].map((names) => names.load("items/formula,items/type")),
  );
  expect(lists.map(({ items }) => items.map(({ formula, type }) => [formula, type]))).toEqual([
    [["=1", "Double"]],
    [["=Sheet1!$B$2:$C$3", "Range"]],
  ]);
});

test("sheets are copied, moved and hidden, and a hidden one cannot be activated", async () => {
  const host = await startHost({ sheets: { A: [[1]], B: [] } });
  await onSheet((sheet) => {
    sheet.copy("End").position = 1;
    sheet.visibility = "Hidden";
  });
  expect([host.inspect.sheetNames(), host.inspect.selection()]).toEqual([["A", "A (2)", "B"], "'A (2)'!A1"]);
  expect(await failureOf(Excel.run(async ({ workbook }) => workbook.worksheets.getItem("A").activate()))).toBe(
    "InvalidOperation",
  );
});

test("Excel's separators may differ from the system's", async () => {
  const host = await startHost();
  host.book.state.separators = { decimal: ",", thousands: "." };
  const application = await Excel.run(async (context) =>
    context.application.load("useSystemSeparators,decimalSeparator,cultureInfo/numberFormat/numberDecimalSeparator"),
  );
  const { useSystemSeparators, decimalSeparator, cultureInfo } = application;
  expect([useSystemSeparators, decimalSeparator, cultureInfo.numberFormat.numberDecimalSeparator]).toEqual([
    false,
    ",",
    ".",
  ]);
});

test("no event is raised while events are turned off", async () => {
  const host = await startHost();
  const heard = jest.fn(async () => {});
  await onSheet((sheet, { runtime }) => {
    sheet.onChanged.add(heard);
    runtime.enableEvents = false;
  });
  await write("A1", 1);
  await Excel.run(async ({ runtime }) => void (runtime.enableEvents = true));
  await write("A2", 1);
  await host.idle();
  expect(heard.mock.calls).toMatchObject([[{ address: "A2" }]]);
});

test("spilled cells have values but no formulas", async () => {
  await startHost({ sheets: { Data: [[1, "=A1:A2*2"], [2]] } });
  expect(await read("A1:B2", "formulas")).toEqual([
    [1, "=A1:A2*2"],
    [2, ""],
  ]);
  expect([await read("B1:B2", "values"), await read("B2", "hasSpill"), await read("A2:B2", "hasSpill")]).toEqual([
    [[2], [4]],
    true,
    null,
  ]);
});

test.each([
  ["=2^3-10%", 7.9],
  ['="a"&1&TRUE', "a1TRUE"],
  ['=IF(A1>=1,"yes","no")', "yes"],
  ["=IF(A1=1,5,1/0)", 5],
  ['="A"="a"', true],
  ['=A1+"x"', { error: "#VALUE!" }],
  ["=SUMPRODUCT(A1:B1,{3,4})", 11],
  ["=SUM(1:1)", 3],
  ["=IFERROR(Gone!A1,-1)", -1],
  ["=NOSUCH(1)", { error: "#NAME?" }],
])("%s gives %j", async (formula, value) => {
  const host = await startHost({ sheets: { Data: [[1, 2], [formula]] } });
  expect(host.inspect.value("A2")).toEqual(value);
});

test("a circular reference ends", async () => {
  const host = await startHost({ sheets: { Data: [["=B1+1", "=A1+1"]] } });
  expect(host.inspect.value("A1")).toEqual(expect.any(Number));
});
