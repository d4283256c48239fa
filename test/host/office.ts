/** Runs a batch on the active sheet. */
export const onSheet = (batch) =>
  Excel.run(async (context) => batch(context.workbook.worksheets.getActiveWorksheet(), context));

export const write = (address, values) => onSheet((sheet) => void (sheet.getRange(address).values = values));

export const read = async (address, property) =>
  (await onSheet((sheet) => sheet.getRange(address).load(property)))[property];

/** The code of the error, or null if there is none. */
export const failureOf = (promise) =>
  promise.then(
    () => null,
    (error) => error.code,
  );
