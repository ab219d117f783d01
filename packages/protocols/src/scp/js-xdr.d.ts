/** The part of this library that is used; it ships no types. */
declare module "@stellar/js-xdr" {
  export interface Item<T> {
    write(value: T, writer: XdrWriter): void;
    read(reader: XdrReader): T;
  }
  export class XdrWriter {
    finalize(): Uint8Array;
  }
  export class XdrReader {
    constructor(bytes: Uint8Array);
    ensureInputConsumed(): void;
  }
  export const UnsignedInt: Item<number>;
  export const Opaque: new (length: number) => Item<Uint8Array>;
  export const VarOpaque: new (most?: number) => Item<Uint8Array>;
  export const VarArray: new <T>(item: Item<T>, most?: number) => Item<T[]>;
  export const Option: new <T>(item: Item<T>) => Item<T | undefined>;
}
