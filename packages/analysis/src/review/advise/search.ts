import { groupBy, type NodeSet, type Requirement, type TrustSystem } from "@quorate/core";
import type { Clock } from "@quorate/search";
import type { Counterexample } from "./counterexample.ts";
import type { Edit, Edits, Step } from "./edits.ts";

export interface Candidate {
  readonly system: TrustSystem;
  readonly edits: readonly (() => Edit)[];
  /** What kind of edits they are, whatever they add or remove. */
  readonly style: string;
}

/** A counterexample if there is one; otherwise only whether it passed. */
export type Outcome = Counterexample | boolean;

export interface Ground {
  readonly edits: Edits;
  /** The nodes that may be edited, and those of them that the same edit may be made to at once. */
  readonly editable: NodeSet;
  readonly together: NodeSet;
  /** The system in which these nodes have that quorum set. */
  apply(system: TrustSystem, nodes: readonly number[], requirement: Requirement): TrustSystem;
  judge(candidate: Candidate): Promise<Outcome>;
}

export interface Tried {
  /** Edited networks. */
  candidates: number;
  /** Those that no earlier counterexample ruled out, and that were analysed. */
  analysed: number;
  /** The most edits that were combined. */
  depth: number;
}

/* Limits for each number of edits. They count work and not time, so that the advice is the same on every run. */
const MOST_CANDIDATES = 12_000;
const MOST_ANALYSED = 250;
const MOST_PARENTS = 30;
const MOST_FOUND = 12;
const MOST_OF_A_STYLE = 2;
const MOST_QUORUM_SETS = 40;

interface Failed extends Candidate {
  readonly reason: Counterexample | undefined;
}

/** Breadth first. Each further edit must undo the counterexample that the earlier ones left. */
export class EditSearch {
  readonly found: Candidate[] = [];
  readonly tried: Tried = { candidates: 0, analysed: 0, depth: 0 };
  private readonly reasons: Counterexample[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly ground: Ground,
    private readonly clock: Clock,
  ) {}

  async run(system: TrustSystem, reason: Counterexample | undefined, depth: number): Promise<void> {
    if (reason) this.reasons.push(reason);
    this.isFirstSight(system);
    let parents: Failed[] = [{ system, edits: [], style: "", reason }];
    while (this.tried.depth < depth && this.found.length === 0 && parents.length > 0) {
      this.tried.depth++;
      const failed = await this.level(parents);
      if (this.tried.depth < depth && this.found.length === 0) parents = await this.mostPromising(failed);
    }
  }

  private async level(parents: readonly Failed[]): Promise<Failed[]> {
    const { tried, found, clock } = this;
    const failed: Failed[] = [];
    const [lastCandidate, lastAnalysed] = [tried.candidates + MOST_CANDIDATES, tried.analysed + MOST_ANALYSED];
    for (const parent of parents) {
      for (const child of this.childrenOf(parent)) {
        if (tried.candidates >= lastCandidate || tried.analysed >= lastAnalysed || found.length >= MOST_FOUND)
          return failed;
        if (clock.isDue) await clock.rest();
        tried.candidates++;
        if (parent.reason?.holdsIn(child.system) || !this.isFirstSight(child.system)) continue;
        if (found.filter(({ style }) => style === child.style).length >= MOST_OF_A_STYLE) continue;
        const known = this.reasons.findLast((reason) => reason.holdsIn(child.system));
        if (!known) tried.analysed++;
        const outcome = known ?? (await this.ground.judge(child));
        if (outcome === true) found.push(child);
        else failed.push({ ...child, reason: outcome || undefined });
        if (!known && typeof outcome === "object") this.reasons.push(outcome);
      }
    }
    return failed;
  }

  /** Those that the fewest counterexamples apply to. */
  private async mostPromising(failed: readonly Failed[]): Promise<Failed[]> {
    const scored: [Failed, number][] = [];
    const reasons = this.reasons.slice(0, 40);
    for (const each of failed.slice(0, 20 * MOST_PARENTS)) {
      if (this.clock.isDue) await this.clock.rest();
      scored.push([each, reasons.filter((reason) => reason.holdsIn(each.system)).length]);
    }
    return scored
      .sort(([, a], [, b]) => a - b)
      .slice(0, MOST_PARENTS)
      .map(([each]) => each);
  }

  private *childrenOf(parent: Failed): Iterable<Candidate> {
    const { edits, editable, together, apply } = this.ground;
    const concerned = parent.reason?.owners;
    const classes = [...groupBy(editable, (node) => parent.system.requirements[node])]
      .flatMap(([requirement, nodes]) =>
        requirement ? { nodes, requirement, isCentral: nodes.some((node) => together.has(node)) } : [],
      )
      .filter(({ nodes, isCentral }) => isCentral || !concerned || nodes.some((node) => concerned.has(node)))
      .sort((a, b) => Number(b.isCentral) - Number(a.isCentral) || b.nodes.length - a.nodes.length);
    const movesOf = ({ nodes, requirement }: (typeof classes)[number]): { nodes: number[]; step: Step }[] =>
      edits.of(requirement).map((step) => ({ nodes, step }));
    const childWith = (moves: readonly { nodes: number[]; step: Step }[]): Candidate => ({
      system: moves.reduce((system, { nodes, step }) => apply(system, nodes, step.result), parent.system),
      edits: [
        ...parent.edits,
        ...moves.map(
          ({ nodes, step }) =>
            () =>
              step.describe(nodes),
        ),
      ],
      style: `${parent.style} ${moves.length} ${moves[0]?.step.key.replace(/^\d+|(set )?\d+ (?=-?\d+$)/g, "")}`,
    });
    const central = classes.filter(({ isCentral }) => isCentral);
    for (const moves of central.length > 1 ? groupBy(central.flatMap(movesOf), ({ step }) => step.key).values() : [])
      if (moves.length > 1) yield childWith(moves);
    for (const each of classes.slice(0, MOST_QUORUM_SETS)) for (const move of movesOf(each)) yield childWith([move]);
  }

  private isFirstSight({ requirements }: TrustSystem): boolean {
    const key = requirements.map((requirement) => requirement?.id).join();
    return !this.seen.has(key) && Boolean(this.seen.add(key));
  }
}
