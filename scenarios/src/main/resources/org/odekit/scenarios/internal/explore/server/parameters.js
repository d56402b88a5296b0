// The list of parameters. Rows last as long as their names, so that a drag and the focus survive a redraw.
import {ParameterRow} from './parameter-row.js';

export class Parameters {
  #root;
  #editor;
  #onMove;
  #rows = new Map();

  constructor(root, editor, onMove) {
    this.#root = root;
    this.#editor = editor;
    this.#onMove = onMove;
  }

  update(parameters, isCurrent) {
    const isSameSet = parameters.length === this.#rows.size && parameters.every(({name}) => this.#rows.has(name));
    // A move changes a parameter's kind, and its row must not jump away under the hand.
    const keepsPlaces = isSameSet && this.#root.contains(document.activeElement);
    const rows = new Map();
    for (const parameter of parameters) {
      const row = this.#rows.get(parameter.name) ?? new ParameterRow(parameter.name, this.#editor, this.#onMove);
      this.#rows.delete(parameter.name);
      rows.set(parameter.name, row);
      row.update(parameter, typicalSize(parameter, parameters), isCurrent);
    }
    for (const gone of this.#rows.values()) {
      gone.dispose();
      gone.root.remove();
    }
    this.#rows = rows;
    if (!keepsPlaces) this.#arrange(parameters);
  }

  set(name, value) {
    this.#rows.get(name)?.set(value);
  }

  checkPlaces() {
    this.#rows.forEach(row => row.checkPlace());
  }

  settle() {
    this.#rows.forEach(row => row.settle());
  }

  #arrange(parameters) {
    for (const group of this.#root.querySelectorAll('[data-kind]')) {
      const wanted = parameters.filter(({kind}) => kind === group.dataset.kind).map(({name}) => this.#rows.get(name).root);
      const present = group.querySelectorAll('.parameter');
      if (wanted.some((row, i) => row !== present[i])) group.append(...wanted);
    }
  }
}

/** For a parameter at zero: the size of another in its unit, or else what odekit suggests. */
function typicalSize({slider}, all) {
  const peer = all.find(other => other.slider?.value && slider?.unit && other.slider.unit === slider.unit);
  return peer ? Math.abs(peer.slider.value) : slider?.typical ?? 1;
}
