import {
  allNodes,
  at,
  isNode,
  NodeSet,
  type Requirement,
  type TrustSystem,
  totalWeight,
  weightAt,
} from "@quorate/core";
import { measureOf, supportOf } from "../cover/measure.ts";
import type { Steps } from "../steps.ts";
import type { Sides } from "./pieces.ts";
import { morePiles, sumOf } from "./piles.ts";

/** Nodes that may all be faulty for one price: a node, or a group. */
interface Unit {
  readonly nodes: readonly number[];
  readonly cost: bigint;
  readonly stake: bigint;
}

/** A fault model that allows any units within a budget. */
export interface Budget {
  /** Most stake for the cost first. */
  readonly units: readonly Unit[];
  readonly free: NodeSet;
  readonly amount: bigint;
}

/**
 * Where every node asks for the same weighted threshold, as in a stake table. The quorums are far too many to list, but
 * each side is just a pile of correct stake that makes up what the faulty nodes lack. All sums are exact.
 */
export class SharedStake {
  private readonly stakeOf: (node: number) => bigint;
  /** The nodes that are not faulty from the start, heaviest first. */
  private readonly order: readonly number[];
  private readonly need: bigint;

  private constructor(
    private readonly everyone: NodeSet,
    gate: Requirement,
    private readonly faulty: NodeSet,
  ) {
    this.stakeOf = measureOf(gate);
    this.order = everyone
      .minus(faulty)
      .toArray()
      .sort((a, b) => Number(this.stakeOf(b) - this.stakeOf(a)));
    this.need = gate.threshold - this.stakeIn(faulty.toArray());
  }

  static of(system: TrustSystem, faulty: NodeSet): SharedStake | undefined {
    const [gate, ...others] = new Set(system.requirements.filter((_, node) => !faulty.has(node)));
    const isShared = gate?.weights && gate.depth === 1 && others.length === 0;
    return isShared ? new SharedStake(allNodes(system), gate, faulty) : undefined;
  }

  /** No fault model at all allows more sides than this. */
  get utmost(): number {
    const { faulty, need } = this.worstAmong(this.everyone);
    return need > this.stakeOf(this.order.at(-1) ?? -1) ? 0 : this.order.length - faulty.length;
  }

  /** Undefined unless the fault model is a limit on nodes, groups or stake. */
  budgetOf(model: Requirement): Budget | undefined {
    const isPlain = model.members.every(
      (member) => isNode(member) || (member.depth === 1 && member.threshold === totalWeight(member)),
    );
    if (!isPlain || !supportOf(model).areMembersApart) return undefined;
    const all = model.members.map((member, position): Unit => {
      const nodes = isNode(member) ? [member] : member.members.filter(isNode);
      return { nodes, cost: weightAt(model, position), stake: this.stakeIn(nodes) };
    });
    const isPaid = ({ nodes }: Unit): boolean => nodes.some((node) => this.faulty.has(node));
    const units = all.filter((unit) => !isPaid(unit));
    return {
      units: units.sort((a, b) => Number(b.stake * a.cost - a.stake * b.cost || b.stake - a.stake)),
      free: this.everyone.minus(NodeSet.of(units.flatMap(({ nodes }) => nodes))),
      amount: sumOf(units.map(({ cost }) => cost)) - model.threshold,
    };
  }

  /** Tries each maximal choice of units, and reports each result of more than `start` sides as it is found. */
  *above({ units, free, amount }: Budget, start: number, report: (sides: Sides) => void): Steps<never> {
    const { utmost } = this;
    let best = start;
    const keep = (sides: Sides): void => {
      best = sides.nodes.length;
      report(sides);
    };
    const chosen: Unit[] = [];
    const suspects = (): NodeSet => free.union(NodeSet.of(chosen.flatMap(({ nodes }) => nodes)));
    // `passed` is the cost of a unit that was left out: if that much is left over, the choice is not maximal.
    const pending = [{ kept: 0, from: 0, left: amount, passed: amount + 1n }];
    for (let state = pending.pop(); state && best < utmost; state = pending.pop()) {
      let { left } = state;
      const { from, passed } = state;
      chosen.length = state.kept;
      yield 200 + 100 * this.order.length;
      if (this.ceiling({ units: units.slice(from), free: suspects(), amount: left }) <= best) continue;
      for (let index = from, next = from; index < units.length; index++) {
        const unit = at(units, index);
        if (unit.cost > left) continue;
        // To leave out a node and take a lighter one at the same price gains nothing.
        next = unit.nodes.length > 1 ? index + 1 : Math.max(next, index + 1);
        while (unit.nodes.length === 1 && units[next]?.nodes.length === 1 && units[next]?.cost === unit.cost) next++;
        if (next < units.length) pending.push({ kept: chosen.length, from: next, left, passed: unit.cost });
        chosen.push(unit);
        left -= unit.cost;
      }
      if (left < passed) yield* this.sidesWith(suspects(), best, keep);
    }
    return undefined;
  }

  /** As if part of a unit could be bought, and all stake could be divided except that of the surely correct nodes. */
  ceiling({ units, free, amount }: Budget): number {
    const open = units.filter(({ cost }) => cost <= amount);
    let [bought, left] = [this.stakeIn(free.minus(this.faulty).toArray()), amount];
    for (const { cost, stake } of open) {
      if (left <= 0n) break;
      bought += cost <= left ? stake : (stake * left) / cost;
      left -= cost;
    }
    const need = this.need - bought;
    const suspects = free.union(NodeSet.of(open.flatMap(({ nodes }) => nodes)));
    let most = this.order.length;
    if (need <= 0n) return most - this.worstAmong(suspects).faulty.length;
    const correct = this.order.filter((node) => !suspects.has(node));
    let rest = this.stakeIn(this.order) - bought;
    for (let served = 0; served < most && served <= correct.length; served++) {
      most = Math.min(most, served + (rest < need ? 0 : Number(rest / need)));
      rest -= this.stakeOf(correct[served] ?? -1);
    }
    return most;
  }

  private *sidesWith(suspects: NodeSet, start: number, report: (sides: Sides) => void): Steps<never> {
    const worst = this.worstAmong(suspects);
    const faulty = this.faulty.union(NodeSet.of(worst.faulty));
    const correct = this.order.filter((node) => !faulty.has(node));
    const deal = (piles: readonly (readonly number[])[]): void =>
      report({ faulty, nodes: piles.map((pile) => at(pile, 0)), quorums: piles.map((pile) => NodeSet.of(pile)) });
    if (worst.need > 0n)
      return yield* morePiles(correct.map(this.stakeOf), worst.need, start, (piles) =>
        deal(piles.map((pile) => pile.map((position) => at(correct, position)))),
      );
    if (correct.length > start) deal(correct.map((node) => [node]));
    return undefined;
  }

  /**
   * The suspects that do most harm, and the stake that they lack. A faulty node can trade places with a heavier correct
   * one, so they are the heaviest; and one more never helps once every correct node is a side by itself.
   */
  private worstAmong(suspects: NodeSet): { faulty: number[]; need: bigint } {
    const faulty: number[] = [];
    const lightest = this.stakeOf(this.order.at(-1) ?? -1);
    let { need } = this;
    for (const node of this.order) {
      if (need <= lightest) break;
      if (!suspects.has(node) || this.stakeOf(node) === 0n) continue;
      faulty.push(node);
      need -= this.stakeOf(node);
    }
    return { faulty, need };
  }

  private stakeIn(nodes: readonly number[]): bigint {
    return sumOf(nodes.map(this.stakeOf));
  }
}
