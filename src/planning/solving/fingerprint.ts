import type { Model } from "../../model/model";

/** 64 bits, from names and numbers. */
function hash(data: unknown): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  const mix = (word: number): void => {
    low = Math.imul(low ^ word, 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high ^ word, 0xc2b2ae35) + low;
    high ^= high >>> 13;
  };
  const number = new Float64Array(1);
  const numberWords = new Int32Array(number.buffer);
  const visit = (value: unknown): void => {
    if (typeof value === "number") {
      number[0] = value;
      mix(numberWords[0]);
      mix(numberWords[1]);
    } else if (typeof value === "string") {
      for (let index = 0; index < value.length; index++) mix(value.charCodeAt(index));
    } else if (value instanceof Float64Array) {
      const words = new Int32Array(value.buffer, value.byteOffset, value.length * 2);
      for (let index = 0; index < words.length; index++) mix(words[index]);
    } else if (Array.isArray(value)) {
      value.forEach(visit);
    } else if (typeof value === "object" && value !== null) {
      for (const [key, item] of Object.entries(value)) {
        visit(key);
        visit(item);
      }
    }
    mix(-1);
  };
  visit(data);
  return [low, high].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/** Tells whether a result still belongs to the inputs. */
export function fingerprintOf(model: Model): string {
  return hash(model.kind === "table" ? model.problem : model.network);
}

/** A plan counts places and lanes, so it fits only a model that has the same ones in the same order. */
export function shapeOf(model: Model): string {
  if (model.kind === "table") return hash([model.problem.originNames, model.problem.destinationNames]);
  const { nodes, lanes } = model.network;
  return hash([nodes.map(({ name }) => name), lanes.map(({ from }) => from), lanes.map(({ to }) => to)]);
}
