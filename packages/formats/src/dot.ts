import {
  at,
  groupBy,
  labelOf,
  type Network,
  organizationOf,
  printable,
  QuorateError,
  range,
  trustedBy,
  withCommas,
} from "@quorate/core";

const MOST_EDGES = 1_000_000;

/** The trust graph for Graphviz: an arrow to each node that a node lists, and a box around each organisation. */
export function writeDot(network: Network): string {
  const { nodes, system } = network;
  const names = nodes.map(({ id }) => identifier(id));
  const declare = (node: number): string => {
    const style = system.requirements[node] ? "" : ", style=dashed";
    return `${names[node]} [label=${label(labelOf(at(nodes, node)))}${style}];`;
  };
  const lines = ["digraph trust {", "  node [shape=box];"];
  for (const members of groupBy(range(nodes.length), (node) => organizationOf(at(nodes, node))?.id).values()) {
    const first = at(members, 0);
    const organization = organizationOf(at(nodes, first));
    if (organization) lines.push(`  subgraph cluster_${first} {`, `    label=${label(organization.name)};`);
    for (const node of members) lines.push(`${organization ? "    " : "  "}${declare(node)}`);
    if (organization) lines.push("  }");
  }
  let edges = 0;
  const targets = range(nodes.length).map((node) => {
    const others = trustedBy(system, node);
    edges += others.size;
    if (edges <= MOST_EDGES) return others;
    const cause = `the graph has more than the limit of ${withCommas(MOST_EDGES)} edges`;
    throw new QuorateError("not-expressible", { cause, remedy: "Try --scope core." });
  });
  for (const [node, others] of targets.entries()) {
    for (const other of others) lines.push(`  ${names[node]} -> ${names[other]};`);
  }
  return `${lines.join("\n")}\n}\n`;
}

function escaped(text: string): string {
  return text.replace(/["\\]/g, "\\$&");
}

/** Escaping before spelling out control characters keeps different ids different. */
function identifier(id: string): string {
  return `"${printable(escaped(id))}"`;
}

/** In a label, Graphviz also reads backslash codes and HTML entities. */
function label(text: string): string {
  return `"${escaped(printable(text)).replaceAll("&", "&amp;")}"`;
}

interface Overlaps {
  readonly choice: Readonly<Record<string, unknown>>;
  readonly edges: readonly (readonly [string, string])[];
  readonly independentSet: readonly string[];
}

/** A line between nodes whose chosen quorums share a correct node, with a largest independent set filled in. */
export function writeOverlapDot({ nodes }: Network, { choice, edges, independentSet }: Overlaps): string {
  const lines = [
    "graph trust {",
    "  node [shape=box];",
    ...nodes
      .filter(({ id }) => Object.hasOwn(choice, id))
      .map(
        (node) =>
          `  ${identifier(node.id)} [label=${label(labelOf(node))}${independentSet.includes(node.id) ? ", style=filled" : ""}];`,
      ),
    ...edges.map(([from, to]) => `  ${identifier(from)} -- ${identifier(to)};`),
  ];
  return `${lines.join("\n")}\n}\n`;
}
