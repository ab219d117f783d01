import type { Clock } from "../clock.ts";
import type { Circuit } from "./circuit.ts";
import { Diagram, HALTED, LIVE } from "./diagram.ts";
import { States, variableOrder } from "./states.ts";

/** These keep it under about 400 MB. */
const [MOST_POINTS, MOST_STATES] = [8_000_000, 1_500_000];
const STEP_WORK = 200_000;
/** With fewer variables left, deciding them is as quick as asking whether they matter. */
const WORTH_LOOKING_AHEAD = 8;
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
    while (!this.advance(STEP_WORK)) {
      if (circuit.work > work || diagram.size > MOST_POINTS || states.size > MOST_STATES) return undefined;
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
    const isSure = followsUp && order.length - level >= WORTH_LOOKING_AHEAD && !circuit.haltsWithout(order, level);
    return isSure ? LIVE : PENDING;
  }
}

/** For a circuit of a few variables. */
export function compileAtOnce(circuit: Circuit): Diagram {
  return new Compiler(circuit).advance(Number.POSITIVE_INFINITY) as Diagram;
}
