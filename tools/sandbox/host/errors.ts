const MESSAGES = {
  AccessDenied: "You cannot perform the requested operation.",
  GeneralException: "There was an internal error while processing the request.",
  InvalidArgument: "The argument is invalid or missing or has an incorrect format.",
  InvalidObjectPath: "The object path isn't working for what you're trying to do.",
  InvalidOperation: "This operation is not permitted for the current object.",
  InvalidSelection: "The current selection is invalid for this operation.",
  ItemAlreadyExists: "A resource with the same name or identifier already exists.",
  ItemNotFound: "The requested resource doesn't exist.",
  RangeExceedsLimit: "The cell count in the range has exceeded the maximum supported number.",
  ResponsePayloadSizeLimitExceeded: "The response payload size has exceeded the limit.",
};

export type ErrorCode = keyof typeof MESSAGES;

/** A failure that Excel itself would report. */
export class ExcelError extends Error {
  constructor(
    readonly code: ErrorCode,
    detail?: string,
  ) {
    super(detail ? `${MESSAGES[code]} (${detail})` : MESSAGES[code]);
  }
}

export function found<T>(item: T | null | undefined): T {
  if (item === null || item === undefined) throw new ExcelError("ItemNotFound");
  return item;
}

/** Something Excel can do and the stand-in cannot. It is never passed off as one of Excel's own errors. */
export function notImitated(what: string): never {
  throw new Error(`The stand-in host does not imitate ${what}. Add it under tools/sandbox/host.`);
}
