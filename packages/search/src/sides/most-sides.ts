import { allNodes, at, NodeSet, type Requirement, satisfiedBy, settled, type TrustSystem } from "@quorate/core";
import { Stopped, unlessStopped } from "../clock.ts";
import { type Context, uses } from "../context.ts";
import { COUNT, conjunctsOf, leastWeights, measureOf } from "../cover/measure.ts";
import { type Symmetry, symmetryOf } from "../minimal/symmetry.ts";
import { withOwners } from "../owners.ts";
import { once } from "../properties/property.ts";
import { askSolver } from "../solver/ask.ts";
import { encodeSides } from "../solver/sides-program.ts";
import { resultOf, type Steps } from "../steps.ts";
import { twinClasses } from "../twins.ts";
import { ListedPacking } from "./listed-packing.ts";
import { type Allowance, Packing } from "./packing.ts";
import { closedPieces, type Pieces, rootedPieces, type Sides, sidesOf, singleNodes } from "./pieces.ts";
import { oneSide, type SidesQuestion, simplest } from "./question.ts";
import { SharedStake } from "./shared-stake.ts";

const MOST_FAULT_ORBITS = 3000;
/** Work in which packing by overlap mostly finishes, unless the quorums are small. */
const GLANCE = 3_000_000;

export interface FaultModel {
  /** Met by the correct nodes when the faulty ones are allowed. */
  readonly gate: Requirement;
  /** Whether it only limits the number of faulty nodes. */
  readonly isCount: boolean;
}

/** The most correct nodes whose quorums can meet only in faulty nodes, under one fault model and then under laxer ones. */
export class MostSides {
  /** The best found so far, which stands if the work is stopped. */
  best: Sides;
  /** Proved, for the latest fault model. */
  ceiling = Number.POSITIVE_INFINITY;

  private readonly question: SidesQuestion;
  private readonly system: TrustSystem;
  private readonly stake: SharedStake | undefined;
  private readonly classes: () => number[][];
  private readonly symmetry: () => Symmetry;
  private readonly listedPieces: () => Promise<Pieces | undefined>;
  private readonly settledFaults = new Set<string>();
  private readonly leastSize: number;

  constructor(
    asked: SidesQuestion,
    private readonly context: Context,
  ) {
    const question = uses(context, "overlap") ? simplest(asked) : asked;
    const system = question.quorums === "federated" ? withOwners(question.system) : question.system;
    const kindOf = (node: number): string =>
      `${question.kindOf(node)} ${question.faulty.has(node)} ${uses(context, "twins") || node}`;
    this.question = question;
    this.system = system;
    this.stake = uses(context, "overlap") ? SharedStake.of(system, question.faulty) : undefined;
    this.best = { faulty: question.faulty, nodes: [], quorums: [] };
    this.classes = once(() => twinClasses(system, kindOf));
    this.symmetry = once(() => symmetryOf(system, singleNodes(system.requirements.length), kindOf, context));
    this.listedPieces = once(() => rootedPieces(system, this.classes(), false, context));
    this.leastSize = Number(this.lightest(() => 1n));
  }

  /** No fault model at all allows more than this. */
  get utmost(): number {
    if (this.stake) return this.stake.utmost;
    const { requirements } = this.system;
    return Math.max(0, Math.min(requirements.filter(Boolean).length, requirements.length - this.leastSize + 1));
  }

  /** `canFork` is another way to learn whether there can be two sides; it may say yes if in doubt. */
  async run(model: FaultModel, canFork?: () => Promise<boolean>): Promise<void> {
    this.ceiling = this.system.requirements.length;
    if (uses(this.context, "overlap")) {
      this.ceiling = this.ceilingUnder(model.gate);
      if (this.best.nodes.length === 0) this.best = oneSide(this.question);
      const isOpen = this.best.nodes.length < 2 && this.ceiling > 1 && this.question.quorums === "listed";
      if (isOpen && canFork && !(await canFork())) this.ceiling = 1;
    }
    if (!this.isTight) {
      const isSettled =
        uses(this.context, "branch") &&
        ((await this.byStake(model)) ||
          (await (this.question.quorums === "listed" ? this.byOverlap(model) : this.byFaultySet(model))));
      while (!isSettled && !this.isTight) {
        const found = await askSolver(
          encodeSides(this.question, model.gate, this.best.nodes.length + 1),
          this.context.solver,
          this.context.clock,
        );
        if (!found) break;
        this.best = found;
      }
    }
    this.ceiling = this.best.nodes.length;
  }

  private get isTight(): boolean {
    return this.best.nodes.length >= this.ceiling;
  }

  /** Every side needs a weight of at least q − z correct nodes of its own, out of M − z. */
  private ceilingUnder(gate: Requirement): number {
    const gates = [gate, ...new Set(this.system.requirements.flatMap((each) => each ?? []))];
    const weighted = gates.flatMap(conjunctsOf).filter((part) => part.weights && part.depth === 1);
    const bounds = [() => 1n, ...[...new Set(weighted)].slice(0, 4).map(measureOf)].map(
      (measure: (node: number) => bigint) => {
        const total = this.system.requirements.reduce((sum, _, node) => sum + measure(node), 0n);
        const [quorum, faulty] = [this.lightest(measure), total - (leastWeights(measure)(gate) ?? total)];
        return quorum > faulty ? Number((total - faulty) / (quorum - faulty)) : Number.POSITIVE_INFINITY;
      },
    );
    return Math.min(this.utmost, ...bounds);
  }

