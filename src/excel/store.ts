import { WorkbookError } from "../planning/workbook";
import { readOnlyWorkbook } from "./hostErrors";
import { ask, tell } from "./roundTrip";

// A custom XML part, because workbook settings are reported to fail from about 1 MB.

const NAMESPACE = "urn:transport-solver:store";
const CONTENT = /^\s*(?:<\?xml[^>]*>\s*)?<store\b[^>]*?(?:\/>|>([^<&]*)<\/store>)\s*$/;

/** The part crosses in one request, which Excel on the web holds to 5 MB. */
const MAX_STORE_BYTES = 4_000_000;

/** Only plain ASCII is left as it is, so no XML reader has an entity, a line end or an encoding to change. */
function encode(text: string): string {
  return text.replace(/[^ -~]|[<>&~]/g, (character) => `~${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A part that is not as we write it comes back whole, for the caller to report as damaged. */
function decode(xml: string): string {
  const match = CONTENT.exec(xml);
  if (!match) return xml;
  return (match[1] ?? "").replace(/~([0-9a-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function findPart(namespace: string): Promise<{ id: string | undefined; readOnly: boolean }> {
  return ask((workbook) => {
    const parts = workbook.customXmlParts.getByNamespace(namespace).load("items/id");
    workbook.load("readOnly");
    return () => ({ id: parts.items[0]?.id, readOnly: workbook.readOnly });
  });
}

export async function loadStore(namespace = NAMESPACE): Promise<string | null> {
  const { id } = await findPart(namespace);
  if (id === undefined) return null;
  return ask((workbook) => {
    const xml = workbook.customXmlParts.getItem(id).getXml();
    return () => decode(xml.value);
  });
}

export async function saveStore(text: string, namespace = NAMESPACE): Promise<void> {
  const xml = `<store xmlns="${namespace}">${encode(text)}</store>`;
  if (JSON.stringify(xml).length > MAX_STORE_BYTES) {
    const message = "The saved models and scenarios would take over 4 MB. Delete some scenarios, then try again.";
    throw new WorkbookError("StoreTooLarge", message);
  }
  const { id, readOnly } = await findPart(namespace);
  if (readOnly) throw readOnlyWorkbook();
  await tell(({ customXmlParts }) => {
    if (id === undefined) customXmlParts.add(xml);
    else customXmlParts.getItem(id).setXml(xml);
  });
}

export async function deleteStore(namespace: string): Promise<void> {
  const { id } = await findPart(namespace);
  if (id !== undefined) await tell((workbook) => workbook.customXmlParts.getItem(id).delete());
}
