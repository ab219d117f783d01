import { type Attributes, attributeText, type NetworkNode, nameOf, organizationOf, type Warning } from "@quorate/core";
import type { Origin } from "../draft.ts";

/** What a file says of nodes that it does not define. */
export interface Hints {
  readonly origin: Origin;
  readonly names: ReadonlyMap<string, string>;
  readonly aliases?: ReadonlyMap<string, string>;
  readonly domains: ReadonlyMap<string, readonly string[]>;
  /** The name of an organisation that speaks for itself. Its members are then put together, whatever others say. */
  readonly organization?: string;
}

/** Hints fill gaps. A second name is kept beside the first, so that either finds the node. */
export function withHints(
  nodes: readonly NetworkNode[],
  all: readonly Hints[],
  warnings: Warning[] = [],
): NetworkNode[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const add = (id: string, attributes: (node: NetworkNode) => Attributes): void => {
    const node = byId.get(id);
    if (node) byId.set(id, { id, attributes: { ...node.attributes, ...attributes(node) } });
  };
  for (const { origin, names, aliases = [], domains, organization } of all.toSorted(
    (a, b) => Number(!a.organization) - Number(!b.organization),
  )) {
    for (const [id, alias] of aliases) add(id, (node) => (attributeText(node, "alias") ? {} : { alias }));
    for (const [id, name] of names)
      add(id, (node) => (nameOf(node) === name ? {} : attributeText(node, "name") ? { localName: name } : { name }));
    for (const [domain, members] of domains) {
      // A newcomer must join the group that its organisation already has, or one organisation would count as two.
      const kin = [
        ...members.flatMap((id) => byId.get(id) ?? []),
        ...nodes.filter((node) => attributeText(node, "homeDomain") === domain),
      ];
      const known = kin.map(organizationOf).find(Boolean);
      const own = known && known.id !== domain ? { org: known.id, orgName: known.name } : {};
      for (const id of members) add(id, (node) => (organizationOf(node) ? {} : { homeDomain: domain, ...own }));
      if (!organization) continue;
      if (!members.some((id) => byId.has(id)))
        warnings.push({
          code: "unused-organizations",
          message: `${origin.file}: none of its validators is in the network. Check that it is of this one.`,
        });
      const org = known?.id ?? domain;
      for (const node of byId.values())
        if (members.includes(node.id) || organizationOf(node)?.id === org)
          add(node.id, () => ({ org, orgName: organization }));
    }
  }
  return [...byId.values()];
}