  private lightest(measure: (node: number) => bigint): bigint {
    const least = leastWeights(measure);
    const weights = this.system.requirements.flatMap((gate) => (gate && least(gate)) ?? []);
    return weights.sort((a, b) => Number(a - b))[0] ?? 0n;
  }

  private async byStake({ gate }: FaultModel): Promise<boolean> {
    const budget = this.stake?.budgetOf(gate);
    if (!this.stake || !budget) return false;
    this.ceiling = Math.min(this.ceiling, this.stake.ceiling(budget));
    const report = (sides: Sides): void => {
      this.best = sides;
    };
    await resultOf(this.stake.above(budget, this.best.nodes.length, report), this.context.clock);
    return true;
  }

  /** Quorums do not depend on who is faulty, so the faulty set can be read off the quorums chosen. */
  private async byOverlap({ gate, isCount }: FaultModel): Promise<boolean> {
    const pieces = await this.listedPieces();
    if (!pieces) return false;
    const { classes } = pieces;
    const least = Int32Array.from(classes, (nodes) => (this.question.faulty.has(at(nodes, 0)) ? nodes.length : 0));
    const further = this.system.requirements.length - Number(leastWeights(COUNT)(gate)) - this.question.faulty.size;
    const known = new Map<string, boolean>();
    const allows = (faults: Int32Array): boolean => {
      const faulty = NodeSet.of(classes.flatMap((nodes, index) => nodes.slice(0, faults[index])));
      if (!known.has(faulty.key)) known.set(faulty.key, this.allows(gate, faulty));
      return known.get(faulty.key) === true;
    };
    const steps = (): Steps<never> =>
      this.pack(
        pieces,
        {
          least,
          most: Int32Array.from(classes, ({ length }) => length),
          further,
          allows: isCount ? undefined : allows,
        },
        NodeSet.empty,
      );
    const { clock } = this.context;
    const glance = uses(this.context, "size") ? GLANCE : 0;
    if (
      glance > 0 &&
      !((await unlessStopped(clock.withAtMost(glance, () => resultOf(steps(), clock)))) instanceof Stopped)
    )
      return true;
    await clock.rest();
    const listed = ListedPacking.of(this.system, this.question.faulty, (faulty) =>
      isCount ? faulty.size - this.question.faulty.size <= further : this.allows(gate, faulty),
    );
    const report = (sides: Sides): void => {
      this.best = sides;
    };
    await resultOf(listed?.above(this.best.nodes.length, report) ?? steps(), clock);
    return true;
  }

  /** Faulty members ask for nothing, so the quorums are found anew for each faulty set, up to symmetry. */
  private async byFaultySet({ gate }: FaultModel): Promise<boolean> {
    const { question, context } = this;
    const count = this.system.requirements.length;
    const sets = this.faultySets(gate);
    if (sets.length > MOST_FAULT_ORBITS) return false;
    for (const faulty of sets.sort((a, b) => b.size - a.size)) {
      const most = uses(context, "overlap") ? (count - faulty.size) / Math.max(1, this.leastSize - faulty.size) : count;
      if (this.isTight || this.settledFaults.has(faulty.key) || most < this.best.nodes.length + 1) continue;
      const rest = settled(this.system, faulty);
      const classes = this.classes()
        .map((nodes) => nodes.filter((node) => !faulty.has(node)))
        .filter(({ length }) => length > 0);
      const pieces = await (question.quorums === "federated"
        ? closedPieces(rest, context)
        : rootedPieces(rest, classes, true, context));
      if (!pieces) return false;
      const none = new Int32Array(pieces.classes.length);
      await resultOf(this.pack(pieces, { least: none, most: none, further: 0 }, faulty), context.clock);
      if (!this.isTight) this.settledFaults.add(faulty.key);
    }
    return true;
  }

  /** One allowed set from each orbit, up to one more than can be tried. */
  private faultySets(gate: Requirement): NodeSet[] {
    const symmetry = this.symmetry();
    const { classes, familyOf } = symmetry;
    const sets: NodeSet[] = [];
    const pending = [{ counts: symmetry.countsOf(this.question.faulty), from: 0 }];
    for (let state = pending.pop(); state && sets.length <= MOST_FAULT_ORBITS; state = pending.pop()) {
      const { counts, from } = state;
      const faulty = symmetry.atomsIn(counts);
      if (!this.allows(gate, faulty)) continue;
      sets.push(faulty);
      for (let index = from; index < classes.length; index++) {
        const most = familyOf[index - 1] === familyOf[index] ? counts[index - 1]! : classes[index]!.length;
        if (counts[index]! < most) pending.push({ counts: counts.with(index, counts[index]! + 1), from: index });
      }
    }
    return sets;
  }

  private allows(gate: Requirement, faulty: NodeSet): boolean {
    return satisfiedBy(allNodes(this.system).minus(faulty))(gate);
  }

  private pack(pieces: Pieces, allowance: Allowance, faulty: NodeSet): Steps<never> {
    const packing = new Packing(
      pieces.classes.map(({ length }) => length),
      allowance,
      uses(this.context, "overlap"),
    );
    return packing.above(pieces.pieces, this.best.nodes.length, this.ceiling, (packed) => {
      this.best = sidesOf(pieces, packed, faulty);
    });
  }
}
