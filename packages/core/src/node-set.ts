export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** An immutable set of node indexes, iterated in increasing order. */
export class NodeSet implements Iterable<number> {
  static readonly empty = new NodeSet([]);

  private readonly words: readonly number[];

  private constructor(words: number[]) {
    while (words.at(-1) === 0) words.pop();
    this.words = words;
  }

  static of(nodes: Iterable<number>): NodeSet {
    const words: number[] = [];
    const list: readonly number[] = Array.isArray(nodes) ? nodes : [...nodes];
    for (let index = 0; index < list.length; index++) {
      const node = list[index]!;
      while (words.length <= node >>> 5) words.push(0);
      words[node >>> 5]! |= 1 << node;
    }
    return new NodeSet(words);
  }

  /** The nodes below `count` that pass the test. */
  static where(count: number, test: (node: number) => boolean): NodeSet {
    const words = new Array<number>((count + 31) >>> 5).fill(0);
    for (let node = 0; node < count; node++) if (test(node)) words[node >>> 5]! |= 1 << node;
    return new NodeSet(words);
  }

  get size(): number {
    return this.words.reduce((sum, word) => sum + bitCount(word), 0);
  }

  get isEmpty(): boolean {
    return this.words.length === 0;
  }

  has(node: number): boolean {
    return node >>> 5 < this.words.length && (this.words[node >>> 5]! & (1 << node)) !== 0;
  }

  with(node: number): NodeSet {
    return this.union(NodeSet.of([node]));
  }

  without(node: number): NodeSet {
    return this.minus(NodeSet.of([node]));
  }

  union(other: NodeSet): NodeSet {
    if (other.words.length > this.words.length) return other.union(this);
    return new NodeSet(this.words.map((word, index) => word | (other.words[index] ?? 0)));
  }

  intersection(other: NodeSet): NodeSet {
    return new NodeSet(this.words.map((word, index) => word & (other.words[index] ?? 0)));
  }

  minus(other: NodeSet): NodeSet {
    return new NodeSet(this.words.map((word, index) => word & ~(other.words[index] ?? 0)));
  }

  filter(test: (node: number) => boolean): NodeSet {
    return NodeSet.of(this.toArray().filter(test));
  }

  meets(other: NodeSet): boolean {
    return this.words.some((word, index) => (word & (other.words[index] ?? 0)) !== 0);
  }

  isSubsetOf(other: NodeSet): boolean {
    return this.words.every((word, index) => (word & ~(other.words[index] ?? 0)) === 0);
  }

  equals(other: NodeSet): boolean {
    return this.isSubsetOf(other) && other.isSubsetOf(this);
  }

  /** Equal for equal sets. */
  get key(): string {
    return this.words.join();
  }

  toArray(): number[] {
    const nodes: number[] = [];
    for (let index = 0; index < this.words.length; index++) {
      for (let word = this.words[index]!; word !== 0; word &= word - 1) {
        nodes.push(index * 32 + 31 - Math.clz32(word & -word));
      }
    }
    return nodes;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.toArray()[Symbol.iterator]();
  }
}
