import { startHost } from "../support/host";
import { failureOf, onSheet, read, write } from "./office";

describe("writing strings", () => {
  test.each([
    ["00123", 123, "Double"],
    ["TRUE", true, "Boolean"],
    ["=1+1", 2, "Double"],
    ["+North", "#NAME?", "Error"],
    ["50%", 0.5, "Double"],
    ["#N/A", "#N/A", "Error"],
    ["'00123", "00123", "String"],
    ["'=1+1", "=1+1", "String"],
    ["Elm Park", "Elm Park", "String"],
    ["", "", "Empty"],
  ])("%j is read back as %j", async (text, value, type) => {
    await startHost();
    await write("A1", [[text]]);
    expect(await read("A1", "values")).toEqual([[value]]);
    expect(await read("A1", "valueTypes")).toEqual([[type]]);
  });

  test("1-2 becomes a date, unless the cell is formatted as text first", async () => {
    const host = await startHost();
    await onSheet((sheet) => void (sheet.getRange("B1").numberFormat = [["@"]]));
    await write("A1:B1", [["1-2", "1-2"]]);
    expect(host.inspect.rows("Sheet1")).toEqual([[expect.any(Number), "1-2"]]);
    expect(host.inspect.text("Sheet1")).toEqual([["2-Jan", "1-2"]]);
  });

  test("a broken formula is refused", async () => {
    await startHost();
    expect(await failureOf(write("A1", [["=SUM("]]))).toBe("InvalidArgument");
  });

  test("null leaves a cell alone, and an empty string clears it", async () => {
    const host = await startHost({ sheets: { Data: [[1, 2]] } });
    await write("A1:B1", [[null, ""]]);
    expect(host.inspect.values("A1:B1")).toEqual([[1, null]]);
  });
});

describe("shapes and sizes", () => {
  const table = (rows, columns) =>
    Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => i + j / 7));

  test.each([[[[1, 2]]], [[[1, 2], [3]]], [[1, 2]], [table(40, 40)]])(
    "an array of another shape is refused",
    async (values) => {
      await startHost();
      expect(await failureOf(write("A1:B2", values))).toBe("InvalidArgument");
    },
  );

  test("a write that the client splits arrives whole", async () => {
    const host = await startHost();
    await write("A1:CV100", table(100, 100));
    expect(host.inspect.rows("Sheet1")).toEqual(table(100, 100));
  });

  test("a request or a response over 5 MB fails", async () => {
    const host = await startHost();
    expect(await failureOf(write("A1:ALL400", table(400, 1000)))).toBe("RequestPayloadSizeLimitExceeded");
    expect(host.inspect.rows("Sheet1")).toEqual([]);
    host.user.paste("A1", table(400, 1000));
    expect(await failureOf(read("A1:ALL400", "values"))).toBe("ResponsePayloadSizeLimitExceeded");
    expect(await read("A1:ALL100", "values")).toEqual(table(100, 1000));
    expect(host.gateway.batches.at(-1)).toMatchObject({ cellsRead: 100_000 });
  });

  test("whole columns and more than five million cells read as null, and whole columns cannot be written", async () => {
    await startHost({ sheets: { Data: [[1]] } });
    expect(await read("A:A", "values")).toBeNull();
    expect(await read("A1:ALL5001", "values")).toBeNull();
    expect(await read("A:XFD", "cellCount")).toBe(-1);
    expect(await failureOf(write("A:A", 1))).toBe("InvalidArgument");
  });
});

