// Checks on the shape of parsed JSON.

export type Shape = (value: unknown) => boolean;

export const isText: Shape = (value) => typeof value === "string";
export const isFlag: Shape = (value) => typeof value === "boolean";
export const isAbsent: Shape = (value) => value === undefined;

export function whole(least: number, most = Number.MAX_SAFE_INTEGER): Shape {
  return (value) => Number.isInteger(value) && least <= Number(value) && Number(value) <= most;
}

export function oneOf(...values: unknown[]): Shape {
  return (value) => values.includes(value);
}

export function optional(shape: Shape): Shape {
  return (value) => value === undefined || shape(value);
}

export function listOf(shape: Shape, least = 0, most = Infinity): Shape {
  return (value) =>
    Array.isArray(value) && least <= value.length && value.length <= most && value.every(shape);
}

export function pairOf(first: Shape, second: Shape): Shape {
  return (value) =>
    Array.isArray(value) && value.length === 2 && first(value[0]) && second(value[1]);
}

/** Fields that are not named may hold anything. */
export function record(fields: Record<string, Shape>): Shape {
  const entries = Object.entries(fields);
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    entries.every(([name, shape]) => shape((value as Record<string, unknown>)[name]));
}
