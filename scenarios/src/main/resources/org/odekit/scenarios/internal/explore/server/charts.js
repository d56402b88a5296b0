// The charts of the result that is shown, with their zoom and the pins.
import {Chart} from './chart.js';
import {button, byId, element, lettered, oneAtATime} from './dom.js';
import {get} from './server.js';

const MOST_PINS = 4;
const WIDEST = 860;
const GONE = 410;

export class Charts {
  #charts = new Map();
  #zooms = new Map();
  #pins = [];
  #result = null;
  #onGone;

  /** odekit keeps only recent results; onGone is called if the one shown is no longer among them. */
  constructor(onGone) {
    this.#onGone = onGone;
    byId('pin').addEventListener('click', () => this.#setPins([...this.#pins.filter(id => id !== this.#result), this.#result]));
    byId('unzoom').addEventListener('click', () => {
      this.unzoom();
      byId('pin').focus();
    });
    new ResizeObserver(() => this.#fitWidth()).observe(byId('results'));
  }

  /** The part of a query that says how charts are wanted. */
  view() {
    return [
      ['width', this.#width],
      ...this.#pins.map(id => ['pin', id]),
      ...[...this.#zooms].map(([axis, ends]) => ['zoom', `${ends.join(' ')} ${axis}`]),
    ];
  }

  /** Shows a result's drawing, and draws it again if the view has changed since it was asked for. */
  show(result, drawing, view) {
    this.#result = result;
    const charts = new Map(drawing.charts.map(({name}) => [name, this.#charts.get(name) ?? new Chart(this)]));
    if ([...charts.keys()].join() !== [...this.#charts.keys()].join()) {
      byId('charts').replaceChildren(...[...charts.values()].map(chart => chart.root));
    }
    this.#charts = charts;
    byId('chart-area').hidden = !charts.size;
    drawing.charts.forEach(drawn => charts.get(drawn.name).show(drawn));
    byId('pins').replaceChildren(...drawing.pins.map(pin => this.#pinItem(pin)));
    if (view.join() !== this.view().join()) this.#redraw();
  }

  values(query) {
    return get('values', [['result', this.#result], ...this.view(), ...Object.entries(query)]).catch(() => ({rows: []}));
  }

  zoom(axis, low, high) {
    // Ends that agree to this many digits are more than an axis can label.
    if (high - low > 1e-7 * Math.max(Math.abs(low), Math.abs(high))) this.#zooms.set(axis, [low, high]);
    this.#redraw();
  }

  /** Of the named chart, or of all. */
  unzoom(name) {
    [...this.#zooms.keys()].filter(axis => !name || axis.startsWith(`${name}/`)).forEach(axis => this.#zooms.delete(axis));
    this.#redraw();
  }

  get #width() {
    return Math.min(WIDEST, byId('charts').clientWidth || WIDEST);
  }

  #fitWidth() {
    const image = byId('charts').querySelector('img');
    if (image && Number(image.getAttribute('width')) !== this.#width) this.#redraw();
  }

  #setPins(pins) {
    this.#pins = pins.slice(-MOST_PINS);
    this.#redraw();
  }

  #pinItem({id, letter, parameters, answers}) {
    const remove = button('×', () => {
      this.#setPins(this.#pins.filter(other => other !== id));
      byId('pin').focus();
    });
    remove.setAttribute('aria-label', `Remove pin ${letter}`);
    const unlike = parameters.join(', ') || (answers.length ? 'the same parameters' : 'as it is now');
    const words = element('span', '', ...lettered(unlike), element('span', 'outcome', ...lettered(answers.length ? ` → ${answers.join(', ')}` : '')));
    words.title = words.textContent;
    return element('li', '', element('strong', '', letter), words, remove);
  }

  #redraw = oneAtATime(async () => {
    byId('unzoom').hidden = !this.#zooms.size;
    const [result, view] = [this.#result, this.view()];
    if (result === null) return;
    try {
      const drawing = await get('charts', [['result', result], ...view]);
      if (result === this.#result) this.show(result, drawing, view);
    } catch (failure) {
      // That odekit has stopped is told by the watch on the file.
      if (failure.status === GONE) this.#onGone();
      else if (failure.status !== 0) throw failure;
    }
  });
}