describe("finding cells", () => {
  const addressOf = (find) =>
    onSheet(async (sheet, context) => {
      const range = find(sheet, context).load("address");
      await context.sync();
      return range.isNullObject ? null : range.address;
    });

  test("formatted cells are used, but not filled", async () => {
    const host = await startHost({ sheets: { "It's data": [[], [null, 1, 2]] } });
    host.user.format("E5", { bold: true });
    expect(await addressOf((sheet) => sheet.getUsedRange())).toBe("'It''s data'!B2:E5");
    expect(await addressOf((sheet) => sheet.getUsedRange(true))).toBe("'It''s data'!B2:C2");
    expect(await addressOf((sheet) => sheet.getRange("H:H").getUsedRangeOrNullObject(true))).toBeNull();
    expect(await addressOf((sheet) => sheet.getRange("C2").getSurroundingRegion())).toBe("'It''s data'!B2:C2");
  });

  test("a selection of several areas needs getSelectedRanges", async () => {
    const host = await startHost();
    host.user.select("A1:B2,D4");
    expect(await failureOf(addressOf((_, context) => context.workbook.getSelectedRange()))).toBe("InvalidSelection");
    expect(await addressOf((_, context) => context.workbook.getSelectedRanges())).toBe("Sheet1!A1:B2, Sheet1!D4");
  });

  test("special cells are found, and one cell stands for its sheet", async () => {
    await startHost({
      sheets: {
        Data: [
          [1, "=A1"],
          [2, "=A2"],
          ["x", "=1/0"],
        ],
      },
    });
    const special = (address, ...kind) =>
      addressOf((sheet) => sheet.getRange(address).getSpecialCellsOrNullObject(...kind));
    expect(await special("A1:B2", "Formulas")).toBe("Data!B1:B2");
    expect(await special("A1:A3", "Formulas")).toBeNull();
    expect(await special("A1:B3", "Formulas", "Errors")).toBe("Data!B3");
    expect(await special("A1", "Formulas")).toBe("Data!B1:B3");
  });

  test("a merge keeps one value, and is missed from a range that lacks its first cell", async () => {
    const host = await startHost({ sheets: { Data: [["Title", "lost", "lost"]] } });
    host.user.merge("A1:C1");
    expect(await read("A1:C1", "values")).toEqual([["Title", "", ""]]);
    expect(await addressOf((sheet) => sheet.getRange("A1:B2").getMergedAreasOrNullObject())).toBe("Data!A1:C1");
    expect(await addressOf((sheet) => sheet.getRange("B1:C2").getMergedAreasOrNullObject())).toBeNull();
  });

  test("filtered rows are read, but a write misses them", async () => {
    const host = await startHost({ sheets: { Data: [[1], [2], [3]] } });
    host.user.filter("A1:A3", [2]);
    expect(await read("A1:A3", "rowHidden")).toBeNull();
    expect(await read("A2", "rowHidden")).toBe(true);
    await write("A1:A3", [[7], [8], [9]]);
    expect(await read("A1:A3", "values")).toEqual([[7], [2], [9]]);
  });
});

describe("formats", () => {
  test("later formats lie over earlier ones, and borders go on the edge", async () => {
    const host = await startHost();
    await onSheet((sheet) => {
      sheet.getRanges("A1:C3,E1").format.font.bold = true;
      sheet.getRange("B2").clear("Formats");
      sheet.getRange("A1:C3").format.borders.getItem("EdgeBottom").style = "Continuous";
      sheet.getRange("B:B").format.columnWidth = 100;
      sheet.freezePanes.freezeAt("A1:A2");
    });
    expect(["A1", "B2", "E1", "D1"].map((cell) => host.inspect.format(cell).bold)).toEqual([true, false, true, false]);
    expect(["A2", "A3"].map((cell) => host.inspect.format(cell).borderBottomStyle)).toEqual(["None", "Continuous"]);
    expect(host.inspect.sheet("Sheet1").sizes.columns.get(1)).toBe(100);
    expect(host.inspect.sheet("Sheet1").freeze).toEqual({ rows: 2, columns: 1 });
    expect(
      (await onSheet(async (sheet) => sheet.getRange("A1:B2").load("format/font/bold"))).format.font.bold,
    ).toBeNull();
  });

  test("copyFrom keeps text as text, and moves relative references", async () => {
    const host = await startHost({
      sheets: {
        Data: [
          ["'007", 2, "=B1*$B$1"],
          [null, 5],
        ],
      },
    });
    host.user.format("A1", { fill: "#FF0000" });
    await onSheet((sheet) => sheet.getRange("A3").copyFrom("A1:C1"));
    expect(host.inspect.values("A3:C3")).toEqual([["007", 2, 4]]);
    expect(host.inspect.formula("C3")).toBe("=B3*$B$1");
    expect(host.inspect.format("A3").fill).toBe("#FF0000");
  });
});
