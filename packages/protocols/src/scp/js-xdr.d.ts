/** The part of this library that is used; it ships no types. */
declare module "@stellar/js-xdr" {
  export interface Item<T> {
    write(value: T, writer: XdrWriter): void;
    read(reader: XdrReader): T;
  }
  export interface Codec<T> extends Item<T> {
    toXDR(value: T): Uint8Array;
  }
  export class XdrWriter {
    finalize(): Uint8Array;
  }
  export class XdrReader {
    constructor(bytes: Uint8Array);
    ensureInputConsumed(): void;
  }
  export const UnsignedInt: Codec<number>;
  export const Opaque: new (length: number) => Codec<Uint8Array>;
  export const VarOpaque: new (most?: number) => Codec<Uint8Array>;
  export const VarArray: new <T>(item: Item<T>, most?: number) => Codec<T[]>;
  export const Option: new <T>(item: Item<T>) => Codec<T | undefined>;
}
