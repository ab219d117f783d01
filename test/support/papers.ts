import * as quorate from "../../packages/library/src/index.ts";

export const idsOf = (network) => network.nodes.map(({ id }) => id);
export const subsetsOf = (network) =>
  idsOf(network).reduce((sets, id) => sets.flatMap((set) => [set, set.concat(id)]), [[]]);
export const allQuorums = (network) => subsetsOf(network).filter((set) => quorate.isQuorum(network, set));
export const perKey = async (keys, compute) =>
  Object.fromEntries(await Promise.all(keys.map(async (key) => [key, await compute(key)])));
export const perNode =
  (ask, options) =>
  ({ network }) =>
    perKey(
      network.nodes.filter(({ known }) => known).map(({ id }) => id),
      async (id) => (await ask(network, { ...options, for: id, list: true })).sets,
    );
export const perSet = (compute) => (context, expected) =>
  Promise.all(expected.map(async (entry) => ({ ...entry, value: await compute(context, entry) })));
export const survival =
  (key) =>
  async ({ network, faulty }) =>
    (await quorate.survives(network, { faulty }))[key];
export const others = (network, set) => idsOf(network).filter((id) => !set.includes(id));

export function sorted(value) {
  if (Array.isArray(value)) return value.map(sorted).sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
  return typeof value === "object"
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, sorted(inner)]))
    : value;
}
