import * as L from 'leaflet';

const STEPS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const STEP_PIXELS = 6;
const STRIDE_PIXELS = 48;

/** Six decimals of a degree are a hand's breadth. */
const DECIMALS = 6;

/** The marker of a place picker. A click or Enter on the map puts it there; a drag or the arrow keys move it. */
export class Pin {
  private readonly marker = L.marker([0, 0], {
    icon: L.divIcon({ className: 'marker', iconSize: [26, 34], iconAnchor: [13, 34] }),
    title: 'The place. Arrow keys move it, further with Shift',
    draggable: true,
    autoPan: true,
  });

  constructor(
    private readonly map: L.Map,
    private readonly onMoved: (position: L.LatLng) => void,
  ) {
    map.on('click', (event) => this.moveTo(event.latlng));
    map.on('keydown', ({ originalEvent }) => {
      if (originalEvent.key === 'Enter' && originalEvent.target === map.getContainer()) {
        this.moveTo(map.getCenter());
      }
    });
    this.marker.on('dragend', () => this.moveTo(this.marker.getLatLng()));
    this.marker.on('keydown', (event) => this.nudge(event.originalEvent));
  }

  show(position: L.LatLng): void {
    this.marker.setLatLng(position).addTo(this.map);
  }

  private nudge(key: KeyboardEvent) {
    const step = STEPS[key.key];
    if (step) {
      L.DomEvent.stop(key);
      const pixels = L.point(step).multiplyBy(key.shiftKey ? STRIDE_PIXELS : STEP_PIXELS);
      const moved = this.map.unproject(this.map.project(this.marker.getLatLng()).add(pixels));
      this.moveTo(moved);
      this.map.panInside(moved, { padding: [40, 40] });
    }
  }

  private moveTo(position: L.LatLng) {
    this.show(position);
    this.marker.getElement()?.focus({ preventScroll: true });
    const { lat, lng } = position.wrap();
    this.onMoved(L.latLng(L.Util.formatNum(lat, DECIMALS), L.Util.formatNum(lng, DECIMALS)));
  }
}
