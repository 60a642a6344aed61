import * as L from 'leaflet';
import type { Feature } from '../drawing';
import { spacedOut } from './label-placement';
import { unpack } from './leg-lines';
import { textElement } from './text';

const LABEL = { width: 20, height: 11 };

/** Keeps as many of the stands in view named as there is room for. */
export function showStandNames(map: L.Map, features: Feature[]): void {
  const stands = features.flatMap(({ kind, name, line }) => {
    const position = kind === 'STAND' ? unpack(line).at(-1) : undefined;
    return name && position ? [{ name, position }] : [];
  });
  map.createPane('stand-names').style.zIndex = '450';
  const names = L.layerGroup().addTo(map);

  const refresh = () => {
    names.clearLayers();
    const view = map.getBounds();
    const inView = stands
      .filter(({ position }) => view.contains(position))
      .map((stand) => ({ ...stand, point: map.project(stand.position) }));
    for (const { name, position } of spacedOut(inView, LABEL)) {
      const icon = L.divIcon({ html: textElement(name), className: 'street-name stand-name', iconSize: [0, 0] });
      L.marker(position, { icon, pane: 'stand-names', interactive: false, keyboard: false }).addTo(names);
    }
  };
  map.on('moveend', refresh);
  refresh();
}
