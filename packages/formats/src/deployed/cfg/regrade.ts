// Which qualities could make `[[VALIDATORS]]` give a wanted set. The tests here are far cheaper than generating it.
import { groupBy, memberCount, type QuorumTree, shapeOf } from "@quorate/core";
import { QUALITIES, type Quality, type Validator } from "./validators.ts";
import { majorityOf, twoThirdsOf } from "./written-set.ts";

type Qualities = ReadonlyMap<string, Quality>;

/** The choices as they are, and then with another quality for one of these domains. */
export function* withRegrading(choices: readonly Qualities[], domains: readonly string[]): Iterable<Qualities> {
  yield* choices;
  for (const choice of choices)
    for (const domain of domains)
      for (const quality of QUALITIES) if (quality !== choice.get(domain)) yield new Map(choice).set(domain, quality);
}

/** Whatever its quality, a domain of several validators is a set that needs a majority of them. */
export function keepsDomains(set: QuorumTree, validators: readonly Validator[]): boolean {
  const leaves = (each: QuorumTree): string[] => (each.inner.length > 0 ? each.inner.flatMap(leaves) : [shapeOf(each)]);
  const shapes = new Set(leaves(set));
  return [...groupBy(validators, ({ domain }) => domain).values()].every(
    (members) =>
      members.length === 1 ||
      shapes.has(shapeOf({ threshold: majorityOf(members.length), keys: members.map(({ key }) => key), inner: [] })),
  );
}

/** Whether the best level would have the size and threshold of the set. */
export function suitsTop(set: QuorumTree, qualities: Qualities): boolean {
  const all = [...qualities.values()];
  const best = QUALITIES.find((quality) => all.includes(quality));
  const own = all.filter((quality) => quality === best).length;
  const members = own + Number(own < all.length);
  const threshold = best === "CRITICAL" ? members : twoThirdsOf(members);
  return members === 1 || (members === memberCount(set) && threshold === set.threshold);
}
