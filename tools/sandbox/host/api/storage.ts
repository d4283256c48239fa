// What an add-in can keep in a workbook: settings, a sheet's custom properties, and custom XML parts.
import { DOMParser, onErrorStopParsing } from "@xmldom/xmldom";
import { ExcelError, found } from "../errors";
import { newId } from "../workbook/state";
import { ApiObject, Collection } from "./object";

/** Failures have been reported from about this size. */
const MAX_SETTING_LENGTH = 1_000_000;
const MAX_KEY_LENGTH = 255;

type Holds = "text" | "anything";

class EntryApi extends ApiObject {
  constructor(
    private readonly entries: Map<string, unknown>,
    private readonly holds: Holds,
    readonly key: string,
  ) {
    super();
  }

  override identity(): Record<string, unknown> {
    return { _Id: this.key };
  }

  get value(): unknown {
    return this.entries.get(this.key) ?? null;
  }

  set value(value: unknown) {
    const fits = this.holds === "text" ? typeof value === "string" : JSON.stringify(value).length <= MAX_SETTING_LENGTH;
    if (!fits || !this.key || this.key.length > MAX_KEY_LENGTH)
      throw new ExcelError("InvalidArgument", `cannot keep ${this.key}`);
    this.entries.set(this.key, value);
  }

  delete(): void {
    this.entries.delete(this.key);
  }
}

/** Excel.SettingCollection and Excel.WorksheetCustomPropertyCollection. */
export class KeyedApi extends Collection<EntryApi> {
  constructor(
    private readonly entries: Map<string, unknown>,
    private readonly holds: Holds,
  ) {
    super(
      () => [...entries.keys()].map((key) => new EntryApi(entries, holds, key)),
      ({ key }) => [key],
    );
  }

  add(key: string, value: unknown): EntryApi {
    const entry = this.getItemOrNullObject(key) ?? new EntryApi(this.entries, this.holds, key);
    entry.value = value;
    return entry;
  }
}

function namespaceOf(xml: string): string {
  try {
    return (
      new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml, "text/xml").documentElement?.namespaceURI ??
      ""
    );
  } catch {
    throw new ExcelError("InvalidArgument", "the XML is not well formed");
  }
}

class XmlPartApi extends ApiObject {
  constructor(
    private readonly parts: Map<string, string>,
    readonly id: string,
  ) {
    super();
  }

  override identity(): Record<string, unknown> {
    return { Id: this.id };
  }

  get namespaceUri(): string {
    return namespaceOf(this.getXml());
  }

  getXml(): string {
    return found(this.parts.get(this.id));
  }

  setXml(xml: string): void {
    namespaceOf(xml);
    this.parts.set(this.id, xml);
  }

  delete(): void {
    this.parts.delete(this.id);
  }
}

/** Excel.CustomXmlPartCollection, and its part within one namespace. */
export class XmlPartsApi extends Collection<XmlPartApi> {
  constructor(
    private readonly parts: Map<string, string>,
    namespace?: string,
  ) {
    super(
      () =>
        [...parts.keys()]
          .map((id) => new XmlPartApi(parts, id))
          .filter((part) => namespace === undefined || part.namespaceUri === namespace),
      ({ id }) => [id],
    );
  }

  add(xml: string): XmlPartApi {
    const part = new XmlPartApi(this.parts, newId());
    part.setXml(xml);
    return part;
  }

  getByNamespace(namespace: string): XmlPartsApi {
    return new XmlPartsApi(this.parts, namespace);
  }

  getOnlyItem(): XmlPartApi {
    return found(this.getOnlyItemOrNullObject());
  }

  getOnlyItemOrNullObject(): XmlPartApi | null {
    return this.count === 1 ? this.getItemAt(0) : null;
  }
}
