import { at, QuorateError, type Warning } from "@quorate/core";
import { type Path, pathText, Rejection } from "../place.ts";
import { decode } from "./decode.ts";
import { rejectForeign } from "./foreign.ts";
import { type Bytes, parseCleanJson } from "./json.ts";

export interface Parsed {
  readonly value: unknown;
  /** Where the value at the path starts in the text, or else its nearest ancestor. */
  offsetOf(path: Path): Promise<number>;
}

/** One input, as JSON or YAML. The careful parsers are loaded only when the built-in one is not enough. */
export class Document {
  private clean: { value: unknown } | undefined;
  private decoded: string | undefined;
  private lineStarts: number[] | undefined;
  offsetOf: Parsed["offsetOf"] = async (path) => (await import("./json-by-hand.ts")).offsetInJson(this.text, path);

  constructor(
    private readonly content: string | Bytes,
    private readonly file: string,
    private readonly warn: (warning: Warning) => void,
  ) {}

  /** The text, unless it is clean JSON. */
  get otherText(): string | undefined {
    this.clean ??= { value: parseCleanJson(this.content) ?? (this.isRecoded ? parseCleanJson(this.text) : undefined) };
    return this.clean.value === undefined ? this.text : undefined;
  }

  async parse(): Promise<unknown> {
    if (this.otherText === undefined) return this.clean?.value;
    const start = this.text.trimStart().slice(0, 4096);
    if (start === "") {
      const remedy = "Check the step that was meant to write or download it.";
      throw new QuorateError("empty-input", { file: this.file, cause: "the input is empty", remedy });
    }
    if (/^([[{]|\/[/*])/.test(start)) {
      try {
        return (await import("./json-by-hand.ts")).parseJsonByHand(this.text);
      } catch (error) {
        if (!(error instanceof Rejection) || error.code !== "syntax") throw error;
        rejectForeign(start);
        const isFlowYaml = /^[[{\s]+([\w$]+|'[^']*')\s*:\s/.test(start);
        if (!isFlowYaml) throw error;
      }
    }
    rejectForeign(start);
    const { value, offsetOf } = (await import("./yaml.ts")).parseYaml(this.text);
    this.offsetOf = offsetOf;
    return value;
  }

  /** The rejection as users see it, with the file and the line. */
  async explain({ code, path, problem: { cause, remedy }, offset }: Rejection): Promise<QuorateError> {
    const position = this.positionOf(offset ?? (await this.offsetOf(path)));
    return new QuorateError(code, { file: this.file, ...position, path: pathText(path) || undefined, cause, remedy });
  }

  /** Keeps the text, so that lines can be found after the input is closed. */
  lines(): (path: Path) => Promise<number> {
    this.positionOf(0);
    return async (path) => this.positionOf(await this.offsetOf(path)).line;
  }

  positionOf(offset: number): { line: number; column: number } {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    let [line, beyond] = [0, this.lineStarts.length];
    while (beyond - line > 1) {
      const middle = (line + beyond) >> 1;
      if (at(this.lineStarts, middle) <= offset) line = middle;
      else beyond = middle;
    }
    return { line: line + 1, column: offset - at(this.lineStarts, line) + 1 };
  }

  private get isRecoded(): boolean {
    return this.text.length !== this.content.length;
  }

  get text(): string {
    const { content } = this;
    this.decoded ??= decode(
      typeof content === "string" ? content : content.subarray(0, content.length),
      this.file,
      this.warn,
    );
    return this.decoded;
  }
}
