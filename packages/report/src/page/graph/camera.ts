import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Box, Point } from "./cards.ts";

const [LEAST_SCALE, MOST_SCALE, MOST_FITTED] = [0.03, 6, 1.7];
/** Small enough to show that there is more around. */
const AMONG_OTHERS = 0.8;
const EDGE = 14;

/** Pans and zooms the scene without drawing it again. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>();

  constructor(
    private readonly svg: SVGSVGElement,
    scene: SVGGElement,
  ) {
    this.behaviour
      .scaleExtent([LEAST_SCALE, MOST_SCALE])
      .clickDistance(5)
      .filter((event) => this.isMeant(event))
      .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) =>
        scene.setAttribute("transform", String(transform)),
      );
    select(svg).call(this.behaviour).on("dblclick.zoom", null);
  }

  /** Falls back on `heart` if all of the box would be too small to read. */
  show(box: Box, heart = box, leastLegible = 0): void {
    const scaleFor = ({ width, height }: Box): number =>
      Math.min(MOST_FITTED, (this.svg.clientWidth - 2 * EDGE) / width, (this.svg.clientHeight - 2 * EDGE) / height);
    const shown = scaleFor(box) < leastLegible ? heart : box;
    const scale = Math.max(LEAST_SCALE, Math.min(scaleFor(shown) || 1, shown === box ? MOST_SCALE : AMONG_OTHERS));
    const centred = zoomIdentity.translate(this.svg.clientWidth / 2, this.svg.clientHeight / 2);
    select(this.svg).call(this.behaviour.transform, centred.scale(scale).translate(-shown.x, -shown.y));
  }

  zoomBy(factor: number): void {
    select(this.svg).call(this.behaviour.scaleBy, factor);
  }

  keepInSight({ x, y }: Point): void {
    const [left, top] = zoomTransform(this.svg).apply([x, y]);
    const isInSight = Math.min(left, top, this.svg.clientWidth - left, this.svg.clientHeight - top) > EDGE;
    if (!isInSight) select(this.svg).call(this.behaviour.translateTo, x, y);
  }

  /** A reader who only scrolls past must not be caught: the wheel zooms once the graph has been clicked. */
  private isMeant(event: MouseEvent | TouchEvent): boolean {
    if ("touches" in event) return event.touches.length > 1;
    if (event.type === "wheel") return event.ctrlKey || event.metaKey || this.svg.contains(document.activeElement);
    return event.button === 0;
  }
}
