// One parameter's field and slider. Both rewrite its value in the text.
import {fromTemplate, lettered} from './dom.js';
import {parsed, rangeAround, written} from './slider-range.js';

const LONGEST_UNIT = 14;

let made = 0;

export class ParameterRow {
  root = fromTemplate('parameter');
  #field = this.root.querySelector('.field');
  #range = this.root.querySelector('[type=range]');
  #undo = this.root.querySelector('.undo');
  #editor;
  #onMove;
  #slider = null;
  #mark = null;
  #shownNumber = '';

  /** What the first move replaced, so that it can be put back; null while there has been none. */
  #original = null;

  constructor(name, editor, onMove) {
    this.#editor = editor;
    this.#onMove = onMove;
    const id = `parameter-${++made}`;
    this.root.dataset.name = this.root.querySelector('label').title = name;
    this.root.querySelector('label').htmlFor = this.#field.id = id;
    this.root.querySelector('.unit').id = `${id}-unit`;
    this.#field.setAttribute('aria-describedby', `${id}-unit`);
    this.#undo.title = `Put ${name} back`;
    this.#undo.setAttribute('aria-label', this.#undo.title);

    this.#range.addEventListener('input', () => this.set(this.#range.valueAsNumber));
    // A slider that is let go at an end makes room to go further.
    this.#range.addEventListener('change', () => {
      const value = this.#range.valueAsNumber;
      if (value && [this.#range.min, this.#range.max].map(Number).includes(value)) this.#widen(value);
    });
    this.#field.addEventListener('change', () => this.#takeField());
    this.#field.addEventListener('keydown', event => {
      const direction = {ArrowUp: 1, ArrowDown: -1}[event.key];
      const value = parsed(this.#field.value) + direction * this.#range.step;
      if (Number.isNaN(value)) return;
      event.preventDefault();
      this.set(Number(value.toPrecision(12)));
    });
    this.#undo.addEventListener('click', () => this.#putBack());
  }

  /** Shows a parameter as odekit read it; its places count only if the text has not changed since. */
  update(parameter, typical, isCurrent) {
    const {label, slider} = parameter;
    this.root.querySelector('label').replaceChildren(...lettered(label));
    this.#range.setAttribute('aria-label', this.root.querySelector('label').textContent);
    if (this.#original && this.#editor.has(this.#mark)) return;
    this.#range.hidden = this.#field.hidden = !slider;
    this.root.querySelector('.unit').textContent = slider?.unit ?? '';
    this.root.querySelector('.unit').classList.toggle('long', slider?.unit.length > LONGEST_UNIT);
    this.root.querySelector('.note').textContent =
      !slider ? parameter.written : parameter.kind !== 'given' && !/^[\d.]+( \S+)?$/.test(parameter.written) ? `= ${parameter.written}` : '';
    if (isCurrent) {
      this.dispose();
      this.#mark = slider && this.#editor.mark(slider.from, slider.to);
    }
    this.#setOriginal(null);
    if (slider) {
      const isOther = slider.unit !== this.#slider?.unit || slider.whole !== this.#slider?.whole;
      this.#slider = {...slider, typical};
      if (!this.#isBeingTyped) this.#show(slider.value, isOther);
    }
    this.checkPlace();
  }

  /** A row whose place in the text has been typed over waits until odekit has read it again. */
  checkPlace() {
    const isLost = !this.#editor.has(this.#mark);
    this.#range.disabled = this.#field.disabled = isLost;
    if (isLost) this.#setOriginal(null);
  }

  set(value) {
    if (!this.#editor.has(this.#mark)) return;
    const {lead, trail, grouped} = this.#slider;
    const text = this.#editor.replace(this.#mark, lead + written(value, grouped) + trail);
    this.#setOriginal(this.#original ?? {text, value: this.#slider.value});
    this.#show(value, false);
    this.#onMove();
  }

  /** From now on the present value is the one to go back to. */
  settle() {
    if (this.#original) this.#slider.value = parsed(this.#shownNumber);
    this.#setOriginal(null);
  }

  dispose() {
    this.#editor.drop(this.#mark);
  }

  #setOriginal(original) {
    this.#original = original;
    this.#undo.hidden = !original;
    this.root.classList.toggle('moved', Boolean(original));
  }

  #putBack() {
    this.#editor.replace(this.#mark, this.#original.text);
    this.#show(this.#original.value, true);
    this.#setOriginal(null);
    this.#range.focus();
    this.#onMove();
  }

  get #isBeingTyped() {
    return document.activeElement === this.#field && this.#field.value !== this.#shownNumber;
  }

  #takeField() {
    this.#field.setCustomValidity('');
    if (this.#field.value === this.#shownNumber) return;
    const value = parsed(this.#field.value);
    if (Number.isNaN(value)) this.#field.setCustomValidity('Type a number, with a decimal point. The unit is changed in the text.');
    if (this.#field.reportValidity()) this.set(value);
  }

  #show(value, afresh) {
    const {min, max, step} = this.#range;
    const isDwarfed = value !== 0 && Math.abs(value) < Number(step);
    if (afresh || isDwarfed || value < Number(min) || value > Number(max)) {
      Object.assign(this.#range, rangeAround(value, this.#slider));
    }
    this.#range.value = value;
    this.#field.value = this.#shownNumber = written(value, this.#slider.grouped);
    this.#field.setCustomValidity('');
    this.#range.setAttribute('aria-valuetext', `${this.#field.value} ${this.#slider.unit}`);
    this.#range.title = `${written(Number(this.#range.min))} to ${written(Number(this.#range.max))} ${this.#slider.unit}`;
  }

  #widen(value) {
    const wider = rangeAround(value, this.#slider);
    if (wider.min < Number(this.#range.min) || wider.max > Number(this.#range.max)) this.#show(value, true);
  }
}
