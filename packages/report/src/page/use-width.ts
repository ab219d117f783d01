import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** Drawings are laid out at their real size, so that their text is never scaled down. 0 until it is known. */
export function useWidth(element: RefObject<Element | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const { current } = element;
    if (!current) return undefined;
    const measure = (): void => setWidth(current.clientWidth);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    measure();
    observer.observe(current);
    return () => observer.disconnect();
  }, [element]);
  return width;
}
