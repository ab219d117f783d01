import {
  ALWAYS,
  groupBy,
  listedSets,
  NodeSet,
  type Requirement,
  range,
  type TrustSystem,
  withRequirements,
} from "@quorate/core";
import { Atoms } from "../atoms.ts";
import type { Context } from "../context.ts";
import { Enumeration } from "../minimal/enumerate.ts";
import { combinations } from "../minimal/pattern.ts";
import type { Symmetry } from "../minimal/symmetry.ts";
import { containsQuorum } from "../properties/quorum.ts";
import type { Packed, Piece } from "./packing.ts";

const MOST_PIECES = 4000;

/** Quorums that meet only in faulty nodes. */
export interface Sides {
  readonly faulty: NodeSet;
  /** Distinct correct nodes, each with a quorum. */
  readonly nodes: readonly number[];
  /** Without their faulty members. */
  readonly quorums: readonly NodeSet[];
}

/** The minimal quorums of a system, by classes of twins. */
export interface Pieces {
  readonly classes: readonly (readonly number[])[];
  /** Smallest first. */
  readonly pieces: readonly Piece[];
}

/** The minimal sets that satisfy each of their members; undefined if there are too many. */
export async function closedPieces(system: TrustSystem, context: Context): Promise<Pieces | undefined> {
  const enumeration = new Enumeration(
    containsQuorum(system, singleNodes(system.requirements.length), undefined, context),
    context.clock,
  );
  const vectors = await placementsIn(enumeration);
  const { classes } = enumeration.symmetry;
  return (
    vectors && {
      classes,
      pieces: smallestFirst(
        vectors.map((counts) =>
          pieceOf(enumeration.symmetry.atomsIn(counts), (node) => enumeration.symmetry.classOf[node]!, -1),
        ),
      ),
    }
  );
}

/** For each class, the minimal sets that satisfy its requirement, and with `isTransitive` their own members too. */
export async function rootedPieces(
  system: TrustSystem,
  classes: Pieces["classes"],
  isTransitive: boolean,
  context: Context,
): Promise<Pieces | undefined> {
  const classOf = new Map(classes.flatMap((nodes, index) => nodes.map((node) => [node, index])));
  const count = system.requirements.length;
  const minimalSets = async (requirement: Requirement): Promise<NodeSet[] | undefined> => {
    const listed = isTransitive ? undefined : listedSets(requirement);
    if (listed) return listed;
    const observed = withRequirements({ requirements: [...system.requirements, requirement] }, (node) =>
      !isTransitive && node < count ? ALWAYS : undefined,
    );
    const atoms = new Atoms(count + 1, singleNodes(count).members);
    const enumeration = new Enumeration(
      containsQuorum(observed, atoms, count, context, (node) => classOf.get(node)),
      context.clock,
    );
    return (await placementsIn(enumeration))?.map((counts) => enumeration.symmetry.atomsIn(counts));
  };
  const pieces = new Map<string, Piece>();
  for (const [requirement, owners] of groupBy(classes.keys(), (index) => system.requirements[classes[index]![0]!])) {
    const sets = requirement ? await minimalSets(requirement) : [];
    if (!sets || pieces.size + sets.length * owners.length > MOST_PIECES) return undefined;
    for (const piece of sets.flatMap((set) =>
      owners.map((owner) => pieceOf(set, (node) => classOf.get(node)!, owner)),
    )) {
      pieces.set(`${piece.victim} ${piece.classes} ${piece.counts}`, piece);
    }
  }
  return { classes, pieces: smallestFirst([...pieces.values()]) };
}

export function singleNodes(count: number): Atoms {
  return new Atoms(
    count,
    range(count).map((node) => [node]),
  );
}

function pieceOf(nodes: NodeSet, classOf: (node: number) => number, victim: number): Piece {
  const members = [...groupBy(nodes, classOf)].sort(([a], [b]) => a - b);
  return { classes: members.map(([index]) => index), counts: members.map(([, { length }]) => length), victim };
}

function smallestFirst(pieces: Piece[]): Piece[] {
  const sizeOf = ({ counts }: Piece): number => counts.reduce((sum, count) => sum + count, 0);
  return pieces.sort((a, b) => sizeOf(a) - sizeOf(b));
}

/** Every orbit, with its counts dealt to the classes of each family in every way. */
async function placementsIn(enumeration: Enumeration): Promise<Int32Array[] | undefined> {
  const all: Int32Array[] = [];
  for await (const counts of enumeration.orbits()) {
    for (const placed of counts ? placements(enumeration.symmetry, counts) : [])
      if (all.push(placed) > MOST_PIECES) return undefined;
  }
  return all;
}

function* placements({ familyOf }: Symmetry, counts: Int32Array): Iterable<Int32Array> {
  const runs = [
    ...groupBy(
      range(counts.length).filter((index) => counts[index]! > 0),
      (index) => `${familyOf[index]} ${counts[index]}`,
    ).values(),
  ];
  const pending = [{ run: 0, placed: new Int32Array(counts.length) }];
  for (let state = pending.pop(); state; state = pending.pop()) {
    const { run, placed } = state;
    const [first] = runs[run] ?? [];
    if (first === undefined) yield placed;
    const free = range(counts.length).filter(
      (index) => first !== undefined && familyOf[index] === familyOf[first] && placed[index] === 0,
    );
    for (const chosen of first === undefined ? [] : combinations(free, runs[run]!.length)) {
      pending.push({
        run: run + 1,
        placed: placed.map((count, index) => (chosen.includes(index) ? counts[first!]! : count)),
      });
      if (pending.length > MOST_PIECES + runs.length) break;
    }
  }
}

/** Deals out the nodes of each class: the faulty first, then each piece's own, and a victim from among those if it can. */
export function sidesOf({ classes }: Pieces, { pieces, faults }: Packed, alreadyFaulty: NodeSet): Sides {
  const correct = classes.map((nodes, index) => nodes.slice(faults[index]));
  const unused = correct.map((nodes) => [...nodes]);
  const quorums = pieces.map((piece) =>
    NodeSet.of(
      piece.classes.flatMap((index, position) =>
        unused[index]!.splice(0, Math.max(0, piece.counts[position]! - faults[index]!)),
      ),
    ),
  );
  const inside = pieces.map(({ victim }, side) =>
    victim < 0 ? quorums[side]!.toArray()[0] : correct[victim]!.find((node) => quorums[side]!.has(node)),
  );
  const spare = correct.map((nodes) => nodes.filter((node) => !inside.includes(node)));
  const nodes = inside.map((node, side) => node ?? spare[pieces[side]!.victim]!.pop()!);
  return {
    faulty: alreadyFaulty.union(NodeSet.of(classes.flatMap((members, index) => members.slice(0, faults[index])))),
    nodes,
    quorums,
  };
}
