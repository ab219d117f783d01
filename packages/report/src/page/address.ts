import { useCallback, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Report } from "../model.ts";

/** The key of the page's own report. Each entry of the history has that of the report that its fragment is for. */
const OWN = 0;

/** A sandboxed frame may refuse, and the page then works without the address. */
function record(how: "pushState" | "replaceState", key: unknown, fragment: string): void {
  try {
    history[how](key, "", `${location.href.replace(/#.*/s, "")}${fragment && `#${fragment}`}`);
  } catch {}
}

export function setFragment(fragment: string): void {
  record("pushState", history.state, fragment);
}

interface Shown {
  readonly report: Report;
  readonly key: number;
}

/** The report in view: the page's own, or that of a file that was opened. Back and Forward move between them. */
export function useShownReport(own: Report): Shown & { show(report: Report): void } {
  const reports = useRef(new Map([[OWN, own]])).current;
  const follow = (before: number): Shown => {
    // An address that was typed has no key yet.
    const key: number = history.state ?? before;
    const report = reports.get(key);
    // A reload forgets the files that were opened, and their failures must not be applied to another network.
    record("replaceState", report ? key : OWN, report ? location.hash.slice(1) : "");
    return report ? { report, key } : { report: own, key: OWN };
  };
  const [shown, setShown] = useState(() => follow(OWN));
  useLayoutEffect(() => {
    document.title = `${shown.report.inputs.join(", ")} · Quorate`;
    const onMove = (): void => {
      const next = follow(shown.key);
      if (next.key !== shown.key) setShown(next);
    };
    addEventListener("popstate", onMove);
    return () => removeEventListener("popstate", onMove);
  }, [shown]);
  const show = useCallback(
    (report: Report): void => {
      const key = report === own ? OWN : performance.timeOrigin + performance.now();
      reports.set(key, report);
      record("pushState", key, "");
      setShown({ report, key });
    },
    [own, reports],
  );
  return { ...shown, show };
}
