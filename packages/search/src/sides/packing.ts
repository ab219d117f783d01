import type { Steps } from "../steps.ts";

/** A quorum, up to swapping twins: how many nodes it has of each class. */
export interface Piece {
  readonly classes: readonly number[];
  readonly counts: readonly number[];
  /** The class of a further correct node whose quorum it is, or −1 if any of its members will do. */
  readonly victim: number;
}

export interface Allowance {
  /** Per class, how many are faulty from the start, and how many may be. */
  readonly least: Int32Array;
  readonly most: Int32Array;
  /** How many more may be, in all. */
  readonly further: number;
  /** Where the count is not the only limit. */
  readonly allows?: ((faults: Int32Array) => boolean) | undefined;
}

export interface Packed {
  readonly pieces: readonly Piece[];
  readonly faults: Int32Array;
}

interface Level {
  readonly candidates: readonly Piece[];
  readonly faults: Int32Array;
  readonly remaining: number;
  readonly bound: number;
  next: number;
}

/**
 * Packs as many pieces as possible so that they meet only in faulty nodes. Nodes become faulty only when two pieces
 * need them, and never fewer for a further piece, so a piece that does not fit never will (Bezerra et al.'s witness).
 */
export class Packing {
  private readonly chosen: Piece[] = [];
  /** Per class, what each chosen piece has of it, and how many victims are from it. */
  private readonly taken: number[][];
  private readonly victims: Int32Array;
  private readonly shares: Float64Array;
  private readonly areSingles: boolean;

  constructor(
    private readonly sizes: readonly number[],
    private readonly allowance: Allowance,
    private readonly useBounds: boolean,
  ) {
    this.taken = sizes.map(() => []);
    this.victims = new Int32Array(sizes.length);
    this.shares = new Float64Array(sizes.length);
    this.areSingles = sizes.every((size) => size <= 1);
  }

  /** Reports each packing of more than `best` pieces as it is found, and ends early at `ceiling`. */
  *above(pieces: readonly Piece[], start: number, ceiling: number, report: (packed: Packed) => void): Steps<never> {
    const { chosen, taken, victims } = this;
    let best = start;
    const levels = [this.level(pieces, 0, this.allowance.least, this.allowance.further, best)];
    for (let level = levels.at(-1); level && best < ceiling; level = levels.at(-1)) {
      const piece = chosen.length + level.bound > best ? level.candidates[level.next++] : undefined;
      const last = piece ?? chosen.pop();
      if (!piece) levels.pop();
      if (!last) break;
      const faults = level.faults.slice();
      const cost = piece ? this.cost(piece, faults, level.remaining, true) : 0;
      last.classes.forEach(
        (index, position) => void (piece ? taken[index]!.push(last.counts[position]!) : taken[index]!.pop()),
      );
      if (last.victim >= 0) victims[last.victim]! += piece ? 1 : -1;
      if (!piece) continue;
      chosen.push(piece);
      if (chosen.length > best) {
        best = chosen.length;
        report({ pieces: [...chosen], faults });
      }
      levels.push(this.level(level.candidates, level.next - 1, faults, level.remaining - cost, best));
      yield 100 + 4 * (level.candidates.length - level.next + 1) * piece.classes.length;
    }
    return undefined;
  }

  private level(pieces: readonly Piece[], from: number, faults: Int32Array, remaining: number, best: number): Level {
    const candidates: Piece[] = [];
    for (let index = from; index < pieces.length; index++) {
      if (this.cost(pieces[index]!, faults, remaining, false) >= 0) candidates.push(pieces[index]!);
    }
    const isHopeless = this.areSingles && this.chosen.length + candidates.length <= best;
    const bound = isHopeless
      ? 0
      : this.useBounds
        ? this.bound(candidates, faults, remaining)
        : Number.POSITIVE_INFINITY;
    return { candidates, faults, remaining, bound, next: 0 };
  }

  /** How many more nodes must be faulty for the piece to fit, or −1. With `commit`, `faults` is updated. */
  private cost({ classes, counts, victim }: Piece, faults: Int32Array, remaining: number, commit: boolean): number {
    const { sizes, victims, allowance } = this;
    if (victim >= 0 && faults[victim]! + victims[victim]! >= sizes[victim]!) return -1;
    let [cost, raised] = [0, commit ? faults : undefined];
    for (let position = 0; position < classes.length; position++) {
      const index = classes[position]!;
      if (this.taken[index]!.length === 0) continue;
      let faulty = faults[index]!;
      while (this.room(index, faulty) < counts[position]! - faulty) {
        if (
          ++cost > remaining ||
          ++faulty > allowance.most[index]! ||
          faulty + victims[index]! + (index === victim ? 1 : 0) > sizes[index]!
        )
          return -1;
        if (allowance.allows) raised ??= faults.slice();
        if (raised) raised[index] = faulty;
      }
    }
    return cost > 0 && raised && allowance.allows?.(raised) === false ? -1 : cost;
  }

  /** The correct nodes of the class that no chosen piece needs, if so many are faulty: every piece takes those first. */
  private room(index: number, faulty: number): number {
    const taken = this.taken[index]!;
    let room = this.sizes[index]! - faulty;
    for (let position = 0; position < taken.length; position++)
      if (taken[position]! > faulty) room -= taken[position]! - faulty;
    return room;
  }

  /** Each spare correct node is credited with its largest share of any piece; the pieces cannot add up to more. */
  private bound(candidates: readonly Piece[], faults: Int32Array, remaining: number): number {
    const { shares, sizes, areSingles, allowance } = this;
    const hoped = (index: number): number =>
      areSingles ? faults[index]! : Math.min(allowance.most[index]!, faults[index]! + remaining);
    const [owners, idleOwners] = [new Set<number>(), new Set<number>()];
    shares.fill(0);
    for (const { classes, counts, victim } of candidates) {
      let [size, shareable] = [0, 0];
      for (let position = 0; position < classes.length; position++) {
        const index = classes[position]!;
        size += Math.max(0, counts[position]! - hoped(index));
        if (areSingles && faults[index]! < allowance.most[index]!) shareable++;
      }
      size -= Math.min(shareable, remaining);
      owners.add(victim);
      if (size <= 0) idleOwners.add(victim);
      for (let position = 0; size > 0 && position < classes.length; position++)
        shares[classes[position]!] = Math.max(shares[classes[position]!]!, 1 / size);
    }
    const spareOf = (indexes: Set<number>): number =>
      [...indexes].reduce(
        (sum, index) =>
          sum + (index < 0 ? Number.POSITIVE_INFINITY : sizes[index]! - faults[index]! - this.victims[index]!),
        0,
      );
    const byNodes = shares.reduce(
      (sum, share, index) => (share > 0 ? sum + share * this.room(index, hoped(index)) : sum),
      1e-6,
    );
    return Math.min(spareOf(owners), Math.floor(byNodes) + spareOf(idleOwners));
  }
}
