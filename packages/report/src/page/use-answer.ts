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
  const [isSlow, setSlow] = useState(false);
  // Asked before the page is drawn, so that the worker need not wait for that.
  const asked = useMemo(() => ask?.(), [ask]);
  useLayoutEffect(() => {
    let isWanted = true;
    void asked?.then((reply) => isWanted && setLast({ ask, reply }));
    return () => {
      isWanted = false;
    };
  }, [ask, asked]);
  const reply = last?.reply;
  const isPending = last === undefined || last.ask !== ask;
  const isWaiting = isPending && ask !== undefined;
  // Counted from the first question left unanswered, or each further click would make the old answer look current.
  useLayoutEffect(() => {
    setSlow(false);
    const timer = isWaiting ? setTimeout(() => setSlow(true), SLOW_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isWaiting]);
  return {
    answer: reply && "answer" in reply ? reply.answer : undefined,
    error: reply && "error" in reply && !isPending ? reply.error : undefined,
    isPending,
    isSlow: isWaiting && isSlow,
  };
}
