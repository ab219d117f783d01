import { isNode, type Member, type Requirement, weightAt } from "./requirement.ts";

/** A word of the notation: anything but white space and the characters that it reserves. */
export const WORD = /[^\s(),:"'$%{}[\]|*\p{C}]+/u;

const BARE_ID = new RegExp(`^${WORD.source}$`, "u");

/** An id as the notation spells it. */
export function quotedId(id: string): string {
  return BARE_ID.test(id) && !id.includes("..") ? id : JSON.stringify(id);
}

/**
 * A requirement in the notation `2 of (a, b, 2 of (c, d, e))`. `spell` must answer for every node, and may give an
 * inner requirement a short form. Past `most` characters the rest is left out, since shared gates can double the
 * text at every level.
 */
export function toNotation(
  requirement: Requirement,
  spell: (member: Member) => string | undefined,
  most = Number.POSITIVE_INFINITY,
): string {
  let length = 0;
  const write = (gate: Requirement): string => {
    const parts: string[] = [];
    for (const [position, member] of gate.members.entries()) {
      if (length > most) {
        parts.push("…");
        break;
      }
      const short = spell(member);
      length += (short?.length ?? 6) + 2;
      const weight = weightAt(gate, position);
      parts.push(`${short ?? (isNode(member) ? "" : write(member))}${weight === 1n ? "" : `:${weight}`}`);
    }
    return `${gate.threshold} of (${parts.join(", ")})`;
  };
  return write(requirement);
}
