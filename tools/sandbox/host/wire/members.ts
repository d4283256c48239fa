// Reaches the members of an ApiObject by the names that a batch uses.
import { ApiObject, Collection } from "../api/object";
import { notImitated } from "../errors";

type Members = Record<string, unknown>;

const camelCase = (name: string): string => name[0].toLowerCase() + name.slice(1);
const pascalCase = (name: string): string => name[0].toUpperCase() + name.slice(1);

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  return object
    ? (Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name))
    : undefined;
}

const missing = (object: ApiObject, name: string): never =>
  notImitated(`${object.constructor.name}.${camelCase(name)}`);

export function getMember(object: ApiObject, name: string): unknown {
  return camelCase(name) in object ? (object as unknown as Members)[camelCase(name)] : missing(object, name);
}

export function setMember(object: ApiObject, name: string, value: unknown): void {
  if (!descriptorOf(object, camelCase(name))?.set) missing(object, name);
  (object as unknown as Members)[camelCase(name)] = value;
}

export function callMember(object: ApiObject, name: string, args: unknown[]): unknown {
  const method = getMember(object, name);
  return typeof method === "function" ? method.apply(object, args) : missing(object, name);
}

/**
 * Answers a load of paths such as "name", "items/name" and "format/font/bold". Only what is named is loaded: where Excel
 * would send every property, reading one here throws the client's PropertyNotLoaded.
 */
export function load(
  object: ApiObject | null,
  paths: string[],
  identify: (object: ApiObject) => Members,
): Members | null {
  if (!object) return null;
  const named = paths.map((path) => path.replace(/^items\/?/, ""));
  if (object instanceof Collection) {
    const ofItems = named.filter((path) => path !== "" && path !== "count");
    return { Count: object.count, _Items: object.list().map((item: ApiObject) => load(item, ofItems, identify)) };
  }

  const loaded = identify(object);
  for (const name of new Set(paths.map((path) => path.split("/")[0]))) {
    if (name === "isNullObject") continue;
    const value = getMember(object, name);
    const deeper = paths.filter((path) => path.startsWith(`${name}/`)).map((path) => path.slice(name.length + 1));
    const isObject = value instanceof ApiObject || (value === null && deeper.length > 0);
    loaded[pascalCase(name)] = isObject ? load(value, deeper, identify) : value;
  }
  return loaded;
}
