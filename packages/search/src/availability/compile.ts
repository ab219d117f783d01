import type { Clock } from "../clock.ts";
import { Random } from "../random.ts";
import type { Circuit } from "./circuit.ts";
import { Diagram, HALTED, LIVE } from "./diagram.ts";
import { States, variableOrder } from "./states.ts";

/** These keep it under about 400 MB. */
const [MOST_POINTS, MOST_STATES] = [8_000_000, 1_000_000];
const STEP_WORK = 200_000;
/** With fewer variables left, deciding them is as quick as asking whether they matter. */
const WORTH_LOOKING_AHEAD = 8;
const DESCENTS = 300;
const PENDING = -1;

/** Decides the variables one by one, and merges equal states. It can be left and taken up again. */
export class Compiler {
  private readonly diagram = new Diagram();
  private readonly order: readonly number[];
  private readonly states: States;
  /** Per level being worked on: the circuit's mark, the state's key, and the point for "down" once that is known. */
  private readonly marks: number[] = [];
  private readonly keys: (string | undefined)[] = [];
  private readonly downs: number[] = [];
  private isHopeless: boolean | undefined;
  private level = 0;
  private result = PENDING;

  /** Nobody else may use the circuit. */
  constructor(private readonly circuit: Circuit) {
    this.order = variableOrder(circuit);
    this.states = new States(circuit, this.order);
  }

  /** Undefined if it takes more work in all than that, or too much memory. */
  async within(work: number, clock: Clock): Promise<Diagram | undefined> {
    const { circuit, diagram, states } = this;
    for (let step = 0; !this.advance(step); step = STEP_WORK) {
      if (states.isUnmerged) this.isHopeless ??= this.guessSize() > MOST_POINTS;
      if (this.isHopeless || circuit.work > work || diagram.size > MOST_POINTS || states.size > MOST_STATES)
        return undefined;
      if (clock.isDue) await clock.rest();
    }
    return diagram;
  }

  /** The diagram, once it is whole. */
  advance(work: number): Diagram | undefined {
    const { circuit, order, states, diagram, marks, keys, downs } = this;
    let { level, result } = this;
    for (
      const until = circuit.work + work;
      circuit.work < until && (level > 0 || result === PENDING);
      circuit.work += 4
    ) {
      if (result === PENDING) {
        result = this.known(level);
        if (result !== PENDING) continue;
        marks[level] = circuit.mark;
        downs[level] = PENDING;
        circuit.fail(order[level++]!);
      } else if (downs[level - 1] === PENDING) {
        downs[level - 1] = result;
        circuit.restore(marks[level - 1]!);
        result = PENDING;
      } else {
        level--;
        result = diagram.add(order[level]!, downs[level]!, result);
        const key = keys[level];
        if (key !== undefined) states.set(level, key, result);
      }
    }
    [this.level, this.result, diagram.root] = [level, result, result];
    return level === 0 && result !== PENDING ? diagram : undefined;
  }

  /** Of the tree without merging, from random descents (Knuth 1975). It errs low, and the compiler then just tries. */
  private guessSize(): number {
    const [circuit, random, { order }] = [this.circuit.fresh(), new Random(1), this];
    let sum = 0;
    for (let descent = 0; descent < DESCENTS; descent++) {
      const { mark } = circuit;
      for (let [level, paths] = [0, 1]; level < order.length && circuit.haltsWithout(order, level); level++) {
        sum += paths;
        if (circuit.haltsWithout([order[level]!])) continue;
        paths *= 2;
        if (random.chance(0.5)) circuit.fail(order[level]!);
      }
      circuit.restore(mark);
      if (circuit.work > 100 * STEP_WORK) break;
    }
    return sum / DESCENTS;
  }

  private known(level: number): number {
    const { circuit, order, states } = this;
    if (circuit.isHalted) return HALTED;
    if (level === order.length) return LIVE;
    const key = states.keyAt(level);
    this.keys[level] = key;
    const point = key === undefined ? undefined : states.get(level, key);
    if (point !== undefined) return point;
    // After a failure nothing is more certain than it was before it.
    const followsUp = level === 0 || this.downs[level - 1] !== PENDING;
    const isSure =
      followsUp &&
      !states.isNarrowAt(level) &&
      order.length - level >= WORTH_LOOKING_AHEAD &&
      !circuit.haltsWithout(order, level);
    return isSure ? LIVE : PENDING;
  }
}

/** For a circuit of a few variables. */
export function compileAtOnce(circuit: Circuit): Diagram {
  return new Compiler(circuit).advance(Number.POSITIVE_INFINITY) as Diagram;
}
