/** Prices are told apart up to this many halves. A higher one is taken as this, which can only buy too much. */
const DEAREST = 16;

/** Offers of one more unit for one side, each at a price, and how many of them a budget can buy. */
export class Market {
  /** Set by `spend`. */
  affordable = 0;
  /** Whether 1 less would buy fewer. */
  isTight = false;

  private readonly offers = new Int32Array(DEAREST + 1);
  private limit = 0;

  clear(budget: number): void {
    this.offers.fill(0);
    this.limit = budget;
  }

  add(price: number): void {
    if (price <= this.limit) this.offers[Math.min(2 * price, DEAREST)]!++;
  }

  spend(): void {
    this.affordable = this.bought(this.limit);
    this.isTight = this.limit === 0 || this.bought(this.limit - 1) < this.affordable;
  }

  bought(budget: number): number {
    let count = 0;
    for (let price = 1, halves = 2 * budget; price <= DEAREST && price <= halves; price++) {
      const taken = Math.min(this.offers[price]!, (halves / price) | 0);
      count += taken;
      halves -= taken * price;
    }
    return count;
  }
}
