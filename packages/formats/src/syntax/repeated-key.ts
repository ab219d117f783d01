import { type Path, quoted, Rejection } from "../place.ts";
import { sameValue } from "../shape.ts";

/** Sets the field at the end of the path. A key may be repeated only with the same value, so that nothing is lost. */
export function setOnce(fields: Record<string, unknown>, path: Path, value: unknown, offset: number): void {
  const key = String(path.at(-1));
  if (key in fields && !sameValue(fields[key], value)) {
    const isNode = path.at(-2) === "nodes";
    const cause = `the ${isNode ? "node" : "field"} ${quoted(key)} is defined twice, in different ways`;
    throw new Rejection(isNode ? "duplicate-node" : "duplicate-field", path, { cause, remedy: "Keep one." }, offset);
  }
  fields[key] = value;
}
