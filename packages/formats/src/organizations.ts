import { attributeText, type NetworkNode, type Warning } from "@quorate/core";
import { asId, type Draft, type OrganizationEntry } from "./draft.ts";
import { type Place, quoted } from "./place.ts";
import { asFields, asList, isAbsent, wrongType } from "./shape.ts";

const EXAMPLE = '{"id": "acme", "name": "Acme", "validators": ["a", "b"]}';

/** Stellarbeat's list of organisations. */
export function readOrganizations(value: unknown, place: Place, draft: Draft): void {
  asList(value, place, "a list of organisations", `[${EXAMPLE}]`).forEach((item, index) => {
    const here = place.at(index);
    const fields = asFields(item, here, "an organisation", EXAMPLE);
    const name = optionalText(fields.name, here.at("name")) ?? optionalText(fields.homeDomain, here.at("homeDomain"));
    const id = optionalText(fields.id, here.at("id")) ?? name;
    if (id === undefined) wrongType(undefined, here, "the id or name of an organisation", EXAMPLE);
    const list = here.at("validators");
    const keys = asList(fields.validators, list, "a list of the organisation's validators", '["a", "b"]');
    const members = keys.map((key, position) => asId(key, list.at(position)));
    draft.organizations.push({ origin: draft.origin, id, name, members });
  });
}

function optionalText(value: unknown, place: Place): string | undefined {
  if (isAbsent(value)) return undefined;
  if (typeof value !== "string" && typeof value !== "number") wrongType(value, place, "a name", '"Acme"');
  return String(value).trim() || undefined;
}

/** Sets `org` and `orgName` on each node that an organisation lists, or that names one by `organizationId`. */
export function withOrganizations(
  nodes: readonly NetworkNode[],
  organizations: readonly OrganizationEntry[],
  warnings: Warning[],
): readonly NetworkNode[] {
  const byId = new Map(organizations.map((organization) => [organization.id, organization]));
  const byMember = organizationsByMember(organizations, warnings);
  const unused = new Set(organizations.map(({ origin }) => origin));
  const result = nodes.map((node) => {
    const organization = byMember.get(node.id) ?? byId.get(attributeText(node, "organizationId") ?? "");
    if (!organization) return node;
    unused.delete(organization.origin);
    const { id, name = id } = organization;
    return { id: node.id, attributes: { ...node.attributes, org: id, orgName: name } };
  });
  for (const { file } of unused) {
    const message = `${file}: no node was assigned to any of these organisations. Check that they are of this network.`;
    warnings.push({ code: "unused-organizations", message });
  }
  return result;
}

function organizationsByMember(
  organizations: readonly OrganizationEntry[],
  warnings: Warning[],
): Map<string, OrganizationEntry> {
  const byMember = new Map<string, OrganizationEntry>();
  for (const organization of organizations) {
    for (const member of organization.members) {
      const other = byMember.get(member);
      if (other?.origin === organization.origin && other.id !== organization.id) {
        const [first, second] = [other, organization].map(({ name, id }) => quoted(name ?? id));
        const cause = `${quoted(member)} is in both ${first} and ${second}, and is counted in the second`;
        const message = `${organization.origin.file}: ${cause}. Remove it from one.`;
        warnings.push({ code: "two-organizations", message, nodes: [member] });
      }
      byMember.set(member, organization);
    }
  }
  return byMember;
}
