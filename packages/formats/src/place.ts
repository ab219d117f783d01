import { clipped } from "@quorate/core";

export type Path = readonly (string | number)[];

export interface Problem {
  readonly cause: string;
  readonly remedy: string;
}

/** A fault at a known place in a document. The reader adds the file and the line. */
export class Rejection extends Error {
  constructor(
    readonly code: string,
    readonly path: Path,
    readonly problem: Problem,
    /** Into the text, where the fault was found before the document had a structure. */
    readonly offset?: number,
  ) {
    super(problem.cause);
  }
}

/** A position in a parsed document, cheap enough to carry through every value that is read. */
export class Place {
  static readonly root = new Place(undefined, "");

  private constructor(
    private readonly parent: Place | undefined,
    private readonly key: string | number,
  ) {}

  at(key: string | number): Place {
    return new Place(this, key);
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  reject(code: string, problem: Problem): never {
    throw new Rejection(code, this.path, problem);
  }

  toString(): string {
    return pathText(this.path);
  }
}

/** `nodes.a.quorumSet.validators[2]`, with the middle of a long path left out. */
export function pathText(path: Path): string {
  const steps = path.map((key) => {
    if (typeof key === "number") return `[${key}]`;
    return /^[\w$-]+$/.test(key) ? `.${clipped(key, 60)}` : `[${quoted(key)}]`;
  });
  const shown = steps.length > 12 ? [...steps.slice(0, 6), "…", ...steps.slice(-3)] : steps;
  return shown.join("").replace(/^\./, "");
}

/** Users' text inside a message. */
export function quoted(text: string): string {
  return JSON.stringify(clipped(text, 60));
}
