import * as L from 'leaflet';
import type { Feature } from '../drawing';
import { metresPerPixel } from './backdrop';
import { placeLabels } from './label-placement';
import { unpack } from './leg-lines';
import { textElement } from './text';

const MOST_METRES_PER_PIXEL = 3.5;

/** Keeps the streets in view named once the map is zoomed in, the major ones first. */
export function showStreetNames(map: L.Map, features: Feature[]): void {
  const streets = features
    .flatMap(({ kind, name, line }) => (name && kind.endsWith('_ROAD') ? [{ name, points: unpack(line) }] : []))
    .map((street) => ({ ...street, bounds: L.latLngBounds(street.points) }))
    .reverse();
  map.createPane('street-names').style.zIndex = '450';
  const names = L.layerGroup().addTo(map);

  const refresh = () => {
    names.clearLayers();
    if (metresPerPixel(map) > MOST_METRES_PER_PIXEL) {
      return;
    }
    const view = map.getBounds();
    const inView = streets
      .filter(({ bounds }) => view.intersects(bounds))
      .map(({ name, points }) => ({ name, points: points.map((point) => map.latLngToContainerPoint(point)) }));
    for (const { name, x, y, angle } of placeLabels(inView, { width: map.getSize().x, height: map.getSize().y })) {
      const text = textElement(name);
      text.style.transform = `translate(-50%, -50%) rotate(${angle}deg)`;
      const icon = L.divIcon({ html: text, className: 'street-name', iconSize: [0, 0] });
      const options = { icon, pane: 'street-names', interactive: false, keyboard: false };
      L.marker(map.containerPointToLatLng([x, y]), options).addTo(names);
    }
  };
  map.on('moveend', refresh);
  refresh();
}
