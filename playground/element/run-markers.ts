import type { Marker } from '../editor/code-editor.ts';
import type { RunEvent } from '../run/types.ts';

/** What an event says should be underlined: an error's place, or the parameter of each broken injection. */
export function markersOf(event: RunEvent): Marker[] {
  if (event.type === 'problem') {
    const { location, message, code } = event.problem;
    return location ? [{ location, message, code }] : [];
  }
  if (event.type !== 'application' || event.event.type !== 'graph') return [];
  return event.event.graph.problems.flatMap(({ provider, module, at, message, remedy, code }) => {
    const declaration = event.declarations?.[provider ?? ''] ?? event.declarations?.[module ?? ''];
    const location = declaration?.injections[String(at)] ?? declaration?.location;
    return location ? [{ location, message: `${message}\n${remedy}`, code }] : [];
  });
}
