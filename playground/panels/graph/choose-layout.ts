import type { Size } from './curves.ts';
import { layOut, type Layout, type LayoutOptions } from './layout.ts';
import { LEGIBLE_ZOOM, READING_ZOOM, zoomToFit } from './viewport.ts';
import type { Wiring } from './wiring.ts';

/** Providers are never hidden unasked in an application with so few modules, nor shown with so many. */
const MODULES = { few: 7, many: 40 };

export interface ChosenLayout {
  options: LayoutOptions;
  layout: Layout;
  zoom: number;
}

/** Finds the direction, and unless the reader has chosen it the detail, that read best in the frame. */
export function chooseLayout(wiring: Wiring, frame: Size, compact: boolean | undefined): ChosenLayout {
  const attempt = (options: LayoutOptions): ChosenLayout => {
    const layout = layOut(wiring, options);
    return { options, layout, zoom: zoomToFit(layout, frame) };
  };
  const best = (compact: boolean): ChosenLayout => {
    const right = attempt({ direction: 'right', compact });
    // Only a drawing that leads right shows its injections, so it is preferred.
    if (right.zoom >= READING_ZOOM) return right;
    const down = attempt({ direction: 'down', compact });
    return down.zoom > right.zoom * 1.1 ? down : right;
  };
  if (compact !== undefined) return best(compact);
  if (wiring.modules.length >= MODULES.many) return best(true);
  const detailed = best(false);
  return detailed.zoom >= LEGIBLE_ZOOM || wiring.modules.length <= MODULES.few ? detailed : best(true);
}
