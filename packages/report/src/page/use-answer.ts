import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Answered } from "./engine.ts";

const SLOW_MS = 150;

export interface Awaited<T> {
  /** While `isPending`, that of an earlier question. */
  readonly answer: T | undefined;
  readonly error: string | undefined;
  readonly isPending: boolean;
  /** Pending for long enough to be worth showing. */
  readonly isSlow: boolean;
}

/** Asks whenever `ask` is another function, which its caller must therefore memoise. */
export function useAnswer<T>(ask: (() => Promise<Answered<T>>) | undefined): Awaited<T> {
  const [last, setLast] = useState<{ readonly ask: unknown; readonly reply: Answered<T> }>();
  const [slow, setSlow] = useState<Promise<unknown>>();
  // Asked before the page is drawn, so that the worker need not wait for that.
  const asked = useMemo(() => ask?.(), [ask]);
  useLayoutEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => setSlow(asked), SLOW_MS);
    void asked?.then((reply) => {
      clearTimeout(timer);
      if (isWanted) setLast({ ask, reply });
    });
    return () => {
      clearTimeout(timer);
      isWanted = false;
    };
  }, [ask, asked]);
  const reply = last?.reply;
  const isPending = last === undefined || last.ask !== ask;
  return {
    answer: reply && "answer" in reply ? reply.answer : undefined,
    error: reply && "error" in reply && !isPending ? reply.error : undefined,
    isPending,
    isSlow: isPending && asked !== undefined && slow === asked,
  };
}
