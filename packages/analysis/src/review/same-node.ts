import type { Configuration, Network, Warning } from "@quorate/core";
import { warningAt } from "@quorate/core";

/**
 * Two versions of one file need not give the same id: one may lack the seed. Matched by id alone, the node would
 * leave and another join, and its own margins would never be compared. So the old one takes the id of the new.
 */
export function withSameNode(old: Network, now: Network): { old: Network; warnings: Warning[] } {
  const [[from, ...moreOld], [to, ...moreNew]] = [onlyIn(old, now), onlyIn(now, old)];
  if (!from || !to || moreOld.length + moreNew.length > 0 || from.node === to.node) return { old, warnings: [] };
  const has = ({ nodes }: Network, { node }: Configuration): boolean => nodes.some(({ id }) => id === node);
  const warning = (code: string, text: string): Warning[] => [warningAt({ file: to.file }, code, text)];
  if (has(now, from) || has(old, to)) {
    const text = `it is for another node than ${from.file}, so the two were not compared with each other. If they are for one node, name it with --as.`;
    return { old, warnings: warning("different-nodes", text) };
  }
  return {
    old: {
      ...old,
      nodes: old.nodes.map((node) => (node.id === from.node ? { ...node, id: to.node } : node)),
      configurations: old.configurations?.map((each) => (each === from ? { ...each, node: to.node } : each)),
    },
    warnings: warning(
      "identity-guessed",
      `taken to be for the same node as ${from.file}, although they give no common key.`,
    ),
  };
}

function onlyIn({ configurations = [] }: Network, other: Network): Configuration[] {
  return configurations.filter(
    ({ file, node }) => !other.configurations?.some((each) => each.file === file && each.node === node),
  );
}
