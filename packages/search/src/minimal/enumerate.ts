import type { Clock } from "../clock.ts";
import { type Part, type Property, witnessAmong } from "../properties/property.ts";
import type { Symmetry } from "./symmetry.ts";

/** All counts from `low` to `high`. */
interface Box {
  readonly low: Int32Array;
  readonly high: Int32Array;
}

export function sizeOf(counts: Int32Array): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

/** The minimal sets with a property, orbit by orbit, in memory that does not grow with their number. */
export class Enumeration {
  readonly symmetry: Symmetry;
  /** Orbits of this size or more are skipped. It may be lowered along the way. */
  sizeLimit = Number.POSITIVE_INFINITY;

  constructor(
    private readonly property: Property,
    private readonly clock: Clock,
  ) {
    this.symmetry = property.symmetry();
  }

  /** Gives undefined now and then, so that the caller can give up. */
  async *orbits(): AsyncGenerator<Int32Array | undefined, void> {
    const { parts } = this.property;
    for (const [index, part] of parts.entries()) {
      const [earlier, later] = [parts.slice(0, index), parts.slice(index + 1)];
      const boxes: Box[] = [
        { low: new Int32Array(this.symmetry.classes.length), high: this.symmetry.countsOf(part.atoms) },
      ];
      for (let box = boxes.pop(); box; box = boxes.pop()) {
        const found = sizeOf(box.low) < this.sizeLimit ? await this.find([part], box.high, box.low) : undefined;
        if (!found) continue;
        // Whatever contains a set of an earlier part is not minimal, or has been given already.
        const known = await this.find(earlier, found, box.low);
        const least = await this.shrink(known ? earlier : [part], known ?? found, box.low);
        const isNew = !known && sizeOf(least) < this.sizeLimit && (await this.isMinimal(least, box.low, part, later));
        this.split(box, least, boxes);
        yield isNew ? least : undefined;
      }
    }
  }

  /** A minimal orbit inside one that has the property, giving up classes in this order for as long as any will go. */
  async minimalIn(start: Int32Array, order: readonly number[]): Promise<Int32Array> {
    const nothing = new Int32Array(start.length);
    let counts = start;
    for (const index of order) {
      while (this.symmetry.isCorner(counts, index)) {
        const smaller = await this.find(this.property.parts, counts.with(index, counts[index]! - 1), nothing);
        if (!smaller) break;
        counts = smaller;
      }
    }
    return this.shrink(this.property.parts, counts, nothing);
  }

  async holds(counts: Int32Array): Promise<boolean> {
    return (await this.find(this.property.parts, counts, counts)) !== undefined;
  }

  /** Counts from `low` to `high` that have one of the parts. */
  private async find(parts: readonly Part[], high: Int32Array, low: Int32Array): Promise<Int32Array | undefined> {
    if (parts.length === 0) return undefined;
    if (this.clock.isDue) await this.clock.rest();
    this.clock.work += 1000 + 60 * high.length + 50 * parts.length;
    const witness = await witnessAmong(parts, this.symmetry.atomsIn(high));
    if (!witness) return undefined;
    const counts = this.symmetry.countsOf(this.property.atoms.touching(witness.nodes));
    for (let index = 0; index < counts.length; index++) if (counts[index]! < low[index]!) counts[index] = low[index]!;
    return counts;
  }

  /** One pass is enough: what cannot be spared from a set cannot be spared from a smaller one. */
  private async shrink(parts: readonly Part[], start: Int32Array, low: Int32Array): Promise<Int32Array> {
    let counts = start;
    for (let index = counts.length - 1; index >= 0; index--) {
      while (counts[index]! > low[index]! && this.symmetry.isCorner(counts, index)) {
        const smaller = await this.find(parts, counts.with(index, counts[index]! - 1), low);
        if (!smaller) break;
        counts = smaller;
      }
    }
    return counts;
  }

  /** `counts` is minimal for its part within its box, so only the box's floor and the later parts are left to try. */
  private async isMinimal(counts: Int32Array, low: Int32Array, part: Part, later: readonly Part[]): Promise<boolean> {
    const rivals = (await this.find(later, counts, counts)) ? later : [];
    for (let index = counts.length - 1; index >= 0; index--) {
      if (!this.symmetry.isCorner(counts, index)) continue;
      const parts = counts[index] === low[index] ? [part, ...rivals] : rivals;
      if (await this.find(parts, counts.with(index, counts[index]! - 1), low)) return false;
    }
    return true;
  }

  /** Divides what is in the box but does not contain `cut`, by the first corner of `cut` that it falls short of. */
  private split(box: Box, cut: Int32Array, boxes: Box[]): void {
    const { familyOf } = this.symmetry;
    const low = box.low.slice();
    for (let index = 0; index < cut.length; index++) {
      const count = cut[index]!;
      if (count <= low[index]! || !this.symmetry.isCorner(cut, index)) continue;
      const high = box.high.slice();
      for (let after = index; familyOf[after] === familyOf[index]; after++)
        high[after] = Math.min(high[after]!, count - 1);
      boxes.push({ low: low.slice(), high });
      for (let before = index; familyOf[before] === familyOf[index]; before--)
        low[before] = Math.max(low[before]!, count);
    }
  }
}
