// One chart. odekit draws it and reads its values; this turns pointing and keys into places on its axes.
import {element, fromTemplate, lettered, oneAtATime} from './dom.js';

/** In pixels: a shorter drag is a click, and a flatter one leaves the vertical axis to fit itself. */
const SHORTEST_DRAG = 8;
const FLATTEST_BOX = 24;
const KEY_STEP = 0.01;

const within = fraction => Math.max(0, Math.min(1, fraction));
const valueAt = ({low, high, log}, fraction) => log ? low * (high / low) ** fraction : low + fraction * (high - low);
const fractionOf = ({low, high, log}, value) => log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);

export class Chart {
  root = fromTemplate('chart');
  #marks = this.root.querySelector('.marks');
  #selection = this.root.querySelector('.selection');
  #readout = this.root.querySelector('.readout');
  #owner;
  #drawn;

  /** The place pointed at: a panel's index, and fractions of its axes. */
  #cursor = null;
  #dragStart = null;

  /** The owner has values(query), zoom(axis, low, high) and unzoom(name). */
  constructor(owner) {
    this.#owner = owner;
    const on = (type, action) => this.root.addEventListener(type, action);
    on('pointerdown', event => this.#press(event));
    on('pointermove', event => this.#dragStart ? this.#drag(event) : this.#point(this.#placeOf(event)));
    on('pointerup', event => this.#release(event));
    on('pointercancel', () => this.#endDrag());
    on('pointerleave', event => event.pointerType === 'touch' || this.#point(null));
    on('blur', () => this.#point(null));
    on('dblclick', () => owner.unzoom(this.#drawn.name));
    on('keydown', event => this.#key(event));
  }

  show(drawn) {
    const image = this.root.querySelector('img');
    if (drawn.svg !== this.#drawn?.svg) image.src = `data:image/svg+xml,${encodeURIComponent(drawn.svg)}`;
    image.width = drawn.width;
    image.height = drawn.height;
    this.root.setAttribute('aria-label', drawn.title);
    this.#drawn = drawn;
    this.#point(this.#cursor && drawn.panels[this.#cursor.panel] ? this.#cursor : null);
  }

  /** Pixels for each point of the drawing. */
  get #scale() {
    return this.root.querySelector('img').clientWidth / this.#drawn.width;
  }

  /** In the panel under the pointer, or in a given one. */
  #placeOf(event, given) {
    const box = this.root.getBoundingClientRect();
    const [left, top] = [(event.clientX - box.left) / this.#scale, (event.clientY - box.top) / this.#scale];
    const places = this.#drawn.panels.map((area, panel) =>
      ({panel, x: (left - area.left) / area.width, y: 1 - (top - area.top) / area.height}));
    const place = places[given] ?? places.find(({x, y}) => Math.abs(x - 0.5) < 0.52 && Math.abs(y - 0.5) < 0.52);
    return place ? {panel: place.panel, x: within(place.x), y: within(place.y)} : null;
  }

  #pixels({panel, x, y}) {
    const area = this.#drawn.panels[panel];
    return [(area.left + x * area.width) * this.#scale, (area.top + (1 - y) * area.height) * this.#scale];
  }

  #cover(part, one, other) {
    const [[x1, y1], [x2, y2]] = [this.#pixels(one), this.#pixels(other)];
    part.style.cssText = `left:${Math.min(x1, x2)}px;top:${Math.min(y1, y2)}px;width:${Math.abs(x2 - x1)}px;height:${Math.abs(y2 - y1)}px`;
    return part;
  }

  #point(place) {
    this.#cursor = place;
    if (place) return this.#read();
    this.#readout.hidden = true;
    this.#marks.replaceChildren();
  }

  #read = oneAtATime(async () => {
    const place = this.#cursor;
    if (!place) return;
    const {x, y} = this.#drawn.panels[place.panel];
    const {heading, rows, note} = await this.#owner.values({
      chart: this.#drawn.name, panel: place.panel,
      x: valueAt(x, place.x), left: x.low, right: x.high, y: valueAt(y, place.y), bottom: y.low, top: y.high,
    });
    if (!this.#cursor) return;
    const points = rows.map(row => ({panel: place.panel, x: fractionOf(x, row.x), y: fractionOf(y, row.y)}));
    const inView = points.filter(point => Math.abs(point.x - 0.5) < 0.501 && Math.abs(point.y - 0.5) < 0.501);
    this.#marks.replaceChildren(
      ...inView.slice(0, 1).map(point => this.#cover(element('div', 'rule'), {...point, y: 0}, {...point, y: 1})),
      ...inView.map(point => this.#cover(element('div', 'ring'), point, point)));
    this.#readout.replaceChildren(element('strong', '', ...lettered(heading ?? '')),
      ...rows.flatMap(row => [element('span', '', ...lettered(row.name)), element('span', 'value', ...lettered(row.value))]),
      note ? element('small', '', ...lettered(note)) : '');
    this.#readout.hidden = !rows.length;
    this.#placeReadout(place);
  });

  #placeReadout(place) {
    const [left, top] = this.#pixels(place);
    const {offsetWidth: width, offsetHeight: height} = this.#readout;
    const beside = left + 16 + width < this.root.clientWidth ? left + 16 : left - 16 - width;
    const level = Math.min(top - height - 12 > 0 ? top - height - 12 : top + 16, this.root.clientHeight - height);
    this.#readout.style.translate = `${Math.max(0, beside)}px ${Math.max(0, level)}px`;
  }

  #press(event) {
    if (event.button !== 0) return;
    this.#dragStart = this.#placeOf(event);
    this.#point(this.#dragStart);
    if (this.#dragStart) this.root.setPointerCapture(event.pointerId);
  }

  /** The corners of the box dragged so far; null while it is too small to be meant. */
  #box(event) {
    const [start, end] = [this.#dragStart, this.#placeOf(event, this.#dragStart.panel)];
    if (!end) return null;
    const [[x1, y1], [x2, y2]] = [this.#pixels(start), this.#pixels(end)];
    if (Math.abs(x2 - x1) < SHORTEST_DRAG) return null;
    return Math.abs(y2 - y1) < FLATTEST_BOX ? [{...start, y: 0}, {...end, y: 1}] : [start, end];
  }

  #drag(event) {
    const box = this.#box(event);
    this.#selection.hidden = !box;
    if (!box) return;
    this.#point(null);
    this.#cover(this.#selection, ...box);
  }

  #release(event) {
    const box = this.#dragStart && this.#box(event);
    this.#endDrag();
    if (!box) return;
    const [start, end] = box;
    const {x, y} = this.#drawn.panels[start.panel];
    this.#zoom(x, start.x, end.x);
    if (Math.abs(end.y - start.y) < 1) this.#zoom(y, start.y, end.y);
  }

  #endDrag() {
    this.#dragStart = null;
    this.#selection.hidden = true;
  }

  #zoom(axis, one, other) {
    this.#owner.zoom(axis.key, valueAt(axis, Math.min(one, other)), valueAt(axis, Math.max(one, other)));
  }

  #key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const {panel, x, y} = this.#cursor ?? {panel: 0, x: 0.5, y: 0.5};
    const {panels} = this.#drawn;
    const step = event.shiftKey ? 10 * KEY_STEP : KEY_STEP;
    const move = change => this.#point({panel, x, y, ...change});
    const climb = by => {
      const next = panel - Math.sign(by);
      move(within(y + by) === y && panels[next] ? {panel: next, y: 0.5} : {y: within(y + by)});
    };
    const zoomBy = factor => this.#zoom(panels[panel].x, x - x * factor, x + (1 - x) * factor);
    const action = {
      ArrowLeft: () => move({x: within(x - step)}),
      ArrowRight: () => move({x: within(x + step)}),
      ArrowUp: () => climb(0.25),
      ArrowDown: () => climb(-0.25),
      Home: () => move({x: 0}),
      End: () => move({x: 1}),
      '+': () => zoomBy(0.5),
      '=': () => zoomBy(0.5),
      '-': () => zoomBy(2),
      Escape: () => this.#owner.unzoom(this.#drawn.name),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
}
